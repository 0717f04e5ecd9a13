package statecraft.study;

import java.util.Locale;

/** How a measurement compares with what was published. */
public enum Verdict {
  REPRODUCED,
  EXCEEDED,
  DIFFERS,
  NOT_COMPARABLE,
  /** The error bars or the seeds do not settle it. */
  INCONCLUSIVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
