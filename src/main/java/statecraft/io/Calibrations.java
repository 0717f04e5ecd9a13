package statecraft.io;

import java.nio.file.Path;
import statecraft.circuit.Device;
import statecraft.io.internal.device.Calibration;
import statecraft.io.internal.text.TextFile;

/**
 * Reads a {@link Device} from IBM's backend-properties JSON, which Qiskit gives as {@code
 * backend.properties().to_dict()}, or from the calibration CSV of IBM's platform. Where a pair of
 * qubits has no cx gate, its ecr or cz stands in, as each is a CNOT up to one-qubit gates. A
 * refusal names the file, the line and the cause. The limits are 16 MiB and a million lines or
 * values.
 */
public final class Calibrations {
  private Calibrations() {}

  /** The whole device. */
  public static Device read(Path file) {
    return inspect(file).value();
  }

  /**
   * The part of the device in which qubit k is {@code physical[k]}. The other qubits may lack
   * figures, as dead ones do.
   */
  public static Device read(Path file, int... physical) {
    return Calibration.read(TextFile.read(file)).device(physical);
  }

  /** The whole device, from a text. */
  public static Device parse(String json) {
    return Calibration.read(TextFile.of(json)).device();
  }

  /** The whole device, with the form that was recognised and what was left out. */
  public static Parsed<Device> inspect(Path file) {
    return Parsed.of(TextFile.read(file), text -> Calibration.read(text).device());
  }
}
