/**
 * Reads parameter vectors, as text, as JSON and as NumPy saves them.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * qasm} and {@code text}.
 */
package statecraft.io.internal.angles;
