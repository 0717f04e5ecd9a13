package statecraft.model;

import statecraft.math.internal.Checks;

/**
 * Exactly N photons in M modes, or N bosons on M sites: C(N + M − 1, N) states, with no cutoff.
 * They are numbered in descending lexicographic order: 200, 110, 101, 020, 011, 002.
 */
public record Fock(int modes, int photons) implements BosonSpace {
  /** Refuses no modes, a negative number of photons, and more than a million of either. */
  public Fock {
    Checks.atLeast("the number of modes", modes, 1);
    Checks.atLeast("the number of photons", photons, 0);
    Checks.require(
        Math.max(modes, photons) <= Lattice.LIMIT,
        "%d photons in %d modes are past the limit of %d of either",
        photons,
        modes,
        Lattice.LIMIT);
  }

  @Override
  public int sites() {
    return modes;
  }

  @Override
  public int capacity() {
    return photons;
  }

  @Override
  public double size() {
    int larger = Math.max(photons, modes - 1);
    double size = 1;
    for (int k = 1; k <= Math.min(photons, modes - 1); k++) {
      size = size * (larger + k) / k;
    }
    return size;
  }

  @Override
  public String toString() {
    return photons
        + (photons == 1 ? " photon in " : " photons in ")
        + modes
        + (modes == 1 ? " mode" : " modes");
  }
}
