package statecraft.engine.internal.levels;

import java.util.List;
import statecraft.math.internal.Memory;
import statecraft.model.internal.Chain;

/** Where some sites lie in a chain: every index is one of their offsets plus one base. */
final class Placement {
  final int[] offsets;
  final int[] bases;
  final int dimension;

  Placement(Chain chain, List<Integer> sites) {
    Memory.require(
        8 * Math.pow(chain.levels(), Math.max(sites.size(), chain.sites() - sites.size())),
        "The indices of the sites " + sites);
    offsets = chain.offsets(sites);
    bases = chain.bases(sites);
    dimension = offsets.length * bases.length;
  }
}
