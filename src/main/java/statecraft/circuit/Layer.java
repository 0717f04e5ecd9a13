package statecraft.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.circuit.internal.Commutation;
import statecraft.model.PauliString;
import statecraft.model.QubitHamiltonian;

/** Commuting rotations that form one step, such as all the bonds of an Ising evolution. */
public record Layer(String name, List<Rotation> rotations) implements Operation {
  /** Refuses rotations that do not commute, naming a pair. */
  public Layer {
    rotations = List.copyOf(rotations);
    Optional<List<PauliString>> clash =
        Commutation.clash(rotations.stream().map(Rotation::axis).toList());
    if (clash.isPresent()) {
      throw new IllegalArgumentException(
          clash.get().get(0)
              + " and "
              + clash.get().get(1)
              + " do not commute, so they cannot share a layer: use an Evolution, or a Trotter"
              + " form of it");
    }
  }

  /** exp(−itH) for a fixed time. */
  public static Layer evolution(String name, QubitHamiltonian hamiltonian, double time) {
    return evolution(name, hamiltonian, Angle.of(time));
  }

  /** exp(−itH), for a Hamiltonian whose terms commute. */
  public static Layer evolution(String name, QubitHamiltonian hamiltonian, Angle time) {
    List<Rotation> rotations = new ArrayList<>();
    hamiltonian
        .toPauliSum()
        .requireHermitian()
        .terms()
        .forEach((string, c) -> rotations.add(new Rotation(string, time.times(2 * c.re()))));
    return new Layer(name, rotations);
  }

  @Override
  public List<Integer> sites() {
    return rotations.stream().flatMap(r -> r.sites().stream()).distinct().sorted().toList();
  }

  @Override
  public List<Angle> angles() {
    return rotations.stream().map(Rotation::angle).toList();
  }

  @Override
  public List<Operation> expand() {
    return List.copyOf(rotations);
  }

  @Override
  public Layer relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Layer(name, rotations.stream().map(r -> r.relabel(newSite, newAngle)).toList());
  }

  @Override
  public String toString() {
    return name + " layer of " + rotations.size() + " rotations";
  }
}
