package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Complex;
import statecraft.math.RandomStream;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

class ManyTermsTest {
  private static PauliString string(int qubits, Random random) {
    return PauliString.ofLabel(
        random
            .ints(qubits, 0, 4)
            .mapToObj(k -> "" + "IXYZ".charAt(k))
            .collect(Collectors.joining()));
  }

  private static boolean agree(PauliString a, PauliString b) {
    return IntStream.of(a.qubits()).allMatch(q -> b.letter(q) == 'I' || b.letter(q) == a.letter(q));
  }

  @Property(seed = "1", tries = 10)
  void eachStringJoinsTheFirstGroupThatSuitsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Groups groups = new Groups();
    List<List<PauliString>> plain = new ArrayList<>();
    for (int k = 0; k < 500; k++) {
      PauliString string = string(7, random);
      groups.add(string);
      plain.stream()
          .filter(group -> group.stream().allMatch(other -> agree(string, other)))
          .findFirst()
          .ifPresentOrElse(g -> g.add(string), () -> plain.add(new ArrayList<>(List.of(string))));
    }
    assertEquals(plain, groups.toList());
  }

  @Test
  void groupsStayValidOnceTheEarliestAreClosed() {
    Random random = new Random(2);
    Groups groups = new Groups();
    IntStream.range(0, 40_000).forEach(k -> groups.add(string(16, random)));
    int count = groups.toList().size();
    assertTrue(count > 8192 + 1000 && count < 30_000, count + " groups");
    assertEquals(40_000, groups.toList().stream().mapToInt(List::size).sum());
    for (List<PauliString> group : groups.toList()) {
      group.forEach(a -> group.forEach(b -> assertTrue(agree(a, b))));
    }
  }

  @Test
  void aNarrowSumIsReadOnTheFirstQubits() {
    State state = Simulator.of(Circuit.on(4).h(0).x(1).h(3).cnot(3, 2).build()).run();
    PauliSum narrow = PauliSum.x(0).plus(PauliSum.z(1).times(0.25));
    assertEquals(
        Estimate.exact(0.75), PauliShots.of(narrow).estimate(state, 100, RandomStream.of(0)));
  }

  @Test
  void scoresThatAreTooManyToKeepGiveTheSameMean() {
    Random random = new Random(3);
    Circuit.Builder circuit = Circuit.on(15);
    PauliSum.Builder sum = PauliSum.on(15);
    for (int q = 0; q < 15; q++) {
      circuit.ry(q, 0.2 * q);
      sum.add(q, "Z", q);
    }
    IntStream.range(0, 90).forEach(k -> sum.add(Complex.ONE, string(15, random)));
    State state = Simulator.of(circuit.build()).run();
    PauliShots shots = PauliShots.of(sum.build());
    assertTrue(shots.bases().size() > 64);
    Estimate estimate = shots.estimate(state, 2000, RandomStream.of(0));
    assertEquals(state.expectation(sum.build()), estimate.mean(), 5 * estimate.standardError());
    assertTrue(estimate.standardError() < 1);
  }
}
