"""Qulacs, whose wheel has no AVX code. Its rotations have the opposite sign to ours."""

from __future__ import annotations

from typing import Any

import numpy as np
import qulacs
from qulacs.circuit import QuantumCircuitOptimizer

from peers.problems import Job, Problem, Values, problem


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)
    if work.terms:
        return {"backprop (wheel without AVX)": _gradient(work)}
    return {f"{name} (wheel without AVX)": _state(work, size) for name, size in _FUSIONS.items()}


_FUSIONS = {"light fusion": 0, **{f"fused to {size} qubits": size for size in (1, 2, 3, 4)}}


def _gradient(work: Problem) -> Job:
    circuit = _circuit(work, parametric=True)
    energy = qulacs.Observable(work.qubits)
    for c, letters, qubits in work.terms:
        energy.add_operator(c, " ".join(f"{p} {q}" for p, q in zip(letters, qubits)))
    chain_rule = -work.chain_rule()
    state = qulacs.QuantumState(work.qubits)

    def run() -> Values:
        state.set_zero_state()
        circuit.update_quantum_state(state)
        return np.append(energy.get_expectation_value(state), chain_rule @ circuit.backprop(energy))

    return run


def _state(work: Problem, block_size: int) -> Job:
    circuit = _circuit(work, parametric=False)
    if block_size == 0:
        QuantumCircuitOptimizer().optimize_light(circuit)
    else:
        QuantumCircuitOptimizer().optimize(circuit, block_size)
    state = qulacs.QuantumState(work.qubits)

    def run() -> Values:
        state.set_zero_state()
        circuit.update_quantum_state(state)
        return state.get_vector()

    return run


def _circuit(work: Problem, parametric: bool) -> Any:
    circuit = (qulacs.ParametricQuantumCircuit if parametric else qulacs.QuantumCircuit)(
        work.qubits
    )
    add = "add_parametric_" if parametric else "add_"
    for gate, angle in zip(work.gates, work.angles()):
        if gate.name == "U":
            circuit.add_dense_matrix_gate(gate.qubits, gate.matrix)
        elif gate.parameter < 0:
            getattr(circuit, f"add_{gate.name}_gate")(*gate.qubits)
        elif len(gate.qubits) == 1:
            getattr(circuit, f"{add}R{gate.name}_gate")(gate.qubits[0], -angle)
        else:
            paulis = ["IXYZ".index(letter) for letter in gate.name]
            getattr(circuit, f"{add}multi_Pauli_rotation_gate")(gate.qubits, paulis, -angle)
    return circuit
