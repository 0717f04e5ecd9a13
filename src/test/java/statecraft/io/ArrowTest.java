package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.io.internal.Version;
import statecraft.math.Complex;
import statecraft.math.RandomStream;
import statecraft.measure.Thermal;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import tech.tablesaw.api.Table;

class ArrowTest {
  private static final PauliSum SUM =
      PauliSum.on(3).add(1e-17, "XY", 0, 1).add(-1 / 3.0, "Z", 0).add(0.7, "Y", 1).build().plus(2);

  private static final Rows EDGES =
      Rows.of(
          List.of(
              DataRow.of("objective", 1e-17).with("seed", Long.MIN_VALUE).with("n", 1),
              DataRow.of("objective", Double.NaN).with("seed", Long.MAX_VALUE).with("ok", false),
              DataRow.of("objective", Double.NEGATIVE_INFINITY).with("seed", 0).with("s", "é😀\n"),
              DataRow.of("parameters", new double[] {-0.0, Double.NaN, 4.9e-324}).with("s", "NaN"),
              DataRow.of("parameters", new double[0])));

  /** Small files that pandas and pyarrow have written. */
  private static final Path SAVED = Path.of("src/test/resources/files");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("new folder é/x.arrow");
  }

  @Test
  void aTableComesBackWithItsTypesGapsAndMetadata() {
    Table table = EDGES.toTable("edges");
    Table back = Arrow.readTable(Arrow.write(table, Map.of("by", "me"), file()));
    assertEquals("edges", back.name());
    assertEquals(table.types(), back.types());
    for (int i = 0; i < EDGES.size(); i++) {
      DataRow row = Rows.of(back).get(i);
      for (String name : row.names()) {
        assertEquals(EDGES.get(i).has(name) ? EDGES.get(i).text(name) : "", row.text(name));
      }
    }
    assertEquals("me", Arrow.readMetadata(file()).get("by"));
    assertEquals(table.types(), Arrow.readTable(Arrow.write(table.emptyCopy(), file())).types());
  }

  @Test
  void aTableOfSeveralBatchesComesBack() {
    Rows rows =
        Rows.of(
            IntStream.range(0, 66_000)
                .mapToObj(i -> DataRow.of("list", i % 7 == 0 ? null : new int[] {i}))
                .toList());
    assertEquals(rows, Rows.of(Arrow.readTable(Arrow.write(rows.toTable("t"), file()))));
  }

  @Test
  void statesComeBackBitForBit() {
    RandomStream random = RandomStream.of(1);
    for (Space space : List.of(new Qubits(3), new Fock(3, 2), new Levels(2, 3))) {
      int n = space.dimension();
      StateVector state =
          StateVector.normalized(space, random.doubles(n).toArray(), random.doubles(n).toArray());
      StateVector back = (StateVector) Arrow.readState(Arrow.write(state, file()));
      assertEquals(space, back.space());
      assertArrayEquals(state.re(), back.re());
      assertArrayEquals(state.im(), back.im());
    }
    State mixed = Thermal.of(SUM, 0.7);
    assertEquals(
        mixed.toDensityMatrix().matrix(),
        Arrow.readState(Arrow.write(mixed, file())).toDensityMatrix().matrix());
  }

  @Test
  void hamiltoniansComeBackTermForTerm() {
    PauliSum complex = SUM.times(new Complex(1, 2));
    assertEquals(complex, Arrow.readPauliSum(Arrow.write(complex, file())));
    BosonSum drive = BosonSum.create(1).plus(BosonSum.annihilate(1)).plus(0.5);
    for (Hamiltonian hamiltonian :
        List.of(
            SUM,
            BoseHubbard.attractive(Lattice.ring(3), 3, 5),
            drive.times(drive).on(new Levels(2, 3)),
            new MatrixHamiltonian(new Qubits(3), SUM.toMatrix()))) {
      Hamiltonian back = Arrow.readHamiltonian(Arrow.write(hamiltonian, file()));
      assertEquals(hamiltonian.space(), back.space());
      assertEquals(hamiltonian.toMatrix(), back.toMatrix());
    }
  }

  @Test
  void readsWhatPandasWrites() {
    assertEquals(List.of(1L, 2L), saved("pandas-default.feather").column("p").asList());
    assertEquals(List.of(1L, 2L), saved("stream.arrows").column("p").asList());
    assertEquals(List.of("a", ""), saved("null-in-dictionary.feather").column(0).asList());
    assertEquals(
        List.of("[200.0, 1.0]", "[3.0E9, 1.0]", "[0.5, 1.0]"),
        saved("narrow-lists.feather").columns().stream().map(column -> column.get(0)).toList());
    assertEquals(
        PauliSums.parse("-0.8 II + 0.2 IZ + 0.1 XX"),
        Arrow.readPauliSum(SAVED.resolve("arrow-pauli-from-pandas.feather")));
  }

  @Test
  void aStateWithoutMetadataFindsItsSpace() {
    for (Space space : List.of(new Qubits(2), new Fock(2, 3), new Levels(2, 2), new Levels(1, 4))) {
      double[] re = {0.1, 0.2, 0.3, 0.4};
      StateVector state = StateVector.normalized(space, re, new double[4]);
      Table rows = Arrow.readTable(Arrow.write(state, file())).sortDescendingOn("re");
      StateVector back = Arrow.readState(Arrow.write(rows, file())).toVector();
      assertEquals(space, back.space());
      assertArrayEquals(state.re(), back.re());
      Arrow.write(rows.removeColumns("label"), file());
      assertThrows(IllegalArgumentException.class, () -> Arrow.readState(file()));
      assertArrayEquals(state.re(), Arrow.readState(file(), space).toVector().re());
    }
  }

  @Test
  void anInterruptedWriteStopsAndKeepsTheOldFile() {
    Arrow.write(SUM, file());
    Table table = EDGES.toTable("edges");
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Arrow.write(table, file()));
    assertEquals(SUM, Arrow.readPauliSum(file()));
  }

  @Test
  void aStreamOrACompressedFileThatIsDamagedIsReadOrRefusedByName() throws IOException {
    for (String name : List.of("arrow-stream.arrows", "arrow-pandas-default.feather")) {
      assertDamageIsNamed(Files.readAllBytes(SAVED.resolve(name)), folder.resolve(name), 8);
    }
  }

  private static Table saved(String name) {
    return Arrow.readTable(SAVED.resolve("arrow-" + name));
  }

  @Test
  void theWrongFileIsNamedWithTheCause() {
    assertTrue(
        assertThrows(UncheckedIOException.class, () -> Arrow.readTable(file()))
            .getMessage()
            .endsWith("x.arrow: there is no such file or folder"));
    Arrow.write(SUM, file());
    assertEquals(
        "cannot read " + file() + ": it holds a Pauli sum, not a state",
        assertThrows(IllegalArgumentException.class, () -> Arrow.readState(file())).getMessage());
  }

  @Test
  void aDamagedFileIsReadOrRefusedByName() throws IOException {
    assertDamageIsNamed(Files.readAllBytes(Arrow.write(EDGES.toTable("edges"), file())), file(), 7);
  }

  private static void assertDamageIsNamed(byte[] bytes, Path file, int step) throws IOException {
    for (int at = 0; at < bytes.length; at += step) {
      Files.write(file, Arrays.copyOf(bytes, at));
      assertThrows(IllegalArgumentException.class, () -> Arrow.readTable(file));
      byte[] flipped = bytes.clone();
      flipped[at] ^= 0x7f;
      Files.write(file, flipped);
      try {
        Arrow.readTable(file);
      } catch (IllegalArgumentException | UncheckedIOException e) {
        assertTrue(e.getMessage().startsWith("cannot read " + file), e.getMessage());
      }
    }
  }

  @Test
  void filesCarryTheVersionOfTheBuild() throws IOException {
    assertTrue(
        Files.readString(Path.of("pom.xml"))
            .contains("<artifactId>statecraft</artifactId>\n  <version>" + Version.LIBRARY + "<"));
    assertEquals(
        Version.LIBRARY, Arrow.readMetadata(Arrow.write(SUM, file())).get("library_version"));
  }
}
