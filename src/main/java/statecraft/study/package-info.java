/**
 * Sweeps: a {@link statecraft.study.Study} runs a task at each point of a {@link
 * statecraft.study.Grid}, a {@link statecraft.study.Runner} says where, and a {@link
 * statecraft.study.Claim} compares the results with what was published.
 *
 * <p>It may use the packages from {@code math} to {@code io}.
 */
package statecraft.study;
