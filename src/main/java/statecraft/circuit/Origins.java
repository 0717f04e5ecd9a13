package statecraft.circuit;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import statecraft.math.internal.Checks;

/**
 * Remembers which declared parameters an angle was made from, so that a builder can refuse the
 * angles of another. An {@link Angle} is a value that holds only indices, so this is kept beside
 * it, by identity and for as long as the angle lives.
 */
final class Origins {
  /** The parameters behind the two indices; null where an index was given as a number. */
  private record Origin(Parameter first, Parameter second) {}

  private static final Origin UNKNOWN = new Origin(null, null);
  private static final Map<Key, Origin> ORIGINS = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

  private Origins() {}

  /** The angle of a parameter that a builder has just declared. */
  static Angle declared(int index, Parameter parameter) {
    return mark(Angle.parameter(index), new Origin(parameter, null));
  }

  /** Returns an angle that has the same parameters as its source. */
  static Angle derived(Angle angle, Angle source) {
    return mark(angle, of(source));
  }

  /** Returns an angle that is the product of two parameters. */
  static Angle product(Angle angle, Angle first, Angle second) {
    return mark(angle, new Origin(of(first).first, of(second).first));
  }

  /** The same parameter with another initial value. */
  static Parameter startingAt(Parameter parameter, double initial) {
    return mark(
        new Parameter(parameter.family(), parameter.number(), initial),
        new Origin(parameter, null));
  }

  /** Throws if the angle was made from parameters other than these. */
  static void requireFrom(List<Parameter> parameters, Angle angle, Operation user) {
    Origin origin = of(angle);
    require(parameters, angle.first(), origin.first, user);
    require(parameters, angle.second(), origin.second, user);
  }

  @SuppressWarnings("ReferenceEquality") // Two builders may each declare a θ₁.
  private static void require(List<Parameter> own, int index, Parameter origin, Operation user) {
    Checks.require(
        origin == null
            || (index < own.size()
                && (own.get(index) == origin || find(own.get(index)).first == origin)),
        "%s uses the parameter %s of another builder: declare one with this builder's"
            + " parameter(…), or append the other circuit whole",
        user.name(),
        origin);
  }

  private static Origin of(Angle angle) {
    return angle.isConstant() ? UNKNOWN : find(angle);
  }

  private static Origin find(Object value) {
    return ORIGINS.getOrDefault(new Key(value, null), UNKNOWN);
  }

  private static <T> T mark(T value, Origin origin) {
    if (origin.first != null || origin.second != null) {
      for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
        ORIGINS.remove(gone);
      }
      ORIGINS.put(new Key(value, COLLECTED), origin);
    }
    return value;
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object value, ReferenceQueue<Object> queue) {
      super(value, queue);
      hash = System.identityHashCode(value);
    }

    @Override
    public boolean equals(Object other) {
      return this == other || (other instanceof Key that && get() != null && that.refersTo(get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
