"""Circuits between Qiskit, PennyLane and us, with Qiskit's operators as the reference."""

import json

import numpy as np
import pytest

from harness import run

pytestmark = pytest.mark.external

QUBITS = 5

READ = """
    var json = new com.fasterxml.jackson.databind.ObjectMapper();
    var all = new ArrayList<Object>();
    for (var each : json.readTree(new File(args[0]))) {
      var circuit = OpenQasm.parse(each.get("program").asText());
      double[] x = json.convertValue(each.get("x"), double[].class);
      var state = Simulator.of(circuit).run(x);
      if (each.has("mixed")) {
        var rho = state.toDensityMatrix().matrix();
        double[][][] parts = new double[2][rho.rows()][rho.rows()];
        for (int i = 0; i < rho.rows(); i++) {
          for (int j = 0; j < rho.rows(); j++) {
            parts[0][i][j] = rho.re(i, j);
            parts[1][i][j] = rho.im(i, j);
          }
        }
        all.add(Map.of("state", parts));
      } else {
        all.add(Map.of("state", List.of(state.toVector().re(), state.toVector().im()),
            "3", OpenQasm.version3(circuit, x), "2", OpenQasm.version2(circuit, x)));
      }
    }
    System.out.print(json.writeValueAsString(all));
"""

IN_PENNYLANE = """
import json, sys
import pennylane as qml

states = []
for program, qubits in json.load(open(sys.argv[1])):
    @qml.qnode(qml.device("default.qubit", wires=range(qubits - 1, -1, -1)))
    def circuit():
        qml.from_qasm(program)()
        return qml.state()
    state = circuit()
    states.append([state.real.tolist(), state.imag.tolist()])
print(json.dumps(states))
"""


def entangled(rng):
    """A start on which no gate acts trivially, and whose qubits all differ."""
    from qiskit import QuantumCircuit

    circuit = QuantumCircuit(QUBITS)
    for qubit in range(QUBITS):
        circuit.u(*rng.uniform(-3, 3, 3), qubit)
        circuit.cx(qubit, (qubit + 1) % QUBITS)
    return circuit


def library_gates(rng):
    """Each gate that Qiskit has a name for, called without a definition."""
    from qiskit import qasm3
    from qiskit.circuit import Gate, library

    gates = dict(library.get_standard_gate_name_mapping())
    gates |= {"rc3x": gates.pop("rcccx"), "c3x": library.C3XGate(), "c4x": library.C4XGate()}
    gates |= {"gphase": gates.pop("global_phase"), "c3sqrtx": gates["c3sx"]}
    for name, gate in gates.items():
        if isinstance(gate, Gate) and name != "mcx":
            circuit = entangled(rng)
            angles = rng.uniform(-7, 7, len(gate.params)).tolist()
            qubits = rng.permutation(QUBITS)[: gate.num_qubits].tolist()
            operands = ", ".join(f"q[{qubit}]" for qubit in qubits)
            program = f"{qasm3.dumps(circuit)}{name}({str(angles)[1:-1]}) {operands};"
            circuit.append(gate.base_class(*angles), qubits)
            yield f"gate {name}", program, [], circuit


def exported(rng):
    """Random circuits, and Qiskit's own ansatz circuits with their inputs."""
    from qiskit import QuantumCircuit, qasm2, qasm3, transpile
    from qiskit.circuit import library
    from qiskit.circuit.random import random_circuit
    from qiskit.quantum_info import SparsePauliOp, random_statevector, random_unitary

    circuits = {f"random {seed}": random_circuit(QUBITS, 6, seed=seed) for seed in range(12)}
    circuits["blocks"] = blocks = entangled(rng)
    blocks.unitary(random_unitary(4, seed=1), [3, 0])
    blocks.append(library.QFTGate(3), [4, 1, 2])
    blocks.append(library.RYGate(0.3).control(3, ctrl_state=5, annotated=False), [4, 0, 2, 1])
    blocks.mcp(0.4, [0, 1, 4], 3)
    for name, circuit in circuits.items():
        measured = circuit.measure_all(inplace=False)
        yield f"{name} in version 2", qasm2.dumps(measured), [], circuit
        yield f"{name} in version 3", qasm3.dumps(measured), [], circuit

    start = QuantumCircuit(2)
    start.initialize(random_statevector(4, seed=2))
    yield "initialize", qasm2.dumps(start), [], start
    line = [[qubit, qubit + 1] for qubit in range(QUBITS - 1)]
    basis = ["rz", "sx", "x", "ecr"]
    routed = transpile(entangled(rng), coupling_map=line, basis_gates=basis, seed_transpiler=1)
    yield "physical qubits", qasm3.dumps(routed), [], routed
    cost = SparsePauliOp(["ZZI", "IZZ", "ZII"], [1, -0.5, 0.3])
    for circuit in [
        library.efficient_su2(3, reps=2),
        library.zz_feature_map(3),
        library.excitation_preserving(3, reps=1),
        library.qaoa_ansatz(cost, reps=2),
    ]:
        x = rng.uniform(-2, 2, circuit.num_parameters).tolist()
        yield circuit.name, qasm3.dumps(circuit), x, circuit.assign_parameters(x)


def modified(rng):
    """Modifiers, which Qiskit's own reader turns into the reference."""
    from qiskit import qasm3

    for call in [
        "ctrl @ inv @ u3(0.3, 0.7, -1.1) q[3], q[0]",
        "negctrl(2) @ ctrl @ rx(0.4) q[4], q[1], q[2], q[0]",
        "pow(3) @ cu(0.1, 0.2, 0.3, 0.4) q[2], q[1]",
        "pow(0.3) @ h q[1]",
    ]:
        program = f"{qasm3.dumps(entangled(rng))}{call};"
        yield f"gate {call}", program, [], qasm3.loads(program)


@pytest.fixture(scope="module")
def read(java, tmp_path_factory):
    """The cases of pure and of mixed states, each with what we make of its program."""
    from qiskit import qasm3

    rng = np.random.default_rng(19)
    pure = [*library_gates(rng), *exported(rng), *modified(rng)]
    mixed = [(qasm3.dumps(circuit), rho) for circuit, rho in map(with_feedback, range(30))]
    programs = [{"program": program, "x": x} for _, program, x, _ in pure]
    programs += [{"program": program, "x": [], "mixed": True} for program, _ in mixed]
    file = tmp_path_factory.mktemp("qasm") / "programs.json"
    file.write_text(json.dumps(programs))
    ours = json.loads(java.run(READ, file))
    return [*zip(pure, ours[: len(pure)], strict=True)], [
        *zip(mixed, ours[len(pure) :], strict=True)
    ]


@pytest.fixture(scope="module")
def cases(read):
    """For each program: its name, Qiskit's state, our state, and our two exports."""
    from qiskit.quantum_info import Statevector

    return [
        (name, Statevector(circuit).data, complex_array(ours["state"]), ours)
        for (name, _, _, circuit), ours in read[0]
    ]


def complex_array(parts):
    return np.array(parts[0]) + 1j * np.array(parts[1])


def distance(a, b, *, phase):
    overlap = np.vdot(a, b)
    return np.abs((a if phase else a * overlap / abs(overlap)) - b).max()


def test_we_get_qiskits_state(cases):
    # Qiskit's exporters drop the global phase of a circuit and of a definition.
    errors = {n: distance(a, b, phase=n.startswith("gate")) for n, a, b, _ in cases}
    assert len(errors) > 80
    assert {name: error for name, error in errors.items() if not error < 1e-10} == {}


def test_qiskit_gets_it_back(cases):
    from qiskit import qasm2, qasm3
    from qiskit.quantum_info import Statevector

    for name, _, state, ours in cases:
        back = Statevector(qasm2.loads(ours["2"], strict=True)).data
        assert distance(back, state, phase=False) < 1e-10, name
        if name in ("random 0 in version 3", "gate gphase", "gate cu", "ZZFeatureMap"):
            back = Statevector(qasm3.loads(ours["3"])).data
            assert distance(back, state, phase=True) < 1e-10, name


def test_pennylane_gets_our_state(cases, pennylane, tmp_path):
    small = [case for case in cases if case[3]["2"].count(";") < 300]
    programs = [(ours["2"], len(state).bit_length() - 1) for _, _, state, ours in small]
    (tmp_path / "programs.json").write_text(json.dumps(programs))
    theirs = json.loads(run([pennylane, "-c", IN_PENNYLANE, tmp_path / "programs.json"]).stdout)
    assert len(small) > 60
    for (name, _, state, _), parts in zip(small, theirs, strict=True):
        assert distance(complex_array(parts), state, phase=False) < 1e-10, name


def with_feedback(seed):
    """A random circuit with conditions, and its state as the sum over all outcomes."""
    from qiskit import QuantumCircuit
    from qiskit.circuit.library import Reset, UGate, XGate
    from qiskit.quantum_info import DensityMatrix, Operator

    rng = np.random.default_rng(seed)
    circuit = QuantumCircuit(3, 2)
    branches = [(0, DensityMatrix.from_label("000"))]

    def apply(gate, qubit, mask=0, value=0):
        circuit.append(gate, [qubit])
        for k, (bits, rho) in enumerate(branches):
            if bits & mask == value:
                after = rho.reset([qubit]) if gate.name == "reset" else rho.evolve(gate, [qubit])
                branches[k] = (bits, after)

    for step in rng.choice(["turn", "measure", "bit", "register", "reset"], 10).tolist() + ["turn"]:
        qubit, bit, value = (int(rng.integers(bound)) for bound in (3, 2, 4))
        gate = UGate(*rng.uniform(-3, 3, 3)) if rng.random() < 0.6 else XGate()
        if step == "turn":
            for each in range(3):
                apply(UGate(*rng.uniform(-3, 3, 3)), each)
        elif step == "reset":
            apply(Reset(), qubit)
        elif step == "measure":
            circuit.measure(qubit, bit)
            branches[:] = [
                (
                    bits & ~(1 << bit) | seen << bit,
                    rho.evolve(Operator.from_label(str(seen)), [qubit]),
                )
                for bits, rho in branches
                for seen in (0, 1)
            ]
        elif step == "bit":
            with circuit.if_test((circuit.clbits[bit], value % 2)):
                apply(gate, qubit, 1 << bit, value % 2 << bit)
        else:
            with circuit.if_test((circuit.cregs[0], value)):
                apply(gate, qubit, 3, value)
    return circuit, sum(rho.data for _, rho in branches)


def test_measurements_resets_and_conditions(read):
    for (program, rho), result in read[1]:
        whole = complex_array(result["state"])
        copies = len(whole) // 8
        ours = np.einsum("aiaj->ij", whole.reshape(copies, 8, copies, 8))
        assert np.abs(ours - rho).max() < 1e-10, program
