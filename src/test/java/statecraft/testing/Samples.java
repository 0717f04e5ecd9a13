package statecraft.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Rotation;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Space;

/** Random inputs for property tests. */
public final class Samples {
  private Samples() {}

  public static double[] angles(int count, Random random) {
    return random.doubles(count, -2, 2).toArray();
  }

  public static int[] qubits(int count, int register, Random random) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, register).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(count).mapToInt(Integer::intValue).toArray();
  }

  /** A string of one to four letters from the alphabet. */
  public static PauliString string(String alphabet, int register, Random random) {
    int[] qubits = qubits(1 + random.nextInt(4), register, random);
    StringBuilder letters = new StringBuilder();
    random
        .ints(qubits.length, 0, alphabet.length())
        .forEach(k -> letters.append(alphabet.charAt(k)));
    return PauliString.of(letters.toString(), qubits);
  }

  public static PauliSum hamiltonian(int register, int terms, Random random) {
    PauliSum.Builder sum = PauliSum.on(register);
    for (int k = 0; k < terms; k++) {
      sum.add(Complex.of(random.nextGaussian()), string("IXYZZ", register, random));
    }
    return sum.build();
  }

  public static Matrix hermitian(int size, Random random) {
    Matrix a =
        Matrix.of(size, size, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
    return a.plus(a.adjoint());
  }

  public static Matrix unitary(int size, Random random) {
    return Spectrum.of(hermitian(size, random)).map(Complex::phase);
  }

  public static StateVector state(Space space, Random random) {
    return StateVector.normalized(
        space, angles(space.dimension(), random), angles(space.dimension(), random));
  }

  /** A constant, a shifted multiple of one of the first parameters, or a product of two of them. */
  public static Angle angle(int parameters, Random random) {
    Angle first = Angle.parameter(random.nextInt(parameters));
    return switch (random.nextInt(4)) {
      case 0 -> Angle.of(random.nextGaussian());
      case 1 -> first.times(random.nextGaussian()).plus(random.nextGaussian());
      case 2 -> first.times(Angle.parameter(random.nextInt(parameters)));
      default -> first;
    };
  }

  /** Every kind of gate and rotation, on five shared parameters. */
  public static Circuit circuit(int register, int length, Random random) {
    Circuit.Builder circuit = Circuit.on(register);
    IntStream.range(0, 5).forEach(k -> circuit.parameter("θ"));
    for (int k = 0; k < length; k++) {
      switch (random.nextInt(7)) {
        case 0, 1 -> {
          List<Gate.Standard> gates = List.of(Gate.Standard.values());
          Gate.Standard gate = gates.get(random.nextInt(gates.size()));
          int size = gate.compareTo(Gate.Standard.CNOT) < 0 ? 1 : 2;
          if (size <= register) {
            circuit.add(gate.on(qubits(size, register, random)));
          }
        }
        case 2 -> {
          int[] qubits = qubits(1 + random.nextInt(3), register, random);
          circuit.gate("U", unitary(1 << qubits.length, random), qubits);
        }
        case 3 -> circuit.add(new Rotation(string("Z", register, random), angle(5, random)));
        case 4 -> circuit.add(new Rotation(string("IXYZ", register, random), angle(5, random)));
        default ->
            circuit.rotate(
                random.nextBoolean() ? "X" : "Y", angle(5, random), random.nextInt(register));
      }
    }
    return circuit.build();
  }
}
