package statecraft.engine.internal.vector;

import java.util.HashMap;
import java.util.Map;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.engine.internal.Chebyshev;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliSum;

/** The large evolutions of one program, as Chebyshev series that share their vectors. */
final class Series {
  private final Workspace work;
  private final Layout layout;
  private final Map<PauliSum, Chebyshev> known = new HashMap<>();
  private Chebyshev.Scratch scratch;

  Series(Workspace work, Layout layout) {
    this.work = work;
    this.layout = layout;
  }

  Step step(Evolution evolution) {
    PauliSum sum = ((PauliSum) evolution.hamiltonian()).relabel(evolution.sites()::get);
    Chebyshev series = known.computeIfAbsent(sum, this::compile);
    Angle time = evolution.time();
    return new Step() {
      @Override
      public void forward(double[] x) {
        series.evolve(time.value(x), padded(work.psi));
      }

      @Override
      public void backward(double[] x, double[] gradient) {
        series.undo(time, x, padded(work.psi), padded(work.lambda), gradient);
      }
    };
  }

  private Chebyshev compile(PauliSum sum) {
    PauliAction action = new PauliAction(work, layout, sum);
    if (scratch == null) {
      scratch = new Chebyshev.Scratch(action.dimension());
    }
    return new Chebyshev(action, action.lowest(), action.highest(), scratch);
  }

  private static ComplexArray padded(Register register) {
    return new ComplexArray(register.re, register.im);
  }
}
