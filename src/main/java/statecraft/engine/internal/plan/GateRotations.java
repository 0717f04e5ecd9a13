package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Reals;
import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/** Fixed gates rewritten as Pauli rotations, global phase included. */
public final class GateRotations {
  /** The most qubits of a gate that is looked into. */
  static final int MOST_QUBITS = 4;

  private GateRotations() {}

  /** The rotations of a gate on one qubit, or of one that is a product of commuting rotations. */
  public static Optional<List<Rotation>> of(Gate gate) {
    if (gate.sites().size() > MOST_QUBITS) {
      return Optional.empty();
    }
    return commuting(gate)
        .or(() -> gate.sites().size() == 1 ? Optional.of(euler(gate)) : Optional.empty())
        .map(
            all ->
                all.stream()
                    .filter(r -> Math.abs(r.angle().offset()) > Lowering.ROUNDING)
                    .toList());
  }

  /** A diagonal gate as rotations about Z strings, and any other operation as it is. */
  public static Stream<Operation> ifDiagonal(Operation operation) {
    if (operation instanceof Gate gate && isDiagonal(gate.matrix())) {
      return of(gate)
          .map(parts -> parts.stream().map(Operation.class::cast))
          .orElse(Stream.of(gate));
    }
    return Stream.of(operation);
  }

  private static boolean isDiagonal(Matrix u) {
    int n = u.rows();
    return IntStream.range(0, n * n)
        .allMatch(k -> k / n == k % n || u.get(k / n, k % n).abs() <= Lowering.ROUNDING);
  }

  /** The terms Tr(PU)/2^k of a unitary on some qubits, without what rounding leaves. */
  static Map<PackedPauli, Complex> terms(Matrix u, int... qubits) {
    Map<PackedPauli, Complex> terms = new LinkedHashMap<>();
    int size = u.rows();
    for (int x = 0; x < size; x++) {
      for (int z = 0; z < size; z++) {
        Complex trace = Complex.ZERO;
        for (int s = 0; s < size; s++) {
          trace = trace.plus(PackedPauli.turned(u.get(s, s ^ x), PackedPauli.actionTurns(x, z, s)));
        }
        if (trace.abs() > Lowering.ROUNDING * size) {
          terms.put(PackedPauli.of(x, z, qubits), trace.times(1.0 / size));
        }
      }
    }
    return terms;
  }

  /**
   * If the strings of U commute, one Walsh transform over the group that they generate gives its
   * eigenvalues, and a second one, of their phases, the angles.
   */
  private static Optional<List<Rotation>> commuting(Gate gate) {
    Map<PackedPauli, Complex> terms =
        terms(gate.matrix(), gate.sites().stream().mapToInt(Integer::intValue).toArray());
    List<PackedPauli> group = new ArrayList<>(List.of(PackedPauli.IDENTITY));
    // The likeliest factors become the generators, so that no needless half turn appears.
    for (PackedPauli string :
        terms.keySet().stream()
            .sorted(
                Comparator.comparing(PackedPauli::isDiagonal).thenComparing(PackedPauli::weight))
            .toList()) {
      if (!group.stream().allMatch(string::commutesWith)) {
        return Optional.empty();
      }
      if (!group.contains(string) && !group.contains(string.turned(2))) {
        group.addAll(group.stream().map(string::times).toList());
      }
    }
    ComplexArray values = ComplexArray.zeros(group.size());
    for (int g = 0; g < group.size(); g++) {
      PackedPauli member = group.get(g);
      Complex c = terms.getOrDefault(member.turned(-member.turns()), Complex.ZERO);
      values.re[g] = member.sign() * c.re();
      values.im[g] = member.sign() * c.im();
    }
    Reals.walshTransform(values.re, 1);
    Reals.walshTransform(values.im, 1);
    double[] phases = new double[group.size()];
    for (int m = 0; m < phases.length; m++) {
      int top = Integer.highestOneBit(m);
      double expected = m == top ? phases[0] : phases[m - top] + phases[top] - phases[0];
      double phase = Math.atan2(values.im[m], values.re[m]);
      // The bias sends every half turn the same way, whichever side rounding puts it on.
      phases[m] = phase + 2 * Math.PI * Math.rint((expected - phase) / (2 * Math.PI) + 1e-9);
    }
    Reals.walshTransform(phases, 0.5);
    return Optional.of(
        IntStream.range(0, phases.length)
            .mapToObj(
                g ->
                    new Rotation(
                        group.get(g).string(), Angle.of(-2 * group.get(g).sign() * phases[g])))
            .toList());
  }

  /** U = e^(iα) Rz(a) Ry(θ) Rz(b), with Euler's angles. */
  private static List<Rotation> euler(Gate gate) {
    Matrix u = gate.matrix();
    double alpha = u.get(0, 0).times(u.get(1, 1)).minus(u.get(0, 1).times(u.get(1, 0))).arg() / 2;
    Complex cosine = u.get(1, 1).times(Complex.phase(-alpha));
    Complex sine = u.get(1, 0).times(Complex.phase(-alpha));
    int qubit = gate.sites().get(0);
    return List.of(
        new Rotation(PauliString.of("Z", qubit), Angle.of(cosine.arg() - sine.arg())),
        new Rotation(
            PauliString.of("Y", qubit), Angle.of(2 * Math.atan2(sine.abs(), cosine.abs()))),
        new Rotation(PauliString.of("Z", qubit), Angle.of(cosine.arg() + sine.arg())),
        Lowering.phase(alpha));
  }
}
