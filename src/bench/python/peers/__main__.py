"""`python -m peers PEER WORKLOAD FILE` prints a peer's best time and writes its values to FILE.

It works in the folder of FILE, where it finds any statement of the workload.
"""

from __future__ import annotations

import importlib
import os
import statistics
import sys
import time
from pathlib import Path

import numpy as np

from peers.problems import Job, Values

SECONDS = 1.5

# Work this long is timed once: no warm-up could change it by much.
LONG_SECONDS = 2.0

# A variant whose warm run takes this many times the best so far is not timed further.
HOPELESS = 1.5

_now = time.process_time if "STATECRAFT_CPU_TIME" in os.environ else time.perf_counter


def _time(job: Job, fewest: int, seconds: float) -> tuple[float, Values]:
    times: list[float] = []
    while len(times) < fewest or sum(times) < seconds:
        before = _now()
        values = job()
        times.append(_now() - before)
    return statistics.median(times), values


def _measure(job: Job, best: float) -> tuple[float, Values]:
    """The median after a warm-up. A peer that compiles code does so before it gives a job."""
    result = _time(job, 1, 0.3)
    if result[0] > LONG_SECONDS:
        return result
    if result[0] > HOPELESS * best:
        result = _time(job, 1, 0.3)
    return result if result[0] > HOPELESS * best else _time(job, 3, SECONDS)


def _main(peer: str, workload: str, file: str) -> None:
    os.chdir(Path(file).parent)
    jobs = importlib.import_module(f"peers.on_{peer}").jobs(workload)
    results: dict[str, tuple[float, Values]] = {}
    for variant, job in jobs.items():
        fastest = min((seconds for seconds, _ in results.values()), default=float("inf"))
        results[variant] = _measure(job, fastest)
    best = min(results, key=lambda variant: results[variant][0])
    seconds, values = results[best]
    parts = [values.real, values.imag] if np.iscomplexobj(values) else [values]
    np.concatenate(parts).astype("<f8").tofile(file)
    print(1e3 * seconds, best)


if __name__ == "__main__":
    _main(*sys.argv[1:])
