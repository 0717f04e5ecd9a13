package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Layer;
import statecraft.circuit.Operation;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Components;
import statecraft.model.Hamiltonian;
import statecraft.model.internal.PauliExpansion;

/**
 * An evolution on a few qubits as V exp(−itE) V†: two fixed blocks around rotations about Z
 * strings. V mixes only the basis states that H connects, so it conserves whatever particle numbers
 * H does.
 */
public final class SmallEvolutions {
  /** The most qubits for which two dense blocks beat a series. */
  public static final int MOST_QUBITS = 4;

  /** Entries this far below the norm are what rounding leaves of terms that cancel. */
  private static final double CANCELLED = 1e-15;

  private SmallEvolutions() {}

  /** Lowered operations, with the small evolutions among them written out. */
  public static List<Operation> asBlocks(List<Operation> operations) {
    Map<Hamiltonian, List<Operation>> known = new HashMap<>();
    List<Operation> result = new ArrayList<>();
    for (Operation operation : operations) {
      if (operation instanceof Evolution small && small.sites().size() <= MOST_QUBITS) {
        for (Operation part : known.computeIfAbsent(small.hamiltonian(), SmallEvolutions::blocks)) {
          result.add(
              part.relabel(
                  small.sites()::get, a -> a.isConstant() ? a : small.time().times(a.scale())));
        }
      } else {
        result.add(operation);
      }
    }
    return result;
  }

  /** On the Hamiltonian's own qubits, with parameter 0 for the time. */
  private static List<Operation> blocks(Hamiltonian hamiltonian) {
    Matrix h = hamiltonian.toMatrix();
    int size = h.rows();
    double[] energies = new double[size];
    double[][] re = new double[size][size];
    double[][] im = new double[size][size];
    for (int[] members : Components.of(h, CANCELLED * h.norm())) {
      int n = members.length;
      Spectrum spectrum = Spectrum.of(Matrix.of(n, n, (i, j) -> h.get(members[i], members[j])));
      for (int k = 0; k < n; k++) {
        energies[members[k]] = spectrum.value(k);
        for (int i = 0; i < n; i++) {
          re[members[i]][members[k]] = spectrum.vectors().re(i, k);
          im[members[i]][members[k]] = spectrum.vectors().im(i, k);
        }
      }
    }
    Matrix v = Matrix.of(re, im);
    int[] qubits = IntStream.range(0, hamiltonian.space().sites()).toArray();
    List<Operation> parts = new ArrayList<>(List.of(Gate.of("V†", v.adjoint(), qubits)));
    parts.addAll(
        Layer.evolution("E", PauliExpansion.ofDiagonal(energies), Angle.parameter(0)).rotations());
    parts.add(Gate.of("V", v, qubits));
    return parts;
  }
}
