"""QuTiP's master-equation solver, built once, at tolerances that just reach 1e-8."""

from __future__ import annotations

from typing import Any

import numpy as np
import qutip

from peers.problems import Job, Values, sizes

_TOLERANCES = {"atol": 1e-11, "rtol": 1e-8, "nsteps": 100_000}


def jobs(workload: str) -> dict[str, Job]:
    (n,) = sizes(workload)
    job = _decay if workload.startswith("decay") else _cross
    return {
        f"{method}, {'matrix form' if matrix_form else 'superoperator'}": job(
            n, {**_TOLERANCES, "method": method, "matrix_form": matrix_form}
        )
        for method in ("adams", "vern9")
        for matrix_form in (False, True)
    }


def _on_each(n: int, operator: Any) -> list[Any]:
    factors = ([operator if q == site else qutip.qeye(2) for q in range(n)] for site in range(n))
    return [qutip.tensor(row).to("csr") for row in factors]


def _decay(n: int, options: dict[str, object]) -> Job:
    z = _on_each(n, qutip.sigmaz())
    h = -sum(a * b for a, b in zip(z, z[1:])) - sum(_on_each(n, qutip.sigmax()))
    solver = qutip.MESolver(h, _on_each(n, 0.1**0.5 * qutip.sigmam()), options=options)
    start = qutip.basis([2] * n, [0] * n).proj().to("dense")
    return lambda: np.array([np.real(qutip.expect(h, solver.run(start, [0, 5]).final_state))])


def _cross(n: int, options: dict[str, object]) -> Job:
    arm = n // 4
    z = _on_each(n, qutip.sigmaz())
    bonds = -sum(z[0 if (q - 1) % arm == 0 else q - 1] * z[q] for q in range(1, n))
    turn = (0.25j * np.pi * qutip.sigmax()).expm()
    mixer = qutip.tensor([qutip.qeye(2), *[turn] * (n - 1)]).to("dense")
    plus = qutip.tensor([(qutip.basis(2, 0) + qutip.basis(2, 1)).unit()] * n).proj().to("dense")
    ghz = qutip.ghz_state(n)
    solver = qutip.MESolver(bonds, _on_each(n, 0.1 * qutip.sigmam()), options=options)

    def run() -> Values:
        rho = plus
        for _ in range(arm):
            rho = mixer * solver.run(rho, [0, np.pi / 4]).final_state * mixer.dag()
        return np.array([1 - np.real(qutip.expect(rho, ghz))])

    return run
