package statecraft.engine.internal.fock;

import java.util.Arrays;
import java.util.List;
import statecraft.circuit.Operation;
import statecraft.circuit.PhotonLoss;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Fock;
import statecraft.model.internal.Numbering;

/**
 * A density matrix on up to N photons. Loss creates no coherence between photon numbers, so it is
 * one block for each number, held as columns.
 */
public final class LossyRegister {
  private final Fock[] spaces;
  private final Numbering[] numberings;
  private final FockCompiler[] compilers;
  private final ComplexArray[][] blocks;

  /** Starts in a pure state. */
  public LossyRegister(Fock space, ComplexArray start) {
    spaces = new Fock[space.photons() + 1];
    Arrays.setAll(spaces, n -> new Fock(space.modes(), n));
    Memory.require(
        Arrays.stream(spaces).mapToDouble(s -> 32 * s.size() * s.size()).sum(),
        "Loss from " + space);
    numberings = Arrays.stream(spaces).map(Numbering::of).toArray(Numbering[]::new);
    compilers = Arrays.stream(spaces).map(FockCompiler::new).toArray(FockCompiler[]::new);
    blocks = new ComplexArray[spaces.length][];
    for (int n = 0; n < blocks.length; n++) {
      int size = spaces[n].dimension();
      blocks[n] = new ComplexArray[size];
      Arrays.setAll(blocks[n], j -> ComplexArray.zeros(size));
    }
    for (int j = 0; j < start.re.length; j++) {
      blocks[space.photons()][j].add(start.re[j], -start.im[j], start);
    }
  }

  /** Applies a gate or a loss. */
  public void apply(Operation operation, double[] x) {
    for (int n = 0; n < blocks.length; n++) {
      if (operation instanceof PhotonLoss loss) {
        lose(n, loss);
      } else {
        // UρU† = U(Uρ)†.
        FockProgram gate = compilers[n].compile(List.of(operation));
        Arrays.stream(blocks[n]).forEach(column -> gate.apply(x, column));
        conjugateTranspose(blocks[n]);
        Arrays.stream(blocks[n]).forEach(column -> gate.apply(x, column));
      }
    }
  }

  /** The block of n photons, whose trace is their probability. */
  public Matrix block(int n) {
    ComplexArray[] columns = blocks[n];
    return Matrix.of(
        columns.length, columns.length, (i, j) -> new Complex(columns[j].re[i], columns[j].im[i]));
  }

  /** Rebuilds block n from itself and the blocks above, which have not met the loss yet. */
  private void lose(int n, PhotonLoss loss) {
    int size = blocks[n].length;
    int[] sources = new int[size];
    double[] amplitudes = new double[size];
    int[] state = new int[spaces[n].modes()];
    for (int lost = 0; n + lost < blocks.length; lost++) {
      Interrupts.poll();
      for (int i = 0; i < size; i++) {
        numberings[n].decode(i, state);
        int kept = state[loss.mode()];
        state[loss.mode()] += lost;
        sources[i] = numberings[n + lost].indexOf(state);
        amplitudes[i] =
            lost == 0
                ? Math.pow(loss.transmission(), kept / 2.0)
                : amplitudes[i] * Math.sqrt((1 - loss.transmission()) * (kept + lost) / lost);
      }
      double old = lost == 0 ? 0 : 1;
      for (int j = 0; j < size; j++) {
        ComplexArray from = blocks[n + lost][sources[j]];
        ComplexArray to = blocks[n][j];
        for (int i = 0; i < size; i++) {
          double weight = amplitudes[i] * amplitudes[j];
          to.re[i] = old * to.re[i] + weight * from.re[sources[i]];
          to.im[i] = old * to.im[i] + weight * from.im[sources[i]];
        }
      }
    }
  }

  private static void conjugateTranspose(ComplexArray[] columns) {
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i <= j; i++) {
        double re = columns[j].re[i];
        double im = columns[j].im[i];
        columns[j].re[i] = columns[i].re[j];
        columns[j].im[i] = -columns[i].im[j];
        columns[i].re[j] = re;
        columns[i].im[j] = -im;
      }
    }
  }
}
