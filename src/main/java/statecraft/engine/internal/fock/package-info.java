/**
 * The photonic engine, which keeps only the states with N photons, and follows their loss.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.fock;
