/**
 * The light-cone engine: the mean of a Pauli sum as a sum over small circuits, of which equal ones
 * are run once.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.cone;
