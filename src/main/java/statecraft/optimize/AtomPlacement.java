package statecraft.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Parameter;
import statecraft.circuit.Qaoa;
import statecraft.engine.Cost;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.Target;
import statecraft.model.Ising;
import statecraft.model.Lattice.Edge;
import statecraft.model.Lattice.Position;
import statecraft.model.Rydberg;

/**
 * QAOA on dressed atoms whose places are searched along with the angles. Every bond step is a spin
 * echo under all pairs of atoms, and the mixer has fixed weights.
 *
 * <p>The parameters are (β₁, γ₁, …, β_p, γ_p) and then (x, y) atom by atom, in families of those
 * names. The circuit of an objective declares them and starts from the given places, but has no
 * gates: {@link #circuit} gives the gates for a parameter vector.
 */
public final class AtomPlacement {
  private final Rydberg atoms;
  private final double[] fields;
  private final int depth;
  private final Circuit freeWeights;
  private final Circuit declaration;

  private AtomPlacement(Rydberg atoms, double[] fields, int depth) {
    this.atoms = atoms;
    this.fields = fields.clone();
    this.depth = depth;
    freeWeights = Qaoa.withFreeWeights(weights(atoms), depth);
    Circuit.Builder parameters = Circuit.on(atoms.space());
    freeWeights.parameters().subList(0, 2 * depth).forEach(parameters::parameter);
    List<Position> places = atoms.lattice().positions();
    for (int atom = 0; atom < places.size(); atom++) {
      parameters.parameter(new Parameter("x", atom, places.get(atom).x()));
      parameters.parameter(new Parameter("y", atom, places.get(atom).y()));
    }
    declaration = parameters.build();
  }

  /** For these atoms, the mixer weight h of each, and that many layers. */
  public static AtomPlacement of(Rydberg atoms, double[] fields, int depth) {
    return new AtomPlacement(atoms, fields, depth);
  }

  /** 1 − f to a target, as a function of the angles and places. */
  public Objective infidelity(Target target) {
    Objective objective = objective(new Cost.Infidelity(target));
    return objective.withFidelity(x -> 1 - objective.value(x));
  }

  /** Any cost as a function of the angles and places, with its exact gradient. */
  public Objective objective(Cost cost) {
    Objective ofWeights = Objective.of(freeWeights, cost);
    return Objective.of(
            cost.name(),
            declaration,
            ofWeights.units(),
            shots -> new ChainRule(ofWeights.compile(shots).varying()))
        .withState(x -> Simulator.of(circuit(x)).run());
  }

  /** The atoms at the places that a parameter vector gives. */
  public Rydberg atoms(double[] x) {
    declaration.requireValues(x);
    return atoms.withPositions(
        IntStream.range(0, fields.length)
            .mapToObj(atom -> new Position(x[place(atom)], x[place(atom) + 1]))
            .toList());
  }

  /** The circuit that a parameter vector describes, with no parameters left. */
  public Circuit circuit(double[] x) {
    return Qaoa.of(weights(atoms(x)), depth).bind(Arrays.copyOf(x, 2 * depth));
  }

  private Ising weights(Rydberg placed) {
    return Ising.of(placed.lattice(), placed.toIsing().couplings(), fields);
  }

  private int place(int atom) {
    return 2 * depth + 2 * atom;
  }

  @Override
  public String toString() {
    return "placement of " + fields.length + " atoms for " + depth + " layers";
  }

  /** Turns places into the weights J = −V/4, and slopes by weight into slopes by place. */
  private final class ChainRule implements Evaluator {
    private final Evaluator ofWeights;
    private final Edge[] pairs = atoms.lattice().edges().toArray(Edge[]::new);
    private final int firstCoupling = 2 * depth + fields.length;
    private final double[] weights = freeWeights.initialValues();
    private final double[] slopes = new double[weights.length];

    ChainRule(Evaluator ofWeights) {
      this.ofWeights = ofWeights;
    }

    @Override
    public double value(double[] x) {
      return setWeights(x) ? ofWeights.value(weights) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
      Arrays.fill(gradient, 0);
      if (!setWeights(x)) {
        return Double.POSITIVE_INFINITY;
      }
      double value = ofWeights.valueAndGradient(weights, slopes);
      System.arraycopy(slopes, 0, gradient, 0, 2 * depth);
      for (int e = 0; e < pairs.length; e++) {
        Edge pair = pairs[e];
        double byDistance = -atoms.potentialSlope(pair.a(), pair.b(), squaredDistance(pair, x)) / 4;
        for (int axis = 0; axis < 2; axis++) {
          double pull = 2 * offset(pair, axis, x) * byDistance * slopes[firstCoupling + e];
          gradient[place(pair.a()) + axis] += pull;
          gradient[place(pair.b()) + axis] -= pull;
        }
      }
      return value;
    }

    /** Returns false if two atoms have met, where a coupling without a soft core is infinite. */
    private boolean setWeights(double[] x) {
      declaration.requireValues(x);
      System.arraycopy(x, 0, weights, 0, 2 * depth);
      boolean finite = true;
      for (int e = 0; e < pairs.length; e++) {
        Edge pair = pairs[e];
        double coupling = -atoms.potential(pair.a(), pair.b(), squaredDistance(pair, x)) / 4;
        weights[firstCoupling + e] = coupling;
        finite &= Double.isFinite(coupling);
      }
      return finite;
    }

    private double squaredDistance(Edge pair, double[] x) {
      double dx = offset(pair, 0, x);
      double dy = offset(pair, 1, x);
      return dx * dx + dy * dy;
    }

    private double offset(Edge pair, int axis, double[] x) {
      return x[place(pair.a()) + axis] - x[place(pair.b()) + axis];
    }
  }
}
