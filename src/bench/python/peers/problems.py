"""The workloads of Workloads.java, as plain lists of gates. Qubit 0 is the lowest bit."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

Values = Any
Job = Callable[[], Values]
Term = tuple[float, str, tuple[int, ...]]


@dataclass(frozen=True)
class Gate:
    """A fixed gate, or with a parameter the Pauli letters of exp(-i scale x[parameter] P / 2)."""

    name: str
    qubits: tuple[int, ...]
    parameter: int = -1
    scale: float = 1.0
    entries: tuple[float, ...] = ()

    @property
    def matrix(self) -> Values:
        """The matrix of a gate named U. Its first qubit is the lowest bit of the index."""
        size = 1 << len(self.qubits)
        return np.array(self.entries).view(complex).reshape(size, size)


@dataclass(frozen=True)
class Problem:
    """A circuit. The work is its state, or with terms their energy and its gradient."""

    qubits: int
    gates: list[Gate]
    terms: list[Term]

    @property
    def x(self) -> Values:
        return parameters(max(gate.parameter for gate in self.gates) + 1)

    def angles(self) -> list[float]:
        """The angle of each gate, or 0 where it has none."""
        x = self.x
        return [float(g.scale * x[g.parameter]) if g.parameter >= 0 else 0.0 for g in self.gates]

    def chain_rule(self) -> Values:
        """The matrix from derivatives by each rotation's angle to those by each parameter."""
        rotations = [gate for gate in self.gates if gate.parameter >= 0]
        matrix = np.zeros((len(self.x), len(rotations)))
        for k, gate in enumerate(rotations):
            matrix[gate.parameter, k] = gate.scale
        return matrix


def sizes(workload: str) -> list[int]:
    return [int(number) for number in re.findall(r"-(\d+)", workload)]


def parameters(count: int) -> Values:
    return np.array([0.1 + _scattered(k) for k in range(count)])


def problem(workload: str) -> Problem:
    statement = Path(f"{workload}.json")
    if statement.exists():
        stated = json.loads(statement.read_text("utf-8"))
        gates = [Gate(name, tuple(qubits), *rest) for name, qubits, *rest in stated["gates"]]
        return Problem(stated["qubits"], gates, [(c, p, tuple(q)) for c, p, q in stated["terms"]])
    n = sizes(workload)[0]
    if workload.startswith("layered"):
        return _layered(n)
    if workload.startswith("gibbs"):
        return _gibbs(n)
    if workload.startswith("no-symmetry"):
        bonds: list[Term] = [(-0.5 - _scattered(3 * q + 2), "ZZ", (q, q + 1)) for q in range(n - 1)]
        fields: list[Term] = [(-0.5 - _scattered(3 * q + 1), "Z", (q,)) for q in range(n)]
        return _qaoa(n, fields + bonds, [(-0.5 - _scattered(3 * q), "X", (q,)) for q in range(n)])
    return _qaoa(
        n, [(-1.0, "ZZ", (q, q + 1)) for q in range(n - 1)], [(-1.0, "X", (q,)) for q in range(n)]
    )


def _scattered(k: int) -> float:
    return (k + 1) * 0.6180339887498949 % 1


def _qaoa(n: int, cost: list[Term], mixer: list[Term]) -> Problem:
    gates = [Gate("H", (q,)) for q in range(n)]
    for layer in range(6):
        gates += [Gate(letters, qubits, 2 * layer + 1, 2 * c) for c, letters, qubits in cost]
        gates += [Gate(letters, qubits, 2 * layer, 2 * c) for c, letters, qubits in mixer]
    return Problem(n, gates, cost + mixer)


def _layered(n: int) -> Problem:
    gates = []
    for layer in range(10):
        for q in range(n):
            gates += [Gate(axis, (q,), 3 * (layer * n + q) + k) for k, axis in enumerate("ZXZ")]
        gates += [Gate("CNOT", (q, (q + 1) % n)) for q in range(n)]
    return Problem(n, gates, [])


def _gibbs(n: int) -> Problem:
    gates = [Gate("Y", (n + q,), q) for q in range(n)]
    gates += [Gate("CNOT", (n + q, n + q + 1)) for q in range(n - 1)]
    gates += [Gate("Y", (n + q,), n + q) for q in range(n)]
    gates += [Gate("CNOT", (n + q, q)) for q in range(n)]
    for k, q in enumerate([*range(0, n, 2), *range(1, n, 2)] * (n - 1)):
        pair = (q, (q + 1) % n)
        gates += [Gate("XY", pair, 2 * (n + k)), Gate("XY", pair[::-1], 2 * (n + k) + 1)]
    bonds: list[Term] = [(-1.0, "XX", (q, (q + 1) % n)) for q in range(n)]
    return Problem(2 * n, gates, bonds + [(-0.5, "Z", (q,)) for q in range(n)])
