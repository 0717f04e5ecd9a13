"""quimb's matrix product states, with each bond's three rotations already merged.

It truncates as we do: at a discarded weight for each split, next to the centre of a canonical form.
"""

from __future__ import annotations

import numpy as np
import quimb as qu
import quimb.tensor as qtn
from scipy.linalg import expm

from peers.problems import Job, Values, sizes

CUTOFF = 1e-14


def jobs(workload: str) -> dict[str, Job]:
    n, depth = sizes(workload)
    x = np.sin(1 + np.arange(4 * depth)) / 2
    xx, yy, zz = (np.kron(qu.pauli(letter), qu.pauli(letter)) for letter in "XYZ")
    layers = [expm(-0.5j * (a * zz + b * (xx + yy))) for a, b in x.reshape(-1, 2)]
    singlet = np.outer(np.array([0, 1, -1, 0]) / np.sqrt(2), [1, 0, 0, 0])
    bond = np.asarray(xx + yy + zz)

    def energy(method: str, sites: int) -> Values:
        state = qtn.MPS_computational_state("0" * sites, dtype="complex128")
        centre = {"cur_orthog": (0, 0)}
        options = {"cutoff": CUTOFF, "cutoff_mode": "rsum2", "method": method}
        for k, gate in enumerate([singlet, *layers]):
            for q in range(k % 2, sites - 1, 2)[:: -1 if k % 2 else 1]:
                state.canonicalize_((q, q + 1), info=centre)
                state.gate_split_(gate, (q, q + 1), absorb="left" if k % 2 else "right", **options)
                centre["cur_orthog"] = (q, q) if k % 2 else (q + 1, q + 1)
        total = 0.0
        for q in reversed(range(sites - 1)):
            state.canonicalize_((q, q + 1), info=centre)
            pair = state[q] @ state[q + 1]
            spins = [state.site_ind(q), state.site_ind(q + 1)]
            rows = pair.to_dense(spins, [index for index in pair.inds if index not in spins])
            total += np.vdot(rows, bond @ rows).real
        return np.array([total])

    def job(method: str) -> Job:
        energy(method, 4)
        return lambda: energy(method, n)

    return {"by singular values": job("svd"), "by eigenvalues": job("svd:eig")}
