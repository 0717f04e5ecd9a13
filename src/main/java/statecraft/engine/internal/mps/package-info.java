/**
 * Matrix product states. Each site is a block-sparse matrix for each level, and the blocks follow
 * from the zeros of the gates, so whatever a circuit conserves is used without being named.
 *
 * <p>Gradients run backwards through the very operations that gave the value, truncations included.
 * The slope X̄ of a matrix X is defined by df = Re Tr X̄† dX.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code fock} and {@code plan}.
 */
package statecraft.engine.internal.mps;
