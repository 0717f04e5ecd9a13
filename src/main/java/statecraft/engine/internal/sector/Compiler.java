package statecraft.engine.internal.sector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.Chebyshev;
import statecraft.engine.internal.Step;
import statecraft.engine.internal.plan.Plan;
import statecraft.engine.internal.plan.Turns;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.NumberBasis;
import statecraft.model.internal.PackedPauli;

/** Turns the body of a {@link Conservation} into steps. Layers that repeat share their tables. */
final class Compiler {
  private final NumberBasis basis;
  private final List<Step> steps = new ArrayList<>();
  private final Map<List<PauliString>, Map<Long, Pairs>> hops = new HashMap<>();
  private final Map<List<Phases.Term>, List<Phases.Table>> phases = new HashMap<>();
  private final Map<List<Long>, int[]> blocks = new HashMap<>();
  private final Map<PauliSum, Chebyshev> series = new HashMap<>();
  private Chebyshev.Scratch scratch;

  /** Diagonal rotations wait until something fails to commute with them, to share a pass. */
  private final List<Rotation> waiting = new ArrayList<>();

  /** Their distinct sign masks. */
  private final Set<Long> waitingMasks = new HashSet<>();

  private Compiler(NumberBasis basis) {
    this.basis = basis;
  }

  static Step[] steps(NumberBasis basis, List<Operation> body) {
    Compiler compiler = new Compiler(basis);
    body.forEach(compiler::add);
    compiler.addPhases();
    return compiler.steps.toArray(Step[]::new);
  }

  private void add(Operation operation) {
    Plan.step(steps.size());
    List<Rotation> turn = Turns.rotationsOf(operation);
    PackedPauli first = turn.isEmpty() ? null : PackedPauli.of(turn.get(0).axis());
    if (first != null && first.isDiagonal()) {
      waiting.addAll(turn);
      waitingMasks.add(first.z());
      return;
    }
    long sites = Turns.mask(operation.sites());
    if (waitingMasks.stream()
        .anyMatch(z -> first == null ? (z & sites) != 0 : Long.bitCount(z & first.x()) % 2 == 1)) {
      addPhases();
    }
    if (operation instanceof Gate gate) {
      steps.addAll(Block.of(basis, gate, blocks));
    } else if (operation instanceof Evolution evolution) {
      addSeries(evolution);
    } else {
      addHops(turn, PackedPauli.actionTurns(first.x(), first.z(), 0) % 2 == 1);
    }
  }

  private void addHops(List<Rotation> turn, boolean givens) {
    List<Angle> angles = turn.stream().map(Rotation::angle).toList();
    hops.computeIfAbsent(turn.stream().map(Rotation::axis).toList(), this::pairsBySigns)
        .forEach(
            (negative, pairs) -> {
              double[] signs = new double[angles.size()];
              Arrays.setAll(signs, k -> 1 - 2 * (negative >> k & 1));
              List<Angle> sum = Turns.sum(angles, signs);
              if (!sum.isEmpty()) {
                steps.add(new Hop(pairs, givens, sum));
              }
            });
  }

  /** The pairs of states, by which of the strings take the first to minus the second. */
  private Map<Long, Pairs> pairsBySigns(List<PauliString> strings) {
    long x = PackedPauli.of(strings.get(0)).x();
    long[] zs = strings.stream().mapToLong(string -> PackedPauli.of(string).z()).toArray();
    int[] pairs = Pairs.of(basis, x);
    Memory.require(8.0 * pairs.length, "A table of the sector engine");
    Map<Long, IntStream.Builder> bySigns = new TreeMap<>();
    for (int k = 0; k < pairs.length; k += 2) {
      long negative = 0;
      for (int m = 0; m < zs.length; m++) {
        negative |= (long) (PackedPauli.actionTurns(x, zs[m], basis.state(pairs[k])) / 2) << m;
      }
      bySigns.computeIfAbsent(negative, key -> IntStream.builder()).add(pairs[k]).add(pairs[k + 1]);
    }
    Map<Long, Pairs> tables = new TreeMap<>();
    bySigns.forEach((negative, list) -> tables.put(negative, new Pairs(list.build().toArray())));
    return tables;
  }

  /** Each product of parameters gets a slot, and so does the constant 1. */
  private void addPhases() {
    Map<Angle, Integer> slots = new LinkedHashMap<>();
    List<Phases.Term> terms = new ArrayList<>();
    for (Rotation rotation : waiting) {
      for (Angle part : Turns.sum(List.of(rotation.angle()), new double[] {1})) {
        int slot =
            slots.computeIfAbsent(new Angle(0, 1, part.first(), part.second()), a -> slots.size());
        terms.add(
            new Phases.Term(
                PackedPauli.of(rotation.axis()).z(), slot, part.scale() + part.offset()));
      }
    }
    List<Angle> angles = List.copyOf(slots.keySet());
    phases
        .computeIfAbsent(terms, key -> Phases.tables(basis, key))
        .forEach(table -> steps.add(new Phases(table, angles)));
    waiting.clear();
    waitingMasks.clear();
  }

  private void addSeries(Evolution evolution) {
    if (scratch == null) {
      scratch = new Chebyshev.Scratch(basis.dimension());
    }
    Chebyshev chebyshev =
        series.computeIfAbsent(
            ((PauliSum) evolution.hamiltonian()).relabel(evolution.sites()::get),
            sum -> new SectorOperator(basis, sum).series(scratch));
    Angle time = evolution.time();
    steps.add(
        new Step() {
          @Override
          public void apply(double[] x, ComplexArray psi) {
            chebyshev.evolve(time.value(x), psi);
          }

          @Override
          public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
            chebyshev.undo(time, x, psi, lambda, gradient);
          }
        });
  }
}
