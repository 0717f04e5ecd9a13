package statecraft.engine.internal.sector;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import statecraft.circuit.Evolution;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.Steps;
import statecraft.engine.internal.plan.Conservation;
import statecraft.engine.internal.plan.Start;
import statecraft.engine.internal.plan.Turns;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;
import statecraft.model.internal.NumberBasis;
import statecraft.model.internal.PackedPauli;

/** A circuit compiled for the sector engine. It belongs to one thread. */
public final class SectorProgram {
  private final NumberBasis basis;
  private final ComplexArray start;
  private final Steps steps;

  /** Compiles a body that is the conservation's own, or that less its global phases. */
  public SectorProgram(Conservation conservation, List<Operation> body) {
    basis = conservation.basis();
    start = ComplexArray.zeros(basis.dimension());
    List<Start.Factor> factors = conservation.start().factors();
    load(factors, factors.stream().map(f -> f.support().toArray()).toList(), 0, 0, Complex.ONE);
    steps = new Steps(start, Compiler.steps(basis, body));
  }

  /** Roughly the bytes that a program takes, with a vector for its gradient. */
  public static double bytes(Conservation conservation) {
    double size = conservation.size();
    double bytes = 72 * size;
    Set<Object> known = new HashSet<>();
    boolean evolves = false;
    for (Operation operation : conservation.body()) {
      List<Rotation> turn = Turns.rotationsOf(operation);
      if (operation instanceof Evolution evolution) {
        evolves = true;
        if (known.add(List.of(evolution.hamiltonian(), evolution.sites()))) {
          bytes += SectorOperator.bytes(size, (PauliSum) evolution.hamiltonian());
        }
      } else if (known.add(
          turn.isEmpty() ? operation.sites() : turn.stream().map(Rotation::axis).toList())) {
        int flips = turn.isEmpty() ? 1 : Long.bitCount(PackedPauli.of(turn.get(0).axis()).x());
        bytes += size * (flips == 0 ? 0.3 : 4.0 / flips);
      }
    }
    return bytes + (evolves ? 48 * size : 0);
  }

  /** The states that the amplitudes belong to. */
  public NumberBasis basis() {
    return basis;
  }

  /** The circuit on the amplitudes of those states. */
  public Steps steps() {
    return steps;
  }

  /** Writes the products of the factors' amplitudes, from one factor on. */
  private void load(
      List<Start.Factor> factors, List<int[]> supports, int next, long state, Complex amplitude) {
    if (next == factors.size()) {
      start.re[basis.rank(state)] = amplitude.re();
      start.im[basis.rank(state)] = amplitude.im();
      return;
    }
    Start.Factor factor = factors.get(next);
    for (int index : supports.get(next)) {
      Complex own = new Complex(factor.amplitudes().re[index], factor.amplitudes().im[index]);
      load(factors, supports, next + 1, state | factor.state(index), amplitude.times(own));
    }
  }
}
