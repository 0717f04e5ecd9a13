package statecraft.io;

import static statecraft.io.internal.text.TextFile.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Device;
import statecraft.io.internal.text.Json;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Checks;

/**
 * Reads a {@link Device} from IBM's backend-properties JSON, which Qiskit gives as {@code
 * backend.properties().to_dict()}. Where a processor has no cx gate, its ecr or cz stands in, as
 * each is a CNOT up to one-qubit gates. A refusal names the file, the line and the cause. The
 * limits are 16 MiB and a million lines or values.
 */
public final class Calibrations {
  private static final Map<String, Double> NANOS =
      Map.of("s", 1e9, "ms", 1e6, "us", 1e3, "µs", 1e3, "μs", 1e3, "ns", 1.0);

  private final TextFile file;
  private final Numerals numerals;
  private final Json root;
  private final List<Json> qubits;
  private final Map<String, Map<List<Integer>, Json>> gates = new HashMap<>();

  private Calibrations(TextFile file) {
    this.file = file;
    numerals = new Numerals(file);
    Line first =
        file.lines().stream()
            .filter(line -> line.text().contains("{"))
            .findFirst()
            .orElseThrow(
                () ->
                    file.error(
                        file.lines().get(0).number(),
                        "expected a JSON object of backend properties"));
    root = Json.parse(file, file.from(first));
    if (root.find("qubits").isEmpty() && root.find("coupling_map").isPresent()) {
      throw file.error(
          root.line(), "this is a backend's configuration, and its properties are needed");
    }
    qubits = root.get(file, "qubits").items();
    if (qubits.isEmpty()) {
      throw file.error(root.get(file, "qubits").line(), "there are no qubits");
    }
    for (Json gate : root.get(file, "gates").items()) {
      String name = gate.get(file, "gate").text().toLowerCase(Locale.ROOT);
      List<Integer> on =
          gate.get(file, "qubits").items().stream()
              .map(q -> numerals.index(q.line(), q.text(), "qubit", qubits.size()))
              .toList();
      if (gates.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(on, gate) != null) {
        throw file.error(gate.line(), "the gate " + quote(name) + " on " + on + " is listed twice");
      }
    }
  }

  /** The whole device. */
  public static Device read(Path file) {
    return new Calibrations(TextFile.read(file)).whole();
  }

  /**
   * The part of the device in which qubit k is {@code physical[k]}. The other qubits may lack
   * figures, as dead ones do.
   */
  public static Device read(Path file, int... physical) {
    return new Calibrations(TextFile.read(file)).device(Arrays.stream(physical).boxed().toList());
  }

  /** The whole device, from a text. */
  public static Device parse(String json) {
    return new Calibrations(TextFile.of(json)).whole();
  }

  private Device whole() {
    return device(IntStream.range(0, qubits.size()).boxed().toList());
  }

  private Device device(List<Integer> chosen) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int q : chosen) {
      Checks.index("physical qubit", q, qubits.size());
      Checks.require(places.put(q, places.size()) == null, "the qubit %d is listed twice", q);
    }
    List<Device.Coupler> couplers = new ArrayList<>();
    gates("cx", "ecr", "cz")
        .forEach(
            (on, gate) -> {
              if (on.size() != 2) {
                throw file.error(gate.line(), "a two-qubit gate is listed on the qubits " + on);
              }
              if (places.keySet().containsAll(on)) {
                Figures figures = new Figures(gate.get(file, "parameters"), "the gate on " + on);
                double error = figures.number("gate_error");
                double nanos = figures.nanos("gate_length");
                couplers.add(
                    file.at(
                        gate.line(),
                        () ->
                            new Device.Coupler(
                                places.get(on.get(0)), places.get(on.get(1)), error, nanos)));
              }
            });
    return new Device(
        root.find("backend_name").map(Json::text).orElse("device"),
        root.find("last_update_date").map(date -> date.text().split("[Tt ]", 2)[0]).orElse(""),
        chosen.stream().map(this::qubit).toList(),
        couplers);
  }

  private Device.Qubit qubit(int q) {
    Json entry = qubits.get(q);
    Figures figures = new Figures(entry, "qubit " + q);
    Json gate = gates("sx", "u2").get(List.of(q));
    if (gate == null) {
      throw file.error(entry.line(), "qubit " + q + " has no sx gate");
    }
    Figures sx = new Figures(gate.get(file, "parameters"), "the sx gate of qubit " + q);
    boolean asymmetric =
        figures.find("prob_meas1_prep0").isPresent()
            && figures.find("prob_meas0_prep1").isPresent();
    return file.at(
        entry.line(),
        () ->
            new Device.Qubit(
                figures.time("T1", 1e3),
                figures.time("T2", 1e3),
                figures.number(asymmetric ? "prob_meas1_prep0" : "readout_error"),
                figures.number(asymmetric ? "prob_meas0_prep1" : "readout_error"),
                sx.number("gate_error"),
                sx.nanos("gate_length")));
  }

  /** The calibrations of the first of these gates that the device has. */
  private Map<List<Integer>, Json> gates(String... names) {
    return Stream.of(names).filter(gates::containsKey).findFirst().map(gates::get).orElse(Map.of());
  }

  /** A list of {name, value, unit}. */
  private final class Figures {
    private final Json list;
    private final String owner;

    Figures(Json list, String owner) {
      this.list = list;
      this.owner = owner;
    }

    Optional<Json> find(String name) {
      List<Json> found =
          list.items().stream()
              .filter(item -> item.get(file, "name").text().equalsIgnoreCase(name))
              .toList();
      if (found.size() > 1) {
        throw file.error(found.get(1).line(), owner + " has " + name + " twice");
      }
      return found.stream().findFirst();
    }

    double number(String name) {
      Json value = get(name).get(file, "value");
      double number = numerals.real(value.line(), value.text());
      if (number < 0) {
        throw file.error(value.line(), name + " of " + owner + " is negative");
      }
      return number;
    }

    double nanos(String name) {
      return time(name, 1);
    }

    /** A time, in units of that many nanoseconds. */
    double time(String name, double unit) {
      Json given = get(name).get(file, "unit");
      Double nanos = NANOS.get(given.text().toLowerCase(Locale.ROOT));
      if (nanos == null) {
        throw file.error(
            given.line(),
            name
                + " of "
                + owner
                + " has the unit "
                + quote(given.text())
                + ", not s, ms, us or ns");
      }
      return number(name) * (nanos / unit);
    }

    private Json get(String name) {
      return find(name)
          .orElseThrow(
              () ->
                  file.error(
                      list.line(),
                      owner
                          + " has no "
                          + name
                          + ": Calibrations.read(file, qubits…) reads only some qubits"));
    }
  }
}
