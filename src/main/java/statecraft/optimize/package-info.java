/**
 * Objectives, and the searches that minimise them. An {@link statecraft.optimize.Objective} scores
 * the parameters of a circuit, and a {@link statecraft.optimize.Search} runs an {@link
 * statecraft.optimize.Optimizer} on it from several starts.
 *
 * <p>It may use the packages from {@code math} to {@code measure}.
 */
package statecraft.optimize;
