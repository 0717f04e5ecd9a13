package statecraft.io;

import java.nio.file.Path;
import statecraft.circuit.Circuit;
import statecraft.io.internal.qasm.QasmReader;
import statecraft.io.internal.qasm.QasmWriter;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;

/**
 * Reads and writes qubit circuits as OpenQASM 2 and 3.
 *
 * <p>In a program that is read, qubits are numbered in the order of their declarations, and each
 * {@code input} becomes a parameter. A refusal names the line and the cause. No {@code include}
 * opens a file, and the limits are 16 MiB and a million gates after expansion.
 *
 * <p>In a program that is written, qubit k is {@code q[k]} and every angle has full precision. Only
 * the gates of the standard include file are used, and all others are written out in them, exactly.
 * Noise has no such form and is refused; resets and measurements do.
 */
public final class OpenQasm {
  private OpenQasm() {}

  /**
   * The circuit in a file, up to its final measurements: those whose outcome nothing tests, and on
   * whose qubit nothing acts later. Its state is the one that they would sample.
   */
  public static Circuit read(Path file) {
    return QasmReader.read(TextFile.readProgram(file), false);
  }

  /** The circuit in a text, up to its final measurements. */
  public static Circuit parse(String program) {
    return QasmReader.read(TextFile.ofProgram(program), false);
  }

  /** The circuit in a file, final measurements included. Its state is the mean over outcomes. */
  public static Circuit readWithMeasurements(Path file) {
    return QasmReader.read(TextFile.readProgram(file), true);
  }

  /** The circuit in a text, final measurements included. */
  public static Circuit parseWithMeasurements(String program) {
    return QasmReader.read(TextFile.ofProgram(program), true);
  }

  /** OpenQASM 3, global phase included. Each parameter becomes an input, such as {@code beta_1}. */
  public static String version3(Circuit circuit) {
    return QasmWriter.text(circuit, true);
  }

  /** OpenQASM 3, with the parameters fixed at x. */
  public static String version3(Circuit circuit, double... x) {
    return version3(circuit.bind(x));
  }

  /** OpenQASM 2, which has neither inputs nor a global phase, with the parameters fixed at x. */
  public static String version2(Circuit circuit, double... x) {
    Checks.require(
        x.length > 0 || circuit.parameterCount() == 0,
        "OpenQASM 2 has no inputs: give values for the %d parameters, or use version 3",
        circuit.parameterCount());
    return QasmWriter.text(circuit.bind(x), false);
  }
}
