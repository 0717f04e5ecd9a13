package statecraft.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Claims as a reader sees them: one line each, with disagreements highlighted. Checks of our own
 * are listed apart, and are not counted.
 */
public final class Scorecard {
  private final List<Claim> claims;
  private final String title;
  private final Optional<Path> sourceFile;

  private Scorecard(List<Claim> claims, String title, Optional<Path> sourceFile) {
    this.claims = List.copyOf(claims);
    this.title = Objects.requireNonNull(title);
    this.sourceFile = sourceFile;
  }

  /** Of these claims, in this order. */
  public static Scorecard of(List<Claim> claims) {
    return new Scorecard(claims, "", Optional.empty());
  }

  /** With a heading, under which the paper's claims are counted by verdict. */
  public Scorecard titled(String heading) {
    return new Scorecard(claims, heading, sourceFile);
  }

  /** With a link to the code behind the claims. */
  public Scorecard computedBy(Path file) {
    return new Scorecard(claims, title, Optional.of(file));
  }

  /** The heading, or empty text. */
  public String title() {
    return title;
  }

  /** The code behind the claims. */
  public Optional<Path> sourceFile() {
    return sourceFile;
  }

  /** The claims that the paper makes. */
  public List<Claim> ofThePaper() {
    return claims.stream().filter(claim -> !claim.isOurs()).toList();
  }

  /** The checks of our own. */
  public List<Claim> ours() {
    return claims.stream().filter(Claim::isOurs).toList();
  }

  /** How many of the paper's claims have that verdict. */
  public int count(Verdict verdict) {
    return (int) ofThePaper().stream().filter(claim -> claim.verdict() == verdict).count();
  }

  /** The counts in words, such as "reproduced 31, differs 2". */
  public String tally() {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> verdict + " " + count(verdict))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    return Stream.of(
            Stream.of(title + ": " + tally()).filter(heading -> !title.isEmpty()),
            ofThePaper().stream(),
            ours().stream(),
            sourceFile.map(file -> "Source: " + file).stream())
        .flatMap(lines -> lines.map(Object::toString))
        .collect(Collectors.joining("\n"));
  }
}
