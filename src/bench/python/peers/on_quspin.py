"""QuSpin, from nothing: basis, Hamiltonian and ARPACK, in its symmetry sectors."""

from __future__ import annotations

from functools import partial

import numpy as np
from quspin.basis import boson_basis_1d
from quspin.operators import hamiltonian

from peers.problems import Job, Values, sizes


def jobs(workload: str) -> dict[str, Job]:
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
    unchecked = {"check_herm": False, "check_pcon": False, "check_symm": False}
    h = hamiltonian(terms, [], basis=basis, dtype=np.float64, **unchecked)
    return h.eigsh(k=1, which="SA", tol=1e-10, return_eigenvectors=False)
