package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.math.internal.Checks;
import statecraft.model.Fock;

/**
 * The source that feeds one mode. Sources come before every gate and supply all the photons of the
 * space. A circuit without any starts with every photon in mode 0.
 */
public record Photons(int mode, int count) implements PhotonicOperation {
  /** Refuses a negative count. */
  public Photons {
    Checks.atLeast("the number of photons in mode " + mode, count, 0);
  }

  /** Starts a circuit from a Fock state: {@code Photons.in(2, 0, 2)} has three modes. */
  public static Circuit.Builder in(int... occupations) {
    long total = Arrays.stream(occupations).mapToLong(n -> Math.max(0, n)).sum();
    Circuit.Builder circuit =
        Circuit.on(new Fock(occupations.length, (int) Math.min(total, Integer.MAX_VALUE)));
    for (int mode = 0; mode < occupations.length; mode++) {
      circuit.add(new Photons(mode, occupations[mode]));
    }
    return circuit;
  }

  @Override
  public String name() {
    return "|" + count + "⟩";
  }

  @Override
  public List<Integer> sites() {
    return List.of(mode);
  }

  @Override
  public Photons relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Photons(newSite.applyAsInt(mode), count);
  }

  @Override
  public String toString() {
    return name() + " in mode " + mode;
  }
}
