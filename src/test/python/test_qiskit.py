"""Qiskit as an outside reader: our OpenQASM, our device noise, and the text that it prints."""

import json

import numpy as np
import pytest

pytestmark = pytest.mark.external

FAMILIES = {
    "qaoa": "Qaoa.of(Lattice.triangle(2), 2)",
    "qaoa-free-weights": "Qaoa.withFreeWeights(Lattice.cross(1), 2)",
    "qaoa-any-cost": 'Qaoa.of(PauliSums.parse("Z0 Z1 Z3 - 0.3 Z2 + 2"), mixer, 2)',
    "heisenberg": "HeisenbergAnsatz.withFreeWeights(Heisenberg.of(Lattice.chain(4)), 2)",
    "ghz-compiler": "Spider.covering(Lattice.cross(1)).circuit()",
    "spin-echo": "Circuit.on(3).h(0).ry(1, 1).add(SpinEcho.of(bonds, Angle.of(0.7))).build()",
    "gibbs-chain": "new GibbsAnsatz(RyLayers.chain(3, 1), ParityLayers.ring(3, 2)).circuit()",
    "gibbs-brick": "new GibbsAnsatz(RyLayers.brick(3, 2), ParityLayers.open(3, 2)).doubled()",
    "boson-binary": "trotter.secondOrder().apply(binary.circuit(1))",
    "boson-symmetric": "trotter.apply(symmetric.circuit(1))",
    "boson-thermal": "trotter.apply(Preparation.purify(binary.fromThermal(0.5).circuit(1)))",
    "symmetric-readout": "Qaoa.of(Lattice.chain(3), 1).toBuilder()"
    ".append(SymmetricReadout.circuit(1, 4)).build()",
    "routed": "Device.nairobi().route(Qaoa.of(Lattice.ring(4), 1)).circuit()",
    "every-gate": "gates.build()",
}

SET_UP = """
    Locale.setDefault(Locale.GERMANY);
    var random = new Random(1);
    var mixer = PauliSums.parse("X0 Y1 + Y0 X1 + X2 + X3");
    var bonds = PauliSums.parse("Z0 Z1 + 0.4 Z1 Z2 + 0.2 Z0");
    var bosons = BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), 1, 0.5);
    var binary = BosonQaoa.of(bosons, Mixer.pair(Encoding.binary(3), 0, 2)).onQubits();
    var symmetric = BosonQaoa.of(bosons, Mixer.sumX(Encoding.symmetric(3))).onQubits();
    var trotter = Trotter.byStrings(1);
    var gates = Circuit.on(4);
    for (var gate : Gate.Standard.values()) {
      gates.rotate("XYZ", gates.parameter("λ"), 3, 0, 1).ry(2, random.nextDouble());
      gates.add(gate.compareTo(Gate.Standard.CNOT) < 0 ? gate.on(2) : gate.on(2, 0));
    }
    for (int[] qubits : new int[][] {{1}, {3, 0}, {2, 3, 1}}) {
      int d = 1 << qubits.length;
      var a = Matrix.of(d, d, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
      gates.gate("U", Spectrum.of(a.plus(a.adjoint())).map(Complex::phase), qubits);
    }
    var all = new TreeMap<String, Object>();
    var json = new com.fasterxml.jackson.databind.ObjectMapper();
    java.util.function.Function<Matrix, Object> entries = m -> {
      double[][][] parts = new double[2][m.rows()][m.rows()];
      for (int i = 0; i < m.rows(); i++) {
        for (int j = 0; j < m.rows(); j++) {
          parts[0][i][j] = m.re(i, j);
          parts[1][i][j] = m.im(i, j);
        }
      }
      return parts;
    };
"""

EXPORT = """{
    Circuit circuit = %s;
    double[] x = random.doubles(circuit.parameterCount(), -2, 2).toArray();
    var state = Simulator.of(circuit).run(x).toVector();
    all.put("%s", Map.of("x", x, "state", List.of(state.re(), state.im()),
        "inputs", OpenQasm.version3(circuit),
        "3", OpenQasm.version3(circuit, x), "2", OpenQasm.version2(circuit, x)));
}"""

FEEDBACK = """
    var feedback = Circuit.on(3).ry(0, 0.7).rx(1, 0.4).cnot(0, 1)
        .add(Measurement.of(0, Gate.Standard.H.on(2), Gate.Standard.CNOT.on(2, 1)))
        .add(Channel.reset(0)).build();
    all.put("feedback", Map.of("3", OpenQasm.version3(feedback), "2", OpenQasm.version2(feedback),
        "rho", entries.apply(Simulator.of(feedback).run().toDensityMatrix().matrix())));
"""

NOISY = """
    for (var device : List.of(Device.nairobi(), Device.guadalupe())) {
      var gibbs = new GibbsAnsatz(RyLayers.chain(3, 1), ParityLayers.ring(3, 2)).circuit();
      double[] x = random.doubles(gibbs.parameterCount(), -3, 3).toArray();
      var routing = device.route(gibbs);
      var rho = Simulator.of(device.emulate(routing)).run(x).toDensityMatrix();
      all.put(device.name(), Map.of("qasm", OpenQasm.version3(routing.circuit(), x),
          "layout", routing.finalLayout(), "swaps", routing.swaps(),
          "qubits", device.qubits(), "couplers", device.couplers(),
          "rho", entries.apply(rho.matrix())));
    }
"""


@pytest.fixture(scope="module")
def ours(java):
    exports = "".join(EXPORT % (circuit, name) for name, circuit in FAMILIES.items())
    printing = "System.out.print(json.writeValueAsString(all));"
    return json.loads(java.run(SET_UP + exports + FEEDBACK + NOISY + printing))


def complex_array(parts):
    return np.array(parts[0]) + 1j * np.array(parts[1])


@pytest.mark.parametrize("family", FAMILIES)
def test_qiskit_gets_our_state(ours, family):
    from qiskit import qasm2, qasm3
    from qiskit.quantum_info import Statevector

    case = ours[family]
    state = complex_array(case["state"])
    assert np.abs(Statevector(qasm3.loads(case["3"])).data - state).max() < 1e-10

    lines = case["inputs"].splitlines()
    names = [line.split()[-1].rstrip(";") for line in lines if line.startswith("input")]
    values = dict(zip(names, case["x"], strict=True))
    bound = qasm3.loads(case["inputs"]).assign_parameters(values, strict=False)
    assert np.abs(Statevector(bound).data - state).max() < 1e-10

    without_phase = Statevector(qasm2.loads(case["2"], strict=True)).data
    overlap = np.vdot(without_phase, state)
    assert np.abs(without_phase * overlap / abs(overlap) - state).max() < 1e-10


@pytest.mark.parametrize("version", ["3", "2"])
def test_measurement_controls_gates(ours, version):
    from qiskit import qasm2, qasm3
    from qiskit_aer import AerSimulator

    circuit = (qasm3 if version == "3" else qasm2).loads(ours["feedback"][version])
    circuit.save_density_matrix(conditional=True)
    simulator = AerSimulator(method="density_matrix")
    branches = simulator.run(circuit, shots=200, seed_simulator=1).result().data()["density_matrix"]
    one = np.sin(0.35) ** 2
    rho = (1 - one) * branches["0x0"].data + one * branches["0x1"].data
    assert np.abs(rho - complex_array(ours["feedback"]["rho"])).max() < 1e-10


def aer_noise(qubits, couplers):
    """Aer's own noise model for a backend with this calibration."""
    from qiskit.circuit import Parameter
    from qiskit.circuit.library import CXGate, RZGate, SXGate
    from qiskit.providers import QubitProperties
    from qiskit.transpiler import InstructionProperties, Target
    from qiskit_aer import AerSimulator
    from qiskit_aer.noise import NoiseModel

    def gate(error, nanos):
        return InstructionProperties(error=error, duration=nanos * 1e-9)

    times = [QubitProperties(q["t1Micros"] * 1e-6, q["t2Micros"] * 1e-6, 5e9) for q in qubits]
    target = Target(num_qubits=len(qubits), qubit_properties=times)
    target.add_instruction(RZGate(Parameter("t")), {(k,): gate(0, 0) for k in range(len(qubits))})
    target.add_instruction(
        SXGate(), {(k,): gate(q["sxError"], q["sxNanos"]) for k, q in enumerate(qubits)}
    )
    target.add_instruction(
        CXGate(), {(c["control"], c["target"]): gate(c["error"], c["nanos"]) for c in couplers}
    )
    return NoiseModel.from_backend(AerSimulator(target=target), readout_error=False)


@pytest.mark.parametrize("device", ["ibm_nairobi", "ibmq_guadalupe"])
def test_device_noise_equals_aer(ours, device):
    from qiskit import qasm3
    from qiskit_aer import AerSimulator

    case = ours[device]
    circuit = qasm3.loads(case["qasm"])
    circuit.save_density_matrix(case["layout"])
    noise = aer_noise(case["qubits"], case["couplers"])
    result = AerSimulator(method="density_matrix", noise_model=noise).run(circuit, shots=1).result()
    rho = complex_array(case["rho"])
    assert case["swaps"] > 0
    assert np.trace(rho @ rho).real < 0.9
    assert np.abs(result.data()["density_matrix"].data - rho).max() < 1e-7


def test_reads_what_qiskit_prints(java, tmp_path):
    import pandas as pd
    from qiskit.quantum_info import SparsePauliOp

    operator = SparsePauliOp(["IXY", "ZII", "III"], [0.5, -1.25 + 2j, 1e-7])
    texts = [repr(operator), str(operator.to_list()), str(operator.to_sparse_list())]
    texts.append(pd.DataFrame(operator.to_list(), columns=["label", "coeff"]).to_csv())
    files = [tmp_path / str(k) for k in range(len(texts))]
    for file, text in zip(files, texts, strict=True):
        file.write_text(text)
    printed = java.run(
        "for (var file : args) System.out.println(PauliSums.read(Path.of(file))"
        '.equals(PauliSum.on(3).add(0.5, "YX", 0, 1).add(1e-7, "")'
        '.add(new Complex(-1.25, 2), PauliString.of("Z", 2)).build()));',
        *files,
    )
    assert printed.split() == ["true"] * len(texts)
