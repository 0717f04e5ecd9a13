package statecraft.engine.internal.fock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.circuit.Angle;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Kerr;
import statecraft.circuit.Operation;
import statecraft.circuit.PhaseShift;
import statecraft.circuit.PhotonicOperation;
import statecraft.circuit.Photons;
import statecraft.circuit.Preparation;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Fock;
import statecraft.model.internal.Numbering;

/** Turns gates into programs on one space. They share its index tables, and so one thread. */
public final class FockCompiler {
  /** Past this, the unnormalised vectors of a {@link Ladder} come near the range of a double. */
  private static final int MOST_PHOTONS = 1024;

  private final Fock space;
  private final Numbering numbering;
  private final Map<Integer, char[]> occupations = new HashMap<>();
  private final Map<List<Integer>, int[]> groups = new HashMap<>();
  private final Ladder[] ladders;

  /** Refuses a space whose tables and two vectors do not fit in the heap. */
  public FockCompiler(Fock space) {
    int photons = space.photons();
    Checks.require(
        photons <= MOST_PHOTONS, "%s are past the limit of %d photons", space, MOST_PHOTONS);
    double planeBytes = space.modes() > 2 ? 1.4 * Math.pow(photons, 3) : 0;
    Memory.require((32 + 6.0 * space.modes()) * space.size() + planeBytes, "A circuit on " + space);
    this.space = space;
    numbering = Numbering.of(space);
    List<Ladder> needed = new ArrayList<>();
    for (int s = 1; s <= photons; s++) {
      if (space.modes() > 2) {
        needed.add(new Ladder(s, new Fock(space.modes() - 2, photons - s).dimension()));
      } else if (s == photons) {
        needed.add(new Ladder(s, 1));
      }
    }
    ladders = needed.toArray(Ladder[]::new);
  }

  /** Why a circuit is not photonic gates and losses after a valid set of sources. */
  public static Optional<String> refusal(Plan plan) {
    if (!(plan.space() instanceof Fock space)) {
      return Optional.of("the circuit is not on a Fock space");
    }
    int[] fed = new int[space.modes()];
    int sources = 0;
    long photons = 0;
    List<Operation> operations = plan.written();
    for (int k = 0; k < operations.size(); k++) {
      Operation operation = operations.get(k);
      if (!(operation instanceof PhotonicOperation || operation instanceof Preparation)) {
        return Optional.of(operation.name() + " is not a photonic gate");
      }
      if (operation instanceof Photons source) {
        if (k > sources++ || fed[source.mode()]++ > 0) {
          return Optional.of(source + " follows a gate, or another source of that mode");
        }
        photons += source.count();
      }
    }
    return sources > 0 && photons != space.photons()
        ? Optional.of("the sources supply " + photons + " photons to a space of " + space)
        : Optional.empty();
  }

  /** The state that an accepted circuit starts from. */
  public static ComplexArray startOf(Plan plan) {
    int[] start = new int[plan.sites()];
    boolean fed = false;
    for (Operation operation : plan.written()) {
      if (operation instanceof Photons source) {
        start[source.mode()] = source.count();
        fed = true;
      } else if (operation instanceof Preparation given) {
        return ComplexArray.column(given.factor(), 0);
      }
    }
    Memory.require(48 * plan.space().size(), "A state on " + plan.space());
    ComplexArray state = ComplexArray.zeros(plan.space().dimension());
    state.re[fed ? ((Fock) plan.space()).indexOf(start) : 0] = 1;
    return state;
  }

  /** The program of the splitters, rotations and Kerr gates among the operations. */
  public FockProgram compile(List<? extends Operation> operations) {
    List<Step> steps = new ArrayList<>();
    for (Operation operation : operations) {
      Interrupts.poll();
      if (operation instanceof Kerr kerr) {
        steps.add(phase(kerr.mode(), kerr.angle(), true));
      } else if (operation instanceof PhaseShift shift) {
        steps.add(phase(shift.mode(), shift.angle(), false));
      } else if (operation instanceof BeamSplitter splitter) {
        int[] indices = groups.computeIfAbsent(splitter.sites(), this::groupsOf);
        Step real = new SplitterStep(splitter.theta(), space.photons(), ladders, indices);
        if (splitter.hasPhase()) {
          // B(θ, φ) = R_q(φ) B(θ, 0) R_q(−φ).
          steps.add(phase(splitter.q(), splitter.phi().times(-1), false));
          steps.add(real);
          steps.add(phase(splitter.q(), splitter.phi(), false));
        } else {
          steps.add(real);
        }
      }
    }
    return new FockProgram(steps.toArray(Step[]::new));
  }

  private Step phase(int mode, Angle angle, boolean quadratic) {
    return new PhaseStep(
        angle, space.photons(), quadratic, occupations.computeIfAbsent(mode, this::occupationOf));
  }

  private char[] occupationOf(int mode) {
    char[] table = new char[space.dimension()];
    int[] state = space.occupations(0);
    for (int index = 0; index < table.length; index++) {
      table[index] = (char) state[mode];
      numbering.advance(state);
    }
    return table;
  }

  /** The indices in the order that {@link SplitterStep} takes. */
  private int[] groupsOf(List<Integer> pair) {
    int p = pair.get(0);
    int q = pair.get(1);
    int[] next = new int[space.photons() + 1];
    int length = 0;
    for (Ladder ladder : ladders) {
      next[ladder.photons] = length;
      length += ladder.groups * (ladder.photons + 1);
    }
    Memory.require(4.0 * length, "A beam splitter on " + space);
    int[] indices = new int[length];
    int[] state = space.occupations(0);
    for (int left = space.dimension(); left > 0; left--) {
      int s = state[p];
      if (s > 0 && state[q] == 0) {
        for (int k = 0; k <= s; k++) {
          state[p] = s - k;
          state[q] = k;
          indices[next[s]++] = numbering.indexOf(state);
        }
        state[p] = s;
        state[q] = 0;
      }
      numbering.advance(state);
    }
    return indices;
  }
}
