package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Angle;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliString;
import statecraft.model.internal.PackedPauli;

/**
 * The state that some fixed gates and rotations make of |0…0⟩, as a product of small factors. A
 * qubit that no factor holds is still |0⟩.
 */
public final class Start {
  private static final int MOST_QUBITS = 18;

  /** How many amplitudes may be updated before the opening is judged to be no mere start. */
  static final long BRIEF = 1 << 12;

  static final long THOROUGH = 1 << 23;

  /** A squared norm below this is rounding. */
  static final double NEGLIGIBLE = 1e-26;

  /** A state of some qubits, of which the first is the lowest bit. */
  public record Factor(List<Integer> qubits, ComplexArray amplitudes) {
    /** The indices of the amplitudes that are more than rounding. */
    public IntStream support() {
      return IntStream.range(0, amplitudes.re.length)
          .filter(
              i ->
                  amplitudes.re[i] * amplitudes.re[i] + amplitudes.im[i] * amplitudes.im[i]
                      > NEGLIGIBLE);
    }

    /** The bits of a register that an index stands for. */
    public long state(int index) {
      return Turns.spread(index, qubits);
    }
  }

  /** The factor of each qubit. That of no qubits, under the key −1, holds the global phase. */
  private final Map<Integer, Factor> factors = new TreeMap<>();

  private Start() {
    factors.put(-1, new Factor(List.of(), new ComplexArray(new double[] {1}, new double[1])));
  }

  /** The state after some operations, if they are fixed and entangle only small groups. */
  static Optional<Start> of(List<? extends Operation> operations) {
    return of(operations, BRIEF);
  }

  /** As above, with a limit on the work. */
  static Optional<Start> of(List<? extends Operation> operations, long work) {
    Start start = new Start();
    long allowed = work + 256L * operations.size();
    for (Operation operation : operations) {
      Interrupts.poll();
      List<Integer> sites = operation.sites();
      if (operation instanceof Preparation pure) {
        start.put(new Factor(sites, ComplexArray.column(pure.factor(), 0)));
        continue;
      }
      List<Factor> parts =
          sites.isEmpty()
              ? List.of(start.factors.get(-1))
              : sites.stream().map(start::factor).distinct().toList();
      if (!isFixed(operation)
          || parts.stream().mapToInt(part -> part.qubits.size()).sum() > MOST_QUBITS
          || allowed < 0) {
        return Optional.empty();
      }
      Factor joint = parts.stream().reduce(Start::product).orElseThrow();
      allowed -= (long) joint.amplitudes.re.length << Math.min(sites.size(), 2);
      joint = new Factor(joint.qubits, apply(operation, joint));
      for (int k = 0; k < sites.size() && sites.size() == 2; k++) {
        joint = start.splitOff(sites.get(k), joint);
      }
      start.put(joint);
    }
    return Optional.of(start);
  }

  /** Whether an operation is a gate, or a rotation by a constant. */
  static boolean isFixed(Operation operation) {
    return operation instanceof Gate || (operation instanceof Rotation r && r.angle().isConstant());
  }

  /** The factors, whose product has the global phase too. */
  public List<Factor> factors() {
    return factors.values().stream().distinct().toList();
  }

  /** The factor that holds a qubit. */
  public Factor factor(int qubit) {
    return factors.computeIfAbsent(
        qubit, q -> new Factor(List.of(q), new ComplexArray(new double[] {1, 0}, new double[2])));
  }

  /** The amplitude of a basis state of up to 64 qubits. */
  public Complex amplitude(long state) {
    Complex product = Complex.ONE;
    long left = state;
    for (Map.Entry<Integer, Factor> entry : factors.entrySet()) {
      List<Integer> qubits = entry.getValue().qubits;
      if (qubits.isEmpty() || qubits.get(0).equals(entry.getKey())) {
        int index = 0;
        for (int k = 0; k < qubits.size(); k++) {
          index |= (int) (state >> qubits.get(k) & 1) << k;
          left &= ~(1L << qubits.get(k));
        }
        product = product.times(amplitude(entry.getValue().amplitudes, index));
      }
    }
    return left == 0 ? product : Complex.ZERO;
  }

  /** One gate for each qubit and a phase, if nothing is entangled. */
  Optional<List<Operation>> asOneQubitGates() {
    List<Operation> gates = new ArrayList<>();
    for (Factor factor : factors()) {
      Complex a = amplitude(factor.amplitudes, 0);
      if (factor.qubits.size() > 1) {
        return Optional.empty();
      } else if (factor.qubits.isEmpty()) {
        gates.add(Lowering.phase(a.arg()));
      } else {
        Complex b = amplitude(factor.amplitudes, 1);
        int qubit = factor.qubits.get(0);
        Complex first = a.abs() > Lowering.ROUNDING ? a : b;
        Complex second = b.abs() > Lowering.ROUNDING ? b : a;
        gates.add(
            new Rotation(PauliString.of("Y", qubit), Angle.of(2 * Math.atan2(b.abs(), a.abs()))));
        gates.add(new Rotation(PauliString.of("Z", qubit), Angle.of(second.arg() - first.arg())));
        gates.add(Lowering.phase((first.arg() + second.arg()) / 2));
      }
    }
    return Optional.of(Lowering.of(gates));
  }

  private void put(Factor factor) {
    (factor.qubits.isEmpty() ? List.of(-1) : factor.qubits).forEach(q -> factors.put(q, factor));
  }

  private static Factor product(Factor low, Factor high) {
    int size = low.amplitudes.re.length;
    ComplexArray both = ComplexArray.zeros(size * high.amplitudes.re.length);
    for (int s = 0; s < both.re.length; s++) {
      add(both, s, amplitude(low.amplitudes, s % size).times(amplitude(high.amplitudes, s / size)));
    }
    return new Factor(Stream.concat(low.qubits.stream(), high.qubits.stream()).toList(), both);
  }

  private static ComplexArray apply(Operation operation, Factor factor) {
    ComplexArray in = factor.amplitudes;
    ComplexArray out = ComplexArray.zeros(in.re.length);
    if (operation instanceof Rotation rotation) {
      PackedPauli axis = PackedPauli.of(rotation.axis().relabel(factor.qubits::indexOf));
      double half = rotation.angle().offset() / 2;
      out.add(Math.cos(half), 0, in);
      double sin = Math.sin(half);
      for (int s = 0; s < in.re.length; s++) {
        int turns = PackedPauli.actionTurns(axis.x(), axis.z(), s) - 1;
        add(out, s ^ (int) axis.x(), PackedPauli.turned(amplitude(in, s).times(sin), turns));
      }
      return out;
    }
    Matrix matrix = ((Gate) operation).matrix();
    int[] offsets = new int[matrix.rows()];
    List<Integer> places = operation.sites().stream().map(factor.qubits::indexOf).toList();
    Arrays.setAll(offsets, k -> (int) Turns.spread(k, places));
    for (int base = 0; base < in.re.length; base++) {
      for (int i = 0; i < offsets.length && (base & offsets[offsets.length - 1]) == 0; i++) {
        for (int j = 0; j < offsets.length; j++) {
          add(out, base | offsets[i], matrix.get(i, j).times(amplitude(in, base | offsets[j])));
        }
      }
    }
    return out;
  }

  /** Gives a qubit a factor of its own, unless it is entangled, and returns what is left. */
  private Factor splitOff(int qubit, Factor joint) {
    if (joint.qubits.size() == 1) {
      return joint;
    }
    int bit = 1 << joint.qubits.indexOf(qubit);
    int size = joint.amplitudes.re.length / 2;
    ComplexArray[] halves = {ComplexArray.zeros(size), ComplexArray.zeros(size)};
    for (int s = 0; s < 2 * size; s++) {
      add(
          halves[(s & bit) == 0 ? 0 : 1],
          (s & (bit - 1)) | (s >> 1 & -bit),
          amplitude(joint.amplitudes, s));
    }
    int larger = halves[0].norm() >= halves[1].norm() ? 0 : 1;
    ComplexArray rest = halves[larger];
    ComplexArray other = halves[1 - larger];
    ComplexArray own = ComplexArray.zeros(2);
    own.re[larger] = rest.norm();
    rest.scale(1 / own.re[larger]);
    add(own, 1 - larger, new Complex(rest.dotRe(other), rest.dotIm(other)));
    other.projectOut(rest);
    if (other.dotRe(other) > NEGLIGIBLE) {
      return joint;
    }
    put(new Factor(List.of(qubit), own));
    return new Factor(joint.qubits.stream().filter(q -> q != qubit).toList(), rest);
  }

  private static Complex amplitude(ComplexArray vector, int index) {
    return new Complex(vector.re[index], vector.im[index]);
  }

  private static void add(ComplexArray vector, int index, Complex value) {
    vector.re[index] += value.re();
    vector.im[index] += value.im();
  }
}
