package statecraft.io.internal.fcidump;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.model.Electrons;

/** The Fortran namelist that heads an FCIDUMP file, from {@code &FCI} to {@code &END} or /. */
public final class Namelist {
  private static final Pattern START = Pattern.compile("(?i)[\\s\"]*+[&$]FCI(?!\\w)");
  private static final Pattern TOKEN =
      Pattern.compile("(?i)(?<end>[&$]END|/|[&$]\\s*+$)|(?<key>\\w++)\\s*+=|[^\\s,;\"/]++");

  /** Set in files whose integrals differ between the spins. */
  private static final List<String> UNRESTRICTED = List.of("UHF", "IUHF", "TUHF", "TREL");

  /** Symmetry labels and hints for other solvers, none of which changes the operator. */
  private static final Set<String> HINTS =
      Set.of(
          "ORBSYM ISYM PNTGRP SYML SYMLZ NPROP PROPBITLEN ST III OCC CLOSED MEMORY NROOT"
              .split(" "));

  private record Setting(int line, List<String> values) {}

  private final TextFile file;
  private final Map<String, Setting> settings = new HashMap<>();
  private final int firstLine;
  private final List<Line> rest;

  Namelist(TextFile file) {
    this.file = file;
    List<Line> lines = file.lines();
    int row = 0;
    while (row < lines.size() && !opens(lines.get(row))) {
      if (IntegralLines.isIntegral(lines.get(row))) {
        throw file.error(lines.get(row).number(), "an integral stands before the header &FCI");
      }
      row++;
    }
    if (row == lines.size()) {
      throw file.error(lines.get(0).number(), "expected the header &FCI NORB=…, NELEC=…");
    }
    firstLine = lines.get(row).number();
    rest = lines.subList(readFrom(row), lines.size());
  }

  /** Whether a line starts the header. */
  public static boolean opens(Line line) {
    return START.matcher(line.text()).lookingAt();
  }

  /** The lines below the header. */
  List<Line> rest() {
    return rest;
  }

  Electrons electrons() {
    for (String key : UNRESTRICTED) {
      Setting flag = settings.get(key);
      if (flag != null && !String.join(",", flag.values).matches("(?i)0|\\.?F(?:ALSE)?\\.?")) {
        throw file.error(
            flag.line, key + " is set, but only restricted orbitals are read: use RHF or ROHF");
      }
    }
    int orbitals = integer("NORB");
    int electrons = integer("NELEC");
    int excess = settings.containsKey("MS2") ? integer("MS2") : 0;
    if ((electrons + excess) % 2 != 0) {
      throw file.error(
          firstLine,
          "NELEC=" + electrons + " and MS2=" + excess + " must be both even or both odd");
    }
    return file.at(
        firstLine,
        () -> new Electrons(orbitals, (electrons + excess) / 2, (electrons - excess) / 2));
  }

  /** Reads the settings, and returns the index of the line after them. */
  private int readFrom(int first) {
    List<String> values = null;
    int count = 0;
    for (int row = first; row < file.lines().size(); row++) {
      Line line = file.lines().get(row);
      Matcher token = TOKEN.matcher(START.matcher(line.text()).replaceFirst(""));
      while (token.find()) {
        file.requireFew(line.number(), ++count, "values");
        if (token.group("end") != null) {
          if (token.find()) {
            throw file.error(line.number(), quote(token.group()) + " follows the header's end");
          }
          return row + 1;
        } else if (token.group("key") != null) {
          values = declare(line.number(), token.group("key").toUpperCase(Locale.ROOT));
        } else if (values == null) {
          throw file.error(line.number(), "expected a key, but found " + quote(token.group()));
        } else {
          values.add(token.group());
        }
      }
    }
    throw file.error(firstLine, "the header does not end with &END or /");
  }

  private List<String> declare(int line, String key) {
    if (!key.matches("NORB|NELEC|MS2") && !UNRESTRICTED.contains(key) && !HINTS.contains(key)) {
      throw file.error(
          line, "the key " + quote(key) + " is unknown: remove it if it leaves H as it is");
    }
    Setting setting = new Setting(line, new ArrayList<>());
    if (settings.put(key, setting) != null) {
      throw file.error(line, "the key " + key + " occurs twice");
    }
    return setting.values;
  }

  private int integer(String key) {
    Setting setting = settings.get(key);
    if (setting == null) {
      throw file.error(firstLine, "the header has no " + key);
    }
    String text = String.join(",", setting.values);
    if (!text.matches("[-+]?\\d{1,8}")) {
      throw file.error(setting.line, key + " must be one whole number, but is " + quote(text));
    }
    return Integer.parseInt(text);
  }
}
