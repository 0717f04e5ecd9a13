/**
 * Matrix product states. Each site is a block-sparse matrix for each level, and the blocks follow
 * from the zeros of the gates, so whatever a circuit conserves is used without being named.
 *
 * <p>Gradients run backwards through the very operations that gave the value, truncations included.
 * The slope X̄ of a matrix X is defined by df = Re Tr X̄† dX.
 */
package statecraft.engine.internal.mps;
