package statecraft.circuit;

import statecraft.math.internal.Checks;

/**
 * One entry of a circuit's parameter vector.
 *
 * @param family the name that it shares with its kin, such as the β of every layer
 * @param number its subscript
 * @param initial the value that a search starts from when nothing else is known
 */
public record Parameter(String family, int number, double initial) {
  /** Refuses a blank name and an initial value that is not finite. */
  public Parameter {
    Checks.require(!family.isBlank(), "a parameter needs a name");
    Checks.finite("the initial value of " + family, initial);
  }

  /** The family with its subscript, such as β₂. */
  public String symbol() {
    StringBuilder text = new StringBuilder(family);
    Integer.toString(number)
        .chars()
        .forEach(c -> text.append(c == '-' ? '₋' : (char) (c - '0' + '₀')));
    return text.toString();
  }

  @Override
  public String toString() {
    return symbol();
  }
}
