package statecraft.papers;

import java.util.Locale;

/** How much of an experiment is computed. */
public enum Scale {
  /** A smaller grid, which a notebook computes while its reader waits. */
  QUICK,
  /** The published grid and number of restarts. */
  PAPER;

  /** The setting for this scale. */
  public <T> T pick(T quick, T paper) {
    return this == QUICK ? quick : paper;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
