package statecraft.engine.internal.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.Step;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.Space;
import statecraft.model.internal.Chain;

/**
 * Turns operations into steps. Evolutions side by side enter their eigenbases together and share
 * one diagonal for each angle. In a small space, the way out of one eigenbasis and into the next is
 * multiplied out, so that a QAOA layer is two diagonals and two matrices.
 */
final class Compiler {
  /** The largest space in which one dense product beats several sparse ones. */
  static final int MOST_DENSE = 256;

  /** More matrices than this would push each other out of the cache. */
  private static final int MOST_FUSED = 12;

  private final Chain chain;
  private final ComplexArray factors;
  private final Map<List<Integer>, Placement> placements = new HashMap<>();
  private final Map<List<Object>, Generator> generators = new HashMap<>();
  private final Map<Hamiltonian, Series> series = new HashMap<>();
  private final Map<List<Generator>, double[]> diagonals = new HashMap<>();
  private final Map<List<Transform>, Transform> fused = new HashMap<>();
  private final List<Evolution> sideBySide = new ArrayList<>();
  private final List<Transform> run = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private record Generator(
      Eigenbasis basis, Placement placement, Transform enter, Transform leave) {}

  Compiler(Space space) {
    chain = Chain.of(space);
    factors = ComplexArray.zeros(space.dimension());
  }

  Placement whole() {
    return placement(IntStream.range(0, chain.sites()).boxed().toList());
  }

  /** The steps for evolutions, gates and rotations. Preparations belong to the start. */
  Step[] compile(List<Operation> operations) {
    for (Operation operation : operations) {
      Interrupts.poll();
      if (operation instanceof Evolution evolution
          && evolution.hamiltonian().space().size() <= Eigenbasis.MOST_STATES) {
        if (sideBySide.stream()
            .anyMatch(e -> !Collections.disjoint(e.sites(), evolution.sites()))) {
          endEvolutions();
        }
        sideBySide.add(evolution);
        continue;
      }
      endEvolutions();
      if (operation instanceof Evolution large) {
        add(
            series
                .computeIfAbsent(large.hamiltonian(), Series::new)
                .step(placement(large.sites()), large.time()));
      } else if (operation instanceof Gate gate) {
        run.add(new Transform(Block.of(gate.matrix()), placement(gate.sites()), false));
      } else if (operation instanceof Rotation rotation) {
        add(PauliTurn.of(rotation));
      }
    }
    endEvolutions();
    endRun();
    return steps.toArray(Step[]::new);
  }

  private void endEvolutions() {
    Map<Angle, List<Generator>> byTime = new LinkedHashMap<>();
    for (Evolution evolution : sideBySide) {
      byTime.computeIfAbsent(evolution.time(), t -> new ArrayList<>()).add(generator(evolution));
    }
    sideBySide.clear();
    List<Generator> mixing =
        byTime.values().stream()
            .flatMap(List::stream)
            .filter(generator -> !generator.basis.vectors.isEmpty())
            .toList();
    mixing.forEach(generator -> run.add(generator.enter));
    byTime.forEach(
        (time, group) ->
            add(new Phases(diagonals.computeIfAbsent(group, this::diagonal), time, factors)));
    mixing.forEach(generator -> run.add(generator.leave));
  }

  private void add(Step step) {
    endRun();
    steps.add(step);
  }

  private void endRun() {
    if (run.size() > 1 && factors.re.length <= MOST_DENSE && fused.size() < MOST_FUSED) {
      fused.computeIfAbsent(List.copyOf(run), transforms -> Transform.fuse(transforms, whole()));
    }
    steps.addAll(fused.containsKey(run) ? List.of(fused.get(run)) : run);
    run.clear();
  }

  private Generator generator(Evolution evolution) {
    return generators.computeIfAbsent(
        List.of(evolution.hamiltonian(), evolution.sites()),
        key -> {
          Eigenbasis basis = Eigenbasis.of(evolution.hamiltonian());
          Placement placement = placement(evolution.sites());
          return new Generator(
              basis,
              placement,
              new Transform(basis.vectors, placement, true),
              new Transform(basis.vectors, placement, false));
        });
  }

  private double[] diagonal(List<Generator> group) {
    Memory.require(8.0 * factors.re.length, "The energies of an evolution");
    double[] energies = new double[factors.re.length];
    for (Generator generator : group) {
      for (int base : generator.placement.bases) {
        for (int k = 0; k < generator.basis.energies.length; k++) {
          energies[base + generator.placement.offsets[k]] += generator.basis.energies[k];
        }
      }
    }
    return energies;
  }

  private Placement placement(List<Integer> sites) {
    return placements.computeIfAbsent(sites, key -> new Placement(chain, key));
  }
}
