package statecraft.io.internal.fcidump;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Memory;
import statecraft.model.Electrons;
import statecraft.model.FermionHamiltonian;

/**
 * The lines {@code value i j k l} of an FCIDUMP file, with orbitals from 1: (ij|kl), then h_ij with
 * k = l = 0, orbital energies with i alone, which are no part of H, and the core energy.
 */
public final class IntegralLines {
  private static final Pattern INTEGRAL =
      Pattern.compile("\\s*+[-+.\\d]\\S*+(?:[\\s,;]++\\d++){4}\\s*+");
  private static final Pattern FORTRAN_EXPONENT =
      Pattern.compile("(?<=[\\d.])(?:[dD]|(?=[-+]\\d{3}$))");

  /** Two copies of an integral may differ by this share of the largest of their kind. */
  private static final double ROUNDING = 1e-7;

  /**
   * An integral, with its indices in the one order that stands for all that symmetry makes equal.
   */
  private record Integral(int line, double value, List<Integer> indices) {
    /** The number of orbitals that it names: 4, 2, 1 or 0. */
    int rank() {
      return (int) indices.stream().filter(index -> index > 0).count();
    }
  }

  private final TextFile file;
  private final Numerals numerals;
  private final Electrons electrons;

  private IntegralLines(TextFile file, Electrons electrons) {
    this.file = file;
    this.electrons = electrons;
    numerals = new Numerals(file);
  }

  /** The Hamiltonian of a whole file. */
  public static FermionHamiltonian read(TextFile file) {
    Namelist header = new Namelist(file);
    IntegralLines lines = new IntegralLines(file, header.electrons());
    Sheet sheet = new Sheet(file, header.rest());
    return lines.hamiltonian(sheet.rows().stream().map(row -> lines.integral(sheet, row)).toList());
  }

  static boolean isIntegral(Line line) {
    return INTEGRAL.matcher(line.text()).matches();
  }

  private Integral integral(Sheet sheet, Row row) {
    file.poll();
    if (row.cell(0).startsWith("(")) {
      throw file.error(row.line(), "this integral is complex, but only real orbitals are read");
    }
    if (row.size() != 5) {
      throw sheet.wrongWidth(row, "a value and four orbitals");
    }
    int[] at = new int[4];
    for (int k = 0; k < 4; k++) {
      at[k] = numerals.index(row.line(), row.cell(k + 1), "orbital", electrons.orbitals() + 1);
    }
    if ((at[0] == 0 && at[1] > 0) || (at[1] == 0 && at[2] > 0) || (at[2] == 0) != (at[3] == 0)) {
      throw file.error(
          row.line(), "orbitals count from 1, and a 0 stands only in i j 0 0, i 0 0 0 or 0 0 0 0");
    }
    int p = Math.max(at[0], at[1]);
    int q = Math.min(at[0], at[1]);
    int r = Math.max(at[2], at[3]);
    int s = Math.min(at[2], at[3]);
    return new Integral(
        row.line(),
        numerals.real(
            row.line(), FORTRAN_EXPONENT.matcher(sheet.numeral(row, 0)).replaceFirst("e")),
        p > r || (p == r && q >= s) ? List.of(p, q, r, s) : List.of(r, s, p, q));
  }

  private FermionHamiltonian hamiltonian(List<Integral> listed) {
    Map<List<Integer>, Integral> distinct = distinct(listed);
    Integral core = distinct.get(List.of(0, 0, 0, 0));
    if (core == null) {
      throw file.error(
          listed.get(listed.size() - 1).line,
          "the core energy is missing, so the file may be cut off: if there is none, add the line"
              + " 0.0 0 0 0 0");
    }
    int n = electrons.orbitals();
    Memory.require(
        (8.0 * n + 24) * n * n * n, "The table of integrals over " + n + " orbitals in " + file);
    double[][] h = new double[n][n];
    double[][][][] g = new double[n][n][n][n];
    for (Integral integral : distinct.values()) {
      int[] at = integral.indices.stream().mapToInt(index -> index - 1).toArray();
      for (int a = 0; a < 2 && integral.rank() >= 2; a++) {
        if (integral.rank() == 2) {
          h[at[a]][at[1 - a]] = integral.value;
        }
        for (int b = 2; b < integral.rank(); b++) {
          g[at[a]][at[1 - a]][at[b]][at[5 - b]] = integral.value;
          g[at[b]][at[5 - b]][at[a]][at[1 - a]] = integral.value;
        }
      }
    }
    return file.at(core.line, () -> FermionHamiltonian.ofIntegrals(electrons, core.value, h, g));
  }

  /** Some programs list an integral in several of its eight orders. It counts once. */
  private Map<List<Integer>, Integral> distinct(List<Integral> listed) {
    double[] largest = new double[5];
    listed.forEach(i -> largest[i.rank()] = Math.max(largest[i.rank()], Math.abs(i.value)));
    Map<List<Integer>, Integral> distinct = new HashMap<>();
    for (Integral integral : listed) {
      Integral earlier = distinct.putIfAbsent(integral.indices, integral);
      if (earlier != null
          && (integral.rank() == 0
              || Math.abs(earlier.value - integral.value) > ROUNDING * largest[integral.rank()])) {
        throw file.error(
            integral.line,
            "line "
                + earlier.line
                + " gives this integral too, as "
                + earlier.value
                + ": only real, restricted orbitals in chemists' order are read");
      }
    }
    return distinct;
  }
}
