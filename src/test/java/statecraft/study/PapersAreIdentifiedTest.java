package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.papers.Papers;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;

class PapersAreIdentifiedTest {
  @TempDir Path folder;

  @AfterEach
  void stopListening() {
    Progress.reportTo(() -> progress -> {});
  }

  /** One of so many shards gets no task, but refuses a study that is not identified. */
  @Test
  void everyStudyOfAPaperCanBeSharded() {
    Runner idle = Runner.local().savingIn(folder).shard(1, Integer.MAX_VALUE);
    AtomicInteger studies = new AtomicInteger();
    Progress.reportTo(
        () -> {
          studies.incrementAndGet();
          return progress -> {};
        });
    List<String> refused = new ArrayList<>();
    for (Paper paper : Papers.all()) {
      for (Experiment experiment : paper.experiments()) {
        try {
          Reproduction.of(paper, Scale.QUICK).using(idle).live(experiment.id());
        } catch (RuntimeException e) {
          // Whatever follows a study may fail for want of its rows.
          if (String.valueOf(e.getMessage()).contains("cannot be sharded")) {
            refused.add(paper.id() + " " + experiment.id() + ": " + e.getMessage());
          }
        }
      }
    }
    assertEquals("", String.join("\n", refused));
    assertTrue(studies.get() > 60, studies + " studies");
  }
}
