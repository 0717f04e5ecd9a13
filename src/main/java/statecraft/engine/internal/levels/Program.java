package statecraft.engine.internal.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.engine.Cost;
import statecraft.engine.Evaluator;
import statecraft.engine.internal.AmplitudeCost;
import statecraft.engine.internal.Step;
import statecraft.engine.internal.Steps;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.plan.SmallEvolutions;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.internal.Chain;

/**
 * A circuit compiled for the levels engine. A mixed state ρ = AA† is carried as the columns of A,
 * which every unitary treats as pure states, so gradients come from one pass back in either case.
 */
public final class Program {
  /** With more states than this for each term, a series beats the eigenbasis. */
  private static final int STATES_PER_TERM = 8;

  private final int dimension;
  private final Placement whole;
  private final Steps steps;

  /** Compiles a circuit that has no {@link #refusal}. */
  public Program(Plan plan) {
    List<Operation> operations = primitives(plan).toList();
    List<Preparation> preparations = new ArrayList<>();
    double entries = plan.space().size();
    for (Operation operation : operations) {
      if (operation instanceof Preparation preparation) {
        preparations.add(preparation);
        entries *= preparation.factor().columns();
      }
    }
    String what = (entries > plan.space().size() ? "A mixed state on " : "A state on ");
    Memory.require(48 * entries + 48 * plan.space().size(), what + plan.space());
    if (entries > 1 << 30) {
      throw new IllegalArgumentException(what + plan.space() + " has more than 2^30 entries");
    }
    dimension = plan.space().dimension();
    Compiler compiler = new Compiler(plan.space());
    Step[] compiled = compiler.compile(operations);
    whole = compiler.whole();
    steps = new Steps(prepare(preparations, Chain.of(plan.space())), compiled);
  }

  /** Why the circuit cannot be compiled. */
  public static Optional<String> refusal(Plan plan) {
    if (Chain.find(plan.space()).isEmpty()) {
      return Optional.of(plan.space() + " is no product of sites");
    }
    return plan.written().stream()
        .filter(o -> !(o instanceof Preparation || o instanceof Evolution))
        .filter(o -> !(o instanceof Gate || o instanceof Rotation))
        .findFirst()
        .map(operation -> "it does not run " + operation);
  }

  /**
   * Whether this engine beats the others. On pure qubits, the evolutions that it diagonalises must
   * outweigh the other operations, which it runs slowly. Those are the ones on too many qubits for
   * a block, unless a series would be cheaper, or all of them in a small space.
   */
  public static boolean suits(Plan plan) {
    if (!(plan.space() instanceof Qubits) || !isPure(plan)) {
      return true;
    }
    double gain = 0;
    for (Operation operation : plan.written()) {
      if (operation instanceof Evolution evolution && !evolution.commutes()) {
        double states = evolution.hamiltonian().space().size();
        int terms = ((PauliSum) evolution.hamiltonian()).terms().size();
        if (plan.space().size() <= Compiler.MOST_DENSE) {
          return true;
        } else if (evolution.sites().size() > SmallEvolutions.MOST_QUBITS
            && states <= Eigenbasis.MOST_STATES
            && states <= STATES_PER_TERM * terms) {
          gain += terms;
        }
      } else {
        gain--;
      }
    }
    return gain > 0;
  }

  /** Whether the circuit starts from a pure state. */
  public static boolean isPure(Plan plan) {
    return plan.written().stream().noneMatch(o -> o instanceof Preparation p && !p.isPure());
  }

  /** The final columns, one after the other, in a buffer that the next call overwrites. */
  public ComplexArray run(double[] x) {
    return steps.run(x);
  }

  /** Tr ρH. In a small space H is applied as a dense matrix, block by block. */
  public Evaluator evaluator(Hamiltonian hamiltonian) {
    if (dimension > Compiler.MOST_DENSE) {
      return evaluator(AmplitudeCost.of(new Cost.Energy(hamiltonian)));
    }
    Transform product = new Transform(Block.of(hamiltonian.toMatrix()), whole, false);
    return steps.evaluator(
        (state, lambda) -> {
          lambda.set(state);
          product.apply(false, lambda);
          return state.dotRe(lambda);
        });
  }

  /** The sum of a cost over the columns, which is its value on ρ if it is a quadratic form. */
  public Evaluator evaluator(AmplitudeCost cost) {
    if (steps.length() == dimension) {
      return steps.evaluator(cost);
    }
    ComplexArray column = ComplexArray.zeros(dimension);
    ComplexArray image = ComplexArray.zeros(dimension);
    return steps.evaluator(
        (state, lambda) -> {
          double sum = 0;
          for (int at = 0; at < state.re.length; at += dimension) {
            System.arraycopy(state.re, at, column.re, 0, dimension);
            System.arraycopy(state.im, at, column.im, 0, dimension);
            sum += cost.evaluate(column, image);
            System.arraycopy(image.re, 0, lambda.re, at, dimension);
            System.arraycopy(image.im, 0, lambda.im, at, dimension);
          }
          return sum;
        });
  }

  /** A cost that takes all the columns at once, as one that is not linear in ρ must. */
  public Evaluator evaluatorOfAllColumns(AmplitudeCost cost) {
    return steps.evaluator(cost);
  }

  /** Keeps evolutions whole, unless they are large and expand to rotations. */
  private static Stream<Operation> primitives(Plan plan) {
    return plan.written().stream()
        .flatMap(
            operation ->
                operation instanceof Evolution large
                        && large.hamiltonian().space().size() > Compiler.MOST_DENSE
                    ? operation.expand().stream()
                    : Stream.of(operation));
  }

  private ComplexArray prepare(List<Preparation> preparations, Chain chain) {
    ComplexArray state = ComplexArray.zeros(dimension);
    state.re[0] = 1;
    for (Preparation preparation : preparations) {
      int[] offsets = chain.offsets(preparation.sites());
      int length = state.re.length;
      ComplexArray next = ComplexArray.zeros(length * preparation.factor().columns());
      for (int i = 0; i < length; i++) {
        if (state.re[i] == 0 && state.im[i] == 0) {
          continue;
        }
        for (int c = 0; c < preparation.factor().columns(); c++) {
          for (int k = 0; k < offsets.length; k++) {
            Complex entry =
                preparation.factor().get(k, c).times(new Complex(state.re[i], state.im[i]));
            next.re[c * length + i + offsets[k]] = entry.re();
            next.im[c * length + i + offsets[k]] = entry.im();
          }
        }
      }
      state = next;
    }
    return state;
  }
}
