"""QuSpin. A ground energy is timed from nothing, in the sector that is known to hold it."""

from __future__ import annotations

from functools import partial

import numpy as np
from quspin.basis import boson_basis_1d, spin_basis_1d
from quspin.operators import hamiltonian
from quspin.tools.evolution import expm_multiply_parallel

from peers.problems import Job, Problem, Values, problem, sizes

_UNCHECKED = {"check_herm": False, "check_pcon": False, "check_symm": False}


def jobs(workload: str) -> dict[str, Job]:
    if workload.startswith("quench"):
        return _quench(problem(workload))
    if workload.startswith("ring"):
        (n,) = sizes(workload)
        sign = (-1) ** (n // 2)
        ring = partial(_ring_energy, n, kblock=n // 2 * (n // 2 % 2), zblock=sign)
        return {"momentum and spin flip": ring, "and reflection": partial(ring, pblock=sign)}
    run = partial(_ground_energy, *sizes(workload))
    return {
        "momentum sector": partial(run, kblock=0),
        "momentum and parity sector": partial(run, kblock=0, pblock=1),
    }


def _ground_energy(sites: int, bosons: int, **sector: int) -> Values:
    basis = boson_basis_1d(sites, Nb=bosons, **sector)
    half_u = 2.5 / bosons
    hops = [[-1.0, p, (p + 1) % sites] for p in range(sites)]
    terms = [
        ["+-", hops],
        ["-+", hops],
        ["nn", [[-half_u, p, p] for p in range(sites)]],
        ["n", [[half_u, p] for p in range(sites)]],
    ]
    h = hamiltonian(terms, [], basis=basis, dtype=np.float64, **_UNCHECKED)
    return h.eigsh(k=1, which="SA", tol=1e-10, return_eigenvectors=False)


def _exchange(bonds: list[tuple[int, int]]) -> list[list[object]]:
    """XX + YY + ZZ on each bond, in QuSpin's operators for Pauli matrices."""
    weights = {"+-": 0.5, "-+": 0.5, "zz": 1.0}
    return [[name, [[weight, *bond] for bond in bonds]] for name, weight in weights.items()]


def _ring_energy(sites: int, **sector: int) -> Values:
    basis = spin_basis_1d(sites, Nup=sites // 2, **sector)
    terms = _exchange([(p, (p + 1) % sites) for p in range(sites)])
    h = hamiltonian(terms, [], basis=basis, dtype=np.float64, **_UNCHECKED)
    return h.eigsh(k=1, which="SA", tol=1e-10, return_eigenvectors=False)


def _quench(work: Problem) -> dict[str, Job]:
    """The Néel state at t = 2. QuSpin's site 0 is the highest bit, and its bit 1 is spin up."""
    n = work.qubits
    fields = [[-c, n - 1 - qubits[0]] for c, letters, qubits in work.terms if letters == "Z"]
    terms = [*_exchange([(p, p + 1) for p in range(n - 1)]), ["z", fields]]
    basis = spin_basis_1d(n, Nup=n // 2)
    h = hamiltonian(terms, [], basis=basis, dtype=np.float64, **_UNCHECKED)
    start = (basis.states == sum(1 << q for q in range(0, n, 2))).astype(complex)
    evolution = expm_multiply_parallel(h.tocsr(), a=-2j, dtype=np.complex128)

    def run() -> Values:
        state = np.zeros(1 << n, complex)
        state[basis.states] = evolution.dot(start)
        return state

    return {"expm_multiply_parallel": run}
