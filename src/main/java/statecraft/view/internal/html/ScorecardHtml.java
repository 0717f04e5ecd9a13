package statecraft.view.internal.html;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Scorecard;
import statecraft.study.Verdict;
import statecraft.view.internal.canvas.Text;

/** Claims as HTML: a line each under a figure, or a table with the rules if they have a title. */
public final class ScorecardHtml {
  private static final String AMBER_WASH = "rgba(230,159,0,0.22)";

  private ScorecardHtml() {}

  public static String of(Scorecard card) {
    String claims = card.title().isEmpty() ? lines(card) : tables(card);
    return claims + card.sourceFile().map(ScorecardHtml::link).orElse("");
  }

  private static String lines(Scorecard card) {
    return card.ofThePaper().stream().map(ScorecardHtml::line).collect(Collectors.joining())
        + (card.ours().isEmpty() ? "" : Html.note("Our own checks, not claims of the paper:"))
        + card.ours().stream().map(ScorecardHtml::line).collect(Collectors.joining());
  }

  private static String line(Claim claim) {
    DataRow row = claim.toRow();
    String numbers =
        part("Paper: ", row.text("published"), ". ") + part("Here: ", row.text("measured"), ".");
    boolean explained = claim.isOurs() || claim.verdict() != Verdict.REPRODUCED;
    return ("<div style=\"padding:2px 6px;" + wash(claim) + "\">")
        + ("<b>" + Text.escape(claim.outcome()) + "</b> · " + Text.escape(row.text("claim")))
        + (part(" (", row.text("citation"), ")") + ". <span style=\"opacity:0.75\">" + numbers)
        + (explained ? part(" ", row.text("note"), "") : "")
        + "</span></div>";
  }

  private static String tables(Scorecard card) {
    String paper =
        Html.heading(card.title())
            + Html.note("The paper's claims: " + card.tally())
            + table(card.ofThePaper());
    return card.ours().isEmpty()
        ? paper
        : paper + Html.heading("Our own checks, which are not counted") + table(card.ours());
  }

  private static String table(List<Claim> claims) {
    StringBuilder rows = new StringBuilder("<tr>");
    List.of("claim", "published", "measured", "verdict")
        .forEach(name -> rows.append(Html.left("th", name)));
    rows.append("</tr>");
    for (Claim claim : claims) {
      DataRow row = claim.toRow();
      String statement = Text.escape(row.text("claim")) + part(" (", row.text("citation"), ")");
      rows.append("<tr style=\"" + wash(claim) + "\">")
          .append(Html.left("td", statement + Html.note(row.text("note"))))
          .append(Html.left("td", Text.escape(row.text("published"))))
          .append(Html.left("td", Text.escape(row.text("measured"))))
          .append(Html.left("td", Html.heading(claim.outcome()) + Html.note(row.text("rule"))))
          .append("</tr>");
    }
    return Html.table(rows.toString());
  }

  private static String wash(Claim claim) {
    return switch (claim.verdict()) {
      case DIFFERS -> "background-color:" + (claim.isOurs() ? Html.GREY_WASH : Html.RED_WASH);
      case INCONCLUSIVE -> "background-color:" + AMBER_WASH;
      default -> "";
    };
  }

  private static String part(String before, String text, String after) {
    return text.isEmpty() ? "" : before + Text.escape(text) + after;
  }

  private static String link(Path file) {
    String path = file.toString().replace(File.separatorChar, '/');
    String address =
        URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return ("<div style=\"padding:2px 6px\"><small>Source: <a href=\"" + address + "\">")
        + (Text.escape(String.valueOf(file.getFileName())) + "</a></small></div>");
  }
}
