package statecraft.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import statecraft.circuit.*;
import statecraft.engine.*;
import statecraft.io.*;
import statecraft.math.*;
import statecraft.measure.*;
import statecraft.model.*;
import statecraft.optimize.*;
import statecraft.view.*;
import tech.tablesaw.api.Table;

/**
 * A sample of every public value type, and of each way to make one that keeps other things inside.
 * Each is a function of k, and means something else for k = 1 than for k = 2.
 */
final class ValueSamples {
  private ValueSamples() {}

  static List<IntFunction<?>> all() {
    return Stream.of(math(), models(), circuits(), states(), searches(), studies(), figures())
        .flatMap(List::stream)
        .toList();
  }

  private static Ising ising(int k) {
    return Ising.transverseField(Lattice.chain(2), k);
  }

  private static Circuit qaoa(int k) {
    return Qaoa.of(ising(1), k);
  }

  private static Objective energy(int k) {
    return Objective.energy(qaoa(1), ising(k));
  }

  private static Result result(int k) {
    return Search.restarts(2).iterations(3).minimize(energy(k));
  }

  private static BoseHubbard bosons(int k) {
    return BoseHubbard.attractive(Lattice.chain(2), 2, k);
  }

  private static FermiHubbard fermions(int k) {
    return FermiHubbard.of(Lattice.chain(2), 1, k, 1, 1);
  }

  private static GibbsProblem gibbs(int k) {
    return GibbsProblem.of(
        ising(1), k, new GibbsAnsatz(RyLayers.chain(2, 1), ParityLayers.ring(2, 1)));
  }

  private static Rydberg atoms(int k) {
    return Rydberg.vanDerWaals(Lattice.chain(2).positions(), k);
  }

  private static StateVector state(int k) {
    return StateVector.normalized(new Qubits(1), 1, k);
  }

  private static Table table(int k) {
    return Grid.of("x", 1, 2).times("y", 0, k).times("z", 1).points().toTable("t");
  }

  private static Parsed<EdgeList> inspected(int k) {
    try {
      Path file = Files.writeString(Files.createTempFile("edges", ".txt"), "0 1 " + k);
      Parsed<EdgeList> parsed = EdgeList.inspect(file);
      Files.delete(file);
      return parsed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static State run(Engine engine, Circuit circuit, int k) {
    return engine.simulator(circuit).run(Start.constant(0.1 * k).draw(circuit, RandomStream.of(0)));
  }

  private static List<IntFunction<?>> math() {
    return List.of(
        Complex::of,
        k -> Matrix.diagonal(1, k),
        k -> Multinomial.using(RandomStream.of(k)),
        RandomStream::of,
        k -> Spectrum.of(Matrix.diagonal(0, k)));
  }

  private static List<IntFunction<?>> models() {
    return List.of(
        ValueSamples::ising,
        ValueSamples::bosons,
        ValueSamples::fermions,
        ValueSamples::atoms,
        k -> BosonString.of(new BosonString.Factor(0, k, 1)),
        k -> new BosonString.Factor(0, k, 1),
        k -> BosonSum.hop(0, k).plus(BosonSum.number(0)),
        k -> Disorder.uniform(ising(1), 0.1 * k),
        k -> Disorder.uniform(Heisenberg.of(Lattice.chain(2)), 0.1 * k),
        k -> Disorder.sherringtonKirkpatrick(3, k),
        k -> new Electrons(2, 1, k),
        k -> Encoding.gray(k + 2),
        k -> FermionSum.hop(0, k).plus(FermionSum.number(0)),
        k -> FermionSum.hop(0, k).on(new Electrons(3, 1, 1)),
        k -> FermionSum.create(k).terms().keySet().iterator().next(),
        k -> new Fock(2, k),
        k -> Heisenberg.xxz(Lattice.chain(2), 1, k, 0),
        k -> Lattice.ring(k + 2),
        k -> new Lattice.Position(0, k),
        k -> new Lattice.Edge(0, k, false),
        k -> new Levels(k, 3),
        k -> new MatrixHamiltonian(new Qubits(1), Matrix.diagonal(0, k)),
        k -> MaxCut.of(Lattice.chain(k + 1)),
        k -> Mixer.sumX(Encoding.binary(2 * k)),
        k -> PauliString.of("XY", 0, k),
        k -> PauliSum.x(0).plus(PauliSum.z(k)),
        k -> PauliSum.on(2).add(k, "Z", 0),
        Qubits::new,
        k -> k == 1 ? Sector.all() : Sector.spinFlip(1),
        k -> Sector.magnetization(k).and(Sector.spinFlip(1)),
        k -> Sector.particles(1, 0, k),
        Sector::bosons,
        k -> Sector.sitePermutation(3 - 2 * k, 1, 0),
        k -> Sector.momentum(k, 1, 2, 0),
        k -> Sector.where("below", space -> index -> index < k),
        k -> Sector.bosons(k).basisIn(new Levels(2, 3)),
        k -> EdgeList.parse("0 1 " + k),
        ValueSamples::inspected);
  }

  private static List<IntFunction<?>> circuits() {
    return List.of(
        ValueSamples::qaoa,
        k -> Circuit.on(3).h(k),
        k -> Uccsd.of(fermions(k)),
        k ->
            Circuit.on(2).evolve(DrivenHamiltonian.of(ising(1), Schedule.through(0, k)), 1).build(),
        Angle::parameter,
        k -> new BeamSplitter(0, 1, k),
        k ->
            BosonQaoa.of(
                BoseHubbard.of(Lattice.chain(2), new Levels(2, 2), 1, k),
                Mixer.sumX(Encoding.binary(2))),
        k -> Channel.depolarizing(0.1 * k, 0),
        k -> CnotNoise.of(0.1 * k),
        k -> ParityLayers.rp(0.1, k, 0, 1),
        k -> k == 1 ? Device.nairobi() : Device.guadalupe(),
        k -> Device.nairobi().qubits().get(k),
        k -> Device.nairobi().couplers().get(k),
        k -> DrivenHamiltonian.of(ising(1), Schedule.through(0, k).complement()),
        k -> Schedule.of(u -> k * u).times(2).plus(Schedule.through(0, 1)),
        k -> Evolution.of("U", ising(1), k),
        k -> Excitation.of(0, k),
        k -> Gate.of("G", Matrix.identity(2), k),
        k -> GateCount.of(qaoa(k)),
        k -> new GibbsAnsatz(RyLayers.chain(2, k), ParityLayers.ring(2, 1)),
        k -> new Kerr(0, k),
        k -> Layer.evolution("L", PauliSum.z(0), k),
        k -> Lindblad.of(ising(1), List.of(Lindblad.lowering(0)), k),
        k -> Measurement.of(k),
        k -> NoiseModel.depolarizing(0, 0.1 * k),
        k -> new Parameter("θ", 1, k),
        k -> new PhaseShift(0, k),
        k -> new PhotonLoss(0, 0.1 * k),
        k -> new Photons(0, k),
        k -> Preparation.thermal("ρ", ising(1), k, 0, 1),
        k -> ReadoutError.uniform(1, 0, 0.1 * k),
        k -> new Rotation(PauliString.of("X", 0), k),
        k -> Routing.of(qaoa(k), Lattice.chain(2)),
        k -> Spider.covering(Lattice.cross(k)),
        Trotter::byBonds);
  }

  private static List<IntFunction<?>> states() {
    return List.of(
        ValueSamples::state,
        k -> DensityMatrix.of(new Qubits(1), Matrix.diagonal(0.1 * k, 1 - 0.1 * k)),
        k -> run(Engine.FREE_FERMION, qaoa(1), k),
        k -> run(Engine.SECTOR, Uccsd.of(fermions(1)), k),
        k -> run(Engine.DENSITY_MATRIX, qaoa(1), k),
        k -> MatrixProductState.of(state(k)),
        Mps::withBond,
        k -> Mps.withBond(2).cutoff(1e-9 * k),
        k -> new Cost.Energy(ising(k)),
        k -> new Cost.Infidelity(Target.ghz(k + 1)),
        k -> new FreeEnergy(PauliSum.z(0), k),
        k -> LossyState.of(Photons.in(k, 0).build()),
        k -> new CodeSpace(Encoding.unary(k + 1)),
        k -> Counts.of(state(1), 10L * k, 0),
        Estimate::exact,
        k -> Exact.groundState(ising(k)),
        k -> Exact.groundState(bosons(k)),
        k -> Exact.groundState(fermions(k)),
        k -> Exact.groundState(MaxCut.of(Lattice.chain(k + 1))),
        k -> Exact.groundState(ising(1), Sector.spinFlip(3 - 2 * k)),
        k -> Exact.groundState(Ising.transverseField(Lattice.ring(40), k)),
        k -> Exact.lowestLevels(ising(1), k),
        k -> Dmrg.groundState(ising(k), 4),
        k -> Dmrg.groundState(fermions(1), 4 * k),
        k -> new OrbitBound(0.1 * k, 0, List.of(1)),
        k -> PauliShots.of(ising(k)),
        k -> PauliShots.of(ising(1)).bases().get(k - 1),
        k -> PhotonCounting.of(bosons(k)),
        k -> Thermal.of(ising(1), k),
        k -> ThermalIsingRing.of(4, 1, k),
        k -> Wigner.of(StateVector.basisState(new Levels(1, 3), k), 0));
  }

  private static List<IntFunction<?>> searches() {
    return List.of(
        ValueSamples::energy,
        k -> Objective.infidelity(qaoa(1), Exact.groundState(ising(k))),
        k -> energy(1).on(Mps.withBond(k)),
        k -> Objective.sampledEnergy(qaoa(1), ising(1), 10L * k),
        k -> Objective.countedEnergy(Photons.in(1, 1).build(), bosons(1), 100L * k),
        k -> Objective.overlap(qaoa(k), Target.ghz(2)),
        k -> Objective.cvar(qaoa(1), PauliSum.z(1), 0.1 * k),
        k -> ZeroNoise.extrapolate(qaoa(k), circuit -> Objective.energy(circuit, ising(1)), 1, 3),
        k -> gibbs(k).objective(),
        k -> gibbs(1).sampled(10L * k),
        ValueSamples::gibbs,
        ValueSamples::result,
        k -> result(k).best(),
        k -> new DepthScan(List.of(result(1)), k),
        k -> Adapt.singlesAndDoubles(fermions(1)).upTo(k),
        k -> Adapt.singlesAndDoubles(fermions(1)).upTo(1).minimize(fermions(k)),
        k -> AtomPlacement.of(atoms(1), new double[] {1, 1}, k),
        BitDistribution::markovChain,
        k -> ClassicalGibbs.of(ising(1), k, ParityLayers.ring(2, 1)),
        k -> ClassicalGibbs.of(ising(1), k, ParityLayers.ring(2, 1)).objective(),
        k -> DeviceGibbs.of(gibbs(k), Device.nairobi(), new int[] {1, 3}, new int[] {0, 5}),
        k -> Growth.of(depth -> energy(k * depth)),
        k -> new Limits(k, 0, 0),
        k -> k == 1 ? Optimizer.bfgs() : Optimizer.lbfgs(),
        Optimizer::lbfgs,
        k -> k == 1 ? Optimizer.adam(0.1) : Optimizer.gradientDescent(0.1),
        Optimizer::naturalGradient,
        Optimizer::cmaEs,
        k -> Rescaled.of(Optimizer.bfgs(), qaoa(1), qaoa(1).parameters().get(0).family(), k + 1),
        k -> Search.restarts(3).seed(k),
        k -> Start.at(k).plusNoise(1).with("γ", Start.uniform(0, 1)),
        k -> k == 1 ? Start.from(result(1)) : Start.padded(result(1)),
        k -> VariationalEvolution.imaginary(qaoa(1), ising(k), new double[] {0.1, 0.2}, 0.01, 1));
  }

  private static List<IntFunction<?>> studies() {
    return List.of(
        k -> Claim.atMost("small", 1, k),
        k -> Scorecard.of(List.of(Claim.atMost("small", 1, k))),
        k -> DataRow.of("x", k),
        k -> new Point(DataRow.empty(), "study", k),
        k -> Rows.of(table(k)),
        k -> Grid.range("p", 0, k),
        k -> Exercise.named("task " + k),
        k -> new Progress("s", k, 0, 0, 2, Duration.ZERO, Progress.Phase.RUNNING, ""),
        k -> Runner.local().seed(k),
        k -> Study.of("inner", Grid.single(), point -> DataRow.of("k", k)));
  }

  private static List<IntFunction<?>> figures() {
    return List.of(
        k -> Bars.probabilities("ψ", state(k)),
        k -> BlochSphere.of(state(k)),
        k -> Chart.of(table(k), "x", "y").logY(),
        k -> CircuitDiagram.of(qaoa(k)),
        k -> Diagram.blank().title("number " + k),
        k -> HeatMap.of(table(k), "x", "y", "z"),
        k -> LatticeDiagram.of(Lattice.chain(k + 1)),
        k -> Palette.of("series " + k),
        k -> Panels.of(Chart.of("y", new double[] {0, k})),
        k -> new View(Map.of("text/plain", "" + k), Map.of()));
  }
}
