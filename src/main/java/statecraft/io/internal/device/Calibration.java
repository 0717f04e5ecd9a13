package statecraft.io.internal.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import statecraft.circuit.Device;
import statecraft.io.internal.text.Form;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;

/**
 * What a file says of a processor, in either form. Figures are read only for the qubits that are
 * chosen, since dead ones lack them.
 */
public record Calibration(
    TextFile file,
    String name,
    String date,
    int size,
    IntFunction<Device.Qubit> qubit,
    List<Link> links) {
  /** The gates that are a CNOT up to one-qubit gates, in order of preference. */
  static final List<String> CNOT_LIKE = List.of("cx", "ecr", "cz");

  private static final Map<String, Double> NANOS =
      Map.of("s", 1e9, "ms", 1e6, "us", 1e3, "µs", 1e3, "μs", 1e3, "ns", 1.0);

  /** A two-qubit gate on an ordered pair. */
  record Link(
      int line, String gate, int a, int b, Supplier<Double> error, Supplier<Double> nanos) {}

  /** The calibration in a file of either form. */
  public static Calibration read(TextFile file) {
    return (CalibrationTable.fits(file)
            ? new Form<>("IBM calibration table", () -> CalibrationTable.read(file))
            : new Form<>("IBM backend properties", () -> BackendProperties.read(file)))
        .read(file);
  }

  /** The whole device. */
  public Device device() {
    return device(IntStream.range(0, size).toArray());
  }

  /** The part of the device in which qubit k is {@code physical[k]}. */
  public Device device(int[] physical) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int q : physical) {
      Checks.index("physical qubit", q, size);
      Checks.require(places.put(q, places.size()) == null, "the qubit %d is listed twice", q);
    }
    Map<List<Integer>, Link> best = new LinkedHashMap<>();
    List<Link> others = new ArrayList<>();
    for (Link link : links) {
      Interrupts.poll();
      if (!places.containsKey(link.a) || !places.containsKey(link.b)) {
        continue;
      }
      if (CNOT_LIKE.contains(link.gate)) {
        best.merge(List.of(link.a, link.b), link, (x, y) -> rank(x) <= rank(y) ? x : y);
      } else {
        others.add(link);
      }
    }
    for (Link link : others) {
      if (!best.containsKey(List.of(link.a, link.b))
          && !best.containsKey(List.of(link.b, link.a))) {
        throw file.error(
            link.line,
            "only the gate "
                + TextFile.quote(link.gate)
                + " joins the qubits "
                + link.a
                + " and "
                + link.b
                + ", but cx, ecr or cz is needed");
      }
      file.leaveOut("the gate " + link.gate);
    }
    List<Device.Coupler> couplers = new ArrayList<>();
    for (Link link : best.values()) {
      couplers.add(
          file.at(
              link.line,
              () ->
                  new Device.Coupler(
                      places.get(link.a), places.get(link.b), link.error.get(), link.nanos.get())));
    }
    return new Device(name, date, IntStream.of(physical).mapToObj(qubit).toList(), couplers);
  }

  /** A gate with the error 1 is out of service, and comes last. */
  private static int rank(Link link) {
    return CNOT_LIKE.indexOf(link.gate) + (link.error.get() < 1 ? 0 : CNOT_LIKE.size());
  }

  /** The nanoseconds in a unit of time. */
  static double nanos(TextFile file, int line, String what, String unit) {
    Double nanos = NANOS.get(unit.toLowerCase(Locale.ROOT));
    if (nanos == null) {
      throw file.error(
          line, what + " has the unit " + TextFile.quote(unit) + ", not s, ms, us or ns");
    }
    return nanos;
  }

  static IllegalArgumentException missing(TextFile file, int line, String owner, String figure) {
    return file.error(
        line,
        owner + " has no " + figure + ": Calibrations.read(file, qubits…) reads only some qubits");
  }
}
