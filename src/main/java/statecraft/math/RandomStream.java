package statecraft.math;

import java.nio.charset.StandardCharsets;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * A seeded stream of random numbers (xoshiro256++), the same on every machine. It is mutable and
 * belongs to one thread: give each task its own with {@link #derive}.
 */
public final class RandomStream implements UniformRandomProvider {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long seed;
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  private RandomStream(long seed) {
    this.seed = seed;
    long[] state = new long[4];
    for (int i = 0; i < state.length; i++) {
      state[i] = mix(seed + (i + 1) * GOLDEN_RATIO);
    }
    source = RandomSource.XO_SHI_RO_256_PP.create(state);
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  /** The stream with this seed. */
  public static RandomStream of(long seed) {
    return new RandomStream(seed);
  }

  /** The seed that this stream started from. */
  public long seed() {
    return seed;
  }

  /** An independent stream that depends only on this one's seed and the key, not on past draws. */
  public RandomStream derive(long key) {
    return new RandomStream(mix(mix(seed + GOLDEN_RATIO) + key * GOLDEN_RATIO + 1));
  }

  /** As {@link #derive(long)}, for a name. */
  public RandomStream derive(String key) {
    long hash = key.length();
    for (byte b : key.getBytes(StandardCharsets.UTF_8)) {
      hash = mix(hash + GOLDEN_RATIO + b);
    }
    return derive(hash);
  }

  /** A number uniform in [low, high). */
  public double uniform(double low, double high) {
    return low + (high - low) * nextDouble();
  }

  /** A normally distributed number. */
  public double normal(double mean, double deviation) {
    return mean + deviation * gaussian.sample();
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public String toString() {
    return "random stream with seed " + seed;
  }
}
