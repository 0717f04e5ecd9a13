package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.study.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Qaoa;
import statecraft.measure.Exact;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;
import tech.tablesaw.api.Table;

class RunnerTest {
  @TempDir Path folder;

  @AfterEach
  void stopListening() {
    Progress.reportTo(() -> progress -> {});
  }

  private static Objective objective(DataRow point) {
    Ising model = Ising.transverseField(Lattice.chain(4), point.number("h"));
    return Objective.infidelity(Qaoa.of(model, point.integer("p")), Exact.groundState(model));
  }

  private static Study draws(String name, int points, AtomicInteger calls) {
    return Study.of(
        name,
        Grid.range("k", 1, points),
        point -> {
          calls.incrementAndGet();
          return DataRow.of("x", point.random().nextDouble());
        });
  }

  @Test
  void oneSeedGivesTheSameRowsOnAnyNumberOfThreads() {
    Study study =
        Study.of(
            "threads",
            Grid.of("h", 0.5, 1).times("p", 1, 2),
            p -> DataRow.of(Search.restarts(3).seed(p.seed()).minimize(objective(p))));
    Table table = Runner.local().threads(1).run(study);
    assertEquals(
        List.of("h", "p", "seed", "objective", "fidelity", "parameters", "iterations", "stop"),
        table.columnNames());
    Rows rows = Rows.of(table);
    assertEquals(rows, Runner.local().fresh().threads(4).rows(study));
    assertNotEquals(rows, Runner.local().seed(1).rows(study));
    for (DataRow row : rows) {
      assertEquals(row.number("objective"), objective(row).value(row.numbers("parameters")), 1e-14);
    }
  }

  @Test
  void onlyNewPointsAreComputed() {
    for (Runner runner : List.of(Runner.local(), Runner.local().savingIn(folder))) {
      AtomicInteger calls = new AtomicInteger();
      Rows first = runner.rows(draws("grow", 5, calls));
      assertEquals(first, runner.rows(draws("grow", 8, calls)).where(r -> r.integer("k") <= 5));
      assertEquals(8, calls.get());
      Runner fresh = runner.fresh();
      fresh.rows(draws("grow", 5, calls), draws("grow", 5, calls));
      assertEquals(13, calls.get());
    }
  }

  @Test
  void aFailedTaskIsShownAndTriedAgain() {
    AtomicBoolean broken = new AtomicBoolean(true);
    List<Progress> reports = new CopyOnWriteArrayList<>();
    Progress.reportTo(() -> reports::add);
    Study study =
        Study.ofRows(
            "failing",
            Grid.range("k", 0, 2),
            p -> {
              int inverse = 6 / (broken.get() ? p.integer("k") : 6);
              return List.of(DataRow.of("x", inverse), DataRow.of("x", -inverse));
            });
    Runner runner = Runner.local().savingIn(folder);
    Rows rows = Rows.of(runner.run(study));
    assertArrayEquals(new double[] {Double.NaN, 6, -6, 3, -3}, rows.column("x"));
    assertEquals("ArithmeticException: / by zero", rows.failures().only().text("error"));
    assertEquals(1, reports.get(reports.size() - 1).failed());

    broken.set(false);
    assertArrayEquals(new double[] {1, -1, 6, -6, 3, -3}, runner.rows(study).column("x"));
    Progress last = reports.get(reports.size() - 1);
    assertEquals(List.of(3, 0, 2), List.of(last.done(), last.failed(), last.resumed()));
  }

  @Test
  void freshSupersedesOnlyTheTasksThatItRunsAgain() {
    for (Runner runner : List.of(Runner.local(), Runner.local().savingIn(folder))) {
      AtomicInteger calls = new AtomicInteger();
      Study study =
          Study.of("fresh", Grid.range("k", 1, 5), p -> DataRow.of("n", calls.incrementAndGet()));
      Rows first = runner.rows(study);
      Study second = study.over(Grid.of("k", 2));
      runner.seed(2).fresh().rows(second);
      assertEquals(first, runner.rows(study));
      for (int n = 7; n < 20; n++) {
        runner.fresh().rows(second);
        Rows rows = runner.rows(study);
        assertEquals(n, rows.where("k", 2).value("n"));
        assertEquals(first.where("k", 1, 3, 4, 5), rows.where("k", 1, 3, 4, 5));
      }
      assertEquals(6, runner.seed(2).rows(second).value("n"));
    }
  }

  @Test
  void anUnidentifiedStudyRunsAfreshAndSaysWhy() {
    AtomicReference<Progress> last = new AtomicReference<>();
    Progress.reportTo(() -> last::set);
    Study study = Study.of("clock", Grid.single(), p -> DataRow.of("t", System.nanoTime()));
    for (Runner runner : List.of(Runner.local(), Runner.local().savingIn(folder))) {
      assertNotEquals(runner.rows(study), runner.rows(study));
      assertTrue(last.get().warning().matches(".*System.nanoTime.*definedAs.*"));
      assertEquals(runner.rows(study.definedAs("v1")), runner.rows(study.definedAs("v1")));
      assertEquals("", last.get().warning());
    }
    assertEquals(3, TaskStore.open(folder).table("clock").rowCount());
    assertRefused("System.nanoTime", () -> Runner.local().savingIn(folder).shard(1, 2).run(study));
  }

  @Test
  void aTaskThatChangesItsOwnInputIsToldSo() {
    AtomicReference<Progress> last = new AtomicReference<>();
    Progress.reportTo(() -> last::set);
    List<Point> log = new CopyOnWriteArrayList<>();
    Study.of("log", Grid.single(), p -> DataRow.of("x", log.add(p))).run();
    assertTrue(last.get().warning().contains("the variable log changed"), last.get().warning());
  }

  @Test
  void aTaskCannotOverwriteAnAxis() {
    Study study = Study.of("axis", Grid.of("k", 1), p -> DataRow.of("k", 2));
    assertTrue(Runner.local().rows(study).only().text("error").contains("overwrite the axis"));
  }

  @Test
  void aStopIdlesTheWorkersAndKeepsWhatWasFinished() throws InterruptedException {
    CountDownLatch blocked = new CountDownLatch(2);
    CountDownLatch released = new CountDownLatch(1);
    AtomicInteger finished = new AtomicInteger();
    AtomicReference<Progress> last = new AtomicReference<>();
    Progress.reportTo(() -> last::set);
    Study study =
        Study.of(
            "stopped",
            Grid.range("k", 1, 10),
            p -> {
              if (p.integer("k") > 4) {
                blocked.countDown();
                released.await();
              }
              return DataRow.of("order", finished.incrementAndGet());
            });
    Runner runner = Runner.local().threads(2);
    Thread cell =
        new Thread(() -> assertThrows(CancellationException.class, () -> runner.run(study)));
    cell.start();
    blocked.await();
    cell.interrupt();
    cell.join();
    assertEquals(Progress.Phase.STOPPED, last.get().phase());
    assertEquals(4, last.get().done());
    released.countDown();
    assertEquals(10, runner.rows(study).max("order"));
  }

  @Test
  void shardsComputeEachTaskOnceBetweenThem() {
    AtomicInteger calls = new AtomicInteger();
    Study study = draws("sharded", 10, calls);
    Runner runner = Runner.local().savingIn(folder);
    for (int i = 1; i <= 3; i++) {
      int before = calls.get();
      runner.shard(i, 3).rows(study);
      assertEquals(10 / 3.0, calls.get() - before, 0.7);
    }
    Rows assembled = runner.rows(study);
    assertEquals(10, calls.get());
    assertEquals(Runner.local().rows(study), assembled);
    assertRefused("shard 0/3", () -> runner.shard(0, 3));
    assertRefused("needs a folder", () -> Runner.local().shard(1, 3).run(study));
  }
}
