package statecraft.engine.internal.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.math.RandomStream;
import statecraft.math.internal.Memory;

/**
 * Shots of a mixture in which both registers are read: the ancillas give a basis state i, and the
 * system an outcome of U|i⟩ in some basis. Outcomes of equal score are merged before they are
 * drawn. The plan is immutable, and each thread takes a {@link Sampler} of its own.
 */
public final class ShotPlan {
  private final RowProgram ancilla;
  private final RowProgram system;
  private final List<Setting> settings;
  private final List<?> inputs;

  /** For each block, the matrix that moves its rows to where a change of basis expects them. */
  private final Step.Sparse[] unpack;

  /** Each basis comes as the axis of each qubit, and the score of each outcome. */
  public ShotPlan(Circuit ancilla, Circuit system, List<String> bases, List<double[]> scores) {
    inputs = List.of(ancilla, system, bases, scores);
    this.ancilla = RowProgram.ofOneColumn(ancilla.expand(), ancilla.sites());
    this.system = RowProgram.of(system.expand(), system.sites());
    settings =
        IntStream.range(0, bases.size())
            .mapToObj(
                k -> new Setting(this.system.continuation(turnToZ(bases.get(k))), scores.get(k)))
            .toList();
    unpack =
        IntStream.range(0, this.system.members.length)
            .mapToObj(this::rowsOf)
            .toArray(Step.Sparse[]::new);
  }

  /** What identifies this to a study, whichever kernels this processor has compiled it for. */
  Object meaning() {
    return inputs;
  }

  /** A workspace that draws that many shots in each basis. */
  public Sampler sampler(long shots, RandomStream random) {
    return new Sampler(shots, random);
  }

  /** As rotations, which run faster than the equivalent H and √X. */
  private static List<Operation> turnToZ(String axes) {
    Circuit.Builder circuit = Circuit.on(axes.length());
    for (int q = 0; q < axes.length(); q++) {
      if (axes.charAt(q) == 'X') {
        circuit.ry(q, -Math.PI / 2);
      } else if (axes.charAt(q) == 'Y') {
        circuit.rx(q, Math.PI / 2);
      }
    }
    return circuit.build().operations();
  }

  private Step.Sparse rowsOf(int block) {
    int[] rows =
        IntStream.range(0, system.rows)
            .filter(r -> system.block[system.slot[r]] == block)
            .toArray();
    return system.spread(
        new Step.Sparse(
            Arrays.stream(rows).flatMap(r -> IntStream.of(r, system.slot[r])).toArray(),
            Arrays.stream(rows).mapToDouble(r -> system.sign[r]).toArray()));
  }

  private static final class Setting {
    final RowProgram change;
    final double[] scores;
    final int[] scoreAndRow;

    Setting(RowProgram change, double[] byOutcome) {
      this.change = change;
      scores = Arrays.stream(byOutcome).distinct().sorted().toArray();
      int[] pairs = new int[2 * change.rows];
      for (int row = 0; row < change.rows; row++) {
        pairs[2 * row] = Arrays.binarySearch(scores, byOutcome[row % change.dimension]);
        pairs[2 * row + 1] = change.slot[row];
      }
      scoreAndRow = change.spread(pairs);
    }
  }

  /** Draws shots for one thread. */
  public final class Sampler {
    private final BornDistribution born = new BornDistribution(ancilla);
    private final Panel panel = system.newPanel();
    private final double[] p = new double[system.dimension];
    private final Panel[] changed = new Panel[settings.size()];
    private final double[][] byScore = new double[settings.size()][];
    private final JointShots[] draws = new JointShots[settings.size()];
    private final AliasTable labels = new AliasTable(system.dimension);

    private Sampler(long shots, RandomStream random) {
      for (int k = 0; k < draws.length; k++) {
        Setting setting = settings.get(k);
        Memory.require(48.0 * p.length * setting.scores.length, "Sampling a mixture");
        changed[k] = setting.change.newPanel();
        changed[k].setAngles(new double[0]);
        byScore[k] = new double[system.offset(setting.scores.length)];
        draws[k] = new JointShots(p.length, setting.scores, shots, random);
      }
    }

    /** Returns the sum of the bases' mean scores, and overwrites the pooled ancilla counts. */
    public double draw(double[] theta, double[] phi, long[] counts) {
      born.probabilities(theta, p);
      panel.setAngles(phi);
      for (int index = 0; index < system.panels; index++) {
        system.run(panel, index);
        for (int block = 0; block < unpack.length; block++) {
          for (int k = 0; k < draws.length && system.label(block, index, 0) >= 0; k++) {
            tabulate(k, block, index);
          }
        }
      }
      labels.set(p);
      Arrays.fill(counts, 0);
      double total = 0;
      for (JointShots basis : draws) {
        total += basis.meanScore(p, labels, counts);
      }
      return total;
    }

    private void tabulate(int k, int block, int index) {
      Panel rotated = changed[k];
      Arrays.fill(rotated.psi, 0);
      system.kernels.addScaled(
          rotated.psi, panel.psi, unpack[block].pairs(), unpack[block].entries());
      rotated.forward();
      Arrays.fill(byScore[k], 0);
      system.kernels.addProducts(byScore[k], rotated.psi, rotated.psi, settings.get(k).scoreAndRow);
      for (int column = 0; column < system.stride; column++) {
        int label = system.label(block, index, column);
        if (label >= 0) {
          draws[k].setConditional(label, byScore[k], system.offset(0) + column, system.stride);
        }
      }
    }
  }
}
