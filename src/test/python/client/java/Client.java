import statecraft.circuit.Qaoa;
import statecraft.engine.Engine;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;

/** A program outside the library, which prints the library's version and an optimised energy. */
final class Client {
  private Client() {}

  public static void main(String[] args) {
    var model = Ising.transverseField(Lattice.ring(8), 1.0);
    var energy = Objective.energy(Qaoa.of(model, 4), model).on(Engine.STATE_VECTOR);
    var best = Search.restarts(8).minimize(energy);
    System.out.println(Ising.class.getPackage().getImplementationVersion() + " " + best.value());
  }
}
