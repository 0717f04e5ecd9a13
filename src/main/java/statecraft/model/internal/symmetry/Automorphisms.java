package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import statecraft.math.internal.Interrupts;

/**
 * Generators of the permutations of sites that leave some square tables of weights unchanged. It
 * climbs the chain of stabilisers: with the sites below k fixed, one permutation is sought, by
 * backtracking, for each image of k that the generators so far do not reach.
 */
public final class Automorphisms {
  /** Past this many trials the generators found so far are returned: a subgroup is still valid. */
  private static final int MOST_TRIALS = 5_000_000;

  private static final int TRIALS_PER_TEST = 1000;

  private final List<double[][]> tables;
  private final Predicate<int[]> test;
  private final int[] image;
  private final BitSet taken = new BitSet();
  private int trials;

  private Automorphisms(List<double[][]> tables, Predicate<int[]> test) {
    this.tables = tables;
    this.test = test;
    image = new int[tables.get(0).length];
  }

  /** Each generator g has w[g[p]][g[q]] = w[p][q] in every table. */
  public static List<int[]> of(List<double[][]> tables) {
    return of(tables, image -> true);
  }

  /** Those that also pass a test, which the members of some group pass. */
  static List<int[]> of(List<double[][]> tables, Predicate<int[]> test) {
    return new Automorphisms(tables, test).generators();
  }

  private List<int[]> generators() {
    List<int[]> generators = new ArrayList<>();
    for (int site = image.length - 2; site >= 0; site--) {
      Interrupts.poll();
      BitSet reached = orbit(site, generators);
      for (int target = site + 1; target < image.length; target++) {
        Arrays.setAll(image, p -> p);
        taken.clear();
        taken.set(0, site);
        if (!reached.get(target) && extend(site, target)) {
          generators.add(image.clone());
          reached = orbit(site, generators);
        }
      }
    }
    return generators;
  }

  /** Whether sending the site to the target can be completed to a symmetry. */
  private boolean extend(int site, int target) {
    image[site] = target;
    if (++trials > MOST_TRIALS || !agreesUpTo(site)) {
      return false;
    }
    if (site == image.length - 1) {
      trials += TRIALS_PER_TEST;
      return test.test(image);
    }
    taken.set(target);
    boolean complete = false;
    for (int next = 0; next < image.length && !complete; next++) {
      complete = !taken.get(next) && extend(site + 1, next);
    }
    taken.clear(target);
    return complete;
  }

  private boolean agreesUpTo(int site) {
    for (double[][] weights : tables) {
      for (int p = site; p >= 0; p--) {
        if (weights[image[site]][image[p]] != weights[site][p]
            || weights[image[p]][image[site]] != weights[p][site]) {
          return false;
        }
      }
    }
    return true;
  }

  private static BitSet orbit(int site, List<int[]> generators) {
    BitSet orbit = new BitSet();
    orbit.set(site);
    for (int size = 0; size < orbit.cardinality(); ) {
      size = orbit.cardinality();
      for (int[] generator : generators) {
        for (int p = orbit.nextSetBit(0); p >= 0; p = orbit.nextSetBit(p + 1)) {
          orbit.set(generator[p]);
        }
      }
    }
    return orbit;
  }
}
