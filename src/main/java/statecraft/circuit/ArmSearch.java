package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.Lattice;

/**
 * Covers a graph with paths from one centre, by backtracking. The problem contains that of the
 * Hamiltonian path, so the work for each depth is bounded, and ties are broken anew at each try.
 */
final class ArmSearch {
  private static final int MOST_SITES = 1000;

  /** The work allowed for one depth, in sites and bonds looked at. */
  private static final long WORK_FOR_A_DEPTH = 40_000_000;

  private final Lattice lattice;
  private final int sites;
  private final int[][] neighbours;
  private final int[] eccentricities;
  private final RandomStream ties = RandomStream.of(0);
  private final boolean[] visited;

  /** The sites in the order of their visit, and whether each one begins an arm. */
  private final int[] trail;

  private final boolean[] beginsArm;
  private int centre;
  private int depth;
  private long stepsLeft;
  private boolean gaveUp;

  ArmSearch(Lattice lattice) {
    this.lattice = lattice;
    sites = lattice.sites();
    Checks.require(
        sites <= MOST_SITES,
        "arms are searched on up to %d sites, not %d: give them to new Spider(…)",
        MOST_SITES,
        sites);
    List<List<Integer>> lists = new ArrayList<>();
    IntStream.range(0, sites).forEach(site -> lists.add(new ArrayList<>()));
    for (Lattice.Edge edge : lattice.edges()) {
      lists.get(edge.a()).add(edge.b());
      lists.get(edge.b()).add(edge.a());
    }
    neighbours =
        lists.stream().map(list -> list.stream().mapToInt(i -> i).toArray()).toArray(int[][]::new);
    visited = new boolean[sites];
    trail = new int[sites - 1];
    beginsArm = new boolean[sites - 1];
    int[] fromFirst = distancesFrom(0);
    for (int site = 0; site < sites; site++) {
      Checks.require(
          fromFirst[site] >= 0,
          "no circuit on this %s prepares a GHZ state: no bonds lead from site 0 to site %d",
          lattice,
          site);
    }
    eccentricities = new int[sites];
    Arrays.setAll(eccentricities, s -> Arrays.stream(distancesFrom(s)).max().orElseThrow());
  }

  /** Doubles its stride up from the least conceivable depth, then bisects. */
  Spider shallowest() {
    int failed = IntStream.range(0, sites).map(this::leastDepth).min().orElseThrow() - 1;
    Optional<Spider> best = Optional.empty();
    for (int stride = 1; best.isEmpty() && failed < sites - 1; stride *= 2) {
      int tried = Math.min(failed + stride, sites - 1);
      best = within(tried);
      failed = best.isEmpty() ? tried : failed;
    }
    Spider spider = best.orElseThrow(this::noCover);
    while (spider.depth() > failed + 1) {
      int tried = (failed + spider.depth()) / 2;
      Optional<Spider> shallower = within(tried);
      failed = shallower.isEmpty() ? tried : failed;
      spider = shallower.orElse(spider);
    }
    return spider;
  }

  private IllegalArgumentException noCover() {
    return new IllegalArgumentException(
        (gaveUp ? "the search gave up on finding a" : "there is no")
            + " centre of this "
            + lattice
            + " from which separate paths visit every other site once, as the closed-form GHZ"
            + " circuit needs: add bonds, or optimise Qaoa.withFreeWeights instead");
  }

  private int leastDepth(int site) {
    int arms = Math.max(1, neighbours[site].length);
    return Math.max(eccentricities[site], (sites - 1 + arms - 1) / arms);
  }

  /** Takes the centres in turn, with ever longer tries, until each one is ruled out. */
  private Optional<Spider> within(int layers) {
    depth = layers;
    List<Integer> open =
        new ArrayList<>(
            IntStream.range(0, sites)
                .filter(site -> leastDepth(site) <= layers)
                .boxed()
                .sorted(
                    Comparator.comparingInt(this::leastDepth).thenComparing(s -> eccentricities[s]))
                .toList());
    long budget = WORK_FOR_A_DEPTH / (sites + 2L * lattice.edges().size());
    for (long steps = 2L * sites; !open.isEmpty() && budget > 0; steps += steps / 2) {
      for (int k = 0; k < open.size() && budget > 0; k++) {
        centre = open.get(k);
        stepsLeft = steps;
        Arrays.fill(visited, false);
        visited[centre] = true;
        if (extend(centre, depth, 0)) {
          return Optional.of(new Spider(lattice, centre, arms()));
        }
        budget -= steps - stepsLeft;
        if (stepsLeft > 0) {
          open.remove(k--);
        }
      }
    }
    gaveUp = !open.isEmpty();
    return Optional.empty();
  }

  /** Goes on from the tip of an arm of that length, or else begins another arm. */
  private boolean extend(int tip, int length, int count) {
    if (count == trail.length) {
      return true;
    }
    Interrupts.poll();
    stepsLeft--;
    if (!mayFinish(length < depth ? tip : centre, depth - length, trail.length - count)) {
      return false;
    }
    return (length < depth && stepFrom(tip, length, count)) || stepFrom(centre, 0, count);
  }

  /** Tries the free neighbours, those with the fewest ways on first (Warnsdorff's rule). */
  private boolean stepFrom(int from, int length, int count) {
    double[] ranked =
        Arrays.stream(neighbours[from])
            .filter(site -> !visited[site])
            .mapToDouble(site -> (double) rank(site) * sites + site)
            .sorted()
            .toArray();
    for (int k = 0; k < ranked.length && stepsLeft > 0; k++) {
      int site = (int) (ranked[k] % sites);
      visited[site] = true;
      trail[count] = site;
      beginsArm[count] = length == 0;
      if (extend(site, length + 1, count + 1)) {
        return true;
      }
      visited[site] = false;
    }
    return false;
  }

  private long rank(int site) {
    return 16L * freeNeighbours(site) + ties.nextInt(16);
  }

  /** Whether the arms that are left have room for the free sites, and can reach and end at them. */
  private boolean mayFinish(int tip, int room, int free) {
    int newArms = freeNeighbours(centre);
    if (free > room + (long) newArms * depth) {
      return false;
    }
    int[] fromCentre = distancesFrom(centre);
    int[] fromTip = distancesFrom(tip);
    int deadEnds = 0;
    for (int site = 0; site < sites; site++) {
      if (!visited[site]) {
        boolean inReach =
            (fromCentre[site] > 0 && fromCentre[site] <= depth)
                || (fromTip[site] > 0 && fromTip[site] <= room);
        if (!inReach) {
          return false;
        }
        boolean entered = fromCentre[site] == 1 || fromTip[site] == 1;
        deadEnds += freeNeighbours(site) + (entered ? 1 : 0) < 2 ? 1 : 0;
      }
    }
    return deadEnds <= newArms + (room > 0 ? 1 : 0);
  }

  private int freeNeighbours(int site) {
    int count = 0;
    for (int other : neighbours[site]) {
      count += visited[other] ? 0 : 1;
    }
    return count;
  }

  /** The fewest steps to each site through free sites, or −1. */
  private int[] distancesFrom(int start) {
    int[] distances = new int[sites];
    Arrays.fill(distances, -1);
    distances[start] = 0;
    int[] queue = new int[sites];
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbours[queue[head]]) {
        if (!visited[next] && distances[next] < 0) {
          distances[next] = distances[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return distances;
  }

  private List<List<Integer>> arms() {
    List<List<Integer>> arms = new ArrayList<>();
    for (int k = 0; k < trail.length; k++) {
      if (beginsArm[k]) {
        arms.add(new ArrayList<>());
      }
      arms.get(arms.size() - 1).add(trail[k]);
    }
    return arms;
  }
}
