package statecraft.study.internal.store;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;

/** The task sets of a study in a store, other than the one that a run saves in. */
public final class OtherSets {
  private final Definition current;
  private final Path store;

  /** Those of this study, the latest first. */
  private final List<Found> found;

  private record Found(TaskSet set, Optional<Definition> definition) {}

  OtherSets(TaskSet own, Definition current) {
    this.current = current;
    store = own.folder().getParent();
    found =
        TaskSet.in(store, Definition.prefixOf(current.study())).stream()
            .filter(set -> !set.equals(own) && set.mayBelongTo(current.study()))
            .sorted(Comparator.comparing(TaskSet::written).reversed())
            .map(set -> new Found(set, set.definitions().stream().findFirst()))
            .toList();
  }

  public List<TaskSet> accepted(Storage storage) {
    for (String name : storage.sets()) {
      Checks.require(
          TaskSet.in(store, name).stream().anyMatch(set -> set.name().equals(name)),
          "the store has no task set %s to accept: TaskStore.open(folder).list() names them",
          name);
    }
    return found.stream()
        .filter(
            other ->
                storage.sets().contains(other.set.name())
                    || (storage.otherBuilds() && hasSameTask(other)))
        .map(Found::set)
        .toList();
  }

  /** Tells of another build's set that holds some of the tasks which are about to be computed. */
  public Optional<String> mention(Predicate<String> isPending) {
    if (current.isNamed()) {
      return Optional.empty();
    }
    for (Found other :
        Stream.concat(
                found.stream().filter(this::hasSameTask),
                found.stream().filter(other -> !hasSameTask(other) && isOfOtherBuild(other)))
            .toList()) {
      Set<String> held = new HashSet<>();
      other.set.read(
          line -> {
            if (isPending.test(line.task())) {
              held.add(line.task());
            }
          });
      if (!held.isEmpty()) {
        return Optional.of(describe(other, held.size()));
      }
    }
    return Optional.empty();
  }

  private String describe(Found other, int tasks) {
    String name = other.set.name();
    return "The store keeps "
        + tasks
        + " of these tasks from "
        + other.definition.map(d -> "another build, " + d.library()).orElse("an earlier version")
        + ", in the set "
        + name
        + ". They are computed again. "
        + (hasSameTask(other)
            ? "Only Statecraft has changed: to take them, use runner.acceptingOtherBuilds() or"
                + " reproduce --accept-other-builds."
            : "If you know the task to be unchanged, take them with runner.accepting(\""
                + name
                + "\") or reproduce --accept="
                + name
                + ".");
  }

  private boolean hasSameTask(Found other) {
    return other.definition.filter(current::hasTaskOf).isPresent();
  }

  private boolean isOfOtherBuild(Found other) {
    return other.definition.filter(known -> known.library().equals(current.library())).isEmpty();
  }
}
