package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static statecraft.io.Spellings.assertAllRead;
import static statecraft.io.Spellings.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Qaoa;
import statecraft.model.Ising;
import statecraft.model.Lattice;

class ListReadersTest {
  static final String[] EDGES = {
    "0,1,0.5\n1,2,-1.25\n3,0,2\n",
    "0 1 0.5\n1  2 -1.25\n 3 0 2\n",
    "0\t1\t0.5\n1 2\t-1.25\n3\t0 2\n",
    "source,target,weight\n0,1,0.5\n1,2,-1.25\n3,0,2\n",
    "i,j,J\n0,1,0.5\n1,2,-1.25\n3,0,2\n",
    ",weight,to,from\n0,0.5,1,0\n1,-1.25,2,1\n2,2,0,3\n",
    "0.0e+00 1.0e+00 5.0e-01\n1.0e+00 2.0e+00 -1.25e+00\n3.0e+00 0.0e+00 2.0e+00\n",
    "0 1 {'weight': 0.5}\n1 2 {'weight': -1.25}\n3 0 {'weight': 2}\n",
    "4 3\n0 1 0.5\n1 2 -1.25\n3 0 2\n",
    "A,B,0.5\nB,C,-1.25\nD,A,2\n",
    "from to weight\nOslo Rome 0.5\nRome Bern -1.25\nRiga Oslo 2\n"
  };

  static final String[] VECTORS = {
    "0.5\n-1.25\n2e-3\n",
    "0.5,-1.25,0.002\n",
    "0.5 -1.25 0.002",
    "[0.5, -1.25, 0.002]",
    "[\n 0.5,\n -1.25,\n 0.002\n]\n",
    "[ 0.5   -1.25\n  0.002]",
    "array([ 0.5  , -1.25 ,\n  0.002])",
    "{\"energy\": 1, \"parameters\": [0.5, -1.25, 0.002]}",
    "value\n0.5\n-1.25\n0.002\n",
    "beta,gamma,delta\n0.5,-1.25,0.002\n",
    "β1,0.5\nγ1,-1.25\nβ2,0.002\n",
    "index,value\n0,0.5\n1,-1.25\n2,0.002\n"
  };

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> edgeLists() {
    Ising expected =
        Ising.of(
            Lattice.of(4, new int[][] {{0, 1}, {1, 2}, {3, 0}}),
            new double[] {0.5, -1.25, 2},
            new double[] {1, 1, 1, 1});
    return Stream.of(EDGES)
        .map(
            form ->
                DynamicTest.dynamicTest(
                    form,
                    () ->
                        assertAllRead(
                            expected, form, folder, file -> EdgeList.read(file).toIsing(1))));
  }

  @Test
  void edgesWithoutWeightsOrFromOne() {
    assertArrayEquals(new double[] {1, 1}, EdgeList.parse("u v\n0 1\n1 2").weights());
    assertArrayEquals(new double[] {0.5, 1.5}, EdgeList.parse("0 1 0,5\n1 2 1,5").weights());
    assertEquals(List.of("a", "b", "c"), EdgeList.parse("a,b\nb,c").names());
    assertEquals(List.of("1", "2", "3"), EdgeList.parse("1 2\n2 3", 1).names());
    assertEquals(Lattice.chain(3).edges(), EdgeList.parse("1 2\n2 3", 1).lattice().edges());
    assertEquals(4, EdgeList.parse("1 2\n2 3", 0).lattice().sites());
  }

  @Test
  void badEdges() {
    assertRefused(EdgeList::parse, "1 2\n2 3", 1, "count from 1");
    assertRefused(EdgeList::parse, "0,1,1\n\n1,0,1", 3, "line 1 too");
    assertRefused(EdgeList::parse, "0,1,1\n2,2,1", 2, "itself");
    assertRefused(EdgeList::parse, "0,1,abc\n1,2,1", 1, "\"abc\"");
    assertRefused(EdgeList::parse, "O,1,1\n1,2,1", 1, "\"O\"");
    assertRefused(EdgeList::parse, "0,1,1\n1,2", 2, "2 cells");
    assertRefused(EdgeList::parse, "0,1,0,5", 1, "semicolons");
    assertRefused(EdgeList::parse, "0,1.5,1", 1, "whole number");
    assertRefused(EdgeList::parse, "0,2000000000,1", 1, "999999");
    assertRefused(EdgeList::parse, "A,B,x\nB,C,1", 1, "\"x\"");
    assertRefused(EdgeList::parse, "u,v,cost,length\n0,1,2,3", 1, "several columns");
  }

  @TestFactory
  Stream<DynamicTest> vectors() {
    return Stream.of(VECTORS)
        .map(
            form ->
                DynamicTest.dynamicTest(
                    form,
                    () ->
                        assertAllRead(
                            "[0.5, -1.25, 0.002]",
                            form,
                            folder,
                            file -> Arrays.toString(ParameterVectors.read(file)))));
  }

  @Test
  void badVectors() throws IOException {
    assertArrayEquals(new double[] {0.5, 2}, ParameterVectors.parse("0,5\n2"));
    assertArrayEquals(
        new double[] {Math.PI / 4, -3 * Math.PI / 2}, ParameterVectors.parse("pi/4\n-3*π/2"));
    assertArrayEquals(new double[] {1, 2}, ParameterVectors.parse("[1,2]"));
    assertRefused(ParameterVectors::parse, "name,value\nbeta,n/a\ngamma,1", 2, "\"n/a\"");
    assertRefused(ParameterVectors::parse, "beta1,NaN\ngamma1,1", 1, "finite");
    assertRefused(ParameterVectors::parse, "Run 3\n0.1\n0.2", 2, "title");
    assertRefused(ParameterVectors::parse, "a,0.1\nb,0.2\nTotal,0.3", 3, "totals");
    assertRefused(ParameterVectors::parse, "0,5", 1, "one number or two");
    assertRefused(ParameterVectors::parse, "0.1,0.2\n0.3,0.4", 1, "one row, one column");
    assertRefused(ParameterVectors::parse, "NaN\n0.1", 1, "finite");
    assertRefused(ParameterVectors::parse, "O.5\n0.1", 1, "\"O.5\"");
    assertRefused(ParameterVectors::parse, "0.1,,0.3", 1, "missing");
    assertRefused(ParameterVectors::parse, "[0.1 0.2 ... 0.9]", 1, "\"...\"");
    assertRefused(ParameterVectors::parse, "[0.1,\n0.2", 2, "]");
    Path file = Files.writeString(folder.resolve("x.txt"), "1 2 3");
    assertThrows(
        IllegalArgumentException.class,
        () -> ParameterVectors.read(file, Qaoa.of(Lattice.chain(2), 1)));
  }
}
