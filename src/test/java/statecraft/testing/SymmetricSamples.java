package statecraft.testing;

import java.util.Random;
import java.util.stream.IntStream;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

/** Random Hamiltonians that are the same on every bond, and so have many kinds of symmetry. */
public final class SymmetricSamples {
  public static final int KINDS = 10;

  private SymmetricSamples() {}

  /** One kind of model on a ring, a chain, a ladder, a star or a complete graph. */
  public static PauliSum model(int kind, int n, Random random) {
    Lattice lattice =
        switch (random.nextInt(7)) {
          case 0 -> Lattice.chain(n);
          case 1 -> n % 2 == 0 ? Lattice.torus(2, n / 2) : Lattice.ring(n);
          case 2 -> Lattice.complete(n);
          case 3 ->
              Lattice.of(
                  n, IntStream.range(1, n).mapToObj(q -> new int[] {0, q}).toArray(int[][]::new));
          default -> Lattice.ring(n);
        };
    double a = weight(random);
    double b = weight(random);
    double c = weight(random);
    PauliSum.Builder sum = PauliSum.on(n);
    for (Lattice.Edge edge : lattice.edges()) {
      int p = edge.a();
      int q = edge.b();
      switch (kind) {
        case 0, 1 -> exchange(sum, a, a, a, p, q);
        case 2, 3 -> exchange(sum, a, a, b, p, q);
        case 4 -> exchange(sum, a, b, c, p, q);
        case 5 -> exchange(sum, a, a, b, p, q).add(c, "XY", p, q).add(-c, "YX", p, q);
        case 6, 7 -> sum.add(a, "ZZ", p, q);
        case 8 -> sum.add(a, "XX", p, q);
        default -> sum.add(a, "YZ", p, q).add(a, "ZY", p, q);
      }
    }
    for (int p = 0; p < n; p++) {
      switch (kind) {
        case 1 -> exchange(sum, b, b, b, p, (p + 2) % n);
        case 3, 8 -> sum.add(c, "Z", p);
        case 6, 9 -> sum.add(b, "X", p);
        case 7 -> sum.add(b, "X", p).add(c, "Z", p);
        default -> {}
      }
    }
    return sum.build();
  }

  private static PauliSum.Builder exchange(
      PauliSum.Builder sum, double x, double y, double z, int p, int q) {
    return sum.add(x, "XX", p, q).add(y, "YY", p, q).add(z, "ZZ", p, q);
  }

  private static double weight(Random random) {
    return (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble());
  }
}
