/**
 * Cuts a Pauli sum into the blocks that its symmetries allow.
 *
 * <p>{@code Conserved} and {@code Symmetries} read particle numbers and a group of moves off the
 * terms. {@code Splitting} turns the group into one-dimensional characters, {@code Orbits} builds
 * the block of each, and {@code QubitBlocks} hands to a solver those that may hold a low level.
 *
 * <p>It may use {@code model} and what that may use, but no package beside this one.
 */
package statecraft.model.internal.symmetry;
