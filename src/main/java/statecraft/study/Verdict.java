package statecraft.study;

import java.util.Locale;

/** How a measurement compares with what was published. */
public enum Verdict {
  REPRODUCED,
  EXCEEDED,
  DIFFERS,
  NOT_COMPARABLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
