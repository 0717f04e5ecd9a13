package statecraft.model.internal.mpo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.model.Hamiltonian;

/**
 * A matrix product operator: H = constant + scale · (W_0 W_1 ⋯ W_(n−1))[START, DONE], where each W
 * is a sparse matrix of one-site operators. Its indices are called channels. Nothing is truncated,
 * and the W are the same in any units.
 */
public final class Mpo {
  /** The channel, on every cut, that has only identities to its left. */
  public static final int START = 0;

  /** The channel, on every cut, that has only identities to its right. */
  public static final int DONE = 1;

  /** ⟨row| W[left, right] |column⟩ = re + i im. */
  public record Entry(int left, int right, int row, int column, double re, double im) {}

  private final List<List<Entry>> entries = new ArrayList<>();
  private final int[] bonds;
  private final int levels;
  private final double constant;
  private final double scale;

  private Mpo(ProductSum sum) {
    levels = sum.levels();
    constant = sum.constant();
    scale = sum.scale();
    bonds = new int[sum.sites() + 1];
    List<Map<Product, Complex>> beginning = new ArrayList<>();
    for (int site = 0; site < sum.sites(); site++) {
      beginning.add(new LinkedHashMap<>());
    }
    sum.terms()
        .forEach(
            (product, c) -> {
              Complex relative = new Complex(c.re() / scale, c.im() / scale);
              if (relative.abs() >= Double.MIN_NORMAL) {
                beginning.get(product.site).put(product, relative);
              }
            });
    Local identity = Local.shifting(levels, 0, n -> 1);
    List<Map<Product, Complex>> owed = new ArrayList<>(List.of(Map.of(), Map.of()));
    bonds[0] = owed.size();
    for (int site = 0; site < sum.sites(); site++) {
      Interrupts.poll();
      owed.set(START, beginning.get(site));
      Crossing crossing = new Crossing(site, identity, owed);
      entries.add(crossing.entries());
      owed = crossing.leaving();
      bonds[site + 1] = owed.size();
    }
  }

  /** The operator of a Hamiltonian on qubits or bosons, in the order of its sites. */
  public static Mpo of(Hamiltonian h) {
    return of(ProductSum.of(h));
  }

  /** The same from its terms. */
  public static Mpo of(ProductSum sum) {
    return new Mpo(sum);
  }

  /** The number of sites. */
  public int sites() {
    return entries.size();
  }

  /** The number of levels of each site. */
  public int levels() {
    return levels;
  }

  /** The multiple of the identity in H, which the W leave out. */
  public double constant() {
    return constant;
  }

  /** The unit of the W: the largest coefficient of a term. */
  public double scale() {
    return scale;
  }

  /** The number of channels to the left of site {@code cut}, for cuts 0 to n. */
  public int bond(int cut) {
    return bonds[cut];
  }

  /** The nonzero entries of one site's W, each once. */
  public List<Entry> entries(int site) {
    return entries.get(site);
  }

  /** Whether every entry is real. */
  public boolean isReal() {
    return entries.stream().flatMap(List::stream).allMatch(entry -> entry.im == 0);
  }
}
