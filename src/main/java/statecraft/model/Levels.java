package statecraft.model;

import statecraft.math.internal.Checks;

/** L sites that each hold 0 to D − 1 bosons. The index of a basis state is Σ n_l D^l. */
public record Levels(int sites, int levels) implements BosonSpace {
  /** Refuses no sites, and fewer than two levels. */
  public Levels {
    Checks.atLeast("the number of sites", sites, 1);
    Checks.atLeast("the number of levels", levels, 2);
  }

  @Override
  public int capacity() {
    return levels - 1;
  }

  @Override
  public double size() {
    return Math.pow(levels, sites);
  }

  @Override
  public String toString() {
    return sites + (sites == 1 ? " site of " : " sites of ") + levels + " levels";
  }
}
