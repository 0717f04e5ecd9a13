package statecraft.study;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A statement beside a measurement, with a verdict that a stated rule computes. It is either the
 * paper's, cited with {@link #in}, or a check of {@link #ours}. A measurement of NaN, which is what
 * {@link Rows} gives for a case that was not run, is not comparable.
 *
 * <pre>{@code
 * Claim.atMost("The ring is exact at p = 6", 1e-12, rows.where("p", 6).value("objective"))
 *     .in("Fig. 1")
 * }</pre>
 */
public final class Claim implements Cloneable {
  private static final int DIGITS = 5;
  private static final int STANDARD_ERRORS = 3;
  private static final int FEWEST_SEEDS = 5;
  private static final String REPRODUCED_IF = "reproduced if ";
  private static final List<String> COLUMNS =
      List.of("claim", "published", "measured", "verdict", "rule", "note", "origin", "citation");

  private final String statement;
  private String published;
  private String measured;
  private Verdict verdict;
  private String rule;
  private String note = "";
  private String citation = "";
  private boolean ours;
  private boolean anyScale;

  /** Null unless the rule judges one number. */
  private Window window;

  /** The values from low to high are reproduced. */
  private record Window(double low, double high, Verdict below, Verdict above, double value) {
    Verdict at(double x) {
      if (Double.isNaN(x)) {
        return Verdict.NOT_COMPARABLE;
      }
      return x < low ? below : x > high ? above : Verdict.REPRODUCED;
    }

    Verdict within(double margin) {
      Verdict lower = at(value - margin);
      Verdict upper = at(value + margin);
      boolean spans = value - margin < low && value + margin > high;
      return lower == upper && !spans ? lower : weaker(lower, upper);
    }
  }

  private Claim(String statement, String published, String measured, Verdict verdict, String rule) {
    Checks.require(!statement.isBlank(), "a claim needs a statement");
    Checks.require(!rule.isBlank(), "the claim \"%s\" needs a rule", statement);
    this.statement = statement;
    this.published = Objects.requireNonNull(published);
    this.measured = Objects.requireNonNull(measured);
    this.verdict = Objects.requireNonNull(verdict);
    this.rule = rule;
  }

  /** Reproduced if |measured − published| ≤ tolerance. */
  public static Claim near(String statement, double published, double measured, double tolerance) {
    return compared(statement, published, measured, tolerance, Verdict.DIFFERS, Verdict.DIFFERS);
  }

  /**
   * As {@link #near}, but exceeded if the measurement is lower still. Use it only for the paper's
   * own target and protocol.
   */
  public static Claim lowerIsBetter(
      String statement, double published, double measured, double tolerance) {
    return compared(statement, published, measured, tolerance, Verdict.EXCEEDED, Verdict.DIFFERS);
  }

  /** As {@link #lowerIsBetter}, but exceeded if the measurement is higher still. */
  public static Claim higherIsBetter(
      String statement, double published, double measured, double tolerance) {
    return compared(statement, published, measured, tolerance, Verdict.DIFFERS, Verdict.EXCEEDED);
  }

  /** Reproduced if 1/factor ≤ measured / published ≤ factor. */
  public static Claim withinFactor(
      String statement, double published, double measured, double factor) {
    Checks.require(factor >= 1, "the factor must be at least 1, but is %s", factor);
    double near = Checks.finite("the published value", published) / factor;
    double far = published * factor;
    return numeric(
        statement,
        format(published),
        between(Math.min(near, far), Math.max(near, far), measured),
        "within a factor " + format(factor) + " of " + format(published));
  }

  /** Reproduced if measured ≤ bound. */
  public static Claim atMost(String statement, double bound, double measured) {
    String limit = format(Checks.finite("the bound", bound));
    Window window = between(Double.NEGATIVE_INFINITY, bound, measured);
    return numeric(statement, "≤ " + limit, window, "at most " + limit);
  }

  /** Reproduced if measured ≥ bound. */
  public static Claim atLeast(String statement, double bound, double measured) {
    String limit = format(Checks.finite("the bound", bound));
    Window window = between(bound, Double.POSITIVE_INFINITY, measured);
    return numeric(statement, "≥ " + limit, window, "at least " + limit);
  }

  /**
   * Reproduced if a test of your own passed, which the rule describes: "PRH is lower at each p".
   */
  public static Claim holds(
      String statement, String published, String measured, String rule, boolean passed) {
    Verdict verdict = passed ? Verdict.REPRODUCED : Verdict.DIFFERS;
    return judged(statement, published, measured, REPRODUCED_IF + rule, verdict);
  }

  /** With any verdict, which your code computes from the results as the rule says. */
  public static Claim judged(
      String statement, String published, String measured, String rule, Verdict verdict) {
    return new Claim(statement, published, measured, verdict, rule);
  }

  /** Two things that are shown side by side but cannot be compared, for the reason given. */
  public static Claim notComparable(
      String statement, String published, String measured, String reason) {
    return judged(statement, published, measured, reason, Verdict.NOT_COMPARABLE);
  }

  /**
   * One claim from the same claim on each of at least five seeds: their verdict if they all agree,
   * and otherwise inconclusive.
   */
  public static Claim onSeeds(List<Claim> perSeed) {
    int seeds = perSeed.size();
    Checks.require(
        seeds >= FEWEST_SEEDS, "a verdict needs %d seeds, but has %d", FEWEST_SEEDS, seeds);
    long met = perSeed.stream().filter(claim -> isMet(claim.verdict)).count();
    String count = "met on " + met + " of " + seeds + " seeds";
    String range = "";
    if (perSeed.stream().allMatch(claim -> claim.window != null)) {
      var values = perSeed.stream().mapToDouble(claim -> claim.window.value).summaryStatistics();
      range = format(values.getMin()) + " to " + format(values.getMax()) + ", ";
    }
    Claim joint = joint(perSeed, range + count, ", on each seed; inconclusive if they disagree");
    joint.verdict =
        perSeed.stream()
            .map(Claim::verdict)
            .reduce((a, b) -> a == b ? a : weaker(a, b))
            .orElseThrow();
    return joint;
  }

  /**
   * One claim that is met only if all these parts are, as for a trend over several noisy steps. It
   * differs if any part does, and else is inconclusive if any is. The first part gives the wording.
   */
  public static Claim allOf(List<Claim> parts) {
    Checks.require(!parts.isEmpty(), "a claim needs at least one part");
    String measured = parts.stream().map(part -> part.measured).collect(Collectors.joining("; "));
    Claim joint = joint(parts, measured, parts.size() > 1 ? ", in every case" : "");
    List<Verdict> verdicts = parts.stream().map(Claim::verdict).toList();
    joint.verdict =
        verdicts.contains(Verdict.DIFFERS)
            ? Verdict.DIFFERS
            : verdicts.stream().reduce((a, b) -> a == b ? a : weaker(a, b)).orElseThrow();
    return joint;
  }

  /**
   * This claim on a number, judged with the standard error of its measurement. It is inconclusive
   * unless the rule gives one verdict on all values within three standard errors.
   */
  public Claim plusMinus(double standardError) {
    Checks.require(window != null, "the claim \"%s\" does not judge one number", statement);
    Checks.require(!(standardError < 0), "a standard error cannot be %s", standardError);
    return edit(
        copy -> {
          copy.rule += ", by " + STANDARD_ERRORS + " standard errors";
          if (!Double.isNaN(window.value)) {
            copy.measured =
                Numbers.format(window.value, 3) + " ± " + Numbers.format(standardError, 2);
            copy.verdict =
                Double.isFinite(standardError)
                    ? window.within(STANDARD_ERRORS * standardError)
                    : Verdict.INCONCLUSIVE;
          }
        });
  }

  /** This claim as one that the paper makes at that place, such as "Sec. III B" or "Fig. 4". */
  public Claim in(String sectionOrFigure) {
    Checks.require(!sectionOrFigure.isBlank(), "the claim \"%s\" needs a citation", statement);
    Checks.require(!ours, "the claim \"%s\" is ours, so it cites no paper", statement);
    return edit(copy -> copy.citation = sectionOrFigure);
  }

  /**
   * This claim as a check of our own, which never counts for or against a paper. It has no
   * published value, unless {@link #publishedAs} then gives one for context, and exceeds nothing.
   */
  public Claim ours() {
    Checks.require(citation.isEmpty(), "the claim \"%s\" cites %s", statement, citation);
    return edit(
        copy -> {
          copy.ours = true;
          copy.published = "";
        });
  }

  /**
   * This claim as one whose grid the quick scale covers too. Any other that is marked with {@link
   * #in} or {@link #ours} gets no verdict there.
   */
  public Claim atAnyScale() {
    return edit(copy -> copy.anyScale = true);
  }

  /** This claim as it stands at quick scale: see {@link #atAnyScale}. */
  public Claim atQuickScale() {
    if (anyScale || (!ours && citation.isEmpty())) {
      return this;
    }
    return edit(
        copy -> {
          copy.verdict = Verdict.NOT_COMPARABLE;
          copy.note = "No verdict: the quick scale does not cover this claim's grid.";
        });
  }

  /** This claim with the published value in other words, such as "about 1e-15". */
  public Claim publishedAs(String text) {
    return edit(copy -> copy.published = Objects.requireNonNull(text));
  }

  /** This claim with the measured value in other words, if there is one. */
  public Claim measuredAs(String text) {
    return verdict == Verdict.NOT_COMPARABLE && measured.contains(format(Double.NaN))
        ? this
        : edit(copy -> copy.measured = Objects.requireNonNull(text));
  }

  /** This claim with a note, such as why it differs. */
  public Claim because(String reason) {
    return edit(copy -> copy.note = Objects.requireNonNull(reason));
  }

  /** The outcome of the rule. */
  public Verdict verdict() {
    return ours && verdict == Verdict.EXCEEDED ? Verdict.REPRODUCED : verdict;
  }

  /** Whether it is a check of our own, and not a statement of the paper. */
  public boolean isOurs() {
    return ours;
  }

  /** The verdict in a word or two. A check of our own "holds" or "fails". */
  public String outcome() {
    if (ours && isMet(verdict)) {
      return "holds";
    }
    return ours && verdict == Verdict.DIFFERS ? "fails" : verdict.toString();
  }

  /**
   * The text columns claim, published, measured, verdict, rule, note, origin ("paper" or "ours")
   * and citation.
   */
  public DataRow toRow() {
    return DataRow.of("claim", statement)
        .with("published", published)
        .with("measured", measured)
        .with("verdict", verdict())
        .with("rule", ours ? rule.replace(REPRODUCED_IF, "holds if ") : rule)
        .with("note", note)
        .with("origin", ours ? "ours" : "paper")
        .with("citation", citation);
  }

  /** A table of claims, with the columns of {@link #toRow}. */
  public static Table table(List<Claim> claims) {
    Table table = Table.create("claims");
    for (String name : COLUMNS) {
      table.addColumns(StringColumn.create(name, claims.stream().map(c -> c.toRow().text(name))));
    }
    return table;
  }

  private static Claim compared(
      String statement,
      double published,
      double measured,
      double tolerance,
      Verdict below,
      Verdict above) {
    Checks.finite("the published value", published);
    Checks.require(tolerance >= 0, "the tolerance must not be negative, but is %s", tolerance);
    return numeric(
        statement,
        format(published),
        new Window(published - tolerance, published + tolerance, below, above, measured),
        (tolerance == 0 ? "equal to " : "within " + format(tolerance) + " of ")
            + format(published)
            + (below == Verdict.EXCEEDED ? "; exceeded if lower" : "")
            + (above == Verdict.EXCEEDED ? "; exceeded if higher" : ""));
  }

  private static Window between(double low, double high, double measured) {
    return new Window(low, high, Verdict.DIFFERS, Verdict.DIFFERS, measured);
  }

  private static Claim numeric(String statement, String published, Window window, String rule) {
    Claim claim =
        judged(
            statement,
            published,
            format(window.value),
            REPRODUCED_IF + rule,
            window.at(window.value));
    claim.window = window;
    return claim;
  }

  private static Claim joint(List<Claim> parts, String measured, String condition) {
    return parts
        .get(0)
        .edit(
            copy -> {
              copy.measured = measured;
              copy.rule += condition;
              copy.window = null;
            });
  }

  /** What can be said when the verdict may be either of these. */
  private static Verdict weaker(Verdict a, Verdict b) {
    if (a == Verdict.NOT_COMPARABLE || b == Verdict.NOT_COMPARABLE) {
      return Verdict.NOT_COMPARABLE;
    }
    return isMet(a) && isMet(b) ? Verdict.REPRODUCED : Verdict.INCONCLUSIVE;
  }

  private static boolean isMet(Verdict verdict) {
    return verdict == Verdict.REPRODUCED || verdict == Verdict.EXCEEDED;
  }

  /** The one way in which a claim's fields change: on a copy that nobody has seen yet. */
  private Claim edit(Consumer<Claim> change) {
    try {
      Claim copy = (Claim) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private static String format(double value) {
    if (Double.isNaN(value)) {
      return "not measured";
    }
    return Numbers.format(value, value == (int) value ? 10 : DIGITS);
  }

  @Override
  public String toString() {
    return (ours ? "Our check: " : "")
        + statement
        + (citation.isEmpty() ? "" : " [" + citation + "]")
        + (": " + outcome() + " (")
        + (published.isEmpty() ? "" : "published " + published + ", ")
        + ("measured " + measured + ")");
  }
}
