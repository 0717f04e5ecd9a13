package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import statecraft.math.Complex;
import statecraft.model.PauliSum;
import statecraft.testing.Samples;

class PauliSumsTest {
  private static final PauliSum SUM =
      PauliSum.on(3).add(0.5, "XY", 0, 1).add(-1, "Z", 2).add(0.125, "").build();

  static final String[] FORMS = {
    "0.5*X0 Y1 - Z2 + 0.125",
    "H = 0.5 X0*Y1\n- Z_2\n+ 1/8 I\n",
    "0.5 X0Y1\n-1 Z2\n1.25e-1\n",
    "0.25 * (X(0) @ Y(1) - 4 Z(2)) + X0 Y1/4 + 0.125",
    "0.125 [] +\n0.5 [X0 Y1] +\n-1.0 [Z2]\n",
    "QubitOperator:\n(0.125+0j) [] +\n(0.5+0j) [X0 Y1] +\n(-1-0j) [Z2]",
    "0.5 * IYX\n- 1.0 * ZII\n+ 0.125 * III",
    "IYX,0.5\nZII,-1\nIII,0.125\n",
    "IYX 0.5\nZII -1\nIII 0.125\n",
    "label,coefficient\nIYX,(0.5+0j)\nZII,-1\nIII,0.125\n",
    "coeff,pauli\n0.5,X0 Y1\n-1,Z2\n0.125,I\n",
    ",im,re,label\n0,0,0.5,IYX\n1,0,-1,ZII\n2,0,0.125,III\n",
    "IYX,0.5,0.0\nZII,-1,0.0\nIII,0.125,0.0\n",
    "[[\"IYX\", 0.5],\n [\"ZII\", [-1, 0]],\n [\"III\", \"(0.125+0j)\"]]",
    "{\"IYX\": 0.5, \"ZII\": -1, \"III\": 0.125}",
    "{\n\"paulis\": [\"IYX\", \"ZII\", \"III\"],\n\"coeffs\": [0.5, -1, 0.125]\n}",
    "{\"paulis\": [{\"label\": \"IYX\", \"coeff\": {\"real\": 0.5, \"imag\": 0}},\n"
        + "{\"label\": \"ZII\", \"coeff\": -1}, {\"label\": \"III\", \"re\": 0.125, \"im\": 0}]}",
    "[('IYX', np.complex128(0.5+0j)), ('ZII', (-1+0j)), ('III', 0.125)]",
    "[('XY', [0, 1], 0.5), ('Z', [2], -1), ('', [], 0.125)]",
    "SparsePauliOp(['IYX', 'ZII', 'III'],\n   coeffs=[ 0.5  +0.j, -1.   +0.j,  0.125+0.j])",
    "SparsePauliOp.from_list([('IYX', 0.5), ('ZII', -1), ('III', 0.125)])"
  };

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyFormInEverySpelling() {
    return Stream.of(FORMS)
        .map(
            form ->
                DynamicTest.dynamicTest(
                    form, () -> Spellings.assertAllRead(SUM, form, folder, PauliSums::read)));
  }

  @Test
  void smallCases() {
    assertEquals(SUM, PauliSums.parse("0,5*X₀ Y₁ − Z₂ + 0,125"));
    assertEquals(SUM, PauliSums.parse("0.125\t[]\t+\n0.5\t[X0\tY1]\t+\n-1.0\t[Z2]"));
    assertEquals(PauliSum.x(0).withQubits(3), PauliSums.parse("IIX"));
    assertEquals(PauliSum.x(0).withQubits(3), PauliSums.parse("[[\"IIX\", 1]]"));
    assertEquals(PauliSum.x(0).withQubits(3), PauliSums.parse("X0 I2"));
    assertEquals(PauliSum.z(0).times(Complex.I), PauliSums.parse("(X0)(Y0)"));
    assertEquals(PauliSum.z(0).times(new Complex(0, -2e-5)), PauliSums.parse("-2e-05j [Z0]"));
    assertEquals(PauliSum.z(0).times(new Complex(0, -25)), PauliSums.parse("Z,-25j"));
    assertEquals(PauliSum.z(0).times(new Complex(1, 2)), PauliSums.parse("(1+2i) Z0"));
  }

  @Property(tries = 30, seed = "1")
  void keepsEveryDigit(@ForAll long seed) {
    PauliSum sum =
        Samples.hamiltonian(4, 8, new Random(seed)).times(Math.pow(10, (int) (seed % 30)));
    String rows =
        sum.terms().entrySet().stream()
            .map(t -> t.getKey().toLabel(4) + "," + t.getValue().re())
            .collect(Collectors.joining("\n"));
    String formula =
        sum.terms().entrySet().stream()
            .map(t -> t.getValue().re() + " " + t.getKey())
            .collect(Collectors.joining(" + "));
    assertEquals(sum, PauliSums.parse(rows));
    assertEquals(sum.terms(), PauliSums.parse(formula).terms());
  }

  @Test
  void refusalsNameTheLineAndTheCause() {
    refused("X0\n\n0.5 Q1", 3, "\"Q1\"");
    refused("0.5 X0 Z0", 1, "qubit 0 is listed twice");
    refused("0.5 [X0] +\n0.2 [Z1] +", 2, "the end");
    refused("alpha*X0\nZ1", 1, "alpha");
    refused("X0 X1 -0.5\nZ0 -1", 1, "coefficient or a constant");
    refused("0.5 X0 + 0.5 Z", 1, "without a qubit");
    refused("0.5i + X0", 1, "imaginary");
    refused("1e999 X0", 1, "too large");
    refused("X0/0", 1, "zero");
    refused("X99999999999", 1, "qubit");
    refused("XQ,0.5\nZZ,1", 1, "\"XQ\"");
    refused("XX,abc\nZZ,1", 1, "\"abc\"");
    refused("term,0.5\nZZ,1", 1, "\"term\"");
    refused("first term,0.5\nZZ,1", 1, "no Pauli string");
    refused("label,coeff\nnot yet known\nZZ,1", 2, "missing");
    refused("XX,1\nZZ,nan", 2, "finite");
    refused("XX,1\nZZZ,1", 2, "length 3");
    refused("XX,1\nZZ", 2, "1 cell");
    refused("XX,0,5\nZZ,1,25", 1, "decimals or an imaginary part");
    refused("label,coeff\nXX,0,5", 2, "semicolons");
    refused("XX,\"1,250\"", 1, "thousands");
    refused("XX;1.250\nZZ;0,5", 2, "one decimal mark");
    refused("[[\"XX\", 1],\n [\"ZZ\", null]]", 2, "\"null\"");
    refused("[[\"XX\", 1],\n [\"ZZ\", 2]", 2, "JSON");
    refused("{\"XX\": 1,\n \"xx\": 2}", 2, "twice");
    refused("{\"paulis\": [\"XX\"],\n \"coeffs\": [1, 2]}", 2, "1 labels");
    refused("PK\3\4", 1, "binary");
  }

  @Test
  void limits() throws IOException {
    refused("(".repeat(100_000) + "X0", 1, "nested");
    refused("[".repeat(100_000), 1, "nested");
    refused("X0\n".repeat(1_000_001), 1_000_001, "limit");
    String wide =
        IntStream.range(0, 1100).mapToObj(q -> "X" + q).collect(Collectors.joining("+", "(", ")"));
    refused(wide + wide, 1, "limit");
    Path large = Files.write(folder.resolve("large.txt"), new byte[(16 << 20) + 1]);
    String message =
        assertThrows(IllegalArgumentException.class, () -> PauliSums.read(large)).getMessage();
    assertTrue(message.contains("large.txt") && message.contains("16 MiB"), message);
    assertThrows(IllegalArgumentException.class, () -> PauliSums.parse("# nothing"));
    assertThrows(IllegalArgumentException.class, () -> PauliSums.parse("coeff\n0.5\n1"));
    assertThrows(UncheckedIOException.class, () -> PauliSums.read(folder.resolve("absent")));
  }

  private static void refused(String text, int line, String cause) {
    Spellings.assertRefused(PauliSums::parse, text, line, cause);
  }
}
