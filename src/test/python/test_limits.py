"""Under a 512 MB heap, a large call works or is refused, and the heap never runs out."""

import pytest

from harness import Java

CHAIN = "Simulator.of(Qaoa.of(Lattice.chain(30), 1)).run(0.3, 0.4)"
WIDE = "Simulator.of(Circuit.on(23).ry(0, 1).rx(22, 2).cnot(0, 22).t(9).build()).run()"
TERMS = """
BiFunction<Integer, Integer, PauliSum> terms = (count, qubits) -> {
  var random = new Random(0);
  var sum = PauliSum.on(qubits);
  for (int k = 0; k < count; k++) {
    var label = new StringBuilder();
    random.ints(qubits, 0, 4).forEach(letter -> label.append("IXYZ".charAt(letter)));
    sum.add(Complex.ONE, PauliString.ofLabel(label.toString()));
  }
  return sum.build();
};
"""
CALLS = [
    "Exact.groundState(Ising.transverseField(Lattice.square(4, 7), 1)).state()",
    f"Metrics.entanglementEntropy({CHAIN}, 0, 1, 2)",
    f"Metrics.partialTrace({CHAIN}, 0)",
    f"Negativity.logarithmic({CHAIN}, 0, 1, 2)",
    f"PauliShots.of(PauliSum.x(29)).estimate({CHAIN}, 100, RandomStream.of(0))",
    f"Tomography.of({CHAIN}, 100, RandomStream.of(0))",
    f"NumberStatistics.participationRatio({CHAIN})",
    f"PauliShots.of(terms.apply(3, 23)).estimate({WIDE}, 100, RandomStream.of(0))",
    f"Metrics.entanglementEntropy({WIDE}, 0)",
    f"{WIDE}.toDensityMatrix()",
    "Disorder.sherringtonKirkpatrick(4, 1).samples(0, 1_000_000_000)",
    "Disorder.uniform(Ising.transverseField(Lattice.chain(5000), 1), 1).samples(0, 100_000)",
    "Qaoa.of(Lattice.chain(1_000_000), 1)",
    "terms.apply(3000, 20).times(terms.apply(3000, 20))",
    "Search.restarts(1_000_000).minimize(Objective.energy(RyLayers.chain(2, 49), PauliSum.z(0)))",
    "Search.restarts(1).using(Optimizer.bobyqa()).minimize(many)",
    "Search.restarts(1).using(Optimizer.cmaEs(1)).minimize(many)",
    "Search.restarts(1).iterations(3).minimize(many)",
    "PhotonCounting.of(BoseHubbard.of(Lattice.chain(14), new Fock(14, 14), 1, 1))",
]


@pytest.mark.external
def test_no_call_runs_out_of_a_small_heap(classpath, tmp_path):
    attempts = "".join(f"attempt.accept(() -> {call});\n" for call in CALLS)
    said = Java(classpath, tmp_path, heap="512m").run(
        TERMS
        + """
        var many = Objective.energy(RyLayers.chain(2, 9999), PauliSum.z(0));
        Consumer<Supplier<Object>> attempt = call -> {
          try {
            call.get();
            System.out.println("works");
          } catch (IllegalArgumentException | OutOfMemoryError refusal) {
            System.out.println(refusal.toString().replace('\\n', ' '));
          }
        };
        """
        + attempts
    )

    outcomes = dict(zip(CALLS, said.splitlines()))
    print(*outcomes.values(), sep="\n")
    assert len(outcomes) == len(CALLS)
    assert {call: text for call, text in outcomes.items() if not is_sound(text)} == {}


def is_sound(text):
    named = "of memory" in text or "limit" in text or "takes 1 to" in text
    return text == "works" or (text.startswith("java.lang.IllegalArgumentException") and named)
