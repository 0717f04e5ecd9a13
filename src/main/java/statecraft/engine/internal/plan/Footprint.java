package statecraft.engine.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import statecraft.circuit.Channel;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.PackedPauli;
import statecraft.model.internal.PauliExpansion;

/**
 * What an operation on the qubits 0, 1, … can do to a Pauli string O, at any angles. It maps O to Σ
 * K†OK, so it keeps O if that commutes with every string in the operators K. Otherwise it
 * multiplies O by products of two strings from the same K: by none at all for Pauli noise.
 */
final class Footprint {
  /** A string that commutes with these is left as it is. */
  final PauliGroup strings = new PauliGroup();

  /** Any other becomes a sum of its products with these. */
  final PauliGroup factors = new PauliGroup();

  /** Or, if this is present, one other string. */
  final Optional<Clifford> clifford;

  Footprint(Operation operation) {
    clifford = Cliffords.of(operation);
    add(operation);
  }

  /** The one letter that its strings have on a qubit, as x + 2z, or 0 if they have several. */
  int letter(int qubit) {
    int letter = 0;
    for (int g = 0; g < strings.size(); g++) {
      int code = (int) (strings.x(g) >>> qubit & 1) + 2 * (int) (strings.z(g) >>> qubit & 1);
      if (code != 0 && letter != 0 && code != letter) {
        return 0;
      }
      letter |= code;
    }
    return letter;
  }

  private void add(Operation operation) {
    List<Integer> sites = operation.sites();
    if (operation instanceof Rotation rotation) {
      addGenerator(PackedPauli.of(rotation.axis()));
    } else if (operation instanceof Gate gate && sites.size() <= Channel.MOST_QUBITS) {
      addKraus(expansion(gate.matrix(), sites));
    } else if (operation instanceof Channel channel) {
      channel.kraus().forEach(k -> addKraus(expansion(k, sites)));
    } else if (operation instanceof Evolution evolution
        && evolution.hamiltonian() instanceof PauliSum sum) {
      addGenerators(sum, sites::get);
    } else if (operation instanceof Lindblad lindblad) {
      addGenerators(lindblad.hamiltonian(), qubit -> qubit);
      lindblad.collapse().forEach(this::addKraus);
    } else if (operation instanceof Measurement measurement) {
      addGenerator(PackedPauli.of("Z", measurement.qubit()));
      measurement.ifOne().forEach(this::add);
      // What acts in one branch alone has the identity beside it.
      for (int g = 0; g < strings.size(); g++) {
        factors.add(strings.x(g), strings.z(g));
      }
    } else {
      for (int site : sites) {
        addGenerator(PackedPauli.of("X", site));
        addGenerator(PackedPauli.of("Z", site));
      }
    }
  }

  private static PauliSum expansion(Matrix matrix, List<Integer> sites) {
    return PauliExpansion.of(matrix).relabel(sites::get);
  }

  private void addGenerators(PauliSum sum, IntUnaryOperator site) {
    sum.terms().keySet().forEach(term -> addGenerator(PackedPauli.of(term.relabel(site))));
  }

  private void addGenerator(PackedPauli string) {
    strings.add(string.x(), string.z());
    factors.add(string.x(), string.z());
  }

  private void addKraus(PauliSum operator) {
    PackedPauli first = null;
    for (PauliString term : operator.terms().keySet()) {
      PackedPauli string = PackedPauli.of(term);
      first = first == null ? string : first;
      strings.add(string.x(), string.z());
      factors.add(string.x() ^ first.x(), string.z() ^ first.z());
    }
  }
}
