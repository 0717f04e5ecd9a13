"""TenCirChem's UCC energy and gradient, on both of its engines for vectors of determinants."""

from __future__ import annotations

import re
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from pyscf import ao2mo
from pyscf.tools import fcidump
from tencirchem import UCC

from peers.problems import Job, Values, parameters

MOLECULES = Path(__file__).parents[4] / "notebooks" / "data" / "molecules"


def _excitations(two: Any, pairs: int) -> list[tuple[int, ...]]:
    """Those of Molecules.java, in its order: creations, then annihilations."""
    n = len(two)
    filled = [m for m in range(2 * n) if m % n < pairs]
    empty = [m for m in range(2 * n) if m % n >= pairs]

    def coupling(a: int, i: int, b: int, j: int) -> float:
        same_spins = a // n == i // n and b // n == j // n
        return float(two[a % n, i % n, b % n, j % n]) if same_spins else 0.0

    doubles = [
        (a, b, j, i)
        for i, j in combinations(filled, 2)
        for a, b in combinations(empty, 2)
        if abs(coupling(a, i, b, j) - coupling(a, j, b, i)) > 1e-9
    ]
    return [*doubles, *((a, i) for i in filled for a in empty if a // n == i // n)]


def jobs(workload: str) -> dict[str, Job]:
    molecule = re.sub(r"^uccsd-|-\d+$", "", workload)
    data = fcidump.read(str(MOLECULES / f"{molecule}.fcidump"), verbose=False)
    two = ao2mo.restore(1, data["H2"], data["NORB"])
    # Given as they stand, so that no new mean field turns the degenerate orbitals.
    ucc = UCC.from_integral(
        data["H1"],
        two,
        data["NELEC"],
        data["ECORE"],
        init_method="zeros",
        mo_coeff=np.eye(data["NORB"]),
        run_mp2=False,
        run_ccsd=False,
        run_fci=False,
    )
    ucc.ex_ops = _excitations(two, data["NELEC"] // 2)
    ucc.param_ids = list(range(len(ucc.ex_ops)))
    halves = parameters(len(ucc.ex_ops)) / 2

    def job(engine: str) -> Job:
        def run() -> Values:
            energy, gradient = ucc.energy_and_grad(halves, engine=engine)
            return np.array([energy, *np.asarray(gradient) / 2])

        return run

    return {engine: job(engine) for engine in ("civector", "civector-large")}
