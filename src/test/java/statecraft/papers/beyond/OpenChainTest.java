package statecraft.papers.beyond;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import statecraft.measure.Metrics;
import statecraft.optimize.GibbsProblem;

class OpenChainTest {
  @Test
  void theClosedFormIsExactForOddAndEvenChainsInAnyField() {
    for (int n = 2; n <= 5; n++) {
      for (double h : new double[] {-0.7, 0, 1, 2.5}) {
        OpenChain chain = OpenChain.of(n, h);
        GibbsProblem problem = GibbsProblem.of(chain.hamiltonian(), 0.8, chain.ansatz());
        double distance = Metrics.traceDistance(problem.state(chain.angles(0.8)), problem.target());
        assertEquals(0, distance, 1e-13, chain.toString());
      }
    }
  }

  @Test
  void aLongChainIsExactAndOneWrongAngleShows() {
    OpenChain chain = OpenChain.of(31, 0.5);
    GibbsProblem problem = GibbsProblem.of(chain.hamiltonian(), 2, chain.ansatz());
    double[] x = chain.angles(2);
    assertEquals(0, problem.relativeEntropy(x), 1e-12);
    assertEquals(1, problem.fidelity(x), 1e-12);
    x[x.length - 40] += 0.01;
    assertTrue(problem.relativeEntropy(x) > 1e-6);
  }
}
