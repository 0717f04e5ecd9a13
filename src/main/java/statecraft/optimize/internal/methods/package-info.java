/**
 * The methods that move parameters: the optimisers with their line search and curvatures, edits of
 * layers, and variational time steps.
 *
 * <p>It may use {@code optimize} and what that may use, and of the packages beside this one only
 * {@code landscape}.
 */
package statecraft.optimize.internal.methods;
