/**
 * The parts of a plot: scales, axes, frames, curves and legends.
 *
 * <p>It may use {@code view} and what that may use, and of the packages beside this one only {@code
 * canvas} and {@code xchart}.
 */
package statecraft.view.internal.plot;
