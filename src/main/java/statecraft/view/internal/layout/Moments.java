package statecraft.view.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import statecraft.circuit.Layer;
import statecraft.circuit.Operation;

/** Sorts operations into the columns of a diagram, each as far left as its wires allow. */
public final class Moments {
  /** A layer that needs more columns is drawn as one box. */
  private static final int DEEPEST_LAYER = 8;

  private final List<Moment> moments = new ArrayList<>();
  private final Function<Operation, GateSymbol> symbols;
  private final int[] free;
  private int layers;

  /**
   * One column.
   *
   * @param layer the number of the layer that it belongs to, from 1, or 0 for none
   */
  public record Moment(List<GateSymbol> gates, int layer, String layerName) {
    public double width() {
      return gates.stream().mapToDouble(GateSymbol::width).max().orElse(0);
    }
  }

  /** Keeps only what touches the first wires. */
  public Moments(int wires, Function<Operation, GateSymbol> symbols) {
    this.symbols = symbols;
    free = new int[wires];
  }

  public List<Moment> all() {
    return moments;
  }

  public void add(Operation operation) {
    if (!isVisible(operation)) {
      return;
    }
    if (operation instanceof Layer layer && addLayer(layer)) {
      return;
    }
    GateSymbol gate = symbols.apply(operation);
    int column = Arrays.stream(free, gate.top(), end(gate)).max().orElseThrow();
    if (column == moments.size()) {
      moments.add(new Moment(new ArrayList<>(), 0, ""));
    }
    moments.get(column).gates.add(gate);
    Arrays.fill(free, gate.top(), end(gate), column + 1);
  }

  /** The rotations of a layer commute, so each takes the first column with room for it. */
  private boolean addLayer(Layer layer) {
    List<Moment> columns = new ArrayList<>();
    List<BitSet> taken = new ArrayList<>();
    for (Operation rotation : layer.rotations()) {
      if (!isVisible(rotation)) {
        continue;
      }
      GateSymbol gate = symbols.apply(rotation);
      int column = 0;
      while (column < taken.size() && !taken.get(column).get(gate.top(), end(gate)).isEmpty()) {
        column++;
      }
      if (column == DEEPEST_LAYER) {
        return false;
      } else if (column == taken.size()) {
        taken.add(new BitSet());
        columns.add(new Moment(new ArrayList<>(), layers + 1, layer.name()));
      }
      taken.get(column).set(gate.top(), end(gate));
      columns.get(column).gates.add(gate);
    }
    layers++;
    moments.addAll(columns);
    Arrays.fill(free, moments.size());
    return true;
  }

  private boolean isVisible(Operation operation) {
    return operation.sites().stream().anyMatch(site -> site < free.length);
  }

  private int end(GateSymbol gate) {
    return Math.min(gate.bottom() + 1, free.length);
  }
}
