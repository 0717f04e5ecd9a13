/**
 * Circuits with parameters: gates, evolutions, channels, ansatz families and devices. {@link
 * statecraft.circuit.Circuit#on(int)} starts one. Nothing here simulates.
 *
 * <p>It may use {@code math} and {@code model}.
 */
package statecraft.circuit;
