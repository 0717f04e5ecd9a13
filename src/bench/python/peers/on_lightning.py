"""PennyLane Lightning, at its device entry point on a prepared tape, with adjoint gradients."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pennylane as qml

from peers.problems import Gate, Job, Problem, Values, problem

_FIXED = {"H": qml.Hadamard, "X": qml.PauliX, "CNOT": qml.CNOT, "CZ": qml.CZ}
_ROTATIONS = {"X": qml.RX, "Y": qml.RY, "Z": qml.RZ, "ZZ": qml.IsingZZ, "XX+YY": qml.IsingXY}


def jobs(workload: str) -> dict[str, Job]:
    work = _with_exchanges(problem(workload))
    words = [
        qml.pauli.PauliWord(dict(zip(qs, ps))).operation(wire_order=[0]) for _, ps, qs in work.terms
    ]
    energy = qml.Hamiltonian([c for c, _, _ in work.terms], words)
    operations = [op for gate, t in zip(work.gates, work.angles()) for op in _operations(gate, t)]
    angles = [angle for operation in operations for angle in operation.parameters]
    trainable = [k for k, angle in enumerate(angles) if abs(angle) != np.pi / 2]
    chain_rule = work.chain_rule()
    device = qml.device("lightning.qubit", wires=work.qubits, c_dtype=np.complex128)
    config = device.setup_execution_config(qml.devices.ExecutionConfig(gradient_method="adjoint"))

    def job(observable: Any) -> Job:
        tape = qml.tape.QuantumScript(
            operations, [qml.expval(observable)], trainable_params=trainable
        )

        def run() -> Values:
            values, slopes = device.execute_and_compute_derivatives((tape,), config)
            return np.append(values[0], chain_rule @ np.array(slopes[0]))

        return run

    found = {"adjoint, Pauli terms": job(energy)}
    if work.qubits <= 16 or workload.startswith("heisenberg"):
        wires = range(work.qubits)
        sparse = qml.SparseHamiltonian(energy.sparse_matrix(wire_order=wires), wires=wires)
        found["adjoint, sparse Hamiltonian"] = job(sparse)
    return found


def _with_exchanges(work: Problem) -> Problem:
    """XX and then YY by one angle become the one gate that Lightning has for them."""
    gates: list[Gate] = []
    for gate in work.gates:
        if gate.name == "YY" and gates[-1:] == [replace(gate, name="XX")]:
            gates[-1] = replace(gate, name="XX+YY", scale=-2 * gate.scale)
        else:
            gates.append(gate)
    return replace(work, gates=gates)


def _operations(gate: Gate, angle: float) -> list[Any]:
    if gate.parameter < 0:
        return [_FIXED[gate.name](wires=gate.qubits)]
    if gate.name in _ROTATIONS:
        return [_ROTATIONS[gate.name](angle, wires=gate.qubits)]
    if gate.name == "XY":
        # XX between two S gates. As a PauliRot, its results disagree with the other peers.
        turned = gate.qubits[1]
        return [qml.adjoint(qml.S(turned)), qml.IsingXX(angle, wires=gate.qubits), qml.S(turned)]
    # As Lightning itself rewrites a PauliRot, which its adjoint method does not take.
    letters = [(p, q) for p, q in zip(gate.name, gate.qubits) if p != "Z"]
    into, back = (
        [qml.Hadamard(q) if p == "X" else qml.RX(turn, q) for p, q in letters]
        for turn in (np.pi / 2, -np.pi / 2)
    )
    return [*into, qml.MultiRZ(angle, wires=gate.qubits), *back]
