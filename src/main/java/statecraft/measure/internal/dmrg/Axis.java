package statecraft.measure.internal.dmrg;

import java.util.List;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/** The Pauli matrix that is made diagonal on every qubit, so that ΣX or ΠX can be a charge too. */
enum Axis {
  Z("XYZ"),
  X("ZYX"),
  Y("YZX");

  /** What X, Y and Z become. */
  private final String images;

  Axis(String images) {
    this.images = images;
  }

  /** The same operator in the new basis. */
  PauliSum turn(PauliSum h) {
    PauliSum.Builder turned = PauliSum.on(h.qubits());
    h.terms()
        .forEach(
            (string, c) -> {
              StringBuilder letters = new StringBuilder();
              int sign = 1;
              for (char letter : string.letters().toCharArray()) {
                letters.append(images.charAt(letter - 'X'));
                sign *= this == X && letter == 'Y' ? -1 : 1;
              }
              turned.add(c.times(sign), PauliString.of(letters.toString(), string.qubits()));
            });
    return turned.build();
  }

  /** One site's matrices in the usual basis, from those in the new one. */
  List<Matrix> turnBack(List<Matrix> site) {
    if (this == Z) {
      return site;
    }
    // The new basis is (|0⟩ ± phase |1⟩)/√2.
    Complex phase = this == Y ? Complex.I : Complex.ONE;
    return List.of(
        site.get(0).plus(site.get(1)).times(Math.sqrt(0.5)),
        site.get(0).minus(site.get(1)).times(phase.times(Math.sqrt(0.5))));
  }
}
