/**
 * Reads sums of Pauli and fermion operators as other libraries print them.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * fcidump} and {@code text}.
 */
package statecraft.io.internal.pauli;
