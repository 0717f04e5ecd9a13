package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static statecraft.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.engine.Target;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;

class SpiderTest {
  private static final int NO_COVER = 99;

  @Test
  void compilesNamedLatticesAtTheirKnownDepths() {
    Map.of(
            Lattice.chain(1), 0,
            Lattice.chain(12), 6,
            Lattice.chain(101), 50,
            Lattice.ring(9), 4,
            Lattice.cross(3), 3,
            Lattice.complete(7), 1,
            Lattice.square(3, 3), 2,
            Lattice.square(4, 4), 5,
            Lattice.torus(4, 4), 4)
        .forEach((lattice, depth) -> assertExact(Spider.covering(lattice), depth));
  }

  @Property(tries = 120, seed = "1")
  void findsTheLeastDepthThatBruteForceDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(5);
    List<Lattice.Edge> edges = new ArrayList<>(Lattice.complete(n).edges());
    Collections.shuffle(edges, random);
    Lattice graph =
        Lattice.of(n, edges.subList(0, Math.min(edges.size(), n - 1 + random.nextInt(3))));
    int least = IntStream.range(0, n).map(c -> least(graph, c, c, 0, 1 << c)).min().orElseThrow();
    if (least == NO_COVER) {
      assertThrows(IllegalArgumentException.class, () -> Spider.covering(graph));
    } else {
      assertExact(Spider.covering(graph), least);
    }
  }

  @Test
  void saysWhyAGraphIsNotCovered() {
    int[][] twoForks = {{0, 1}, {0, 2}, {0, 3}, {3, 4}, {3, 5}};
    assertRefused(() -> Spider.covering(Lattice.of(6, twoForks)), "there is no centre");
    assertRefused(() -> Spider.covering(Lattice.of(3, new int[] {0, 1})), "to site 2");
    Lattice chain = Lattice.chain(4);
    assertRefused(() -> new Spider(chain, 1, List.of(List.of(0, 2, 3))), "share no bond");
    assertRefused(() -> new Spider(chain, 1, List.of(List.of(2, 3))), "no arm visits site 0");
    assertRefused(() -> new Spider(chain, 1, List.of(List.of(0, 1))), "site 1 twice");
  }

  private static int least(Lattice graph, int centre, int tip, int length, int visited) {
    if (Integer.bitCount(visited) == graph.sites()) {
      return length;
    }
    int best = length == 0 ? NO_COVER : least(graph, centre, centre, 0, visited);
    for (Lattice.Edge edge : graph.edges()) {
      int next = edge.a() == tip ? edge.b() : edge.b() == tip ? edge.a() : tip;
      if ((visited >> next & 1) == 0) {
        best = Math.min(best, least(graph, centre, next, length + 1, visited | 1 << next));
      }
    }
    return Math.max(best, length);
  }

  private static void assertExact(Spider spider, int depth) {
    assertEquals(depth, spider.depth(), spider::toString);
    Target ghz = Target.ghz(spider.lattice().sites());
    assertEquals(0, Objective.infidelity(spider.circuit(), ghz).value(), 1e-20, spider::toString);
  }
}
