package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.internal.fermion.JordanWigner.Monomial;
import statecraft.engine.internal.fermion.NormalForm.Entry;
import statecraft.engine.internal.plan.Axes;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Sector;

/**
 * A sum of fields and bonds along chains or a ring, with its exact levels and states. At fixed ΠX
 * it is quadratic in the modes. The bonds that close a ring change their sign with ΠX, so each
 * parity then has its own {@link NormalForm}.
 */
public final class Quadratic {
  private final Axes axes;
  private final JordanWigner order;

  /** The terms in the frame of the axes, without the constant. */
  private final PauliSum seen;

  private final double constant;

  /** Levels closer than this differ by rounding only. */
  private final double tolerance;

  private final transient Map<Integer, NormalForm> forms = new HashMap<>();

  /**
   * The lowest level of a sector.
   *
   * @param degeneracy a whole number, which may be as large as 2^N
   */
  public record Level(double energy, double gap, double degeneracy) {}

  /** For a sum in the frame of some axes, and an order that fits it. */
  public Quadratic(PauliSum sum, Axes axes, JordanWigner order) {
    Checks.require(
        order.sites() <= JordanWigner.MOST_SITES,
        "a chain of %d free fermions is past the limit of %d",
        order.sites(),
        JordanWigner.MOST_SITES);
    this.axes = axes;
    this.order = order;
    constant = sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
    seen = sum.plus(-constant);
    tolerance =
        Eigenpairs.ACCURACY * seen.terms().values().stream().mapToDouble(Complex::abs).sum();
  }

  /** The free fermions that a Hermitian sum describes, if it does. */
  public static Optional<Quadratic> of(PauliSum sum) {
    for (Axes axes : Axes.candidatesFor(sum)) {
      if (sum.terms().keySet().stream().map(axes::seen).allMatch(Axes::isFree)) {
        PauliSum seen = axes.seen(sum);
        Optional<JordanWigner> order = JordanWigner.along(sum.qubits(), seen.terms().keySet());
        if (order.isPresent()) {
          return Optional.of(new Quadratic(seen, axes, order.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** The constant of the sum. */
  public double constant() {
    return constant;
  }

  /** The sum without its constant, as it was written. */
  public PauliSum varying() {
    PauliSum.Builder sum = PauliSum.on(order.sites());
    seen.terms().forEach((string, c) -> sum.add(c, axes.written(string)));
    return sum.build();
  }

  /** The lowest level, in the whole space or at fixed ΠX or fixed numbers of particles. */
  public Optional<Level> lowest(Sector sector) {
    return parities(sector).stream()
        .map(this::lowest)
        .reduce(this::merge)
        .or(() -> sea(sector).map(FermiSea::level))
        .map(level -> new Level(constant + level.energy, level.gap, level.degeneracy));
  }

  /** Up to that many of the lowest energies, in the whole space or at fixed ΠX. */
  public Optional<double[]> energies(Sector sector, int count) {
    Memory.require(200.0 * count, "A list of " + count + " levels");
    return Optional.of(parities(sector))
        .filter(parities -> !parities.isEmpty())
        .map(
            parities ->
                parities.stream()
                    .flatMapToDouble(parity -> ModeLevels.energies(form(parity), parity, count))
                    .sorted()
                    .limit(count)
                    .map(energy -> constant + energy)
                    .toArray());
  }

  /**
   * For each of the wanted parities that a sector's lowest level has a state of, a form whose
   * lowest state of that parity it is. Nothing, if one of them has several states.
   */
  public Map<Integer, NormalForm> grounds(Sector sector, List<Integer> wanted) {
    List<Integer> parities = parities(sector);
    if (parities.isEmpty()) {
      int parity = numbers(sector).map(Quadratic::parity).orElse(0);
      return sea(sector)
          .filter(sea -> sea.level().degeneracy == 1 && wanted.contains(parity))
          .map(sea -> Map.of(parity, new NormalForm(order.sites(), sea.shifted())))
          .orElse(Map.of());
    }
    double least = parities.stream().mapToDouble(p -> lowest(p).energy).min().orElseThrow();
    Map<Integer, NormalForm> grounds = new TreeMap<>();
    for (int parity : parities) {
      if (wanted.contains(parity) && lowest(parity).energy - least <= tolerance) {
        if (lowest(parity).degeneracy > 1) {
          return Map.of();
        }
        grounds.put(parity, form(parity));
      }
    }
    return grounds;
  }

  /** The ground state of a sector for which {@link #lowest} finds a single one. */
  public Gaussian groundState(Sector sector) {
    return state(groundParts(sector), h -> h.groundParts(sector));
  }

  /** The Gibbs state with those weights. */
  public Gaussian state(ThermalModes weights) {
    double beta = weights.beta();
    return state(weights.parts(), h -> h.thermal(beta).parts());
  }

  /** The weights of the Gibbs state. */
  public ThermalModes thermal(double beta) {
    Map<Integer, NormalForm> sectors = new TreeMap<>();
    (isRing() ? List.of(1, -1) : List.of(0)).forEach(parity -> sectors.put(parity, form(parity)));
    return new ThermalModes(sectors, beta, tolerance);
  }

  private Gaussian state(List<Part> parts, Function<Quadratic, List<Part>> again) {
    return new Gaussian(
        axes,
        seen.terms().keySet(),
        order,
        parts,
        other -> again.apply(new Quadratic(seen, axes, other)));
  }

  private List<Part> groundParts(Sector sector) {
    return grounds(sector, List.of(1, -1)).entrySet().stream()
        .map(ground -> new Part(1, 0, ground.getValue().ground(ground.getKey())))
        .toList();
  }

  private List<Integer> parities(Sector sector) {
    return Stream.of(1, -1)
        .filter(
            p ->
                sector.equals(Sector.all())
                    || (axes.areAll('X') && sector.equals(Sector.spinFlip(p))))
        .toList();
  }

  /** The numbers of a sector by place, if its groups hold each place once. */
  private Optional<Map<List<Integer>, Integer>> numbers(Sector sector) {
    List<Integer> sites = IntStream.range(0, order.sites()).boxed().toList();
    List<Integer> sitesByPlace = order.byPlace(sites);
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    sector
        .numbers(new Qubits(order.sites()))
        .orElse(Map.of())
        .forEach((group, n) -> numbers.put(group.stream().map(sitesByPlace::indexOf).toList(), n));
    boolean fits =
        axes.areAll('Z')
            && numbers.keySet().stream().flatMap(List::stream).sorted().toList().equals(sites)
            && numbers.entrySet().stream()
                .allMatch(
                    group -> group.getValue() >= 0 && group.getValue() <= group.getKey().size());
    return fits ? Optional.of(numbers) : Optional.empty();
  }

  private static int parity(Map<List<Integer>, Integer> numbers) {
    return numbers.values().stream().mapToInt(Integer::intValue).sum() % 2 == 0 ? 1 : -1;
  }

  private Optional<FermiSea> sea(Sector sector) {
    return numbers(sector)
        .flatMap(n -> FermiSea.of(order.sites(), entries(parity(n)), n, tolerance));
  }

  private Level lowest(int parity) {
    return ModeLevels.lowest(form(parity), parity, tolerance);
  }

  private Level merge(Level even, Level odd) {
    Level low = even.energy <= odd.energy ? even : odd;
    double split = Math.abs(even.energy - odd.energy);
    return split <= tolerance
        ? new Level(low.energy, Math.min(even.gap, odd.gap), even.degeneracy + odd.degeneracy)
        : new Level(low.energy, Math.min(low.gap, split), low.degeneracy);
  }

  private boolean isRing() {
    return order.isClosedBy(seen.terms().keySet());
  }

  private synchronized NormalForm form(int parity) {
    if (!forms.containsKey(parity)) {
      NormalForm form = new NormalForm(order.sites(), entries(parity));
      (isRing() ? List.of(parity) : List.of(1, 0, -1)).forEach(p -> forms.put(p, form));
    }
    return forms.get(parity);
  }

  private List<Entry> entries(int parity) {
    List<Entry> entries = new ArrayList<>();
    seen.terms()
        .forEach(
            (string, c) -> {
              Interrupts.poll();
              Monomial pair = order.monomial(string).orElseThrow();
              entries.add(
                  new Entry(pair.modes()[0], pair.modes()[1], -pair.signAt(parity) * c.re()));
            });
    return entries;
  }
}
