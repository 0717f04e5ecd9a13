/**
 * States, costs and the engines that compute them. {@link statecraft.engine.Simulator} gives the
 * state of a circuit, and {@link statecraft.engine.Engine} lists the exact methods from which the
 * library picks.
 *
 * <p>It may use {@code math}, {@code model} and {@code circuit}.
 */
package statecraft.engine;
