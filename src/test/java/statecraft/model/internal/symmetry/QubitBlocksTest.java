package statecraft.model.internal.symmetry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.SplitOperator;
import statecraft.model.FermiHubbard;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.internal.FlipTerms;
import statecraft.testing.Dense;
import statecraft.testing.SymmetricSamples;

class QubitBlocksTest {
  @Property(seed = "1", tries = 60)
  void theBlocksHoldEveryEigenstateOnce(@ForAll long seed) {
    Random random = new Random(seed);
    PauliSum h =
        SymmetricSamples.model(
            random.nextInt(SymmetricSamples.KINDS), 5 + random.nextInt(2), random);
    List<Double> values = new ArrayList<>();
    List<ComplexArray> vectors = new ArrayList<>();
    for (Block block : blocks(h, false)) {
      Eigenpairs pairs = Eigenpairs.dense(block.operator());
      for (int k = 0; k < block.operator().dimension(); k++) {
        double value = pairs.value(Double.POSITIVE_INFINITY);
        ComplexArray vector = pairs.take();
        for (int copy = 0; copy < block.copies(); copy++) {
          values.add(value);
          vectors.add(block.embedding().expand(vector, copy));
        }
      }
    }
    Matrix v = ComplexArray.toMatrix(vectors);
    Matrix levels = Matrix.diagonal(values.stream().mapToDouble(e -> e).toArray());
    assertEquals(0, v.adjoint().times(v).distance(Matrix.identity(v.rows())), 1e-12);
    assertEquals(0, Dense.matrix(h).times(v).distance(v.times(levels)), 1e-11);

    double lowest =
        blocks(h, true).stream()
            .mapToDouble(
                block -> Eigenpairs.dense(block.operator()).value(Double.POSITIVE_INFINITY))
            .min()
            .orElseThrow();
    assertEquals(values.stream().mapToDouble(e -> e).min().orElseThrow(), lowest, 1e-12);
  }

  /** 35 is the number of bracelets of six black and six white beads, up to swapping the colours. */
  @Test
  void theSignRuleLeavesOneSymmetricBlockOfARing() {
    PauliSum ring = Heisenberg.of(Lattice.ring(12)).toPauliSum();
    assertEquals(35, blocks(ring, true).get(0).operator().dimension());
    assertTrue(Conserved.totalX(new FlipTerms(ring)));
    assertTrue(
        Conserved.signRule(new FlipTerms(Heisenberg.of(Lattice.ring(5)).toPauliSum())).isEmpty());
  }

  @Test
  void findsTheNumberOfEachSpin() {
    PauliSum hubbard = FermiHubbard.of(Lattice.ring(4), 1, 4, 2, 2).toPauliSum();
    assertArrayEquals(
        new Long[] {0x0FL, 0xF0L}, Conserved.groups(new FlipTerms(hubbard)).toArray());
  }

  private static List<Block> blocks(PauliSum h, boolean energyOnly) {
    List<Block> blocks = new ArrayList<>();
    int n = h.qubits();
    boolean cut =
        new QubitBlocks(
                new FlipTerms(h), new Filling(n, List.of(), List.of()), Phases.none(n), "", 1)
            .search(
                new Block.Solver() {
                  @Override
                  public boolean wantsEnergyOnly() {
                    return energyOnly;
                  }

                  @Override
                  public boolean wantsAnyLevel() {
                    return true;
                  }

                  @Override
                  public boolean reaches(SplitOperator operator) {
                    return true;
                  }

                  @Override
                  public boolean solve(Block block) {
                    return blocks.add(block);
                  }
                });
    assertTrue(cut);
    return blocks;
  }
}
