package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * An ensemble of models with random weights. Sample k depends only on the seed and k, so a larger
 * ensemble begins with the smaller one, and ensembles of different widths share their draws.
 *
 * @param <M> the kind of model
 */
public final class Disorder<M> {
  private static final double LEAST_BYTES = 32;

  private final String name;
  private final Function<RandomStream, M> draw;

  /** The same draw with every deviation reversed; null if the ensemble has no such thing. */
  private final Function<RandomStream, M> mirrored;

  private Disorder(
      String name, Function<RandomStream, M> draw, Function<RandomStream, M> mirrored) {
    this.name = name;
    this.draw = draw;
    this.mirrored = mirrored;
  }

  /** An ensemble of your own, which takes all its randomness from the stream that it is given. */
  public static <M> Disorder<M> of(String name, Function<RandomStream, M> draw) {
    return new Disorder<>(name, draw, null);
  }

  /** Every J and h moved on its own by an amount uniform in [−width/2, width/2). */
  public static Disorder<Ising> uniform(Ising clean, double width) {
    return symmetric(
        "disordered " + clean,
        width,
        (signed, random) ->
            Ising.of(
                clean.lattice(),
                scatter(clean.couplings(), signed, random),
                scatter(clean.fields(), signed, random)));
  }

  /** Every g, Δ and h moved on its own by an amount uniform in [−width/2, width/2). */
  public static Disorder<Heisenberg> uniform(Heisenberg clean, double width) {
    return symmetric(
        "disordered " + clean,
        width,
        (signed, random) ->
            Heisenberg.of(
                clean.lattice(),
                scatter(clean.xyCouplings(), signed, random),
                scatter(clean.zzCouplings(), signed, random),
                scatter(clean.fields(), signed, random)));
  }

  /** The quantum spin glass: all pairs coupled by a normal J of variance 1/N, in one field. */
  public static Disorder<Ising> sherringtonKirkpatrick(int sites, double field) {
    Ising clean = Ising.transverseField(Lattice.complete(sites), field);
    return of(
        "Sherrington-Kirkpatrick model on " + sites + " sites",
        random -> {
          double[] couplings = clean.couplings();
          Arrays.setAll(couplings, e -> random.normal(0, 1 / Math.sqrt(sites)));
          return Ising.of(clean.lattice(), couplings, clean.fields());
        });
  }

  /** Sample k of the sequence with that seed. */
  public M sample(long seed, int k) {
    return draw.apply(RandomStream.of(seed).derive(Checks.atLeast("the sample", k, 0)));
  }

  /**
   * Sample k of a {@link #uniform} ensemble and its mirror image, in which every weight is moved
   * the opposite way. A pair's mean has no noise of first order in the width, so a few pairs
   * resolve what thousands of single samples would.
   */
  public List<M> pair(long seed, int k) {
    Checks.require(mirrored != null, "the %s has no mirror images: use sample", this);
    return List.of(sample(seed, k), mirrored.apply(RandomStream.of(seed).derive(k)));
  }

  /** The first samples of the sequence with that seed. */
  public List<M> samples(long seed, int count) {
    Checks.atLeast("the number of samples", count, 0);
    String job = "keeping " + count + " samples (unlike sample(seed, k) for one at a time)";
    Memory.require(LEAST_BYTES * count, job);
    List<M> samples = new ArrayList<>(count);
    double free = Memory.free();
    for (int k = 0; k < count; k++) {
      Interrupts.poll();
      double each = Math.max(0, free - Memory.free()) / Math.max(1, k);
      Headroom.require(each, each * (count - k), job);
      samples.add(sample(seed, k));
    }
    return Collections.unmodifiableList(samples);
  }

  private static <M> Disorder<M> symmetric(
      String name, double width, BiFunction<Double, RandomStream, M> draw) {
    Checks.require(
        Checks.finite("the width", width) >= 0, "the width must be at least 0, but is %s", width);
    return new Disorder<>(
        name, random -> draw.apply(width, random), random -> draw.apply(-width, random));
  }

  private static double[] scatter(double[] weights, double width, RandomStream random) {
    return Arrays.stream(weights).map(w -> w + width * random.uniform(-0.5, 0.5)).toArray();
  }

  @Override
  public String toString() {
    return "ensemble of the " + name;
  }
}
