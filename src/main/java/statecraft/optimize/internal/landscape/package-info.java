/**
 * An objective as an optimiser sees it: without its constant, with its rounding known, and in
 * coordinates where every parameter is like an angle.
 *
 * <p>It may use {@code optimize} and what that may use, and of the packages beside this one only
 * {@code costs}.
 */
package statecraft.optimize.internal.landscape;
