/**
 * Variational quantum state preparation: a model gives a target, a circuit tries to reach it, an
 * objective scores the try, a search improves it, and a study repeats that over a grid.
 *
 * <h2>Conventions</h2>
 *
 * <ul>
 *   <li>Sites count from 0. Qubit q is bit q of a basis index, and Z|0⟩ = +|0⟩.
 *   <li>A rotation is exp(−iθP/2), as in OpenQASM. An evolution is exp(−itH).
 *   <li>Operations are listed in time order.
 *   <li>Fidelity is squared, |⟨φ|ψ⟩|², and logarithms are natural.
 *   <li>Public values are immutable and safe to share between threads, unless they say otherwise.
 *   <li>Bad input throws {@link java.lang.IllegalArgumentException}. An interrupted computation
 *       throws {@link java.util.concurrent.CancellationException}.
 *   <li>Packages named {@code internal} are no part of the API.
 * </ul>
 */
package statecraft;
