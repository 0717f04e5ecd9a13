package statecraft.engine;

import java.util.Optional;
import statecraft.circuit.Circuit;

/**
 * What an {@link Engine} must supply. It is asked to compile only what it has accepted, and gets
 * only costs that fit the circuit and parameter vectors that are valid.
 */
interface Backend {
  /** Why it cannot give the circuit's state exactly, as a clause that starts in lower case. */
  Optional<String> refusal(Circuit circuit);

  /** Why it cannot give that cost of the circuit exactly. */
  default Optional<String> refusal(Circuit circuit, Cost cost) {
    return refusal(circuit);
  }

  Simulator simulator(Circuit circuit);

  Evaluator evaluator(Circuit circuit, Cost cost);
}
