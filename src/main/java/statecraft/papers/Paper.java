package statecraft.papers;

import java.util.List;
import java.util.stream.Collectors;

/** A paper as a list of experiments. */
public interface Paper {
  /** The name in commands and folders, such as "gibbs". */
  String id();

  /** The authors and the title. */
  String citation();

  /** Every figure and table, and then the work beyond the paper. Listing them computes nothing. */
  List<Experiment> experiments();

  /** The experiment with that ID. */
  default Experiment experiment(String id) {
    List<Experiment> all = experiments();
    return all.stream()
        .filter(experiment -> experiment.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    id()
                        + " has no experiment "
                        + id
                        + ": choose from "
                        + all.stream().map(Experiment::id).collect(Collectors.joining(", "))));
  }
}
