package statecraft.measure.internal.dmrg;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import statecraft.math.Matrix;
import statecraft.model.Hamiltonian;
import statecraft.model.Sector;

/**
 * What DMRG finds.
 *
 * @param sectors that of the state, and then any that are as low
 * @param tensors for each site and level, the matrix between the bonds, written out on demand
 * @param interleaving the order of the tensors, if it is not that of the sites
 */
public record Solution(
    double energy,
    int bond,
    double discardedWeight,
    boolean converged,
    List<String> sectors,
    Supplier<List<List<Matrix>>> tensors,
    Optional<Interleaving> interleaving) {

  /** The model's own ground sector if DMRG can keep to it, and else the whole space. */
  public static Sector ownSector(Hamiltonian h) {
    return Problem.canKeep(h.groundSector(), h.space()) ? h.groundSector() : Sector.all();
  }

  /** The lowest state of a sector that is found with at most that bond. */
  public static Solution find(Hamiltonian h, int bond, Sector sector) {
    Problem problem = new Problem(h, sector);
    problem.requireMemory(bond, problem.charges);
    List<Sweeper> lowest = Race.run(problem, problem.useful(bond));
    Sweeper best = lowest.get(0);
    Supplier<List<List<Matrix>>> tensors = best.tensors();
    Axis axis = problem.axis;
    return new Solution(
        problem.mpo.constant() + problem.mpo.scale() * best.energy(),
        best.bond(),
        best.discardedWeight(),
        best.converged(),
        lowest.stream().map(state -> problem.describe(state.charges, state.total)).toList(),
        () -> tensors.get().stream().map(axis::turnBack).toList(),
        problem.interleaving);
  }
}
