package statecraft.engine.internal.mixture;

import java.util.List;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;

/**
 * A circuit as a Markov chain on bit strings, with P(i | j) = Σ_K |K_ij|². That is exact for the
 * populations if no operation turns coherences into them, as with CNOT, depolarising and
 * relaxation.
 */
public final class Populations {
  private final int qubits;
  private final List<Transition> transitions;

  /** For a circuit of fixed gates and channels. */
  public Populations(Circuit circuit) {
    qubits = circuit.sites();
    transitions = circuit.expand().stream().map(Transition::new).toList();
  }

  /** The distribution at the end, from one bit string. */
  public double[] from(int string) {
    Interrupts.poll();
    double[] p = new double[1 << qubits];
    p[string] = 1;
    for (Transition transition : transitions) {
      p = transition.apply(p);
    }
    return p;
  }

  /** The bits of a string on some wires, the first of them lowest. */
  public static int gather(int string, int[] wires) {
    int bits = 0;
    for (int k = 0; k < wires.length; k++) {
      bits |= ((string >> wires[k]) & 1) << k;
    }
    return bits;
  }

  /** The inverse of {@link #gather}, with zeros on the other wires. */
  public static int scatter(int bits, int[] wires) {
    int string = 0;
    for (int k = 0; k < wires.length; k++) {
      string |= ((bits >> k) & 1) << wires[k];
    }
    return string;
  }

  private static final class Transition {
    private final int[] wires;
    private final int[] offsets;
    private final double[][] chances;

    Transition(Operation operation) {
      wires = operation.sites().stream().mapToInt(Integer::intValue).toArray();
      offsets = new int[1 << wires.length];
      chances = new double[offsets.length][offsets.length];
      List<Matrix> kraus =
          operation instanceof Gate gate ? List.of(gate.matrix()) : ((Channel) operation).kraus();
      for (int from = 0; from < offsets.length; from++) {
        offsets[from] = scatter(from, wires);
        for (int to = 0; to < offsets.length; to++) {
          for (Matrix k : kraus) {
            chances[from][to] += k.re(to, from) * k.re(to, from) + k.im(to, from) * k.im(to, from);
          }
        }
      }
    }

    double[] apply(double[] p) {
      double[] next = new double[p.length];
      for (int string = 0; string < p.length; string++) {
        if (p[string] != 0) {
          int from = gather(string, wires);
          for (int to = 0; to < offsets.length; to++) {
            next[string ^ offsets[from] ^ offsets[to]] += chances[from][to] * p[string];
          }
        }
      }
      return next;
    }
  }
}
