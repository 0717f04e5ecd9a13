package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.model.internal.mpo.Mpo;

/**
 * ⟨bra|W|ket⟩ for a matrix product operator W, contracted site by site. An environment is all that
 * lies to one side of a cut: for each channel of W a matrix, or null for zero, with the ket's bond
 * as rows and the bra's as columns.
 */
final class Sandwich {
  private final BlockMatrix[][] bra;
  private final BlockMatrix[][] ket;
  private final IntFunction<List<Mpo.Entry>> entries;

  /** The channel in which W ends. It begins in {@link Mpo#START}. */
  private final int end;

  private Sandwich(
      BlockMatrix[][] bra, BlockMatrix[][] ket, IntFunction<List<Mpo.Entry>> entries, int end) {
    this.bra = bra;
    this.ket = ket;
    this.entries = entries;
    this.end = end;
  }

  /** The mean of an operator, without its constant and in its own unit. */
  static Sandwich mean(BlockMatrix[][] state, Mpo operator) {
    return new Sandwich(state, state, operator::entries, Mpo.DONE);
  }

  /** ⟨bra|ket⟩. */
  static Sandwich overlap(BlockMatrix[][] bra, BlockMatrix[][] ket) {
    List<Mpo.Entry> identity =
        IntStream.range(0, ket[0].length)
            .mapToObj(s -> new Mpo.Entry(Mpo.START, Mpo.START, s, s, 1, 0))
            .toList();
    return new Sandwich(bra, ket, site -> identity, Mpo.START);
  }

  /**
   * The weight of the basis states whose levels add up to a total. Each channel is a sum so far.
   */
  static Sandwich withTotal(BlockMatrix[][] state, int total) {
    List<Mpo.Entry> counting = new ArrayList<>();
    for (int sum = 0; sum <= total; sum++) {
      for (int s = 0; s < state[0].length && sum + s <= total; s++) {
        counting.add(new Mpo.Entry(sum, sum + s, s, s, 1, 0));
      }
    }
    return new Sandwich(state, state, site -> counting, total);
  }

  Complex value() {
    return between(0, ket.length - 1, BlockMatrix.of(Tile.one()), BlockMatrix.of(Tile.one()));
  }

  /** The value, if W is the identity outside some sites and those are the environments there. */
  Complex between(int first, int last, BlockMatrix left, BlockMatrix right) {
    BlockMatrix[] environment = only(end, right);
    for (int site = last; site >= first; site--) {
      environment = close(open(environment, site, false), site, false);
    }
    BlockMatrix whole = channel(environment, Mpo.START);
    return whole == null ? Complex.ZERO : left.adjoint().transpose().dot(whole);
  }

  /** The environment of every cut, from 0 to n, that the sites to its left or right make. */
  BlockMatrix[][] environments(boolean left) {
    int n = ket.length;
    BlockMatrix[][] all = new BlockMatrix[n + 1][];
    all[left ? 0 : n] = only(left ? Mpo.START : end, BlockMatrix.of(Tile.one()));
    for (int k = 0; k < n; k++) {
      int site = left ? k : n - 1 - k;
      all[left ? site + 1 : site] =
          close(open(all[left ? site : site + 1], site, left), site, left);
    }
    return all;
  }

  /**
   * Returns the value v, and adds the slope of Re(c v) by the bra to the bra's tensors.
   *
   * @param multiple gives c from v
   */
  Complex addSlopes(UnaryOperator<Complex> multiple) {
    BlockMatrix[][] lefts = environments(true);
    BlockMatrix whole = channel(lefts[ket.length], end);
    Complex value = whole == null ? Complex.ZERO : whole.toDense().get(0, 0);
    Complex c = multiple.apply(value);
    BlockMatrix[] right = only(end, BlockMatrix.of(Tile.one()).times(c.re(), c.im()));
    for (int site = ket.length - 1; site >= 0; site--) {
      BlockMatrix[][] opened = open(right, site, false);
      for (int w = 0; w < opened.length; w++) {
        if (channel(lefts[site], w) != null) {
          BlockMatrix left = lefts[site][w].transpose();
          for (int s = 0; s < opened[w].length; s++) {
            if (opened[w][s] != null) {
              bra[site][s].addProductToSlope(left, opened[w][s]);
            }
          }
        }
      }
      lefts[site] = null;
      right = close(opened, site, false);
    }
    return value;
  }

  /** An environment with the ket and W of one more site, by channel and by the bra's level. */
  private BlockMatrix[][] open(BlockMatrix[] environment, int site, boolean left) {
    int levels = ket[site].length;
    BlockMatrix[] tensor = new BlockMatrix[levels];
    BlockMatrix[][] products = new BlockMatrix[environment.length][levels];
    List<BlockMatrix[]> opened = new ArrayList<>();
    double bytes = 0;
    for (Mpo.Entry entry : entries.apply(site)) {
      int from = left ? entry.left() : entry.right();
      int to = left ? entry.right() : entry.left();
      int t = entry.column();
      if (channel(environment, from) == null) {
        continue;
      }
      if (products[from][t] == null) {
        Interrupts.poll();
        if (tensor[t] == null) {
          tensor[t] = left ? ket[site][t].transpose() : ket[site][t];
        }
        products[from][t] = tensor[t].times(environment[from]);
      }
      BlockMatrix product = products[from][t];
      while (opened.size() <= to) {
        opened.add(new BlockMatrix[levels]);
      }
      BlockMatrix[] sums = opened.get(to);
      if (sums[entry.row()] == null) {
        sums[entry.row()] = new BlockMatrix(product.rows, product.columns);
        bytes += product.bytes();
        Headroom.require(bytes, 0, "A mean in a matrix product state of this bond dimension");
      }
      sums[entry.row()].add(entry.re(), entry.im(), product);
    }
    return opened.toArray(BlockMatrix[][]::new);
  }

  /** Adds that site's bra. */
  private BlockMatrix[] close(BlockMatrix[][] opened, int site, boolean left) {
    BlockMatrix[] environment = new BlockMatrix[opened.length];
    for (int s = 0; s < bra[site].length; s++) {
      BlockMatrix conjugate = left ? bra[site][s].adjoint().transpose() : bra[site][s].adjoint();
      for (int w = 0; w < opened.length; w++) {
        if (opened[w][s] != null) {
          if (environment[w] == null) {
            environment[w] = new BlockMatrix(opened[w][s].rows, conjugate.columns);
          }
          environment[w].addProduct(opened[w][s], conjugate);
        }
      }
    }
    return environment;
  }

  private static BlockMatrix[] only(int channel, BlockMatrix matrix) {
    BlockMatrix[] environment = new BlockMatrix[channel + 1];
    environment[channel] = matrix;
    return environment;
  }

  private static BlockMatrix channel(BlockMatrix[] environment, int channel) {
    return channel < environment.length ? environment[channel] : null;
  }
}
