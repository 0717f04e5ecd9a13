"""Times Statecraft and its peers on the same work, and checks that their values agree."""

from __future__ import annotations

import argparse
import csv
import os
import struct
import subprocess
import tempfile
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from launcher import java, venvs
from launcher.home import ROOT

HERE = Path(__file__).parent
GRADIENT_PEERS = ("lightning", "mindquantum", "qulacs")

# A respelled circuit is held against the plain spelling of the same circuit.
PLAIN = "plain"
# A gradient is held against our own value.
VALUE = "value"
# A search is held against a minute, and its cut against the best on graphs without short cycles.
MINUTE = "minute"
BEST_CUT = 0.7559064585
SPELLINGS = {"hadamard": 40, "cnots": 16, "evolve": 16, "measure": 16, "gibbs": 10, "dephasing": 9}

# For each family of workloads: its sizes, its peers from the fastest on, and the ratio to the
# fastest that we aim at.
FAMILIES: dict[str, tuple[Sequence[object], Sequence[str], float]] = {
    "ising": ((12, 16, 20, 24), GRADIENT_PEERS, 20),
    "no-symmetry": ((12, 16, 20), GRADIENT_PEERS, 10),
    "auto": ((12,), ("mindquantum", "lightning", "qulacs"), 100),
    "layered": ((12, 16, 20), ("qulacs", "aer", "qsim"), 12),
    "gibbs": ((6,), ("mindquantum", "lightning", "qulacs"), 25),
    "fock": (("3-8",), ("piquasso",), 200),
    "lindblad": ((9,), ("qutip",), 20),
    "ground": (("8-16",), ("quspin",), 3),
    "heisenberg": ((16, 20), ("lightning", "qulacs"), 25),
    "j1j2": ((16,), ("lightning", "qulacs"), 15),
    "lih": ((12,), ("lightning", "qulacs"), 30),
    "water": ((14,), ("lightning", "qulacs"), 30),
    "uccsd-water": ((14,), ("tencirchem",), 5),
    "uccsd-n2": ((20,), ("tencirchem",), 5),
    "bricks": ((20,), ("qulacs", "aer"), 5),
    "decay": ((8,), ("qutip",), 20),
    "quench": ((18,), ("quspin",), 3),
    "ring": ((22,), ("quspin",), 3),
    "thermal-real": ((11,), ("numpy",), 0.8),
    "thermal-complex": ((10,), ("numpy",), 0.8),
    "layers": (("64-4", "64-8"), ("quimb",), 4),
    "layers-slopes": (("64-4", "64-8"), (VALUE,), 0.167),
    "dmrg": ((100,), ("tenpy",), 3),
    "maxcut": ((1000,), (MINUTE,), 1),
    **{f"respelled-{pair}": ((size,), (PLAIN,), 0.5) for pair, size in SPELLINGS.items()},
}
WORKLOADS = {f"{family}-{size}": family for family, row in FAMILIES.items() for size in row[0]}

# qsim works in single precision, so it is shown beside the others but sets no target.
SINGLE_PRECISION = "qsim"
TOLERANCES = {"qutip": 1e-8, "quimb": 1e-7, MINUTE: 1e-3, "tenpy": 1e-6, SINGLE_PRECISION: 1e-5}
ONE_THREAD = {
    f"{library}_NUM_THREADS": "1"
    for library in ("OMP", "OPENBLAS", "MKL", "NUMBA", "QULACS", "RAYON")
}


@dataclass(frozen=True)
class Row:
    workload: str
    peer: str
    ours_ms: float
    peer_ms: float
    difference: float

    @property
    def agrees(self) -> bool:
        return self.difference <= TOLERANCES.get(self.peer, 1e-9)


def main(argv: list[str], java_command: list[str]) -> int:
    """Runs `./statecraft bench`. The status is non-zero if a peer fails or disagrees."""
    parser = _parser()
    options = parser.parse_args(argv)
    if unknown := [name for name in options.workloads + options.skip if name not in WORKLOADS]:
        parser.error(f"there is no workload {unknown[0]!r}, only {', '.join(WORKLOADS)}")
    names = options.workloads or list(WORKLOADS)
    names = [name for name in names if name not in options.skip]
    java_command = [*java_command, f"-Dstatecraft.home={ROOT}"]
    if options.jmh:
        chosen = ["-p", "workload=" + ",".join(names)] if options.workloads else []
        return subprocess.call([*java_command, "org.openjdk.jmh.Main", *chosen])
    if options.scaling:
        return _scaling(java_command)
    if options.out:
        options.out.touch()
    with tempfile.TemporaryDirectory() as folder:
        if options.jvms:
            _jvms(java_command, names, Path(folder))
            return 0
        rows = list(_compare(java_command, names, Path(folder), options.quick))
    if options.out:
        with options.out.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(Row.__annotations__))
            writer.writeheader()
            writer.writerows(vars(row) for row in rows)
    return 0 if all(row.agrees for row in rows) else 1


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="./statecraft bench", description=__doc__)
    parser.add_argument("workloads", nargs="*", help="some of " + ", ".join(WORKLOADS))
    parser.add_argument("--skip", nargs="+", default=[], metavar="WORKLOAD", help="leave these out")
    parser.add_argument("--quick", action="store_true", help="the fastest peer, no cold starts")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--out", type=Path, metavar="FILE.csv", help="a row per workload and peer")
    mode.add_argument("--jvms", action="store_true", help="no peers: each JDK, AVX2 and scalar")
    mode.add_argument("--scaling", action="store_true", help="no peers: threads, depth, memory")
    mode.add_argument("--jmh", action="store_true", help="no peers: our times under JMH")
    return parser


def _compare(java_command: list[str], names: list[str], folder: Path, quick: bool) -> Iterator[Row]:
    plain = {name: name.replace("respelled", PLAIN).replace("-slopes", "") for name in names}
    warm = _ours(java_command, "warm", str(folder), *dict.fromkeys([*names, *plain.values()]))
    for name in names:
        _, peers, target = FAMILIES[WORKLOADS[name]]
        cold = "" if quick else f", {_ours(java_command, 'cold', name)[name]:.0f} ms from cold"
        print(f"{name}: {warm[name]:.4g} ms warm{cold}", flush=True)
        ratios = []
        for peer in peers[:1] if quick else peers:
            if peer in (PLAIN, VALUE):
                difference = _difference(folder / name, folder / plain[name])
                row, variant = Row(name, peer, warm[name], warm[plain[name]], difference), ""
            elif peer == MINUTE:
                (cut,) = struct.unpack("<d", (folder / name).read_bytes())
                row = Row(name, peer, warm[name], 60_000, abs(cut - BEST_CUT))
                variant = f"cuts {cut:.5f} of the edges, beside {BEST_CUT:.5f}"
            else:
                row, variant = _peer(_python_for(peer), peer, name, warm[name], folder)
            ratio = row.peer_ms / row.ours_ms
            print(
                f"  {peer:<12}{row.peer_ms:>12.3f} ms {ratio:>9.2f}x"
                f"  difference {row.difference:.0e}{'' if row.agrees else ' DISAGREES'}  {variant}",
                flush=True,
            )
            if row.agrees and peer != SINGLE_PRECISION:
                ratios.append(ratio)
            yield row
        if ratios:
            verdict = "met" if min(ratios) >= target else "MISSED"
            print(f"  {min(ratios):.2f}x the fastest peer; target {target}x {verdict}", flush=True)


def _python_for(peer: str) -> Path:
    """The peers share an environment, unless one has requirements of its own."""
    own = HERE / f"requirements-{peer}.txt"
    if own.exists():
        return venvs.environment(peer, venvs.pins(own))
    return venvs.environment("bench", venvs.pins(HERE / "requirements.txt"))


def _ours(java_command: list[str], *arguments: str) -> dict[str, float]:
    command = [*java_command, "-Dstatecraft.threads=1", "statecraft.bench.Timing", *arguments]
    return {line.split()[0]: float(line.split()[1]) for line in _output(command).splitlines()}


def _peer(python: Path, peer: str, name: str, ours_ms: float, folder: Path) -> tuple[Row, str]:
    """A peer's fastest way, and its name. A peer that fails is shown as NaN, which disagrees."""
    theirs = folder / "peer"
    try:
        output = _output([str(python), "-m", "peers", peer, name, str(theirs)])
    except RuntimeError as failure:
        return Row(name, peer, ours_ms, float("nan"), float("nan")), str(failure)
    milliseconds, variant = output.splitlines()[-1].split(" ", 1)
    return Row(
        name, peer, ours_ms, float(milliseconds), _difference(folder / name, theirs)
    ), variant


def _difference(ours: Path, theirs: Path) -> float:
    a, b = (array("d", path.read_bytes()) for path in (ours, theirs))
    gaps = [abs(x - y) for x, y in zip(a, b)]
    return max(gaps) if len(a) == len(b) and sum(gaps) < float("inf") else float("nan")


def _output(command: list[str]) -> str:
    environment = {**os.environ, **ONE_THREAD, "PYTHONPATH": str(HERE)}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"failed with status {done.returncode}:\n{done.stderr[-2000:]}")
    return done.stdout


def _jvms(java_command: list[str], names: list[str], folder: Path) -> None:
    commands = {f"Java {jdk.version}": [jdk.java, *java_command[1:]] for jdk in java.installed()}
    commands["AVX2"] = [*java_command, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"]
    commands["scalar"] = [*java_command, "-Dstatecraft.scalar=true"]
    times = [_ours(command, "warm", str(folder), *names) for command in commands.values()]
    print(f"{'ms':<16}" + "".join(f"{label:>12}" for label in commands))
    for name in names:
        print(f"{name:<16}" + "".join(f"{column[name]:>12.4g}" for column in times))


def _scaling(java_command: list[str]) -> int:
    for threads, what in ((1, "time"), (2, "time"), (1, "depth"), (1, "memory")):
        flag = f"-Dstatecraft.threads={threads}"
        print(_output([*java_command, flag, "statecraft.bench.Scaling", what]), end="", flush=True)
    return 0
