package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import statecraft.math.internal.Interrupts;

/**
 * One block of a sector, and the symmetries that take it to each block with the same levels.
 *
 * <p>A move that keeps a sector, and whose m-th power is the first among the sector's own moves,
 * cuts it into m parts by its eigenvalue. On a ring that gives the momenta, pairs k with −k, and
 * then cuts k = 0 and π by reflection. The same rule serves any lattice.
 */
record Splitting(Phases phases, List<Twin> copies) {
  /**
   * The blocks that this one falls into, the real ones first.
   *
   * @param symmetries a group that keeps this block
   * @param mostMoves a block with this many moves is small enough
   */
  List<Splitting> split(List<Twin> symmetries, double mostMoves) {
    Interrupts.poll();
    Optional<Move> cut =
        phases.order() >= mostMoves
            ? Optional.empty()
            : symmetries.stream()
                .filter(twin -> !twin.conjugates() && !phases.contains(twin.move()))
                .map(Twin::move)
                .max(Comparator.comparingInt(move -> powers(move).size()));
    if (cut.isEmpty()) {
      return List.of(this);
    }
    List<Move> powers = powers(cut.get());
    List<Phases> parts = new ArrayList<>();
    for (int j = 0; j < powers.size(); j++) {
      double turn = (phases.turn(powers.get(powers.size() - 1)) + j) / powers.size();
      parts.add(phases.with(cut.get(), turn).orElseThrow());
    }
    parts.sort(Comparator.comparing(part -> !part.isReal()));
    List<Splitting> blocks = new ArrayList<>();
    while (!parts.isEmpty()) {
      Phases part = parts.remove(0);
      List<Twin> twins = new ArrayList<>(copies);
      for (Phases other : List.copyOf(parts)) {
        Optional<Twin> link = symmetries.stream().filter(t -> t.takes(part, other)).findFirst();
        if (link.isPresent()) {
          parts.remove(other);
          copies.forEach(copy -> twins.add(copy.after(link.get())));
        }
      }
      List<Twin> keeping = symmetries.stream().filter(twin -> twin.takes(part, part)).toList();
      blocks.addAll(new Splitting(part, twins).split(keeping, mostMoves));
    }
    return blocks;
  }

  /** The move, its square and so on, up to the first that is among this block's moves. */
  private List<Move> powers(Move move) {
    List<Move> powers = new ArrayList<>(List.of(move));
    while (!phases.contains(powers.get(powers.size() - 1))) {
      powers.add(move.after(powers.get(powers.size() - 1)));
    }
    return powers;
  }
}
