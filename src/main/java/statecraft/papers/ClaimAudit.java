package statecraft.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/** The stored claims, compared with those that the stored tables give. */
final class ClaimAudit {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?");

  /** A claim may quote a number that it computes itself, with this machine's rounding errors. */
  private static final double ROUNDING = 1e-13;

  private ClaimAudit() {}

  static Audit of(Rows stored, List<DataRow> judged) {
    List<DataRow> missing = new ArrayList<>(judged);
    List<String> problems = new ArrayList<>();
    for (DataRow row : stored) {
      Optional<DataRow> twin =
          missing.stream().filter(claim -> line(claim).equals(line(row))).findFirst();
      if (twin.isEmpty()) {
        problems.add("the stored tables do not give " + line(row));
        continue;
      }
      missing.remove(twin.get());
      for (String column : List.of("published", "measured", "origin", "citation")) {
        String expected = text(twin.get(), column);
        if (!agree(text(row, column), expected)) {
          problems.add(
              name(row)
                  + " has \""
                  + text(row, column)
                  + "\" as "
                  + column
                  + ", not \""
                  + expected
                  + "\"");
        }
      }
    }
    missing.forEach(claim -> problems.add("the file lacks " + line(claim)));
    return new Audit("claims", stored.size(), judged.size(), 0, problems);
  }

  private static String text(DataRow claim, String column) {
    return claim.has(column) ? claim.text(column) : "";
  }

  private static boolean agree(String stored, String judged) {
    double[] old = numbers(stored);
    double[] fresh = numbers(judged);
    return old.length == fresh.length
        && NUMBER.matcher(stored).replaceAll("#").equals(NUMBER.matcher(judged).replaceAll("#"))
        && IntStream.range(0, old.length).allMatch(k -> Math.abs(old[k] - fresh[k]) <= ROUNDING);
  }

  private static double[] numbers(String text) {
    return NUMBER.matcher(text).results().mapToDouble(m -> Double.parseDouble(m.group())).toArray();
  }

  private static String name(DataRow claim) {
    return claim.text("id") + " \"" + claim.text("claim") + "\"";
  }

  private static String line(DataRow claim) {
    return name(claim) + ": " + claim.text("verdict");
  }
}
