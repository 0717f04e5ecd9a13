package statecraft.io;

import statecraft.circuit.Circuit;
import statecraft.math.internal.Checks;

/**
 * Writes a qubit circuit as OpenQASM, with qubit k as {@code q[k]} and every angle at full
 * precision. Only the gates of the standard include file are used. Rotations of several qubits and
 * gates of your own are defined in the program, exactly. Noise has no such form and is refused;
 * resets and measurements do.
 */
public final class OpenQasm {
  private OpenQasm() {}

  /** OpenQASM 3, global phase included. Each parameter becomes an input, such as {@code beta_1}. */
  public static String version3(Circuit circuit) {
    return new QasmProgram(circuit, true).text();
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
    return new QasmProgram(circuit.bind(x), false).text();
  }
}
