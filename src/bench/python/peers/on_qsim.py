"""qsim, which works in single precision."""

from __future__ import annotations

import cirq
import qsimcirq

from peers.problems import Job, problem


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)
    qubits = cirq.LineQubit.range(work.qubits)[::-1]
    circuit = cirq.Circuit(
        (cirq.CNOT if gate.name == "CNOT" else getattr(cirq, f"r{gate.name.lower()}")(angle)).on(
            *(qubits[q] for q in gate.qubits)
        )
        for gate, angle in zip(work.gates, work.angles())
    )

    def job(block_size: int) -> Job:
        options = qsimcirq.QSimOptions(max_fused_gate_size=block_size, cpu_threads=1)
        simulator = qsimcirq.QSimSimulator(options, circuit_memoization_size=1)
        return lambda: simulator.simulate(circuit).final_state_vector

    return {f"single precision, fused to {size} qubits": job(size) for size in (2, 3, 4)}
