package statecraft.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Circuit;
import statecraft.engine.Cost;
import statecraft.engine.Evaluator;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.internal.fock.FockCompiler;
import statecraft.engine.internal.fock.FockProgram;
import statecraft.math.Complex;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonString;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.internal.Operators;

/**
 * Measures an energy with number-resolving detectors. Setting 0 counts the state as it is, for the
 * diagonal terms. Each further setting puts a balanced splitter on some disjoint bonds, which turns
 * a†_p a_q + a†_q a_p into n_q − n_p. The shots of a setting are one multinomial draw, so their
 * number does not affect the cost.
 */
public final class PhotonCounting {
  private static final double[] NO_PARAMETERS = {};

  private final BosonHamiltonian hamiltonian;
  private final List<List<BeamSplitter>> settings;
  private final double[][] scores;

  /** A hopping term, and the weight of n_q − n_p after the splitter that measures it. */
  private record Bond(BeamSplitter splitter, double weight) {
    BosonSum score() {
      return BosonSum.number(splitter.q()).minus(BosonSum.number(splitter.p())).times(weight);
    }
  }

  private PhotonCounting(BosonHamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
    BosonSum sum = hamiltonian.toBosonSum().on(hamiltonian.space()).toBosonSum();
    List<List<Bond>> groups = new ArrayList<>(List.of(List.of()));
    sum.where(string -> !string.isDiagonal()).terms().forEach((s, c) -> place(s, c, groups));
    settings = groups.stream().map(group -> group.stream().map(Bond::splitter).toList()).toList();
    Memory.require(
        (8.0 * groups.size() + 64) * hamiltonian.space().size(),
        "Counting photons on " + hamiltonian.space());
    scores = new double[groups.size()][];
    Arrays.setAll(
        scores,
        k ->
            diagonalOf(
                k == 0
                    ? sum.where(BosonString::isDiagonal)
                    : BosonSum.sum(groups.get(k).stream().map(Bond::score).toList())));
  }

  /** For hopping, with any complex amplitudes, plus any function of the occupations. */
  public static PhotonCounting of(BosonHamiltonian hamiltonian) {
    Checks.require(
        hamiltonian.space() instanceof Fock,
        "photon counting needs a Fock space, not %s",
        hamiltonian.space());
    return new PhotonCounting(hamiltonian);
  }

  /** Adds the term c a†_q a_p with p &lt; q to the first setting in which both modes are free. */
  private static void place(BosonString string, Complex c, List<List<Bond>> groups) {
    List<BosonString.Factor> factors = string.factors();
    Checks.require(
        factors.size() == 2
            && factors.stream().allMatch(f -> f.creations() + f.annihilations() == 1),
        "photon counting measures hopping and diagonal terms only, not %s",
        string);
    if (factors.get(1).creations() == 1) {
      boolean real = c.im() == 0;
      BeamSplitter splitter =
          new BeamSplitter(
              factors.get(0).site(), factors.get(1).site(), Math.PI / 4, real ? 0 : c.arg());
      int k = 1;
      while (k < groups.size()
          && !groups.get(k).stream()
              .allMatch(bond -> Collections.disjoint(bond.splitter.sites(), splitter.sites()))) {
        k++;
      }
      if (k == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(k).add(new Bond(splitter, real ? c.re() : c.abs()));
    }
  }

  private double[] diagonalOf(BosonSum diagonal) {
    int size = hamiltonian.space().dimension();
    var operator = Operators.of(diagonal.on(hamiltonian.space()));
    ComplexArray ones = ComplexArray.zeros(size);
    ComplexArray entries = ComplexArray.zeros(size);
    Arrays.fill(ones.re, 1);
    operator.apply(ones, entries);
    return entries.re;
  }

  /** The splitters in front of the detectors, for each setting. */
  public List<List<BeamSplitter>> settings() {
    return settings;
  }

  /** One simulated experiment on a pure state, with that many shots in every setting. */
  public Estimate estimate(State state, long shots, RandomStream random) {
    return new Detectors().sample(fitted(state), shots, Multinomial.using(random));
  }

  /** The exact mean and standard error of {@link #estimate}. */
  public Estimate expected(State state, long shots) {
    return expectedBySetting(state, shots).stream().reduce(Estimate.exact(0), Estimate::plus);
  }

  /** What each setting contributes to {@link #expected}. */
  public List<Estimate> expectedBySetting(State state, long shots) {
    Checks.shots(shots);
    ComplexArray psi = fitted(state);
    Detectors detectors = new Detectors();
    return IntStream.range(0, scores.length)
        .mapToObj(
            k -> {
              double[] p = detectors.probabilities(k, psi);
              double mean = Reals.dot(p, scores[k]);
              double[] squares = Arrays.stream(scores[k]).map(s -> Math.pow(s - mean, 2)).toArray();
              return new Estimate(mean, Math.sqrt(Reals.dot(p, squares) / shots));
            })
        .toList();
  }

  /** The sampled energy of a circuit's state, with fresh shots at every call. */
  public Evaluator evaluator(Circuit circuit, long shots, RandomStream random) {
    new Cost.Energy(hamiltonian).fitTo(circuit.space());
    Checks.shots(shots);
    Simulator simulator = Simulator.of(circuit);
    Detectors detectors = new Detectors();
    Multinomial sampler = Multinomial.using(random);
    return x -> detectors.sample(amplitudes(simulator.run(x)), shots, sampler).mean();
  }

  private ComplexArray fitted(State state) {
    new Cost.Energy(hamiltonian).fitTo(state.space());
    return amplitudes(state);
  }

  private static ComplexArray amplitudes(State state) {
    StateVector vector = state.toVector();
    return new ComplexArray(vector.re(), vector.im());
  }

  @Override
  public String toString() {
    return "photon counting in " + settings.size() + " settings on " + hamiltonian.space();
  }

  /** The compiled settings with their buffers, for one thread. */
  private final class Detectors {
    private final List<FockProgram> programs =
        settings.stream().map(new FockCompiler((Fock) hamiltonian.space())::compile).toList();
    private final double[] probabilities = new double[scores[0].length];
    private final long[] counts = new long[probabilities.length];
    private final ComplexArray turned = ComplexArray.zeros(probabilities.length);

    double[] probabilities(int setting, ComplexArray psi) {
      turned.set(psi);
      programs.get(setting).apply(NO_PARAMETERS, turned);
      for (int i = 0; i < probabilities.length; i++) {
        probabilities[i] = turned.re[i] * turned.re[i] + turned.im[i] * turned.im[i];
      }
      return probabilities;
    }

    Estimate sample(ComplexArray psi, long shots, Multinomial sampler) {
      Estimate sum = Estimate.exact(0);
      for (int k = 0; k < scores.length; k++) {
        sampler.draw(shots, probabilities(k, psi), counts);
        sum = sum.plus(Estimate.ofCounts(counts, scores[k]));
      }
      return sum;
    }
  }
}
