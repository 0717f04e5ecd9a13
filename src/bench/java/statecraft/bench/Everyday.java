package statecraft.bench;

import static statecraft.bench.Workloads.scattered;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.bench.Workloads.Work;
import statecraft.circuit.Circuit;
import statecraft.circuit.Excitation;
import statecraft.circuit.HeisenbergAnsatz;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Uccsd;
import statecraft.engine.Evaluator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.measure.Thermal;
import statecraft.model.FermionHamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.optimize.Objective;

/** Work that is in none of the papers. The peers read each circuit and Hamiltonian from a file. */
final class Everyday {
  private Everyday() {}

  static Work heisenberg(int sites) {
    Heisenberg chain = Heisenberg.of(Lattice.chain(sites));
    return energy(HeisenbergAnsatz.of(chain, Workloads.DEPTH), chain.toPauliSum());
  }

  static Work j1j2(int side) {
    int n = side * side;
    PauliSum.Builder h = PauliSum.on(n).add(Heisenberg.of(Lattice.torus(side, side)).toPauliSum());
    for (int q = 0; q < n; q++) {
      for (int across : new int[] {1, side - 1}) {
        int diagonal = (q / side + 1) % side * side + (q + across) % side;
        h.add(0.5, "XX", q, diagonal).add(0.5, "YY", q, diagonal).add(0.5, "ZZ", q, diagonal);
      }
    }
    Circuit.Builder circuit = Circuit.on(n);
    for (int layer = 0; layer < 8; layer++) {
      IntStream.range(0, n)
          .forEach(q -> circuit.ry(q, circuit.parameter("θ")).rz(q, circuit.parameter("θ")));
      IntStream.range(1, n).forEach(q -> circuit.cz(q - 1, q));
    }
    return energy(circuit.build(), h.build());
  }

  /**
   * Bare Pauli rotations and a bare Pauli sum: nothing tells the library that these are fermions.
   */
  static Work excitations(String molecule) {
    FermionHamiltonian h = Molecules.read(molecule);
    Circuit circuit = Uccsd.of(h, Excitation.singlesAndDoubles(h.electrons()));
    return energy(
        new Circuit(circuit.space(), circuit.parameters(), circuit.expand()), h.toPauliSum());
  }

  /** A first layer of Ry with parameters keeps the rest from being computed at compile time. */
  static Work bricks(int qubits) {
    RandomStream random = RandomStream.of(1);
    Circuit.Builder builder = Circuit.on(qubits);
    IntStream.range(0, qubits).forEach(q -> builder.ry(q, builder.parameter("θ")));
    for (int layer = 0; layer < 20; layer++) {
      for (int q = layer % 2; q + 1 < qubits; q += 2) {
        Matrix a = Matrix.of(4, 4, (i, j) -> new Complex(random.normal(0, 1), random.normal(0, 1)));
        builder.gate("U", Spectrum.of(a.plus(a.adjoint())).map(Complex::phase), q, q + 1);
      }
    }
    Circuit circuit = builder.build();
    return Workloads.state(circuit).stating(circuit, PauliSum.on(qubits).build());
  }

  /**
   * The energy at t = 5 of the critical chain, from |0…0⟩, with each |0⟩ decaying at the rate 0.1.
   */
  static Work decay(int sites) {
    Ising chain = Ising.transverseField(Lattice.chain(sites), 1);
    List<PauliSum> decay =
        IntStream.range(0, sites).mapToObj(q -> Lindblad.raising(q).times(Math.sqrt(0.1))).toList();
    Circuit.Builder circuit = Circuit.on(sites);
    circuit.add(Lindblad.of(chain, decay, circuit.parameter("t")));
    Evaluator energy = Objective.energy(circuit.build(), chain).evaluator();
    return Workloads.number(() -> energy.value(new double[] {5}));
  }

  static Work quench(int sites) {
    PauliSum.Builder h = PauliSum.on(sites).add(Heisenberg.of(Lattice.chain(sites)).toPauliSum());
    IntStream.range(0, sites).forEach(q -> h.add(2 * scattered(q) - 1, "Z", q));
    Circuit.Builder circuit = Circuit.on(sites);
    IntStream.range(0, sites / 2).forEach(q -> circuit.x(2 * q));
    circuit.evolve(h.build(), circuit.parameter("t"));
    return Workloads.state(circuit.build(), 2).stating(Circuit.on(sites).build(), h.build());
  }

  /** The density matrix at β = 1 from the Pauli sum. Its diagonal and first row are compared. */
  static Work thermal(int sites, String... fieldAxes) {
    PauliSum.Builder builder = PauliSum.on(sites);
    for (int q = 0, k = 0; q < sites; q++) {
      builder.add(0.5 + scattered(k++), "ZZ", q, (q + 1) % sites);
      for (String axis : fieldAxes) {
        builder.add(scattered(k++) - 0.5, axis, q);
      }
    }
    PauliSum h = builder.build();
    return new Work(
            () -> Thermal.of(h, 1).toDensityMatrix(),
            () -> {
              Matrix rho = Thermal.of(h, 1).toDensityMatrix().matrix();
              int n = rho.rows();
              return IntStream.range(0, 3 * n)
                  .mapToDouble(
                      k -> k < n ? rho.re(k, k) : k < 2 * n ? rho.re(0, k - n) : rho.im(0, k % n))
                  .toArray();
            })
        .stating(Circuit.on(sites).build(), h);
  }

  private static Work energy(Circuit circuit, PauliSum h) {
    return Workloads.gradient(Objective.energy(circuit, h)).stating(circuit, h);
  }
}
