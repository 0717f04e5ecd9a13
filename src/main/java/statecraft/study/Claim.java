package statecraft.study;

import java.util.List;
import java.util.Objects;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A published statement beside a measurement, with a verdict that a stated rule computes. A
 * measurement of NaN, which is what {@link Rows} gives for a case that was not run, is not
 * comparable.
 *
 * <pre>{@code
 * Claim.atMost("The ring is exact at p = 6", 1e-12, rows.where("p", 6).value("objective"))
 * }</pre>
 */
public final class Claim {
  private static final int DIGITS = 5;

  private final String statement;
  private final String published;
  private final String measured;
  private final Verdict verdict;
  private final String rule;
  private final String note;

  private Claim(
      String statement,
      String published,
      String measured,
      Verdict verdict,
      String rule,
      String note) {
    Checks.require(!statement.isBlank(), "a claim needs a statement");
    Checks.require(!rule.isBlank(), "the claim \"%s\" needs a rule", statement);
    this.statement = statement;
    this.published = Objects.requireNonNull(published);
    this.measured = Objects.requireNonNull(measured);
    this.verdict = verdict;
    this.rule = rule;
    this.note = Objects.requireNonNull(note);
  }

  /** Reproduced if |measured − published| ≤ tolerance. */
  public static Claim near(String statement, double published, double measured, double tolerance) {
    return compared(statement, published, measured, tolerance, false, "");
  }

  /** As {@link #near}, but exceeded if the measurement is lower still. */
  public static Claim lowerIsBetter(
      String statement, double published, double measured, double tolerance) {
    return compared(
        statement, published, measured, tolerance, measured < published, "; exceeded if lower");
  }

  /** As {@link #near}, but exceeded if the measurement is higher still. */
  public static Claim higherIsBetter(
      String statement, double published, double measured, double tolerance) {
    return compared(
        statement, published, measured, tolerance, measured > published, "; exceeded if higher");
  }

  /** Reproduced if 1/factor ≤ measured / published ≤ factor. */
  public static Claim withinFactor(
      String statement, double published, double measured, double factor) {
    Checks.require(factor >= 1, "the factor must be at least 1, but is %s", factor);
    double ratio = measured / Checks.finite("the published value", published);
    return numeric(
        statement,
        format(published),
        measured,
        verdict(ratio <= factor && ratio * factor >= 1),
        "within a factor " + format(factor) + " of " + format(published));
  }

  /** Reproduced if measured ≤ bound. */
  public static Claim atMost(String statement, double bound, double measured) {
    String limit = format(Checks.finite("the bound", bound));
    return numeric(
        statement, "≤ " + limit, measured, verdict(measured <= bound), "at most " + limit);
  }

  /** Reproduced if measured ≥ bound. */
  public static Claim atLeast(String statement, double bound, double measured) {
    String limit = format(Checks.finite("the bound", bound));
    return numeric(
        statement, "≥ " + limit, measured, verdict(measured >= bound), "at least " + limit);
  }

  /**
   * Reproduced if a test of your own passed, which the rule describes: "PRH is lower at each p".
   */
  public static Claim holds(
      String statement, String published, String measured, String rule, boolean passed) {
    return judged(statement, published, measured, "reproduced if " + rule, verdict(passed));
  }

  /** With any verdict, which your code computes from the results as the rule says. */
  public static Claim judged(
      String statement, String published, String measured, String rule, Verdict verdict) {
    return new Claim(statement, published, measured, Objects.requireNonNull(verdict), rule, "");
  }

  /** Two things that are shown side by side but cannot be compared, for the reason given. */
  public static Claim notComparable(
      String statement, String published, String measured, String reason) {
    return judged(statement, published, measured, reason, Verdict.NOT_COMPARABLE);
  }

  /** This claim with the published value in other words, such as "about 1e-15". */
  public Claim publishedAs(String text) {
    return new Claim(statement, text, measured, verdict, rule, note);
  }

  /** This claim with the measured value in other words, if there is one. */
  public Claim measuredAs(String text) {
    return verdict == Verdict.NOT_COMPARABLE && measured.equals(format(Double.NaN))
        ? this
        : new Claim(statement, published, text, verdict, rule, note);
  }

  /** This claim with a note, such as why it differs. */
  public Claim because(String reason) {
    return new Claim(statement, published, measured, verdict, rule, reason);
  }

  /** The outcome of the rule. */
  public Verdict verdict() {
    return verdict;
  }

  /** The text columns claim, published, measured, verdict, rule and note. */
  public DataRow toRow() {
    return DataRow.of("claim", statement)
        .with("published", published)
        .with("measured", measured)
        .with("verdict", verdict)
        .with("rule", rule)
        .with("note", note);
  }

  /** A table of claims, with the columns of {@link #toRow}. */
  public static Table table(List<Claim> claims) {
    Table table = Table.create("claims");
    for (String name : List.of("claim", "published", "measured", "verdict", "rule", "note")) {
      table.addColumns(StringColumn.create(name, claims.stream().map(c -> c.toRow().text(name))));
    }
    return table;
  }

  private static Claim compared(
      String statement,
      double published,
      double measured,
      double tolerance,
      boolean better,
      String ifBetter) {
    Checks.finite("the published value", published);
    Checks.require(tolerance >= 0, "the tolerance must not be negative, but is %s", tolerance);
    boolean near = Math.abs(measured - published) <= tolerance;
    return numeric(
        statement,
        format(published),
        measured,
        !near && better ? Verdict.EXCEEDED : verdict(near),
        (tolerance == 0 ? "equal to " : "within " + format(tolerance) + " of ")
            + format(published)
            + ifBetter);
  }

  private static Claim numeric(
      String statement, String published, double measured, Verdict verdict, String rule) {
    return judged(
        statement,
        published,
        format(measured),
        "reproduced if " + rule,
        Double.isNaN(measured) ? Verdict.NOT_COMPARABLE : verdict);
  }

  private static Verdict verdict(boolean passed) {
    return passed ? Verdict.REPRODUCED : Verdict.DIFFERS;
  }

  private static String format(double value) {
    if (Double.isNaN(value)) {
      return "not measured";
    }
    return Numbers.format(value, value == (int) value ? 10 : DIGITS);
  }

  @Override
  public String toString() {
    return statement + ": " + verdict + " (published " + published + ", measured " + measured + ")";
  }
}
