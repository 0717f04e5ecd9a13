package statecraft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.io.Spellings.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Qaoa;
import statecraft.model.FermionSum;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Qubo;

/** The forms in which other programs write Hamiltonians, graphs and angles. */
class NeighboursTest {
  private static final PauliSum SUM =
      PauliSum.on(2).add(-0.8, "").add(0.2, "Z", 0).add(0.1, "XY", 0, 1).build();

  static final String[] SUMS = {
    "II\n(-0.8+0j)\nIZ\n(0.2+0j)\nYX\n(0.1+0j)",
    "-0.8\nII\n0.2\nIZ\n0.1\nYX",
    "Qubit Hamiltonian: (-0.8+0j) [] +\n(0.2+0j) [Z0] +\n(0.1+0j) [X0 Y1]",
    "Hamiltonian: 0.2 IZ\n+ 0.1 YX - 0.8 II",
    "Hamiltonian: -0.8\n+ 0.2 Z0 + 0.1 X0 Y1",
    "H2 at 0.74 Å, STO-3G\nH =\n-0.8 + 0.2 Z0 + 0.1 X0 Y1",
    "-0.8 * I([0, 1]) + 0.2 * Z(0) + 0.1 * (X(0) @ Y(1))",
    "(\n    -0.8 * I()\n  + 0.2 * Z(0)\n  + 0.1 * (X(0) @ Y(1))\n)",
    "  (-0.8) [I0]\n+ (0.2) [Z0]\n+ (0.1) [X0 Y1]",
    "-0.8*(Identity(wires=[0])) + 0.2*(PauliZ(wires=[0])) + 0.1*(qml.PauliX(0) @ qml.Y(1))",
    "-0.800*I+0.200*Z(q(0))+0.100*X(q(0))*Y(q(1))",
    "II: -0.8\nIZ: 0.2\nYX: 0.1",
    "I = -0.8\nZ0 = 0.2\nX0 Y1 = 0.1",
    "{\"hamiltonian\": {\"II\": -0.8, \"IZ\": 0.2, \"YX\": 0.1}, \"n_qubits\": 2}",
    "{\"hamiltonian\": {\"II\": [-0.8, 0], \"ZI\": [0.2, 0], \"XY\": [0.1, 0]},"
        + " \"data\": {\"hf_array\": [1, 0]}}",
    "[[{}, -0.8], [{\"0\": \"Z\"}, 0.2], [{\"0\": \"X\", \"1\": \"Y\"}, 0.1]]",
    "{(): -0.8, ((0, 'Z'),): (0.2+0j), ((0, 'X'), (1, 'Y')): 0.1}",
    "{\"label\":{\"0\":\"II\",\"1\":\"IZ\",\"2\":\"YX\"},\"coeff\":{\"2\":0.1,\"0\":-0.8,\"1\":0.2}}",
    "{\"columns\":[\"label\",\"coeff\"],\"index\":[0,1,2],\"data\":[[\"II\",-0.8],[\"IZ\",0.2],[\"YX\",0.1]]}",
    "{\"label\":\"II\",\"coeff\":-0.8}\n{\"label\":\"IZ\",\"coeff\":0.2}\n{\"label\":\"YX\",\"coeff\":0.1}",
    "{\"labels\": [\"Z\", \"YX\"], \"qubits\": [[0], [1, 0]], \"coeffs\": [0.2, 0.1], \"offset\": -0.8}",
    "SparsePauliOp.from_sparse_list([('', [], -0.8), ('Z', [0], 0.2), ('XY', [0, 1], 0.1)], num_qubits=2)",
    "H = [('II', -0.8), ('IZ', 0.2), ('YX', 0.1)]",
    ",0,1\n0,II,-0.8\n1,IZ,0.2\n2,YX,0.1",
    ",Unnamed: 0,distance,label,coeff,std error\n0,3,0.5,II,-0.8,0\n1,5,0.5,IZ,0.2,0.01\n2,6,0.5,YX,0.1,0.02"
  };

  static final String[] GRAPHS = {
    "[(0, 1, 0.5), (1, 2, -1.0)]",
    "(0, 1, 0.5)\n(1, 2, -1)",
    "edges = [[0, 1, 0.5],\n [1, 2, -1]]",
    "[[ 0.   1.   0.5]\n [ 1.   2.  -1. ]]",
    "{(0, 1): 0.5,\n (1, 2): -1.0}",
    "EdgeDataView([(0, 1, {'weight': 0.5, 'color': 'red'}), (1, 2, {'weight': -1, 'color': 'blue'})])",
    "{0: {1: {'weight': 0.5}}, 1: {0: {'weight': 0.5}, 2: {'weight': -1}}, 2: {1: {'weight': -1}}}",
    "{\"directed\": false, \"graph\": {}, \"nodes\": [{\"id\": 1}, {\"id\": 2}, {\"id\": 3}], \"edges\":"
        + " [{\"weight\": 0.5, \"source\": 1, \"target\": 2}, {\"weight\": -1, \"source\": 2, \"target\": 3}]}",
    "{\"source\":{\"0\":0,\"1\":1},\"target\":{\"0\":1,\"1\":2},\"weight\":{\"0\":0.5,\"1\":-1.0}}",
    "0 1 {'weight': 0.5, 'label': 'a b'}\n1 2 {'weight': -1}",
    "3\t2\n1\t2\t0.5\n2\t3\t-1",
    "3\n0 1 0.5\n1 2 -1",
    "u,v,w\nA,B,0.5\nB,C,-1",
    "origin,goal,cost\nOslo,Rome,0.5\nRome,Bern,-1",
    "Unnamed: 0,source,target,weight\n0,0,1,0.5\n1,1,2,-1",
    ",0,1,2\n0,0,1,0.5\n1,1,2,-1.0",
    "c a path\np edge 3 2\ne 1 2 0.5\ne 2 3 -1",
    "%%MatrixMarket matrix coordinate real symmetric\n% a path\n3 3 2\n1 2 0.5\n2 3 -1",
    "%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 0.5\n2 1 0.5\n2 3 -1\n3 2 -1"
  };

  static final String[] ANGLES = {
    "beta = 0.4\ngamma = 0.2",
    "t: 0.4, u: 0.2",
    "{\"beta\": 0.4, \"gamma\": 0.2}",
    "tensor([0.4, 0.2], requires_grad=True)",
    "Array([0.4, 0.2], dtype=float32)",
    "[tensor(0.4, requires_grad=True), tensor(0.2, requires_grad=True)]",
    "(0.4, 0.2)",
    "Final energy: -1.5\nOptimal angles: [0.4 0.2]",
    ",0\n0,0.4\n1,0.2",
    "{\"name\":{\"0\":\"b\",\"1\":\"g\"},\"value\":{\"0\":0.4,\"1\":0.2}}",
    "{\"x\": [0.4, 0.2], \"fun\": -1.5, \"jac\": [0, 0], \"success\": true}"
  };

  @TempDir Path folder;

  @Test
  void pauliSums() {
    assertEach(SUM, SUMS, PauliSums::parse);
    assertEquals(4, PauliSums.parse("I([0, 3]) + Z(0)").qubits());
    assertRefused(PauliSums::parse, "0.5*X(q(0, 1))", 1, "grid");
    assertRefused(PauliSums::parse, "0.5 * Z('a')", 1, "named");
  }

  @Test
  void fermionOperators() throws IOException {
    String text = "FermionOperator:\n0.5 [] +\n(-1+0j) [2^ 0] +\n-1.0 [0^ 2] +\n4 [1^ 1]";
    PauliSum image =
        PauliSum.on(3)
            .add(2.5, "")
            .add(-2, "Z", 1)
            .add(-0.5, "XZX", 0, 1, 2)
            .add(-0.5, "YZY", 0, 1, 2)
            .build();
    assertEquals(image, PauliSums.parse(text));
    assertEquals(
        FermionSum.number(1).times(4).minus(FermionSum.hop(0, 2)).plus(0.5),
        PauliSums.readFermions(file(text)));
    assertRefused(PauliSums::parse, text.replace("Fermion", "Boson"), 1, "only operators");
    assertRefused(PauliSums::parse, text + " +\n1 [X0]", 6, "no fermion operator");
    assertRefused(PauliSums::parse, text + " +", 5, "the end");
  }

  @Test
  void graphs() {
    assertEach(
        Lattice.chain(3).edges() + "[0.5, -1.0] of 3",
        GRAPHS,
        text -> {
          EdgeList graph = EdgeList.parse(text);
          return graph.lattice().edges()
              + Arrays.toString(graph.weights())
              + " of "
              + graph.names().size();
        });
    EdgeList triangle = EdgeList.parse("0 1\n1 2\n2 0");
    assertEach(
        triangle,
        new String[] {
          "(0, 1)\n(1, 2)\n(2, 0)",
          "[(0, 1), (1, 2), (2, 0)]",
          "3\n0 1\n1 2\n2 0",
          "XXZ ring, N = 3, Delta = 0.5\n0,1\n1,2\n2,0",
          "3 3\n0 1\n1 2\n2 0",
          "0 1 {}\n1 2 {}\n2 0 {}",
          "Unnamed: 0,source,target\n0,0,1\n1,1,2\n2,2,0"
        },
        EdgeList::parse);
    for (String header : List.of("u,v", "i,j", "src,dst", "start,end")) {
      assertEquals(List.of("A", "B", "C"), EdgeList.parse(header + "\nA,B\nB,C").names(), header);
    }
    assertEquals(5, EdgeList.parse("p edge 5 1\ne 1 2\ne 2 1").lattice().sites());
    assertEquals(3, EdgeList.parse("{0: [1], 1: [0], 2: []}").lattice().sites());
  }

  @Test
  void qubosCountTheirPairsAsTheyAreTold() throws IOException {
    PauliSum once = Qubo.of(new double[][] {{-1, 3}, {0, -2}});
    PauliSum twice = Qubo.of(new double[][] {{-1, 3}, {3, -2}});
    String entries = "1 1 -1\n2 2 -2\n1 2 3";
    assertEquals(once, Qubos.readTerms(file("2 3\n" + entries), 1));
    assertEquals(twice, Qubos.readSymmetric(file("2 3\n" + entries), 1));
    assertEquals(once, Qubos.read(file("c qbsolv\np qubo 0 2 2 1\n0 0 -1\n1 1 -2\n0 1 3")));
    assertEquals(once, Qubos.read(file("{('a', 'a'): -1, ('b', 'b'): -2, ('a', 'b'): 3}")));
    String banner = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 3\n";
    assertEquals(twice, Qubos.read(file(banner + entries)));
    Path unsaid = file("2 3\n" + entries);
    assertRefused(text -> Qubos.read(unsaid), "", 1, "readSymmetric");
    assertRefused(EdgeList::parse, "2 3\n" + entries, 2, "Qubos");
  }

  @Test
  void angles() throws IOException {
    assertEach("[0.4, 0.2]", ANGLES, text -> Arrays.toString(ParameterVectors.parse(text)));
    assertArrayEquals(
        new double[] {1, 2, 3, 4},
        ParameterVectors.read(
            file("beta_1 = 1\nbeta_2 = 3\nγ₁ = 2\ngamma2 = 4"), Qaoa.of(Lattice.chain(2), 2)));
  }

  @Test
  void numpyArrays() throws IOException {
    Path saved = Path.of("src/test/resources/files/angles.npy");
    assertArrayEquals(new double[] {0.4, 0.2}, ParameterVectors.read(saved));
    String bytes = Files.readString(saved, ISO_8859_1);
    String floats =
        new String(ByteBuffer.allocate(8).putFloat(0.5f).putFloat(-2).array(), ISO_8859_1);
    String narrow = bytes.substring(0, bytes.length() - 16).replace("<f8", ">f4") + floats;
    Path file = Files.writeString(folder.resolve("x"), narrow, ISO_8859_1);
    assertArrayEquals(new double[] {0.5, -2}, ParameterVectors.read(file));
    for (String[] bad :
        new String[][] {
          {bytes.substring(0, bytes.length() - 1), "cut off"},
          {bytes + bytes, "more follows"},
          {bytes.replace("<f8", "<c8"), "astype"},
          {bytes.replace("(2,), ", "(2,2),"), "ravel"}
        }) {
      Files.writeString(file, bad[0], ISO_8859_1);
      String message =
          assertThrows(IllegalArgumentException.class, () -> ParameterVectors.read(file))
              .getMessage();
      assertTrue(message.contains(bad[1]), message);
    }
  }

  @Test
  void theResultSaysWhatWasRead() throws IOException {
    assertEquals(
        "table with a header, without the title on line 1, the column \"note\"",
        PauliSums.inspect(file("My model\nlabel,coeff,note\nXX,1,bond")).toString());
    assertEquals("DIMACS graph", EdgeList.inspect(file("p edge 2 1\ne 1 2")).form());
    assertEquals(
        List.of("the key \"energy\""),
        ParameterVectors.inspect(file("{\"energy\": 1, \"parameters\": [2]}")).unused());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ""), text);
  }

  private static void assertEach(Object expected, String[] texts, Function<String, ?> parser) {
    assertAll(
        Stream.of(texts)
            .flatMap(text -> Stream.of(text, "Saved by my script\r\n" + text.replace('-', '−')))
            .map(text -> () -> assertEquals(expected, Spellings.orRefusal(parser, text), text)));
  }
}
