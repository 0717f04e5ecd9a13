package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import statecraft.circuit.Angle;

/**
 * Rotations about any Z strings, with any angles, in one pass. The register is read as rows. Terms
 * on the high bits give one phase per row, and terms on the low bits one small table. A term that
 * links the two sees only a sign from the row, so the low table has a variant for each pattern of
 * those signs.
 */
final class DiagonalPass implements Pass {
  private final Workspace work;
  private final PhaseScratch scratch;
  private final HalfAngles angles;
  private final PhaseTable.Terms low;
  private final PhaseTable.Terms high;
  private final double[] slopes;

  /** For each high bit, how setting it changes the start of the variant. */
  private final int[] variantChanges;

  /** As few passes as the limit on links allows, for the angles about each mask. */
  static List<Pass> of(Workspace work, Map<Integer, List<Angle>> byMask) {
    PhaseScratch scratch = work.phases();
    Map<Integer, Integer> links = new HashMap<>();
    Map<Integer, Map<Integer, List<Angle>>> batches = new TreeMap<>();
    byMask.forEach(
        (mask, terms) -> {
          int link = linkOf(mask, scratch);
          int batch =
              link == 0 ? 0 : links.computeIfAbsent(link, key -> links.size()) / scratch.mostLinks;
          batches.computeIfAbsent(batch, key -> new LinkedHashMap<>()).put(mask, terms);
        });
    return batches.values().stream().<Pass>map(batch -> new DiagonalPass(work, batch)).toList();
  }

  /** The high part of a mask that also has a low part, or else 0. */
  private static int linkOf(int mask, PhaseScratch scratch) {
    return mask % (1 << scratch.rowBits) == 0 ? 0 : mask >> scratch.rowBits;
  }

  private DiagonalPass(Workspace work, Map<Integer, List<Angle>> byMask) {
    this.work = work;
    scratch = work.phases();
    angles = new HalfAngles(List.copyOf(byMask.values()));
    slopes = new double[byMask.size()];
    int rowBits = scratch.rowBits;
    List<Integer> links = new ArrayList<>();
    SortedMap<Integer, Integer> lowSlots = new TreeMap<>();
    SortedMap<Integer, Integer> highSlots = new TreeMap<>();
    int slot = 0;
    for (int mask : byMask.keySet()) {
      int lowPart = mask % (1 << rowBits);
      int link = linkOf(mask, scratch);
      if (link != 0 && !links.contains(link)) {
        links.add(link);
      }
      if (lowPart == 0) {
        highSlots.put(mask >> rowBits, slot++);
      } else {
        lowSlots.put(lowPart | (link == 0 ? 0 : 1 << (rowBits + links.indexOf(link))), slot++);
      }
    }
    low = terms(rowBits + links.size(), lowSlots);
    high = terms(work.bits - rowBits, highSlots);
    variantChanges = new int[high.bits()];
    for (int bit = 0; bit < variantChanges.length; bit++) {
      for (int k = 0; k < links.size(); k++) {
        variantChanges[bit] |= ((links.get(k) >> bit) & 1) << (rowBits + k);
      }
    }
  }

  private static PhaseTable.Terms terms(int bits, SortedMap<Integer, Integer> slots) {
    return new PhaseTable.Terms(
        bits,
        slots.keySet().stream().mapToInt(Integer::intValue).toArray(),
        slots.values().stream().mapToInt(Integer::intValue).toArray());
  }

  @Override
  public int flips() {
    return 0;
  }

  @Override
  public void prepare(double[] x) {
    angles.evaluate(x);
    fillTables();
  }

  @Override
  public void apply(int base, int free) {
    int rows = free >> scratch.rowBits;
    for (int k = 0, row = 0; k < Bits.span(rows); k++, row = (row - rows) & rows) {
      applyRow((base >> scratch.rowBits) | row);
    }
  }

  @Override
  public void prepareUndo() {
    fillTables();
    for (double[] weights : scratch.lowWeights) {
      Arrays.fill(weights, PAD, PAD + (1 << low.bits()), 0);
    }
  }

  @Override
  public void undo(int part, int base, int free) {
    int rows = free >> scratch.rowBits;
    for (int k = 0, row = 0; k < Bits.span(rows); k++, row = (row - rows) & rows) {
      undoRow(part, (base >> scratch.rowBits) | row);
    }
  }

  @Override
  public void addGradient(double[] x, double[] gradient) {
    double[] total = scratch.lowWeights[0];
    for (int part = 1; part < work.parts; part++) {
      for (int s = PAD; s < PAD + (1 << low.bits()); s++) {
        total[s] += scratch.lowWeights[part][s];
      }
    }
    PhaseTable.fold(low, total, slopes);
    PhaseTable.fold(high, scratch.highWeights, slopes);
    angles.addGradient(slopes, x, gradient);
  }

  private void fillTables() {
    scratch.low.fill(low, angles);
    scratch.high.fill(high, angles);
    int[] variants = scratch.variants;
    for (int row = 1; row < variants.length; row++) {
      variants[row] =
          variants[row & (row - 1)] ^ variantChanges[Integer.numberOfTrailingZeros(row)];
    }
  }

  private void applyRow(int row) {
    work.kernels.phase(
        work.psi,
        row << scratch.rowBits,
        1 << scratch.rowBits,
        scratch.low,
        scratch.variants[row],
        scratch.high.re[PAD + row],
        scratch.high.im[PAD + row]);
  }

  private void undoRow(int part, int row) {
    work.kernels.unphase(
        work.psi,
        work.lambda,
        row << scratch.rowBits,
        1 << scratch.rowBits,
        scratch.low,
        scratch.variants[row],
        scratch.high.re[PAD + row],
        scratch.high.im[PAD + row],
        scratch.lowWeights[part],
        scratch.rowSums.of(part));
    scratch.highWeights[PAD + row] = scratch.rowSums.take(part, 0);
  }
}
