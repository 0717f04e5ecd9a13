package statecraft.optimize.internal.methods;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import statecraft.engine.Evaluator;
import statecraft.math.internal.Reals;
import statecraft.testing.Rosenbrock;
import statecraft.testing.Samples;

class LineSearchTest {
  private static final Evaluator ROSENBROCK = new Rosenbrock();

  @Property(seed = "2")
  void anAcceptedStepMeetsTheStrongWolfeConditions(@ForAll long seed) {
    double[] x = Samples.angles(2, new Random(seed));
    double[] direction = new double[2];
    double value = ROSENBROCK.valueAndGradient(x, direction);
    double slope = -Reals.dot(direction, direction);
    Reals.scale(direction, -1);
    LineSearch line = new LineSearch(ROSENBROCK, 2);
    assertTrue(line.search(x, value, slope, direction));
    double step = (line.x[0] - x[0]) / direction[0];
    assertTrue(step > 0 && line.value <= value + 1e-4 * step * slope);
    assertTrue(Math.abs(Reals.dot(line.gradient, direction)) <= -0.9 * slope);
  }
}
