// The workshop's checks, in the form that the class Workshop describes. Each uses nothing of the
// notebook but the answer that it names, since students edit the other cells too.

// Check 1.1 of angle
return Exercise.named("1.1").answered(angle)
    .unless(angle, 60, "Angles are in radians: 180° is PI.")
    .unless(angle, PI / 6, "The amplitude is sin(θ/2), with half the angle.")
    .unless(angle, 2 * asin(0.25), "That makes the amplitude 1/4. The probability is its square.")
    .unless(angle, 2 * PI / 3, "That gives the outcome 0 with probability 1/4.")
    .unless(angle, 0, "That is zero. In Java 1 / 4 is 0: write 1.0 / 4.")
    .near(angle, PI / 3, "Solve sin²(θ/2) = 1/4 for θ between 0 and π.");

// Check 1.2 of plusI
var state = Simulator.of(plusI.build()).run();
return Exercise.named("1.2")
    .that(() -> abs(state.probabilities()[1] - 0.5) < 1e-3, "First make both outcomes equally likely.")
    .unless(state.expectation(PauliSum.y(0)), -1, "That has −i in place of i. Turn the other way.")
    .near(state.expectation(PauliSum.y(0)), 1, "The sizes are right. Now advance the phase of |1⟩ by a quarter turn.");

// Check 1.3 of thirteen
var state = Simulator.of(thirteen.build()).run();
return Exercise.named("1.3")
    .unless(state.probabilities()[0b1011], 1, "That is the mirror image. Qubit 0 is the last digit.")
    .near(state.probabilities()[0b1101], 1, "Apply x to each qubit whose digit is 1, counting from 0 on the right.");

// Check 1.4 of singlet
var state = Simulator.of(singlet.build()).run();
return Exercise.named("1.4")
    .near(Metrics.entanglementEntropy(state, 0), log(2), "The singlet is fully entangled. Start from the Bell circuit above.")
    .near(state.expectation(PauliSum.of(1, "ZZ", 0, 1)), -1, "The two qubits must always differ. Flip one of them.")
    .near(state.expectation(PauliSum.of(1, "XX", 0, 1)), -1, "Only the minus sign is missing. Which gate negates |1⟩?");

// Check 1.5 of ghz
var state = Simulator.of(ghz.build()).run();
return Exercise.named("1.5")
    .unless(state.probabilities()[0], 1, "The state is still |00000000⟩. Begin with h on one qubit, before any CNOT.")
    .near(state.probabilities()[0], 0.5, "Only one qubit needs h. The others copy it.")
    .near(state.probabilities()[255], 0.5, "Not every qubit has the copy. Each CNOT needs a control that already has it.")
    .near(state.expectation(PauliSum.of(1, "XXXXXXXX", 0, 1, 2, 3, 4, 5, 6, 7)), 1, "The two parts should have the same phase.");

// Check 1.6 of terms
var h = terms.build();
double up = Simulator.of(Circuit.on(2).build()).run().expectation(h);
double plus = Simulator.of(Circuit.on(2).h(0).h(1).build()).run().expectation(h);
return Exercise.named("1.6")
    .unless(up, 1, "Mind the minus sign of the ZZ term.")
    .near(up, -1, "Add the term \"ZZ\" on the qubits 0 and 1, with the coefficient -1.")
    .unless(plus, 0, "The X terms are missing. In Java 1 / 2 is 0: write 0.5.")
    .that(() -> h.equals(Ising.transverseField(Lattice.chain(2), 0.5).toPauliSum()), "Each qubit needs an X term with the coefficient -0.5.");

// Check 2.1 of bestAngle
return Exercise.named("2.1").answered(bestAngle)
    .unless(bestAngle, atan(2), "Sine and cosine are exchanged: ⟨Z⟩ = cos θ.")
    .unless(bestAngle, -atan(0.5), "Check a sign against the plot: the minimum lies at a positive angle.")
    .unless(bestAngle, atan(0.5) - PI, "That is the maximum.")
    .unless(bestAngle, 0, "That is zero. In Java 1 / 2 is 0: write 0.5.")
    .near(bestAngle, atan(0.5), "E = −cos θ − ½ sin θ. Set dE/dθ to zero, and solve for tan θ.");

// Check 2.2 of slope
var builder = Circuit.on(1);
var field = PauliSum.on(1).add(-1, "Z", 0).add(-0.5, "X", 0).build();
var energy = Objective.energy(builder.ry(0, builder.parameter("θ")).build(), field);
return Exercise.named("2.2").answered(slope(energy, 2))
    .unless(slope(energy, 2) / energy.gradient(2)[0], 2, "That is twice the slope: the difference is 2 sin(s) E′(θ).")
    .unless(slope(energy, 2) / energy.gradient(2)[0], 2 / PI, "This is no finite difference. Divide by 2 sin(s), not by 2s.")
    .unless(slope(energy, 2) / energy.gradient(2)[0], -1, "The sign is reversed.")
    .that(() -> DoubleStream.of(-1, 0.2, 2).allMatch(t -> abs(slope(energy, t) - energy.gradient(t)[0]) < 1e-13),
        "The rule is exact, with a large shift: E(θ + s) − E(θ − s) = 2 sin(s) E′(θ).");

// Check 2.3 of step
return Exercise.named("2.3").answered(step(1, 2, 0.1))
    .unless(step(1, 2, 0.1), 1.2, "That goes uphill.")
    .unless(step(1, 2, 0.1), -0.2, "That is the change. Return the new angle.")
    .that(() -> abs(step(1, 2, 0.1) - 0.8) + abs(step(0, -3, 0.5) - 1.5) < 1e-9, "Move from theta by rate × slope, against the slope.");

// Check 2.4 of leastLayers
var ring = Ising.transverseField(Lattice.ring(6), 1.0);
DoublePredicate exact = p ->
    Search.restarts(8).minimize(Objective.infidelity(Qaoa.of(ring, (int) p), Exact.groundState(ring))).value() < 1e-6;
return Exercise.named("2.4").answered(leastLayers)
    .that(() -> leastLayers == rint(leastLayers) && leastLayers >= 1 && leastLayers <= 8, "Give a whole number from 1 to 8.")
    .that(() -> exact.test(leastLayers), "That is not exact yet. Try more layers in the cell above.")
    .that(() -> leastLayers == 1 || !exact.test(leastLayers - 1), "That is exact, but fewer layers will do.");

// Check 2.5 of leastFidelity
return Exercise.named("2.5").answered(leastFidelity(-4.8, -5, 2))
    .unless(leastFidelity(-4.8, -5, 2), 0.1, "That bounds the infidelity 1 − F.")
    .unless(leastFidelity(-4.8, -5, 2), 1.1, "A fidelity cannot exceed 1. Check the sign of E − E₀.")
    .near(leastFidelity(-4.8, -5, 2), 0.9, "Solve E ≥ F E₀ + (1 − F)(E₀ + Δ) for F.")
    .near(leastFidelity(1, 0, 4), 0.75, "Use all three arguments: E ≥ F E₀ + (1 − F)(E₀ + Δ).");

// Check 3.1 of excited
return Exercise.named("3.1").answered(excited(0.7))
    .near(excited(0), 0.5, "At β = 0 both levels are equally likely. Did you divide by Z?")
    .unless(excited(0.7), 1 / (1 + exp(-1.4)), "That is the probability of the lower level.")
    .unless(excited(0.7), 1 / (1 + exp(0.7)), "The levels are 2 apart, not 1.")
    .near(excited(0.7), Thermal.of(PauliSum.of(-1, "Z", 0), 0.7).probabilities()[1], "Divide exp(−β) by the sum of both weights.");

// Check 3.2 of purified
var alone = Metrics.partialTrace(Simulator.of(purified.build()).run(), 0);
return Exercise.named("3.2")
    .unless(alone.probabilities()[1], 0, "Qubit 0 is still |0⟩. Rotate the ancilla with ry, then copy it with cnot(1, 0).")
    .near(alone.probabilities()[1], 0.2, "As in lesson 1, the probability of 1 is sin²(θ/2).")
    .near(alone.matrix().get(0, 1).abs(), 0, "The probabilities are right, but this is still a superposition. Entangle it with the ancilla.");

// Check 3.3 of shots
return Exercise.named("3.3").answered(shots)
    .that(() -> shots > 2000, "The error falls only as 1/√N, so N grows with the square of the accuracy.")
    .unless(shots / 1e6, 1, "That takes the variance of a shot as 1. Subtract ⟨Z⟩².")
    .unless(shots / 1e6, 0.16, "That is for scores of 0 and 1. Ours are +1 and −1.")
    .near(shots / 1e6, 0.64, "Z² is always 1. Solve (1 − 0.6²) / N = 0.001² for N.");

// Check 3.4 of extrapolate
return Exercise.named("3.4").answered(extrapolate(0.9, 0.7))
    .unless(extrapolate(0.9, 0.7), 1.1, "That is for λ and 2λ. Our points are 2λ apart, and zero is only λ away.")
    .unless(extrapolate(0.9, 0.7), 0.8, "That lies between the points. Go the other way, towards less noise.")
    .that(() -> abs(extrapolate(0.9, 0.7) - 1) + abs(extrapolate(0.2, 0.4) - 0.1) < 1e-9,
        "The line changes by (atThree − atOne) / 2 for each λ. Go back one λ from atOne.");

// Check 3.5 of corrected
return Exercise.named("3.5").answered(corrected)
    .that(() -> corrected >= 0 && corrected <= 1, "Give a probability between 0 and 1, not a percentage.")
    .unless(corrected, 0.24 * 0.9 + 0.76 * 0.02, "That applies the errors once more. Undo them.")
    .unless(corrected, 0.14 / 0.88, "The two error rates are exchanged.")
    .near(0.9 * corrected + 0.02 * (1 - corrected), 0.24, "A 1 is reported with the probability 0.9 p + 0.02 (1 − p). Solve for p.");

// Check 4.1 of states
return Exercise.named("4.1").answered(states)
    .unless(states, pow(4, 5), "That counts photons that can be told apart.")
    .unless(states, pow(6, 4), "That lets the total vary. It must be 5.")
    .unless(states, 126, "Four modes need only three walls.")
    .unless(states, 70, "That is for 4 photons in 5 modes.")
    .near(states, new Fock(4, 5).size(), "The row has 8 places. In how many ways can 3 of them be walls?");

// Check 4.2 of theta
return Exercise.named("4.2").answered(theta)
    .unless(theta, PI / 4, "That holds for coins, whose probabilities add. Add the amplitudes, then square.")
    .unless(theta, PI / 6, "That makes the amplitude 1/2. The probability is its square.")
    .that(() -> abs(pow(cos(2 * theta), 2) - 0.5) < 2e-3,
        "The amplitude is cos²θ − sin²θ = cos 2θ. Its square should be 1/2.");

// Check 4.3 of spread
var state = Simulator.of(spread.build()).run();
double[] shares = DoubleStream.of(state.probabilities()).sorted().toArray();
return Exercise.named("4.3")
    .unless(shares[2], 1, "The photon is still in one mode. Add a splitter on the modes 0 and 1. In Java 1 / 3 is 0: write 1.0 / 3.")
    .unless(shares[0], 0, "One mode is still dark. It needs a splitter that comes after the first.")
    .unless(shares[1], 0.25, "Two balanced splitters give 1/2, 1/4 and 1/4. The first should leave only 1/3 behind.")
    .near(shares[2], 1.0 / 3, "The first splitter should keep cos²θ = 1/3, and the second share the rest equally.");

// Check 4.4 of lowest
return Exercise.named("4.4").answered(lowest(3))
    .unless(lowest(3), 4, "That is the upper eigenvalue.")
    .near(lowest(0), -2, "At U = 0 each boson has the energy −1. The off-diagonal entry is −2: one √2 from a†, and one from the two kets.")
    .that(() -> DoubleStream.of(-5, 3).allMatch(u ->
            abs(lowest(u) - Exact.groundEnergy(BoseHubbard.of(Lattice.chain(2), new Fock(2, 2), 1, u))) < 1e-3),
        "The diagonal entries are 0 and U. Solve E (E − U) = 4.");

// Check 4.5 of kappa
Supplier<double[]> outcomes = () -> Simulator.of(Photons.in(4, 0).add(new BeamSplitter(0, 1, PI / 4, 0))
    .add(new Kerr(1, Angle.of(kappa))).add(new BeamSplitter(0, 1, -PI / 4, 0)).build()).run().probabilities();
return Exercise.named("4.5").answered(kappa)
    .that(() -> DoubleStream.of(outcomes.get()).allMatch(p -> p < 0.99), "That gives one side only. The cat lies between 0 and π.")
    .that(() -> abs(outcomes.get()[0] - 0.5) + abs(outcomes.get()[4] - 0.5) < 2e-3,
        "Make the gate 1 for even n and i for odd n. It is then an equal mix of 1 and (−1)ⁿ.");
