"""QuTiP's master-equation solver, built once, at tolerances that just reach 1e-8."""

from __future__ import annotations

from typing import Any

import numpy as np
import qutip

from peers.problems import Job, Values, sizes


def jobs(workload: str) -> dict[str, Job]:
    n = sizes(workload)[0]
    arm = n // 4

    def on(site: int, operator: Any) -> Any:
        return qutip.tensor([operator if q == site else qutip.qeye(2) for q in range(n)]).to("csr")

    z = [on(q, qutip.sigmaz()) for q in range(n)]
    bonds = -sum(z[0 if (q - 1) % arm == 0 else q - 1] * z[q] for q in range(1, n))
    decay = [0.1 * on(q, qutip.sigmam()) for q in range(n)]
    mixer = qutip.tensor([qutip.qeye(2), *[(0.25j * np.pi * qutip.sigmax()).expm()] * (n - 1)]).to(
        "dense"
    )
    plus = qutip.tensor([(qutip.basis(2, 0) + qutip.basis(2, 1)).unit()] * n).proj().to("dense")
    ghz = qutip.ghz_state(n)

    def job(method: str, matrix_form: bool) -> Job:
        options = {"method": method, "matrix_form": matrix_form, "atol": 1e-11, "rtol": 1e-8}
        solver = qutip.MESolver(bonds, decay, options={**options, "nsteps": 100_000})

        def run() -> Values:
            rho = plus
            for _ in range(arm):
                rho = mixer * solver.run(rho, [0, np.pi / 4]).final_state * mixer.dag()
            return np.array([1 - np.real(qutip.expect(rho, ghz))])

        return run

    return {
        f"{method}, {'matrix form' if matrix_form else 'superoperator'}": job(method, matrix_form)
        for method in ("adams", "vern9")
        for matrix_form in (False, True)
    }
