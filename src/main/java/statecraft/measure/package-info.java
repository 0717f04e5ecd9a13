/**
 * What is asked of models and states: exact ground and thermal states, fidelities, entropies, and
 * estimates from shots. {@link statecraft.measure.Exact} gives targets, and {@link
 * statecraft.measure.Metrics} compares states.
 *
 * <p>It may use {@code math}, {@code model}, {@code circuit} and {@code engine}.
 */
package statecraft.measure;
