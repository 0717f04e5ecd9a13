"""Fermion operators against OpenFermion, searches against PennyLane, and drives against QuTiP."""

import json
from pathlib import Path

import numpy as np
import pytest

from harness import run
from launcher import venvs

pytestmark = pytest.mark.external

HERE = Path(__file__).parent

BEGIN = """
    var json = new com.fasterxml.jackson.databind.ObjectMapper();
    json.getFactory().enable(com.fasterxml.jackson.core.JsonGenerator.Feature.ESCAPE_NON_ASCII);
    var given = json.readTree(new File(args[0]));
    var all = new TreeMap<String, Object>();
"""
END = "System.out.println(json.writeValueAsString(all));"

FERMIONS = """
    var sums = new ArrayList<FermionSum>();
    for (var terms : given.get("sums")) {
      var sum = FermionSum.ZERO;
      for (var t : terms) {
        var c = new Complex(t.get(1).asDouble(), t.get(2).asDouble());
        sum = sum.plus(FermionSum.of(c, t.get(0).asText()));
      }
      sums.add(sum);
    }
    FermionSum a = sums.get(0), b = sums.get(1);
    var electrons = new Electrons(3, 2, 1);
    var molecule = FermionHamiltonian.ofIntegrals(electrons, 0.3,
        json.convertValue(given.get("one"), double[][].class),
        json.convertValue(given.get("two"), double[][][][].class));
    Function<Map<?, Complex>, Object> plain = terms -> terms.entrySet().stream().collect(
        Collectors.toMap(t -> "" + t.getKey(), t -> List.of(t.getValue().re(), t.getValue().im())));
    Map.of("sum", a.plus(b), "product", a.times(b), "commutator", a.commutator(b),
        "adjoint", a.adjoint(), "spin", electrons.spinSquared(),
        "integrals", molecule.toFermionSum(),
        "hubbard", FermiHubbard.of(Lattice.square(2, 3), 0.7, 4, 3, 3).toFermionSum())
      .forEach((name, sum) -> all.put(name, Map.of(
          "fermions", plain.apply(sum.terms()), "paulis", plain.apply(sum.toPauliSum().terms()))));
"""

SEARCHES = """
    var b = Circuit.on(4);
    var x = Stream.generate(() -> b.parameter("x")).limit(6).toList();
    var circuit = b.ry(0, x.get(0)).rx(1, x.get(1)).h(3).cry(0, 2, x.get(2))
        .rotate("ZZ", x.get(0).times(2), 1, 3).toffoli(1, 3, 0).givens(2, 1, x.get(3))
        .crx(3, 1, x.get(4)).ry(3, x.get(5)).build();
    var energy = Objective.energy(circuit, PauliSums.parse("Z0 Z1 + .5 X2 - .8 Y1 X3 + .3 Z3"));
    var start = json.convertValue(given.get("start"), double[].class);
    var g = FubiniStudy.metric(circuit, start);
    all.put("metric", IntStream.range(0, 36).mapToDouble(k -> g.re(k / 6, k % 6)).toArray());
    var search = Search.from(Start.at(start)).iterations(given.get("steps").asInt());
    Map.of("descent", Optimizer.gradientDescent(0.1), "adam", Optimizer.adam(0.1),
        "natural", Optimizer.naturalGradient(0.05), "damped", Optimizer.naturalGradient(0.05, 0.01))
      .forEach((name, method) -> all.put(name, search.using(method).minimize(energy).parameters()));
"""

DRIVES = """
    var b = Circuit.on(3).x(0);
    var s = Schedule.ramp(b, 2);
    var cost = PauliSums.parse("Z0 Z1 + 0.7 X1 Y2 - 0.4 Z2");
    var h = DrivenHamiltonian.of(PauliSums.parse("-X0 - X1 - 0.5 X2"), s.complement())
        .plus(cost, s).plus(PauliSum.y(0).times(0.2))
        .plus(PauliSum.z(1), Schedule.of(u -> sin(20 * u)).times(b.parameter("a", 1)));
    var circuit = b.evolve(h, b.parameter("T", 4)).build();
    var x = json.convertValue(given.get("x"), double[].class);
    var spins = Simulator.of(circuit).run(x).toVector();
    all.put("spins", List.of(spins.re(), spins.im()));
    all.put("gradient", Objective.energy(circuit, cost).gradient(x));

    var levels = new Levels(1, 12);
    var n = BosonSum.number(0);
    var push = BosonSum.create(0).plus(BosonSum.annihilate(0)).on(levels);
    var kerr = DrivenHamiltonian.of(push, Schedule.of(u -> sin(PI * u)))
        .plus(n.times(n.plus(-1)).times(0.3).on(levels));
    var mode = Simulator.of(Circuit.on(levels).evolve(kerr, 2).build()).run().toVector();
    all.put("mode", List.of(mode.re(), mode.im()));
    var w = Wigner.of(mode, 0);
    all.put("wigner", List.of(w.at(-1, -1.2), w.at(-1, 0.7), w.at(0.4, -1.2), w.at(0.4, 0.7)));
"""


@pytest.fixture(scope="module")
def physics():
    """The interpreter that has OpenFermion and QuTiP."""
    return venvs.environment("physics", venvs.pins(HERE / "requirements-physics.txt"))


@pytest.fixture
def both(java, tmp_path):
    """Gives our values and a peer's, for the same input."""

    def compute(statements, python, peer, **given):
        file = tmp_path / "given.json"
        file.write_text(json.dumps(given), "utf-8")
        ours = json.loads(java.run(BEGIN + statements + END, file))
        theirs = json.loads(run([python, HERE / "peer_values.py", peer, file]).stdout)
        assert ours.keys() == theirs.keys()
        return ours, theirs

    return compute


def test_fermion_operators_are_those_of_openfermion(both, physics):
    random = np.random.default_rng(1)

    def term():
        modes = random.integers(7, size=random.integers(6))
        return [" ".join(f"{m}{random.choice(['', '^'])}" for m in modes), *random.normal(size=2)]

    one, two = random.normal(size=(3, 3)), random.normal(size=(3, 3, 3, 3))
    for order in ((1, 0, 2, 3), (0, 1, 3, 2), (2, 3, 0, 1)):
        two = two + two.transpose(order)
    sums = [[term() for _ in range(12)] for _ in range(2)]

    ours, theirs = both(
        FERMIONS, physics, "openfermion", sums=sums, one=(one + one.T).tolist(), two=two.tolist()
    )

    for name, forms in theirs.items():
        for form, expected in forms.items():
            found = ours[name][form]
            assert len(found) > 5
            for key in {*found, *expected}:
                gap = np.subtract(found.get(key, 0), expected.get(key, 0))
                assert np.abs(gap).max() < 1e-12, (name, form, key)


def test_the_metric_and_the_steps_are_those_of_pennylane(both, pennylane):
    start = [0.4, 1.1, -0.9, 0.7, 1.9, -0.3]

    ours, theirs = both(SEARCHES, pennylane, "pennylane", start=start, steps=5)

    for name, expected in theirs.items():
        tolerance = 1e-12 if name in ("descent", "adam") else 1e-9
        np.testing.assert_allclose(ours[name], np.ravel(expected), 0, tolerance, err_msg=name)


def test_driven_evolution_and_wigner_functions_are_those_of_qutip(both, physics):
    ours, theirs = both(DRIVES, physics, "qutip", x=[0.5, 0.4, 0.8, 4.5])

    for name, expected in theirs.items():
        np.testing.assert_allclose(ours[name], expected, 0, 1e-6, err_msg=name)
