package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.io.Spellings.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.math.Complex;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * What pandas, NumPy and people's own scripts write: read rightly or refused, but never misread.
 */
class ExportedFilesTest {
  @Test
  void lettersGoOnTheQubitsBesideThem() {
    PauliSum expected = PauliSum.on(4).add(0.5, "ZX", 3, 0).add(0.7, "Y", 1).add(-2, "").build();
    for (String text :
        List.of(
            "pauli,qubits,coeff\nZX,3 0,0.5\nY,1,0.7\nI,,-2",
            ",op,wires,value\n0,ZX,\"[3, 0]\",0.5\n1,Y,[1],0.7\n2,I,[],-2",
            "{'offset': -2, 'terms': [{'pauli': 'ZX', 'qubits': [3, 0], 'coeff': 0.5},"
                + " {'pauli': 'Y', 'qubit': 1, 'coeff': {'real': 0.7}}]}")) {
      assertEquals(expected, PauliSums.parse(text), text);
    }
    assertRefused(PauliSums::parse, "Z 0 0.5\nZ 1 0.7", 1, "may be a qubit");
    assertRefused(PauliSums::parse, "[[\"Z\", 0, 0.5], [\"Z\", 1, 0.7]]", 1, "may be a qubit");
  }

  @Test
  void anImaginaryPartIsNeitherLostNorInvented() {
    PauliSum expected =
        PauliSum.on(2).add(new Complex(0.5, 0.25), PauliString.ofLabel("XZ")).build();
    for (String text :
        List.of(
            "label,real,Im part\nXZ,0.5,0.25",
            "Pauli,Imag,Re part\nXZ,0.25,0.5",
            "label,coeff (real),coeff (imag)\nXZ,0.5,0.25",
            "| label | coeff_re | imag_coeff |\n|---|---|---|\n| XZ | 0.5 | 0.25 |",
            "[{\"label\": \"XZ\", \"coeff\": 0.5, \"imag\": 0.25}]")) {
      assertEquals(expected, PauliSums.parse(text), text);
    }
    assertRefused(PauliSums::parse, "Pauli,Amplitude,Std error\nXX,0.5,0.01", 1, "name the column");
  }

  @Test
  void aConstantIsNoTitle() {
    assertRefused(PauliSums::parse, "offset = -3.5\n0.5 X0", 1, "offset");
    assertRefused(PauliSums::parse, "Identity 0.7\nXX 0.5\nZZ 1", 1, "Identity");
  }

  @Test
  void anIndexIsNoParameter() {
    for (String text :
        List.of(",a,b\n0,2.0,3.0", ",theta\n0,2\n1,3", "[np.float64(2.0), np.float64(3.0)]")) {
      assertArrayEquals(new double[] {2, 3}, ParameterVectors.parse(text), text);
    }
  }

  @Test
  void anglesInOtherUnitsAreRefused() {
    assertRefused(ParameterVectors::parse, "name,angle (deg)\nb,45\ng,90", 1, "radians");
    assertRefused(ParameterVectors::parse, "angle/pi\n0.25\n0.5", 1, "radians");
  }

  @Test
  void anIndexIsNeitherASiteNorAWeight() {
    EdgeList plain = EdgeList.parse("1 2\n2 0\n0 3");
    assertEquals(plain, EdgeList.parse(",p,q\n0,1,2\n1,2,0\n2,0,3"));
    assertEquals(plain, EdgeList.parse("id,source,target\n7,1,2\n8,2,0\n9,0,3"));
    EdgeList weighted = EdgeList.parse("0 1 2\n1 2 3");
    assertEquals(weighted, EdgeList.parse("weight,n1,n2\n2,0,1\n3,1,2"));
    assertEquals(weighted, EdgeList.parse("0 1 {'weight': 2}\n1 2 {'weight': np.float64(3.0)}"));
  }
}
