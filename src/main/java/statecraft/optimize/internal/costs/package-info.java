/**
 * The parts from which particular objectives are made, such as the conditional value at risk and
 * finite differences.
 *
 * <p>It may use {@code optimize} and what that may use, but no package beside this one.
 */
package statecraft.optimize.internal.costs;
