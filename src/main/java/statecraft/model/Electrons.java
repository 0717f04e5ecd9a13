package statecraft.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;

/**
 * Fixed numbers of up and down electrons in some orbitals or sites. The up modes come first, as in
 * Qiskit: orbital p is the modes p and orbitals + p.
 */
public record Electrons(int orbitals, int up, int down) {
  /** Refuses more electrons of one spin than there are orbitals. */
  public Electrons {
    Checks.atLeast("the number of orbitals", orbitals, 1);
    Checks.require(
        orbitals <= Lattice.LIMIT / 2,
        "%d orbitals are past the limit of %d",
        orbitals,
        Lattice.LIMIT / 2);
    Checks.require(
        Math.min(up, down) >= 0 && Math.max(up, down) <= orbitals,
        "%d orbitals hold 0 to %d electrons of each spin, not %d up and %d down",
        orbitals,
        orbitals,
        up,
        down);
  }

  /** The number of modes, which is that of qubits. */
  public int modes() {
    return 2 * orbitals;
  }

  /** The mode of an up electron in an orbital. */
  public int upMode(int orbital) {
    return Checks.index("orbital", orbital, orbitals);
  }

  /** The mode of a down electron in an orbital. */
  public int downMode(int orbital) {
    return orbitals + upMode(orbital);
  }

  /** The modes that are filled when the electrons take the first orbitals, as in Hartree-Fock. */
  public int[] lowestModes() {
    return IntStream.concat(IntStream.range(0, up), IntStream.range(orbitals, orbitals + down))
        .toArray();
  }

  /** The qubit states with these two numbers of electrons. */
  public Sector sector() {
    return Sector.particles(up, IntStream.range(0, orbitals).toArray())
        .and(Sector.particles(down, IntStream.range(orbitals, modes()).toArray()))
        .named(up + " up and " + down + " down electrons");
  }

  /** The total spin S² = S₋S₊ + S_z(S_z + 1), which is 0 on a singlet and 2 on a triplet. */
  public FermionSum spinSquared() {
    List<FermionSum> raising = new ArrayList<>();
    List<FermionSum> excess = new ArrayList<>();
    for (int p = 0; p < orbitals; p++) {
      raising.add(FermionSum.create(upMode(p)).times(FermionSum.annihilate(downMode(p))));
      excess.add(FermionSum.number(upMode(p)).minus(FermionSum.number(downMode(p))));
    }
    FermionSum plus = FermionSum.sum(raising);
    FermionSum z = FermionSum.sum(excess).times(0.5);
    return plus.adjoint().times(plus).plus(z.times(z.plus(1)));
  }

  void requireConserved(FermionString string) {
    Checks.require(string.span() <= modes(), "%s reaches past the last mode of %s", string, this);
    int[] filled = string.creations();
    int[] emptied = string.annihilations();
    Checks.require(
        filled.length == emptied.length && ups(filled) == ups(emptied),
        "%s changes the number of up or of down electrons, where the up modes are 0 to %d",
        string,
        orbitals - 1);
  }

  private long ups(int[] modes) {
    return IntStream.of(modes).filter(mode -> mode < orbitals).count();
  }

  @Override
  public String toString() {
    return up + " up and " + down + " down electrons in " + orbitals + " orbitals";
  }
}
