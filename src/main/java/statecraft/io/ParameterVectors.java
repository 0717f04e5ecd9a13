package statecraft.io;

import java.nio.file.Path;
import java.util.List;
import statecraft.circuit.Circuit;
import statecraft.io.internal.angles.AngleForms;
import statecraft.io.internal.angles.Angles;
import statecraft.io.internal.angles.Npy;
import statecraft.io.internal.text.TextFile;

/**
 * Reads a parameter vector: one row or column of numbers, names with a value each, a column headed
 * "value", a list as JSON, NumPy or PennyLane write it, a JSON object with the key "parameters", or
 * NumPy's .npy. A refusal names the file, the line and the cause. The limits are 16 MiB and a
 * million lines or cells.
 */
public final class ParameterVectors {
  private ParameterVectors() {}

  /** The vector in a file, in the file's order. */
  public static double[] read(Path file) {
    return inspect(file).value();
  }

  /**
   * The vector for a circuit, which must have as many parameters. If the file has exactly their
   * names, such as beta_1 for β₁, the values are matched by name, and otherwise by position.
   */
  public static double[] read(Path file, Circuit circuit) {
    Angles angles = angles(file).value();
    if (angles.size() != circuit.parameterCount()) {
      throw new IllegalArgumentException(
          file
              + ": there are "
              + angles.size()
              + " values, but the circuit has "
              + circuit.parameterCount()
              + " parameters");
    }
    return angles.inOrderOf(circuit.parameters());
  }

  /** The vector in a text. */
  public static double[] parse(String text) {
    return AngleForms.read(TextFile.of(text)).toArray();
  }

  /** The vector in a file, with the form that was recognised and what was left out. */
  public static Parsed<double[]> inspect(Path file) {
    Parsed<Angles> angles = angles(file);
    return new Parsed<>(angles.value().toArray(), angles.form(), angles.unused());
  }

  private static Parsed<Angles> angles(Path file) {
    byte[] bytes = TextFile.bytes(file);
    return Npy.fits(bytes)
        ? new Parsed<>(Npy.read(file, bytes), "NumPy .npy array", List.of())
        : Parsed.of(TextFile.of(file, bytes), AngleForms::read);
  }
}
