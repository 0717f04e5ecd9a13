package statecraft.engine;

import statecraft.circuit.Circuit;

/** A circuit compiled for one engine, which gives its final state. It belongs to one thread. */
@FunctionalInterface
public interface Simulator {
  /** The final state at the parameters x. */
  State run(double... x);

  /** Compiles a circuit for the cheapest engine that is exact for it. */
  static Simulator of(Circuit circuit) {
    return Engine.cheapestFor(circuit).simulator(circuit);
  }
}
