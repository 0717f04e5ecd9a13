package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.measure.Exact;
import statecraft.model.Electrons;
import statecraft.model.PauliSum;

class FcidumpTest {
  private static final String HEADER =
      " &FCI NORB=2,NELEC=2,MS2=0,\n ORBSYM=1,1,\n ISYM=1,\n &END\n";

  /** The Hubbard dimer with U = 4 and t = 1. */
  static final String DIMER = HEADER + "4.0 1 1 1 1\n4.0 2 2 2 2\n-1.0 2 1 0 0\n0.0 0 0 0 0\n";

  @TempDir Path folder;

  @Test
  void theHubbardDimerInAnyUnit() {
    assertEquals(2 - Math.sqrt(8), Exact.groundEnergy(Fcidump.parse(DIMER)), 1e-12);
    double joules = Exact.groundEnergy(Fcidump.parse(DIMER.replace(".0 ", ".0D-24 ")));
    assertEquals(2 - Math.sqrt(8), joules / 1e-24, 1e-12);
  }

  /** The energies are PySCF's full configuration interaction. */
  @Test
  void anOpenShellKeepsItsSpin() throws IOException {
    String doublet = Files.readString(Path.of("src/test/resources/reference/h3-doublet.fcidump"));
    assertEquals(new Electrons(3, 2, 1), Fcidump.parse(doublet).electrons());
    assertEquals(-1.5710645488478, Exact.groundEnergy(Fcidump.parse(doublet)), 1e-10);
    String quartet = doublet.replace("MS2=1", "MS2=-3");
    assertEquals(-0.9402350303202, Exact.groundEnergy(Fcidump.parse(quartet)), 1e-10);
  }

  @Test
  void everyProgramsSpelling() throws IOException {
    PauliSum dimer = Fcidump.parse(DIMER).toPauliSum();
    String integrals = DIMER.substring(HEADER.length());
    for (String text :
        new String[] {
          "&FCI\nNORB=2,\nNELEC=2,\nMS2=0,\nUHF=.FALSE.,\nORBSYM=2*1,\n/\n" + integrals,
          "$FCI NORB = 2 NELEC = 2 $END\n" + integrals.replace("4.0", "0.4D+01"),
          HEADER + integrals.replace(' ', ',') + "-1.0,1,2,0,0\n0.7,1,0,0,0\n",
          HEADER + integrals.replace(' ', ';').replace('.', ',')
        }) {
      assertEquals(dimer, Fcidump.parse(text).toPauliSum(), text);
    }
    Spellings.assertAllEncodingsRead(dimer, DIMER, folder, f -> Fcidump.read(f).toPauliSum());
  }

  @Test
  void refusalsNameTheLineAndTheCause() {
    refused(DIMER.replace("ISYM=1", "IUHF=1"), 3, "restricted");
    refused(DIMER + "0.0 0 0 0 0", 9, "restricted");
    refused(DIMER + "-1.5 1 2 0 0", 9, "line 7");
    refused(DIMER.replace("ISYM=1", "ECORE=1"), 3, "ECORE");
    refused(DIMER.replace("NELEC=2", "NELEC=3"), 1, "both odd");
    refused(DIMER.replace("NELEC=2", "NELEC=6"), 1, "3 up");
    refused(DIMER.replace("NELEC=2,", ""), 1, "NELEC");
    refused(DIMER.replace("2 2 2 2", "2 2 3 2"), 6, "\"3\"");
    refused(DIMER.replace("2 2 2 2", "0 0 1 1"), 6, "count from 1");
    refused(DIMER.replace("4.0 2", "(4.0,0.1) 2"), 6, "complex");
    refused(DIMER.replace("0.0 0 0 0 0\n", ""), 7, "cut off");
    refused(DIMER.replace("0.0 0 0 0 0\n", "0.0 0 0"), 8, "four orbitals");
    refused("0.5 1 1 0 0\n" + DIMER, 1, "before the header");
    String wide = DIMER.replace("NORB=2", "NORB=2000");
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Fcidump.parse(wide))
            .getMessage()
            .contains("memory"));
  }

  private static void refused(String text, int line, String cause) {
    Spellings.assertRefused(Fcidump::parse, text, line, cause);
  }
}
