/**
 * The state-vector engine: fuses a plan into passes over tiles of amplitudes, and undoes them for
 * gradients.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.vector;
