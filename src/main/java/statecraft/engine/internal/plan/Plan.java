package statecraft.engine.internal.plan;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.math.internal.Headroom;
import statecraft.math.internal.Interrupts;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * A circuit as the engines read it. Each form and fact is worked out when it is first asked for, in
 * a time that grows linearly with the circuit. Every form keeps the global phase, as a rotation
 * about the identity. Threads may share a plan.
 */
public final class Plan {
  /** Choosing an engine and compiling for it ask for the same plan several times in a row. */
  private static volatile WeakReference<Plan> latest = new WeakReference<>(null);

  private final Circuit circuit;
  private final List<Operation> written;
  private final BitSet readout = new BitSet();
  private final Supplier<List<Operation>> lowered = once(() -> Lowering.of(written()));
  private final Supplier<Optional<List<Operation>>> folded = once(() -> Folding.of(operations()));
  private final Supplier<Matchgates> matchgates = once(this::findMatchgates);
  private final Supplier<Optional<Registers>> registers =
      once(() -> isUnitary() ? Registers.of(operations(), sites()) : Optional.empty());
  private final Supplier<Optional<Conservation>> conservation = once(this::findConservation);
  private final Supplier<LightCones> lightCones = once(() -> new LightCones(operations(), sites()));

  private Plan(Circuit circuit) {
    this.circuit = circuit;
    List<Operation> opened = Lowering.open(circuit.operations());
    Deque<Operation> body = new ArrayDeque<>();
    BitSet usedLater = new BitSet();
    for (int k = opened.size() - 1; k >= 0; k--) {
      step(k);
      if (opened.get(k) instanceof Measurement last
          && last.ifOne().isEmpty()
          && !usedLater.get(last.qubit())) {
        readout.set(last.qubit());
      } else {
        opened.get(k).sites().forEach(usedLater::set);
        body.addFirst(opened.get(k));
      }
    }
    written = List.copyOf(body);
  }

  /** The plan of a circuit. */
  @SuppressWarnings("ReferenceEquality")
  public static Plan of(Circuit circuit) {
    Plan plan = latest.get();
    if (plan == null || plan.circuit != circuit) {
      plan = new Plan(circuit);
      latest = new WeakReference<>(plan);
    }
    return plan;
  }

  /** The plan of a piece of a circuit, which leaves that of the whole remembered. */
  public static Plan ofPart(Circuit part) {
    return new Plan(part);
  }

  /**
   * Call at each step of compiling. It polls for an interrupt, and refuses once the heap is full.
   */
  public static void step(int count) {
    Interrupts.poll();
    if (count % 1024 == 1023) {
      Headroom.require(16.0 * count, 0, "Compiling more than " + count + " operations");
    }
  }

  /** The space of the circuit. */
  public Space space() {
    return circuit.space();
  }

  /** Its number of sites. */
  public int sites() {
    return circuit.sites();
  }

  /** The qubits that are measured at the end. No form of the body holds those measurements. */
  public BitSet readout() {
    return (BitSet) readout.clone();
  }

  /** The body with its boxes and layers opened, but evolutions and preparations still whole. */
  public List<Operation> written() {
    return written;
  }

  /** The body after {@link Lowering}: the same map, from any start. */
  public List<Operation> operations() {
    return lowered.get();
  }

  /** Whichever of {@link #operations} and its {@link Folding} is less work from |0…0⟩. */
  public List<Operation> shortest() {
    return folded
        .get()
        .filter(form -> Folding.work(form) < Folding.work(operations()))
        .orElse(operations());
  }

  /**
   * The first operation that is no gate, rotation, evolution or pure preparation, if there is one.
   */
  public Optional<Operation> firstNonUnitary() {
    return operations().stream()
        .filter(
            o ->
                !(o instanceof Rotation
                    || o instanceof Gate
                    || o instanceof Evolution
                    || (o instanceof Preparation start && start.isPure())))
        .findFirst();
  }

  /** A qubit circuit as matchgates, or what keeps it from being that. */
  public Matchgates matchgates() {
    return matchgates.get();
  }

  /** The circuit as a distribution that is copied and then rotated, if it has that shape. */
  public Optional<Registers> registers() {
    return registers.get();
  }

  /** The particle numbers that the circuit conserves, if there are any. */
  public Optional<Conservation> conservation() {
    return conservation.get();
  }

  /** The light cones of a qubit circuit. */
  public LightCones lightCones() {
    return lightCones.get();
  }

  private Optional<Conservation> findConservation() {
    return isUnitary()
        ? Conservation.of(operations(), sites())
            .or(() -> folded.get().flatMap(form -> Conservation.of(form, sites())))
        : Optional.empty();
  }

  private boolean isUnitary() {
    return space() instanceof Qubits && firstNonUnitary().isEmpty();
  }

  private Matchgates findMatchgates() {
    Matchgates local = Matchgates.of(operations(), sites());
    if (!isUnitary()) {
      return local;
    }
    return local
        .or(() -> registers().flatMap(parts -> Matchgates.ofSystem(parts, sites() / 2)))
        .or(() -> folded.get().map(form -> Matchgates.of(form, sites())))
        .or(() -> Optional.of(Matchgates.of(PairStarts.respelled(operations()), sites())));
  }

  private static <T> Supplier<T> once(Supplier<T> source) {
    return new Supplier<>() {
      private transient T value;

      @Override
      public synchronized T get() {
        if (value == null) {
          value = source.get();
        }
        return value;
      }
    };
  }
}
