"""PennyLane Lightning, at its device entry point on a prepared tape, with adjoint gradients."""

from __future__ import annotations

from typing import Any

import numpy as np
import pennylane as qml

from peers.problems import Gate, Job, Values, problem

_FIXED = {"H": qml.Hadamard, "CNOT": qml.CNOT}
_ROTATIONS = {"X": qml.RX, "Y": qml.RY, "Z": qml.RZ, "ZZ": qml.IsingZZ}


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)
    words = [qml.pauli.PauliWord(dict(zip(qs, ps))).operation() for _, ps, qs in work.terms]
    energy = qml.Hamiltonian([c for c, _, _ in work.terms], words)
    operations = [op for gate, t in zip(work.gates, work.angles()) for op in _operations(gate, t)]
    chain_rule = work.chain_rule()
    device = qml.device("lightning.qubit", wires=work.qubits, c_dtype=np.complex128)
    config = device.setup_execution_config(qml.devices.ExecutionConfig(gradient_method="adjoint"))

    def job(observable: Any) -> Job:
        trainable = list(range(chain_rule.shape[1]))
        tape = qml.tape.QuantumScript(
            operations, [qml.expval(observable)], trainable_params=trainable
        )

        def run() -> Values:
            values, slopes = device.execute_and_compute_derivatives((tape,), config)
            return np.append(values[0], chain_rule @ np.array(slopes[0]))

        return run

    found = {"adjoint, Pauli terms": job(energy)}
    if work.qubits <= 16:
        wires = range(work.qubits)
        sparse = qml.SparseHamiltonian(energy.sparse_matrix(wire_order=wires), wires=wires)
        found["adjoint, sparse Hamiltonian"] = job(sparse)
    return found


def _operations(gate: Gate, angle: float) -> list[Any]:
    if gate.name in _FIXED:
        return [_FIXED[gate.name](wires=gate.qubits)]
    if gate.name in _ROTATIONS:
        return [_ROTATIONS[gate.name](angle, wires=gate.qubits)]
    # XY is XX between two S gates. As a PauliRot, its results disagree with the other peers.
    turned = gate.qubits[1]
    return [qml.adjoint(qml.S(turned)), qml.IsingXX(angle, wires=gate.qubits), qml.S(turned)]
