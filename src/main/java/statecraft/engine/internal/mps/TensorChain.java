package statecraft.engine.internal.mps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.model.Space;
import statecraft.model.internal.mpo.Mpo;

/** A finished matrix product state of norm 1, with its centre on site 0. Threads may share it. */
public final class TensorChain {
  private static final int SHOTS_AT_ONCE = 256;

  /** A share of the weight that no sensible gauge can make up for. */
  private static final double NOISE = 1e-200;

  final BlockMatrix[][] sites;
  private final double discarded;

  /** The environments of ⟨ψ|ψ⟩, with which a local mean needs only its own sites. */
  private transient BlockMatrix[][] lefts;

  private transient BlockMatrix[][] rights;

  TensorChain(Register register) {
    register.moveTo(0, Register.Rule.EXACT);
    sites = register.sites;
    discarded = register.discarded;
  }

  /** The levels of each site of a space of qubits or bosons. */
  public static int levels(Space space) {
    return Amplitudes.levels(space);
  }

  /** The state in the direction of any tensors that fit together, by site and level. */
  public static TensorChain of(List<List<Matrix>> tensors, double discarded) {
    BlockMatrix[][] sites =
        tensors.stream()
            .map(
                site ->
                    site.stream().map(m -> BlockMatrix.of(Tile.of(m))).toArray(BlockMatrix[]::new))
            .toArray(BlockMatrix[][]::new);
    Register register = new Register(Sectors.found(sites), 0, discarded);
    int last = sites.length - 1;
    // Until the tensors to the right are isometries, a small direction may yet prove heavy.
    register.moveTo(last, Register.Rule.within(Integer.MAX_VALUE, NOISE));
    BlockMatrix centre = BlockMatrix.join(register.sites[last], 1);
    double norm = Math.sqrt(centre.dot(centre).re());
    Checks.require(norm > 0 && Double.isFinite(norm), "the tensors give a state of norm %s", norm);
    register.multiply(1 / norm, 0);
    return new TensorChain(register);
  }

  /** The state with those amplitudes. */
  public static TensorChain of(Space space, ComplexArray vector) {
    BlockMatrix[][] sites =
        Amplitudes.toTensors(
            vector, space.sites(), levels(space), i -> Amplitudes.digits(space, i));
    return new TensorChain(new Register(sites, sites.length - 1, 0));
  }

  /** The dimension of each bond between neighbours. */
  public int[] bonds() {
    return IntStream.range(1, sites.length).map(site -> sites[site][0].height()).toArray();
  }

  /** The weight that was lost on the way to this state. */
  public double discarded() {
    return discarded;
  }

  /** ⟨H⟩. */
  public double mean(Mpo h) {
    int[] active =
        IntStream.range(0, sites.length)
            .filter(site -> h.entries(site).stream().anyMatch(e -> e.left() != e.right()))
            .toArray();
    if (active.length == 0) {
      return h.constant();
    }
    int first = active[0];
    int last = active[active.length - 1];
    Sandwich mean = Sandwich.mean(sites, h);
    Complex value =
        last - first == sites.length - 1
            ? mean.value()
            : mean.between(first, last, environment(first, true), environment(last + 1, false));
    return h.constant() + h.scale() * value.re();
  }

  private synchronized BlockMatrix environment(int cut, boolean left) {
    if (rights == null) {
      lefts = Sandwich.overlap(sites, sites).environments(true);
      rights = Sandwich.overlap(sites, sites).environments(false);
    }
    return (left ? lefts : rights)[cut][Mpo.START];
  }

  /** ⟨this|other⟩. */
  public Complex overlap(TensorChain other) {
    return Sandwich.overlap(sites, other.sites).value();
  }

  /** The probability that the levels of all sites add up to a total. */
  public double weightWithTotal(int total) {
    return Sandwich.withTotal(sites, total).value().re();
  }

  /** The amplitude of the basis state with those levels. */
  public Complex amplitude(int[] levels) {
    BlockMatrix product = BlockMatrix.of(Tile.one());
    for (int site = 0; site < sites.length; site++) {
      product = product.times(sites[site][levels[site]]);
    }
    return product.toDense().get(0, 0);
  }

  /** All the amplitudes, in the order of a space. */
  public ComplexArray toVector(Space space) {
    return Amplitudes.toVector(sites, space);
  }

  /** The Schmidt coefficients between some distinct sites and the rest, descending. */
  public double[] schmidtCoefficients(int[] chosen) {
    return Subsystem.schmidtCoefficients(new Register(sites, 0, 0), chosen);
  }

  /** A factor A of the density matrix AA† of some distinct sites, the first running fastest. */
  public Matrix factor(int[] chosen) {
    return Subsystem.factor(new Register(sites, 0, 0), chosen);
  }

  /** The level of each site in each shot, drawn site by site from the conditional probabilities. */
  public int[][] samples(int shots, RandomStream random) {
    int[][] samples = new int[shots][sites.length];
    for (int from = 0; from < shots; from += SHOTS_AT_ONCE) {
      int count = Math.min(SHOTS_AT_ONCE, shots - from);
      Tile rows = new Tile(count, 1);
      for (int shot = 0; shot < count; shot++) {
        rows.add(shot, 0, 1, 0);
      }
      for (int site = 0; site < sites.length; site++) {
        Interrupts.poll();
        Tile before = rows;
        Tile[] options =
            Arrays.stream(sites[site]).map(m -> before.times(m.toDense())).toArray(Tile[]::new);
        rows = new Tile(count, options[0].columns);
        for (int shot = 0; shot < count; shot++) {
          int level = draw(options, shot, random);
          samples[from + shot][site] = level;
          rows.addRow(shot, 1 / Math.sqrt(options[level].weight(shot)), 0, options[level], shot);
        }
      }
    }
    return samples;
  }

  private static int draw(Tile[] options, int shot, RandomStream random) {
    double left = random.nextDouble();
    int level = 0;
    for (int s = 0; s < options.length && left >= 0; s++) {
      double weight = options[s].weight(shot);
      level = weight > 0 ? s : level;
      left -= weight;
    }
    return level;
  }
}
