"""NumPy's dense eigensolver, from the terms of a Hamiltonian to its density matrix at β = 1."""

from __future__ import annotations

import numpy as np

from peers.problems import Job, Problem, Values, problem


def jobs(workload: str) -> dict[str, Job]:
    work = problem(workload)

    def run() -> Values:
        levels, vectors = np.linalg.eigh(_matrix(work))
        weights = np.exp(levels[0] - levels)
        rho = (vectors * (weights / weights.sum())) @ vectors.conj().T
        return np.concatenate([rho.diagonal().real, rho[0].real, rho[0].imag])

    return {"eigh": run}


def _matrix(work: Problem) -> Values:
    real = all(letters.count("Y") % 2 == 0 for _, letters, _ in work.terms)
    states = np.arange(1 << work.qubits)
    h = np.zeros((len(states), len(states)), float if real else complex)
    for c, letters, qubits in work.terms:
        entries, flips = np.full(len(states), c, complex), 0
        for letter, q in zip(letters, qubits):
            signs = 1 - 2 * (states >> q & 1)
            entries *= {"X": 1, "Y": 1j * signs, "Z": signs}[letter]
            flips |= (letter != "Z") << q
        h[states ^ flips, states] += entries.real if real else entries
    return h
