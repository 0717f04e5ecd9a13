package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import statecraft.circuit.Angle;
import statecraft.circuit.Preparation;
import statecraft.engine.Evaluator;
import statecraft.engine.internal.fock.FockCompiler;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.RandomStream;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.BosonSpace;
import statecraft.model.Fock;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.mpo.Mpo;

/** A circuit compiled for matrix product states. It belongs to one thread. */
public final class Program {
  final int bond;
  final double cutoff;
  final Register.Rule rule;
  final List<FusedGate> gates = new ArrayList<>();

  /** The times of all the gates' factors that vary. */
  final List<Angle> times = new ArrayList<>();

  private final List<Angle> phases;
  private final Register start;

  /**
   * Compiles a plan up to its readout, or refuses it.
   *
   * @param cutoff the share of the weight that a split may drop although the bond has room
   */
  public Program(Plan plan, int bond, double cutoff) {
    this.bond = bond;
    this.cutoff = Math.max(cutoff, Register.ROUNDING);
    rule = Register.Rule.within(bond, this.cutoff);
    Space space = plan.space();
    requireRunnable(plan);
    int levels = Amplitudes.levels(space);
    Reading reading = new Reading(space, plan.written());
    Schedule schedule = new Schedule(space.sites(), levels, reading.factors);
    double bytes = reading.bounds.bytes(bond);
    if (space instanceof Qubits) {
      // Lowering undoes a clumsy spelling, but may also stretch a local gate along the chain.
      Reading lowered = new Reading(space, plan.operations());
      Schedule other = new Schedule(space.sites(), levels, lowered.factors);
      bytes = Math.min(bytes, lowered.bounds.bytes(bond));
      if (other.splits() <= schedule.splits()) {
        reading = lowered;
        schedule = other;
      }
    }
    Memory.require(bytes, "A matrix product state on " + space + " with bonds of up to " + bond);
    phases = reading.phases;
    start = start(space, reading.starts);
    compile(new Schedule(space.sites(), levels, reading.loads), levels);
    applyAll(start, new double[0]);
    gates.clear();
    compile(schedule, levels);
  }

  private void compile(Schedule schedule, int levels) {
    FusedGate.Library library = new FusedGate.Library(levels);
    RandomStream random = RandomStream.of(0);
    for (Schedule.Group group : schedule.drain()) {
      Plan.step(gates.size());
      gates.add(new FusedGate(group, times.size(), library, random));
      times.addAll(gates.get(gates.size() - 1).times);
    }
  }

  /** Whether it knows every operation of a plan, so that some bond would do. */
  public static boolean accepts(Plan plan) {
    try {
      requireRunnable(plan);
      return new Reading(plan.space(), plan.written()).factors != null;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static void requireRunnable(Plan plan) {
    Space space = plan.space();
    Reading.require(
        space instanceof Qubits || space instanceof BosonSpace, "%s is no chain of sites", space);
    if (space instanceof Fock) {
      FockCompiler.refusal(plan).ifPresent(reason -> Reading.require(false, "%s", reason));
    }
  }

  private Register start(Space space, List<Preparation> large) {
    int levels = Amplitudes.levels(space);
    BlockMatrix[][] sites = new BlockMatrix[space.sites()][levels];
    int[] one = {1};
    for (BlockMatrix[] site : sites) {
      Arrays.setAll(site, s -> s == 0 ? BlockMatrix.of(Tile.one()) : new BlockMatrix(one, one));
    }
    for (Preparation start : large) {
      int first = Collections.min(start.sites());
      int count = start.sites().size();
      BlockMatrix[][] tensors =
          Amplitudes.toTensors(
              ComplexArray.column(start.factor(), 0),
              count,
              levels,
              index -> {
                int[] digits = Amplitudes.digits(start.space(), index);
                int[] placed = new int[count];
                for (int k = 0; k < count; k++) {
                  placed[start.sites().get(k) - first] = digits[k];
                }
                return placed;
              });
      System.arraycopy(tensors, 0, sites, first, count);
    }
    Register register = new Register(sites, large.isEmpty() ? 0 : sites.length - 1, 0);
    register.moveTo(0, rule);
    return register;
  }

  /** The state before the gates. */
  Register start() {
    for (BlockMatrix[] site : start.sites) {
      BlockMatrix.join(site, 1).forEach((i, j, tile) -> tile.slope = null);
    }
    return start.copy();
  }

  double[] timesAt(double[] x) {
    return times.stream().mapToDouble(time -> time.value(x)).toArray();
  }

  /** Applies one gate, and leaves the centre on the side of the next. */
  void apply(int index, Register register, Register.Rule how, double[] values, double[] slopes) {
    FusedGate gate = gates.get(index);
    if (gate.first == gate.last) {
      register.sites[gate.first] =
          gate.apply(register.sites[gate.first], values, slopes, register.tape);
      return;
    }
    BlockMatrix[] tensor =
        gate.apply(register.merge(gate.first, gate.last, how), values, slopes, register.tape);
    boolean rightwards = index + 1 < gates.size() && gates.get(index + 1).first > gate.first;
    register.replace(gate.first, gate.last, tensor, rightwards, how);
    for (BlockMatrix level : tensor) {
      level.forEach((i, j, tile) -> tile.release());
    }
  }

  /** The state at the parameters x, but for its global phase. */
  Register forward(double[] x) {
    return applyAll(start(), timesAt(x));
  }

  private Register applyAll(Register register, double[] values) {
    for (int k = 0; k < gates.size(); k++) {
      apply(k, register, rule, values, values);
    }
    return register;
  }

  /** The final state. */
  public TensorChain run(double[] x) {
    Register register = forward(x);
    double phase = phases.stream().mapToDouble(angle -> angle.value(x)).sum();
    register.multiply(Math.cos(phase), -Math.sin(phase));
    return new TensorChain(register);
  }

  /** ⟨H⟩. */
  public Evaluator energy(Mpo h) {
    return new Adjoint(this, ChainCost.energy(h), 4 * h.scale());
  }

  /** One less the weight on some orthonormal states. */
  public Evaluator infidelity(List<TensorChain> basis) {
    return new Adjoint(this, ChainCost.infidelity(basis), 1);
  }
}
