"""`python peer_values.py PEER INPUT.json` prints what a peer computes, for test_peers.py.

It runs in the peer's own environment, so each function imports only its peer.
"""

import json
import sys
from pathlib import Path

import numpy as np


def pauli_terms(operator):
    return {
        " ".join(f"{letter}{qubit}" for qubit, letter in string) or "I": [c.real, c.imag]
        for string, c in ((string, complex(c)) for string, c in operator.terms.items())
    }


def fermion_terms(operator):
    return {
        " ".join(f"a{'†' * creates}{mode}" for mode, creates in string) or "I": [c.real, c.imag]
        for string, c in ((string, complex(c)) for string, c in operator.terms.items())
    }


def openfermion(given):
    import openfermion as of

    def spins_apart(operator, orbitals):
        return of.reorder(operator, of.up_then_down, 2 * orbitals)

    a, b = (
        sum(
            (of.FermionOperator(word, complex(re, im)) for word, re, im in terms),
            of.FermionOperator(),
        )
        for terms in given["sums"]
    )
    one, two = (np.array(given[name]) for name in ("one", "two"))
    one, two = of.chem.molecular_data.spinorb_from_spatial(one, two.transpose(0, 2, 3, 1))
    operators = {
        "sum": a + b,
        "product": a * b,
        "commutator": of.commutator(a, b),
        "adjoint": of.hermitian_conjugated(a),
        "hubbard": spins_apart(of.fermi_hubbard(3, 2, 0.7, 4.0, periodic=False), 6),
        "spin": spins_apart(of.s_squared_operator(3), 3),
        "integrals": spins_apart(
            of.get_fermion_operator(of.InteractionOperator(0.3, one, two / 2)), 3
        ),
    }
    return {
        name: {
            "fermions": fermion_terms(of.normal_ordered(operator)),
            "paulis": pauli_terms(of.jordan_wigner(operator)),
        }
        for name, operator in operators.items()
    }


def pennylane(given):
    import pennylane as qml
    from pennylane import numpy as tracked

    device = qml.device("default.qubit", wires=4)
    h = qml.Z(0) @ qml.Z(1) + 0.5 * qml.X(2) - 0.8 * qml.Y(1) @ qml.X(3) + 0.3 * qml.Z(3)

    @qml.qnode(device)
    def energy(x):
        qml.RY(x[0], 0)
        qml.RX(x[1], 1)
        qml.Hadamard(3)
        qml.CRY(x[2], [0, 2])
        qml.IsingZZ(2 * x[0], [1, 3])
        qml.Toffoli([1, 3, 0])
        qml.SingleExcitation(x[3], [1, 2])
        qml.CRX(x[4], [3, 1])
        qml.RY(x[5], 3)
        return qml.expval(h)

    start = tracked.array(given["start"], requires_grad=True)

    # The adjoint form, as metric_tensor of 0.45 is wrong for controlled rotations: it gives 0.072
    # for the CRY above, whose variance is sin²(x₀/2)/4 = 0.0099.
    metric = qml.adjoint_metric_tensor(energy)
    optimisers = {
        "descent": qml.GradientDescentOptimizer(0.1),
        "adam": qml.AdamOptimizer(0.1),
        "natural": qml.QNGOptimizer(0.05, approx=None),
        "damped": qml.QNGOptimizer(0.05, approx=None, lam=0.01),
    }
    found = {"metric": np.asarray(metric(start)).tolist()}
    for name, optimiser in optimisers.items():
        x = start
        for _ in range(given["steps"]):
            natural = isinstance(optimiser, qml.QNGOptimizer)
            x = optimiser.step(energy, x, **({"metric_tensor_fn": metric} if natural else {}))
        found[name] = np.asarray(x).tolist()
    return found


def qutip(given):
    import qutip as qt

    def on(**letters):
        """QuTiP's first factor is our last qubit."""
        paulis = {"X": qt.sigmax(), "Y": qt.sigmay(), "Z": qt.sigmaz()}
        return qt.tensor([paulis.get(letters.get(f"q{q}"), qt.qeye(2)) for q in (2, 1, 0)])

    def final(h, start, time):
        options = {"atol": 1e-13, "rtol": 1e-12, "nsteps": 10**6, "method": "vern9"}
        times = np.linspace(0, time, 4)
        return qt.sesolve(h, start, times, options=options).states[-1]

    def spins(x):
        def ramp(t):
            return np.interp(t / x[3], np.linspace(0, 1, 4), [0, x[0], x[1], 1])

        mixer = -(on(q0="X") + on(q1="X") + 0.5 * on(q2="X"))
        cost = on(q0="Z", q1="Z") + 0.7 * on(q1="X", q2="Y") - 0.4 * on(q2="Z")
        h = [
            0.2 * on(q0="Y"),
            [mixer, lambda t: 1 - ramp(t)],
            [cost, ramp],
            [on(q1="Z"), lambda t: x[2] * np.sin(20 * t / x[3])],
        ]
        state = final(h, qt.basis([2, 2, 2], [0, 0, 1]), x[3])
        return state.full().ravel(), qt.expect(cost, state)

    x = np.array(given["x"])
    a = qt.destroy(12)
    kerr = [0.3 * a.dag() ** 2 * a**2, [a + a.dag(), lambda t: np.sin(np.pi * t / 2)]]
    mode = final(kerr, qt.basis(12, 0), 2)
    return {
        "spins": [spins(x)[0].real.tolist(), spins(x)[0].imag.tolist()],
        "gradient": [(spins(x + d)[1] - spins(x - d)[1]) / 2e-4 for d in 1e-4 * np.eye(4)],
        "mode": [mode.full().ravel().real.tolist(), mode.full().ravel().imag.tolist()],
        "wigner": qt.wigner(mode, [-1.0, 0.4], [-1.2, 0.7]).T.ravel().tolist(),
    }


if __name__ == "__main__":
    peer = {"openfermion": openfermion, "pennylane": pennylane, "qutip": qutip}[sys.argv[1]]
    print(json.dumps(peer(json.loads(Path(sys.argv[2]).read_text("utf-8")))))
