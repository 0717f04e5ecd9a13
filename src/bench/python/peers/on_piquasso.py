"""Piquasso's pure Fock simulator."""

from __future__ import annotations

from math import comb

import piquasso as pq

from peers.problems import Job, Values, parameters, sizes


def jobs(workload: str) -> dict[str, Job]:
    modes, photons = sizes(workload)
    angles = iter(parameters(10 * (2 * modes - 1)))
    start = [(photons + 1) // 2, *[0] * (modes - 2), photons // 2]
    with pq.Program() as program:
        pq.Q(*range(modes)) | pq.NumberState(start)
        for layer in range(10):
            order = list(range(modes))[:: -1 if layer % 2 else 1]
            for p, q in zip(order, order[1:]):
                pq.Q(p, q) | pq.Beamsplitter(theta=next(angles), phi=0.0)
            for p in range(modes):
                pq.Q(p) | pq.Kerr(xi=next(angles))
    simulator = pq.PureFockSimulator(d=modes, config=pq.Config(cutoff=photons + 1, validate=False))

    def run() -> Values:
        # The states with all the photons come last, in our order.
        return simulator.execute(program).state.state_vector[-comb(photons + modes - 1, photons) :]

    run()
    return {"pure Fock simulator": run}
