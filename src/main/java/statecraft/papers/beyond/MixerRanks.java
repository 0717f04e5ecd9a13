package statecraft.papers.beyond;

import static statecraft.papers.beyond.BoseHubbardChains.BONDS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.Digits;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Palette;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** The figure and the claims of {@link BoseHubbardChains}. */
final class MixerRanks {
  private MixerRanks() {}

  static Figure draw(Table table) {
    List<Figure> panels = new ArrayList<>();
    for (Rows model : Rows.of(table).where("cost", "trotter").groups("model").values()) {
      String name = model.get(0).text("model") + " interaction, ";
      for (int sites : new int[] {8, 16}) {
        panels.add(
            Chart.of(model.where("sites", sites).toTable(""), "p", "excess")
                .by("mixer")
                .logY()
                .yRange(0.01, 1)
                .xLabel("layers p")
                .yLabel("(E − E_{0}) / LJ")
                .title(name + "L = " + sites)
                .size(270, 220));
      }
      int deepest = (int) model.max("p");
      panels.add(
          Chart.of(byBond(model.where("sites", 16).where("p", deepest)), "bond", "change")
              .by("mixer")
              .logY(1e-8)
              .xLabel("bond dimension χ")
              .yLabel("|E(χ) − E(64)| / LJ")
              .title("truncation at L = 16, p = " + deepest)
              .size(270, 220));
    }
    return Panels.of(panels).columns(3).colours(Palette.of("b1", "b2", "b3", "sX"));
  }

  private static Table byBond(Rows rows) {
    List<DataRow> points = new ArrayList<>();
    for (DataRow row : rows) {
      for (int k = 0; k < BONDS.size() - 1; k++) {
        points.add(
            DataRow.of("mixer", row.text("mixer"))
                .with("bond", BONDS.get(k))
                .with("change", change(row, k)));
      }
    }
    return Rows.of(points).toTable("");
  }

  /** How far the excess at one of the narrower bonds is from that at the widest. */
  private static double change(DataRow row, int bond) {
    return BoseHubbardChains.excess(
        row, Math.abs(row.numbers("energies")[bond] - row.number("objective")));
  }

  static List<Claim> judge(Rows all) {
    Collection<Rows> cases = all.where("cost", "trotter").groups("model", "sites", "p").values();
    List<Claim> claims = new ArrayList<>(List.of(leaders(cases), bondsAgree(cases)));
    if (!all.where("cost", "exact").isEmpty()) {
      claims.addAll(List.of(fallOfB2(all.where("p", 10)), targetsAgree(all.where("sites", 8))));
    }
    return claims;
  }

  private static Claim leaders(Collection<Rows> cases) {
    double ratio =
        cases.stream()
            .mapToDouble(
                rows ->
                    rows.where("mixer", "sX", "b1").max("excess")
                        / rows.where("mixer", "b2", "b3").min("excess"))
            .max()
            .orElseThrow();
    return Claim.atMost("On 8 and 16 sites, sX and b1 lead b2 and b3 at every depth", 1, ratio)
        .ours()
        .atAnyScale()
        .because(
            "The number is the largest ratio of their energies above the ground state. The cost"
                + " layer is one Trotter step, and the angles are the best found.");
  }

  private static Claim bondsAgree(Collection<Rows> cases) {
    int next = BONDS.size() - 2;
    double share =
        cases.stream()
            .flatMap(Rows::stream)
            .mapToDouble(row -> change(row, next) / row.number("excess"))
            .max()
            .orElseThrow();
    boolean same =
        cases.stream()
            .allMatch(
                rows ->
                    IntStream.rangeClosed(1, next)
                        .mapToObj(k -> ranked(rows, row -> row.numbers("energies")[k]))
                        .allMatch(ranked(rows, row -> row.number("objective"))::equals));
    return Claim.holds(
            "The order of the mixers has converged in the bond dimension",
            "",
            "from 32 to 64, no excess moves by more than " + Digits.format(100 * share, 2) + "%",
            "it is the same at the bonds 16, 32 and 64",
            same)
        .ours()
        .atAnyScale();
  }

  private static Claim fallOfB2(Rows deepest) {
    List<String> first = leading(deepest.where("sites", 4), "fidelity");
    List<String> last = leading(deepest.where("sites", 8, 16), "excess");
    return Claim.holds(
            "At p = 10, b2 has the highest fidelity on 4 sites and the highest energy on 8 and 16",
            "",
            "first on 4: " + String.join(", ", first) + "; last past 4: " + String.join(", ", last),
            "b2 in both models, with the whole cost layer (4, 8) and with a Trotter step (8, 16)",
            Stream.concat(first.stream(), last.stream()).allMatch("b2"::equals))
        .ours();
  }

  private static Claim targetsAgree(Rows eight) {
    double apart =
        eight.groups("model").values().stream()
            .mapToDouble(rows -> rows.max("ground_energy") - rows.min("ground_energy"))
            .max()
            .orElseThrow();
    return Claim.atMost("On 8 sites, DMRG and Lanczos give the same ground energies", 1e-9, apart)
        .ours();
  }

  /** The mixer with the highest value of a column, in each case. */
  private static List<String> leading(Rows rows, String column) {
    return rows.groups("model", "sites", "cost").values().stream()
        .map(group -> ranked(group, row -> -row.number(column)).get(0))
        .toList();
  }

  private static List<String> ranked(Rows rows, ToDoubleFunction<DataRow> by) {
    return rows.stream()
        .sorted(Comparator.comparingDouble(by))
        .map(row -> row.text("mixer"))
        .toList();
  }
}
