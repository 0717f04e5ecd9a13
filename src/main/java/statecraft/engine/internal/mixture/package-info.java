/**
 * The engine for a distribution that is copied to a register and rotated there, on n qubits instead
 * of 2n.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.mixture;
