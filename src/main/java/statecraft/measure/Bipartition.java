package statecraft.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;

/** A split of equal sites into those kept and the rest: index = kept[a] + rest[b]. */
final class Bipartition {
  private final Space part;
  private final int[] kept;
  private final int[] rest;

  Bipartition(Space space, int[] sites) {
    Checks.require(
        space instanceof Qubits || space instanceof Levels,
        "a state on %s has no partial trace, as the space is not a product of equal sites",
        space);
    Checks.require(sites.length > 0, "name at least one site to keep");
    boolean[] chosen = new boolean[space.sites()];
    for (int site : sites) {
      Checks.require(
          !chosen[Checks.index("site", site, chosen.length)], "site %d is listed twice", site);
      chosen[site] = true;
    }
    space.dimension();
    int levels = space instanceof Levels chain ? chain.levels() : 2;
    part = space instanceof Levels ? new Levels(sites.length, levels) : new Qubits(sites.length);
    kept = offsets(sites, levels);
    rest = offsets(IntStream.range(0, chosen.length).filter(s -> !chosen[s]).toArray(), levels);
  }

  /** The space of the kept sites. */
  Space part() {
    return part;
  }

  /** The amplitudes, with a row for each kept basis state and a column for each of the rest. */
  Matrix reshape(StateVector state) {
    return Matrix.of(kept.length, rest.length, (a, b) -> state.amplitude(kept[a] + rest[b]));
  }

  /** Tr_rest ρ. */
  Matrix trace(Matrix rho) {
    return Matrix.of(
        kept.length,
        kept.length,
        (a, b) -> {
          Interrupts.poll();
          double re = 0;
          double im = 0;
          for (int offset : rest) {
            re += rho.re(kept[a] + offset, kept[b] + offset);
            im += rho.im(kept[a] + offset, kept[b] + offset);
          }
          return new Complex(re, im);
        });
  }

  private static int[] offsets(int[] sites, int levels) {
    int[] offsets = {0};
    for (int site : sites) {
      int[] lower = offsets;
      int stride = (int) Math.pow(levels, site);
      offsets = new int[lower.length * levels];
      Arrays.setAll(offsets, k -> lower[k % lower.length] + k / lower.length * stride);
    }
    return offsets;
  }
}
