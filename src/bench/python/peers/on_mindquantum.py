"""MindQuantum's mqvector simulator, with its compiled adjoint gradient."""

from __future__ import annotations

from typing import Any

import numpy as np
from mindquantum.core import gates
from mindquantum.core.circuit import Circuit
from mindquantum.core.operators import Hamiltonian, QubitOperator
from mindquantum.simulator import Simulator

from peers.problems import Gate, Job, Values, problem

_ROTATIONS = {"X": gates.RX, "Y": gates.RY, "Z": gates.RZ, "ZZ": gates.Rzz, "XY": gates.Rxy}


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)
    circuit = Circuit([_gate(gate) for gate in work.gates])
    energy = QubitOperator()
    for c, letters, qubits in work.terms:
        energy += QubitOperator(" ".join(f"{p}{q}" for p, q in zip(letters, qubits)), c)
    order = np.array([int(name[1:]) for name in circuit.params_name])
    x, back = work.x[order], np.argsort(order)

    def job(hamiltonian: Any) -> Job:
        evaluate = Simulator("mqvector", work.qubits).get_expectation_with_grad(
            hamiltonian, circuit
        )

        def run() -> Values:
            value, gradient = evaluate(x)
            return np.append(value.real, gradient.real.ravel()[back])

        return run

    found = {"adjoint, Pauli terms": job(Hamiltonian(energy))}
    if work.qubits <= 16:
        found["adjoint, sparse Hamiltonian"] = job(Hamiltonian(energy).sparse(work.qubits))
    return found


def _gate(gate: Gate) -> Any:
    if gate.name == "H":
        return gates.H.on(gate.qubits[0])
    if gate.name == "CNOT":
        return gates.X.on(gate.qubits[1], gate.qubits[0])
    return _ROTATIONS[gate.name]({f"x{gate.parameter}": gate.scale}).on(list(gate.qubits))
