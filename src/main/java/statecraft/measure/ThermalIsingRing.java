package statecraft.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;

/**
 * The Gibbs distribution over the levels of the ring H = −Σ Z_q Z_q+1 − h Σ X_q, in O(n) and with
 * no table of levels. A level is Σ_k ε_k (o_k − ½) for a bit string o of occupied fermion modes,
 * where ε(k) = 2√(1 + h² − 2h cos k). Strings of even parity have the momenta π(2j + 1)/n. Those of
 * odd parity have 2πj/n, and the signed ε(0) = 2(|h| − 1).
 */
public final class ThermalIsingRing {
  /** The most sites whose levels can be sampled, since a level's label is a long. */
  public static final int MOST_SAMPLED = 63;

  private static final int MOST_SITES = 1_000_000;

  private final int sites;
  private final double beta;
  private final Modes[] sectors;

  /** ln Z less the weight of the ground state, so that it stays small at any β. */
  private final double logShiftedSum;

  private ThermalIsingRing(int sites, double field, double beta) {
    this.sites = sites;
    this.beta = beta;
    sectors = new Modes[] {new Modes(sites, field, beta, 0), new Modes(sites, field, beta, 1)};
    double even = logWeight(0) + Math.log(sectors[0].allowed);
    double odd = logWeight(1) + Math.log(sectors[1].allowed);
    logShiftedSum = Math.max(even, odd) + Math.log1p(Math.exp(-Math.abs(even - odd)));
  }

  /** The ring of at least three sites, at a finite β. */
  public static ThermalIsingRing of(int sites, double field, double beta) {
    Checks.require(
        sites >= 3 && sites <= MOST_SITES, "a ring has 3 to %d sites, not %d", MOST_SITES, sites);
    Checks.require(
        beta >= 0 && Double.isFinite(beta), "β must be finite and at least 0, but is %s", beta);
    return new ThermalIsingRing(sites, Math.abs(Checks.finite("the field", field)), beta);
  }

  /** The lowest level. */
  public double groundEnergy() {
    return sectors[0].lowest;
  }

  /** ln Z. */
  public double logPartition() {
    return logShiftedSum - beta * groundEnergy();
  }

  /** The mean energy. */
  public double energy() {
    return groundEnergy() + excitation();
  }

  /** The entropy, in nats. */
  public double entropy() {
    return beta * excitation() + logShiftedSum;
  }

  /** The population of every level, by its bit string. */
  public double[] populations() {
    Checks.require(sites <= 30, "2^%d populations are past the limit of 2^30", sites);
    Memory.require(Math.scalb(8.0, sites), "The populations of " + sites + " sites");
    return IntStream.range(0, 1 << sites).mapToDouble(this::population).toArray();
  }

  /** Draws levels independently, and returns the count of each one that occurred. */
  public long[] sampleCounts(int shots, RandomStream random) {
    Checks.require(
        sites <= MOST_SAMPLED, "levels are sampled on up to %d sites, not %d", MOST_SAMPLED, sites);
    Memory.require(24.0 * Checks.atLeast("the number of shots", shots, 1), shots + " shots");
    double evenShare = 1 / (1 + Math.exp(logWeight(1) - logWeight(0)));
    long[] levels = new long[shots];
    for (int s = 0; s < shots; s++) {
      Interrupts.poll();
      int parity;
      do {
        parity = random.nextDouble() < evenShare ? 0 : 1;
        levels[s] = sectors[parity].draw(random);
      } while (Long.bitCount(levels[s]) % 2 != parity);
    }
    Arrays.sort(levels);
    LongStream.Builder counts = LongStream.builder();
    int first = 0;
    for (int s = 1; s <= shots; s++) {
      if (s == shots || levels[s] != levels[first]) {
        counts.add(s - first);
        first = s;
      }
    }
    return counts.build().toArray();
  }

  private double population(int level) {
    int parity = Integer.bitCount(level) % 2;
    double p = Math.exp(logWeight(parity) - logShiftedSum);
    for (int k = 0; k < sites; k++) {
      double filled = sectors[parity].filled[k];
      p *= ((level >> k) & 1) == 1 ? filled : 1 - filled;
    }
    return p;
  }

  /** ln of the weight of a sector's strings of both parities, relative to the ground state. */
  private double logWeight(int parity) {
    return sectors[parity].logSum - beta * Math.max(0, sectors[parity].lowest - groundEnergy());
  }

  private double excitation() {
    double sum = 0;
    for (int parity = 0; parity < 2; parity++) {
      Modes modes = sectors[parity];
      sum +=
          Math.exp(logWeight(parity) - logShiftedSum)
              * (modes.excitation + modes.allowed * Math.max(0, modes.lowest - groundEnergy()));
    }
    return sum;
  }

  @Override
  public String toString() {
    return "Ising ring of " + sites + " sites at β = " + Numbers.format(beta);
  }

  /** The independent modes of one sector, before its parity is imposed. */
  private static final class Modes {
    final double[] filled;
    final double lowest;
    final double logSum;

    /** The chance of the sector's own parity, and the mean excitation times that chance. */
    final double allowed;

    final double excitation;

    Modes(int sites, double field, double beta, int parity) {
      filled = new double[sites];
      double[] chance = {1, 0};
      double[] moment = {0, 0};
      double gaps = 0;
      double logs = 0;
      for (int k = 0; k < sites; k++) {
        double momentum = Math.PI * (2 * k + 1 - parity) / sites;
        double gap = 2 * Math.hypot(field - Math.cos(momentum), Math.sin(momentum));
        double excited = 1 / (1 + Math.exp(beta * gap));
        // A mode of negative energy is filled at rest, so that its excitation is a hole.
        int rest = parity == 1 && k == 0 && field < 1 ? 1 : 0;
        filled[k] = rest == 1 ? 1 - excited : excited;
        gaps += gap;
        logs += Math.log1p(Math.exp(-beta * gap));
        double[] before = chance.clone();
        double[] earlier = moment.clone();
        for (int from = 0; from < 2; from++) {
          chance[from ^ rest] = (1 - excited) * before[from] + excited * before[from ^ 1];
          moment[from ^ rest] =
              (1 - excited) * earlier[from]
                  + excited * (earlier[from ^ 1] + gap * before[from ^ 1]);
        }
      }
      lowest = -gaps / 2;
      logSum = logs;
      allowed = chance[parity];
      excitation = moment[parity];
    }

    long draw(RandomStream random) {
      long level = 0;
      for (int k = 0; k < filled.length; k++) {
        level |= Double.doubleToRawLongBits(random.nextDouble() - filled[k]) >>> 63 << k;
      }
      return level;
    }
  }
}
