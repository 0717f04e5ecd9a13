package statecraft.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Excitation;
import statecraft.circuit.Uccsd;
import statecraft.io.Fcidump;
import statecraft.model.FermionHamiltonian;
import statecraft.optimize.Objective;

/** The chemistry that {@code peers/on_tencirchem.py} states for itself. */
final class Molecules {
  private Molecules() {}

  static FermionHamiltonian read(String molecule) {
    String home = System.getProperty("statecraft.home", ".");
    return Fcidump.read(Path.of(home, "notebooks", "data", "molecules", molecule + ".fcidump"));
  }

  /** With the excitations that TenCirChem picks: every single, and the doubles that MP2 has. */
  static Objective uccsd(String molecule) {
    FermionHamiltonian h = read(molecule);
    List<Excitation> all = Excitation.singlesAndDoubles(h.electrons());
    double[] angles = Uccsd.of(h, all).initialValues();
    List<Excitation> picked =
        IntStream.range(0, angles.length)
            .filter(k -> all.get(k).from().length == 1 || Math.abs(angles[k]) > 1e-9)
            .mapToObj(all::get)
            .toList();
    return Objective.energy(Uccsd.of(h, picked), h);
  }
}
