package statecraft.io.internal.device;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import statecraft.circuit.Device;
import statecraft.io.internal.device.Calibration.Link;
import statecraft.io.internal.text.Fields;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;

/** IBM's backend properties as JSON, which Qiskit gives as {@code properties().to_dict()}. */
final class BackendProperties {
  private final TextFile file;
  private final Numerals numerals;
  private final List<Literal> qubits;
  private final Map<List<?>, Literal> gates = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  private BackendProperties(TextFile file, Fields root) {
    this.file = file;
    numerals = new Numerals(file);
    Literal listed = root.get(List.of("qubits"));
    qubits = listed.items(file, "a list of qubits");
    if (qubits.isEmpty()) {
      throw file.error(listed.line(), "there are no qubits");
    }
    root.get(List.of("gates")).items(file, "a list of gates").forEach(this::addGate);
  }

  static Calibration read(TextFile file) {
    List<Line> body = file.lines().stream().dropWhile(line -> !line.text().contains("{")).toList();
    if (body.isEmpty()) {
      throw file.error(
          file.lines().get(0).number(),
          "expected IBM's backend properties as JSON, or its table with the columns Qubit and T1");
    }
    Fields root = Fields.of(file, Literal.parse(file, body));
    if (root.find(List.of("couplingmap")).isPresent()
        && body.stream().noneMatch(line -> line.text().contains("gate_error"))) {
      throw file.error(
          root.line(), "this is a backend's configuration, and its properties are needed");
    }
    BackendProperties properties = new BackendProperties(file, root);
    Calibration calibration =
        new Calibration(
            file,
            root.find(List.of("backendname")).map(Literal::text).orElse("device"),
            root.find(List.of("lastupdatedate"), Literal::isScalar)
                .map(date -> date.text().split("[Tt ]", 2)[0])
                .orElse(""),
            properties.qubits.size(),
            properties::qubit,
            properties.links);
    root.forEachLeft((key, value) -> file.leaveOut("the key " + quote(key)));
    return calibration;
  }

  private void addGate(Literal entry) {
    Fields gate = Fields.of(file, entry);
    String name = gate.get(List.of("gate")).text(file, "a name").toLowerCase(Locale.ROOT);
    List<Integer> on =
        gate.get(List.of("qubits")).items(file, "a list of qubits").stream()
            .map(q -> numerals.index(q.line(), q.text(), "qubit", qubits.size()))
            .toList();
    Literal parameters = gate.get(List.of("parameters"));
    if (gates.put(List.of(name, on), parameters) != null) {
      throw file.error(gate.line(), "the gate " + quote(name) + " on " + on + " is listed twice");
    }
    if (on.size() == 2) {
      Figures figures = new Figures(parameters, "the gate on " + on);
      links.add(
          new Link(
              gate.line(),
              name,
              on.get(0),
              on.get(1),
              () -> figures.number("gate_error"),
              () -> figures.time("gate_length", 1)));
    } else if (Calibration.CNOT_LIKE.contains(name)) {
      throw file.error(gate.line(), "a two-qubit gate is listed on the qubits " + on);
    }
  }

  private Device.Qubit qubit(int q) {
    Literal entry = qubits.get(q);
    Figures figures = new Figures(entry, "qubit " + q);
    Literal gate =
        gates.getOrDefault(List.of("sx", List.of(q)), gates.get(List.of("u2", List.of(q))));
    if (gate == null) {
      throw Calibration.missing(file, entry.line(), "qubit " + q, "sx gate");
    }
    Figures sx = new Figures(gate, "the sx gate of qubit " + q);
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
                sx.time("gate_length", 1)));
  }

  /** A list of {name, value, unit}. */
  private final class Figures {
    private final Literal list;
    private final String owner;

    Figures(Literal list, String owner) {
      this.list = list;
      this.owner = owner;
    }

    Optional<Literal> find(String name) {
      List<Literal> found =
          list.items(file, "a list of figures").stream()
              .filter(item -> part(item, "name").text().equalsIgnoreCase(name))
              .toList();
      if (found.size() > 1) {
        throw file.error(found.get(1).line(), owner + " has " + name + " twice");
      }
      return found.stream().findFirst();
    }

    double number(String name) {
      Literal value = part(get(name), "value");
      double number = numerals.real(value.line(), value.text(file, "a number"));
      if (number < 0) {
        throw file.error(value.line(), name + " of " + owner + " is negative");
      }
      return number;
    }

    /** A time, in units of that many nanoseconds. */
    double time(String name, double unit) {
      Literal given = part(get(name), "unit");
      return number(name)
          * (Calibration.nanos(file, given.line(), name + " of " + owner, given.text()) / unit);
    }

    private Literal get(String name) {
      return find(name).orElseThrow(() -> Calibration.missing(file, list.line(), owner, name));
    }

    private Literal part(Literal figure, String key) {
      return Fields.of(file, figure).get(List.of(key));
    }
  }
}
