"""Qiskit Aer's state-vector method, with each qubit's three rotations already merged."""

from __future__ import annotations

import numpy as np
from qiskit import QuantumCircuit, transpile
from qiskit_aer import AerSimulator

from peers.problems import Job, problem


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)
    circuit = QuantumCircuit(work.qubits)
    for gate, angle in zip(work.gates, work.angles()):
        if gate.name == "U":
            circuit.unitary(gate.matrix, gate.qubits)
        elif gate.name == "CNOT":
            circuit.cx(*gate.qubits)
        else:
            getattr(circuit, f"r{gate.name.lower()}")(angle, *gate.qubits)
    if all(gate.name != "U" for gate in work.gates):
        circuit = transpile(circuit, basis_gates=["u", "cx"], optimization_level=1)
    circuit.save_statevector()

    def job(block_size: int) -> Job:
        simulator = AerSimulator(
            method="statevector",
            precision="double",
            max_parallel_threads=1,
            fusion_enable=block_size > 0,
            fusion_threshold=1,
            fusion_max_qubit=max(1, block_size),
        )
        return lambda: np.asarray(simulator.run(circuit, shots=1).result().get_statevector())

    return {"unfused": job(0), **{f"fused to {size} qubits": job(size) for size in (2, 3, 5)}}
