package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Parameter;
import statecraft.model.Lattice;

/**
 * QAOA with free weights on a square, in which the sites or bonds that its eight symmetries
 * exchange share one weight. Their light cones are then equal, and are computed once.
 */
final class SquareWeights {
  private final int side;
  private final Circuit free;
  private final List<Parameter> shared = new ArrayList<>();

  /** For each parameter of the free circuit, the one that stands for it. */
  private final int[] tiedTo;

  /** Takes a circuit from {@code Qaoa.withFreeWeights}. */
  SquareWeights(int side, Circuit free) {
    this.side = side;
    this.free = free;
    List<Lattice.Edge> bonds = Lattice.square(side, side).edges();
    Map<Object, Integer> places = new HashMap<>();
    tiedTo = new int[free.parameterCount()];
    for (int k = 0; k < tiedTo.length; k++) {
      Parameter parameter = free.parameters().get(k);
      int n = parameter.number();
      Object orbit =
          switch (parameter.family()) {
            case "h" -> orbit(n, n);
            case "J" -> orbit(bonds.get(n).a(), bonds.get(n).b());
            default -> parameter;
          };
      if (places.putIfAbsent(orbit, shared.size()) == null) {
        shared.add(parameter);
      }
      tiedTo[k] = places.get(orbit);
    }
  }

  Circuit circuit() {
    return new Circuit(
        free.space(),
        shared,
        free.operations().stream().map(part -> part.relabel(site -> site, this::tie)).toList());
  }

  /** The same point among the parameters of the free circuit. */
  double[] untie(double[] x) {
    return IntStream.of(tiedTo).mapToDouble(k -> x[k]).toArray();
  }

  /** Twice the distances of two sites' midpoint from the square's axes, the smaller first. */
  private List<Integer> orbit(int a, int b) {
    int down = Math.abs(a / side + b / side - side + 1);
    int across = Math.abs(a % side + b % side - side + 1);
    return List.of(Math.min(down, across), Math.max(down, across));
  }

  /** Every angle is a layer's angle times a weight. */
  private Angle tie(Angle angle) {
    return new Angle(0, angle.scale(), tiedTo[angle.first()], tiedTo[angle.second()]);
  }
}
