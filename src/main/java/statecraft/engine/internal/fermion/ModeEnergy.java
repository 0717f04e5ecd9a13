package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.List;
import statecraft.engine.internal.fermion.JordanWigner.Monomial;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** E = constant + Σ w Γ_uv, over the terms w · i m_u m_v of a Hamiltonian. */
final class ModeEnergy extends ModeCost {
  private record Term(int u, int v, double weight) {}

  private final int columns;
  private final double constant;
  private final Term[] terms;

  ModeEnergy(PauliSum hamiltonian, JordanWigner order) {
    columns = 2 * order.sites();
    constant = hamiltonian.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
    List<PauliString> strings =
        hamiltonian.terms().keySet().stream().filter(string -> string.weight() > 0).toList();
    int width = Rows.padded(columns);
    terms = new Term[strings.size()];
    for (int t = 0; t < terms.length; t++) {
      Monomial pair = order.monomial(strings.get(t)).orElseThrow();
      double weight = pair.sign() * hamiltonian.terms().get(strings.get(t)).re();
      terms[t] = new Term(pair.modes()[0] * width, pair.modes()[1] * width, weight);
    }
  }

  @Override
  double of(double[] modes) {
    double energy = constant;
    for (Term term : terms) {
      energy += term.weight * Covariance.entry(modes, term.u, term.v, columns);
    }
    return energy;
  }

  @Override
  double of(double[] modes, double[] adjoint) {
    Arrays.fill(adjoint, 0);
    for (Term term : terms) {
      addSlope(modes, term.v, term.weight, adjoint, term.u);
      addSlope(modes, term.u, -term.weight, adjoint, term.v);
    }
    return of(modes);
  }

  private void addSlope(double[] modes, int from, double weight, double[] adjoint, int to) {
    for (int k = 0; k < columns; k += 2) {
      adjoint[to + k] += weight * modes[from + k + 1];
      adjoint[to + k + 1] -= weight * modes[from + k];
    }
  }
}
