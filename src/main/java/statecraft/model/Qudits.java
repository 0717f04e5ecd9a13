package statecraft.model;

import statecraft.math.internal.Checks;

/** Sites of D levels each. Site 0 is the least significant digit, so it is written last. */
public record Qudits(int sites, int levels) implements ProductSpace {
  /** Refuses an empty register, and sites of fewer than two levels. */
  public Qudits {
    Checks.atLeast("the number of sites", sites, 1);
    Checks.atLeast("the number of levels", levels, 2);
  }

  @Override
  public String label(int index) {
    String[] digits = new String[sites];
    int rest = index;
    for (int site = 0; site < sites; site++) {
      digits[sites - 1 - site] = Integer.toString(rest % levels);
      rest /= levels;
    }
    return String.join(levels > 10 ? "," : "", digits);
  }

  @Override
  public String toString() {
    return sites + (sites == 1 ? " site of " : " sites of ") + levels + " levels";
  }
}
