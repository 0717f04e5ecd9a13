package statecraft.measure;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.Chain;

/** A split of equal sites into those kept and the rest: index = kept[a] + rest[b]. */
final class Bipartition {
  private final Space part;
  private final int[] kept;
  private final int[] rest;

  Bipartition(Space space, int[] sites) {
    Checks.require(
        Chain.find(space).isPresent(),
        "a state on %s has no partial trace, as the space is not a product of equal sites",
        space);
    Checks.require(sites.length > 0, "name at least one site to keep");
    boolean[] chosen = new boolean[space.sites()];
    for (int site : sites) {
      Checks.require(
          !chosen[Checks.index("site", site, chosen.length)], "site %d is listed twice", site);
      chosen[site] = true;
    }
    Chain chain = Chain.of(space);
    Memory.require(16 * space.size(), "A partial trace (unlike an expectation value) on " + space);
    space.dimension();
    List<Integer> listed = IntStream.of(sites).boxed().toList();
    part =
        space instanceof Levels
            ? new Levels(sites.length, chain.levels())
            : new Qubits(sites.length);
    kept = chain.offsets(listed);
    rest = chain.bases(listed);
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
}
