import statecraft.circuit.Qaoa;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;

/** A program outside the library, which prints the library's version and an optimised energy. */
final class Client {
  private Client() {}

  public static void main(String[] args) {
    var model = Ising.transverseField(Lattice.chain(2), 1.0);
    var best = Search.restarts(4).minimize(Objective.energy(Qaoa.of(model, 2), model));
    System.out.println(Ising.class.getPackage().getImplementationVersion() + " " + best.value());
  }
}
