/**
 * Reads and writes OpenQASM 2 and 3.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * text}.
 */
package statecraft.io.internal.qasm;
