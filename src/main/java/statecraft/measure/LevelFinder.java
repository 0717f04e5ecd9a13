package statecraft.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import statecraft.engine.StateVector;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.measure.LevelSearch.Found;
import statecraft.measure.LevelSearch.Goal;
import statecraft.model.BosonHamiltonian;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Sector;
import statecraft.model.Space;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.Operators;
import statecraft.model.internal.symmetry.Block;

/** The lowest levels of one sector, with their amplitudes in the whole space. */
final class LevelFinder {
  private final Hamiltonian hamiltonian;
  private final Sector sector;
  private final Exact.Solver solver;
  private final Space space;

  LevelFinder(Hamiltonian hamiltonian, Sector sector, Exact.Solver solver) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    this.solver = solver;
    space = hamiltonian.space();
  }

  double lowestEnergy() {
    return orDmrg(
        () ->
            diagonal()
                .map(levels -> levels.ground().energy())
                .orElseGet(() -> search(Goal.ENERGY, 1, 0).lowestEnergy()));
  }

  GroundState.Level ground() {
    return orDmrg(() -> diagonal().map(DiagonalLevels::ground).orElseGet(this::searchGround));
  }

  LowestLevels.Found lowest(int count) {
    return diagonal().map(levels -> levels.lowest(count)).orElseGet(() -> searchLowest(count));
  }

  /** A refusal for size names DMRG, which takes sums of products of operators on sites. */
  private <T> T orDmrg(Supplier<T> solve) {
    return Memory.advising(
        solve,
        () ->
            hamiltonian instanceof QubitHamiltonian || hamiltonian instanceof BosonHamiltonian
                ? "DMRG approximates the ground state, if the entanglement along the sites is low:"
                    + " Dmrg.groundState(h, χ)"
                : "");
  }

  private Optional<DiagonalLevels> diagonal() {
    return hamiltonian instanceof QubitHamiltonian qubits && sector.equals(Sector.all())
        ? Optional.of(new FlipTerms(qubits.toPauliSum().requireHermitian()))
            .filter(terms -> terms.hops().isEmpty())
            .map(DiagonalLevels::new)
        : Optional.empty();
  }

  private GroundState.Level searchGround() {
    LevelSearch search = search(Goal.GROUND, 1, 0);
    while (search.gap() <= search.tolerance()) {
      // A later block was too coarse to tell apart two levels that an earlier one had parted.
      search = search(Goal.GROUND, 1, search.tolerance());
    }
    List<Found> level = search.found();
    long degeneracy = level.stream().mapToLong(found -> found.copies).sum();
    return new GroundState.Level(
        search.lowestEnergy(),
        search.gap(),
        (double) degeneracy,
        () -> {
          requireStates(degeneracy);
          return states(level).stream().map(Supplier::get).toList();
        });
  }

  private LowestLevels.Found searchLowest(int count) {
    LevelSearch search = search(Goal.STATES, count, 0);
    List<Supplier<StateVector>> states = states(search.found());
    return new LowestLevels.Found(
        search.found().stream()
            .flatMap(found -> Collections.nCopies(found.copies, found).stream())
            .limit(count)
            .mapToDouble(search::energy)
            .toArray(),
        k -> states.get(k).get());
  }

  private LevelSearch search(Goal goal, int count, double tolerance) {
    LevelSearch search = new LevelSearch(goal, count, solver, tolerance);
    boolean inBlocks =
        (hamiltonian instanceof QubitHamiltonian || hamiltonian instanceof BosonHamiltonian)
            && Operators.of(hamiltonian) instanceof Block.Source source
            && source.search(sector, search);
    if (!inBlocks) {
      search.solve(wholeSector());
    }
    Checks.require(Double.isFinite(search.lowestEnergy()), "no state of %s has %s", space, sector);
    return search;
  }

  private Block wholeSector() {
    if (space instanceof Qubits) {
      Memory.require(48 * space.size(), "Solving a Hamiltonian on " + space);
    }
    if (sector.equals(Sector.all())) {
      return new Block(
          Operators.of(hamiltonian).split(),
          1,
          (v, copy) -> new ComplexArray(v.re.clone(), imaginary(v).clone()));
    }
    Sector.Basis basis = sector.basisIn(space);
    return new Block(
        Operators.of(hamiltonian, basis).split(),
        1,
        (v, copy) -> new ComplexArray(basis.expand(v.re), basis.expand(imaginary(v))));
  }

  private static double[] imaginary(ComplexArray vector) {
    return vector.isReal() ? new double[vector.re.length] : vector.im;
  }

  private List<Supplier<StateVector>> states(List<Found> levels) {
    List<Supplier<StateVector>> states = new ArrayList<>();
    for (Found found : levels) {
      for (int k = 0; k < found.copies; k++) {
        int copy = k;
        states.add(
            () -> {
              requireStates(1);
              return toState(found.embedding.expand(found.vector, copy));
            });
      }
    }
    return states;
  }

  private void requireStates(long count) {
    Memory.require(
        16 * space.size() * (count + 1.5),
        "Writing out " + (count == 1 ? "a state" : count + " states") + " on " + space);
  }

  /** With the phase that makes the largest amplitude positive. */
  private StateVector toState(ComplexArray full) {
    double a = 0;
    double b = 0;
    double threshold = 0;
    for (int i = 0; i < full.re.length; i++) {
      double weight = full.re[i] * full.re[i] + full.im[i] * full.im[i];
      if (weight > threshold) {
        a = full.re[i];
        b = full.im[i];
        threshold = weight * (1 + 1e-9); // Of amplitudes equal to rounding, the first counts.
      }
    }
    for (int i = 0; i < full.re.length; i++) {
      double re = full.re[i];
      full.re[i] = a * re + b * full.im[i] + 0.0;
      full.im[i] = a * full.im[i] - b * re + 0.0;
    }
    return StateVector.normalized(space, full.re, full.im);
  }
}
