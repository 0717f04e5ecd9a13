package statecraft.model.internal.mpo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSpace;
import statecraft.model.BosonString;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.Terms;

/**
 * A Hamiltonian as a constant plus products of real one-site operators. Where several strings flip
 * the same qubits, X and Y are written as raising and lowering operators, so that each term of XX +
 * YY conserves ΣZ.
 */
public final class ProductSum {
  /** A string with more X and Y than this keeps them, as it would split into too many terms. */
  private static final int MOST_SPLIT = 6;

  /** The strings of one excitation cancel to this share of their sizes. */
  private static final double CANCELLED = 1e-13;

  private static final int PRODUCTS_PER_CHECK = 1 << 14;
  private static final double BYTES_OF_PRODUCT = 400;

  /** For each term or site, in the operator that is made of them. */
  private static final double BYTES_OF_LEVEL = 300;

  private record Key(int site, Local factor, Product rest) {}

  private final Map<Key, Product> made = new HashMap<>();
  private final Map<Product, Double> sizes = new HashMap<>();
  private final Map<Product, Complex> terms = new LinkedHashMap<>();
  private final int sites;
  private final int levels;
  private final double constant;

  private ProductSum(Hamiltonian h) {
    Space space = h.space();
    Checks.require(
        space instanceof Qubits || space instanceof BosonSpace,
        "a matrix product needs sites that are qubits or hold bosons, not %s",
        space);
    sites = space.sites();
    levels = space instanceof BosonSpace bosons ? bosons.capacity() + 1 : 2;
    if (h instanceof QubitHamiltonian qubits) {
      addPaulis(qubits.toPauliSum().requireHermitian().terms());
    } else if (h instanceof BosonHamiltonian bosons) {
      Map<BosonString, Complex> strings =
          bosons.toBosonSum().on(bosons.space()).toBosonSum().terms();
      Memory.require(
          BYTES_OF_LEVEL * levels * (sites + strings.size()),
          "A matrix product operator on " + space);
      strings.forEach(this::addBosons);
    } else {
      addMatrix(h.toMatrix(), space);
    }
    constant = terms.getOrDefault(Product.END, Complex.ZERO).re();
    terms.remove(Product.END);
    terms.replaceAll((product, c) -> withoutRounding(c, CANCELLED * sizes.get(product)));
    terms.values().removeIf(c -> c.abs() == 0);
    made.clear();
    sizes.clear();
  }

  /** The terms of a Hamiltonian on qubits or bosons. N bosons have the levels 0 to N on a site. */
  public static ProductSum of(Hamiltonian h) {
    return new ProductSum(h);
  }

  /** Whether no term changes a level. */
  public boolean isDiagonal() {
    return terms.keySet().stream().allMatch(term -> Charges.moves(term).isEmpty());
  }

  /** Whether the matrix is real. */
  public boolean isReal() {
    return terms.values().stream().allMatch(c -> c.im() == 0);
  }

  int sites() {
    return sites;
  }

  int levels() {
    return levels;
  }

  double constant() {
    return constant;
  }

  Map<Product, Complex> terms() {
    return terms;
  }

  /** The largest modulus of a coefficient, or 1 if there is no term. */
  double scale() {
    return terms.isEmpty() ? 1 : Terms.largest(terms, Product.END);
  }

  private static Complex withoutRounding(Complex c, double rounding) {
    return new Complex(
        Math.abs(c.re()) > rounding ? c.re() : 0, Math.abs(c.im()) > rounding ? c.im() : 0);
  }

  private void addPaulis(Map<PauliString, Complex> strings) {
    Map<List<Integer>, Integer> sharing = new HashMap<>();
    strings.keySet().forEach(string -> sharing.merge(flipped(string), 1, Integer::sum));
    strings.forEach(
        (string, c) -> {
          List<Integer> flipped = flipped(string);
          addPauli(string, c, flipped.size() <= MOST_SPLIT && sharing.get(flipped) > 1);
        });
  }

  private static List<Integer> flipped(PauliString string) {
    return IntStream.of(string.qubits()).filter(q -> string.letter(q) != 'Z').boxed().toList();
  }

  private void addPauli(PauliString string, Complex c, boolean split) {
    String letters = string.letters();
    int[] qubits = string.qubits();
    Map<Product, Complex> parts = Map.of(Product.END, c);
    for (int k = qubits.length - 1; k >= 0; k--) {
      Map<Product, Complex> longer = new LinkedHashMap<>();
      char letter = letters.charAt(k);
      for (Map.Entry<Product, Complex> part : parts.entrySet()) {
        Product rest = part.getKey();
        Complex value = part.getValue().times(letter == 'Y' ? new Complex(0, -1) : Complex.ONE);
        if (letter == 'Z') {
          longer.put(product(qubits[k], Local.Z, rest), value);
        } else if (split) {
          longer.put(product(qubits[k], Local.LOWER, rest), value);
          longer.put(product(qubits[k], Local.RAISE, rest), value.times(letter == 'Y' ? -1 : 1));
        } else {
          longer.put(product(qubits[k], letter == 'Y' ? Local.IY : Local.X, rest), value);
        }
      }
      parts = longer;
    }
    parts.forEach(this::add);
  }

  private void addBosons(BosonString string, Complex c) {
    Product product = Product.END;
    for (int k = string.factors().size() - 1; k >= 0; k--) {
      BosonString.Factor factor = string.factors().get(k);
      Local local =
          Local.shifting(levels, factor.creations() - factor.annihilations(), factor::amplitude);
      if (local.elements().isEmpty()) {
        return;
      }
      product = product(factor.site(), local, product);
    }
    add(product, c);
  }

  /**
   * Each entry is a product of |row⟩⟨column| over all sites. The first is taken as the constant.
   */
  private void addMatrix(Matrix matrix, Space space) {
    Complex first = Complex.of(matrix.re(0, 0));
    add(Product.END, first);
    int[][] digits =
        IntStream.range(0, matrix.rows()).mapToObj(i -> digits(space, i)).toArray(int[][]::new);
    for (int i = 0; i < digits.length; i++) {
      Interrupts.poll();
      for (int j = 0; j < digits.length; j++) {
        Complex entry = matrix.get(i, j).plus(matrix.get(j, i).conjugate()).times(0.5);
        entry = i == j ? entry.minus(first) : entry;
        if (entry.abs() != 0) {
          Product product = Product.END;
          for (int site = sites - 1; site >= 0; site--) {
            product = product(site, Local.unit(digits[i][site], digits[j][site]), product);
          }
          add(product, entry);
        }
      }
    }
  }

  private static int[] digits(Space space, int index) {
    return space instanceof BosonSpace bosons
        ? bosons.occupations(index)
        : IntStream.range(0, space.sites()).map(site -> index >> site & 1).toArray();
  }

  private void add(Product product, Complex c) {
    terms.merge(product, c, Complex::plus);
    sizes.merge(product, c.abs(), Double::sum);
  }

  private Product product(int site, Local factor, Product rest) {
    int before = made.size();
    Product product =
        made.computeIfAbsent(new Key(site, factor, rest), key -> new Product(site, factor, rest));
    if (made.size() > before && made.size() % PRODUCTS_PER_CHECK == 0) {
      Interrupts.poll();
      Memory.require(
          BYTES_OF_PRODUCT * (PRODUCTS_PER_CHECK + terms.size()), "A matrix product operator");
    }
    return product;
  }
}
