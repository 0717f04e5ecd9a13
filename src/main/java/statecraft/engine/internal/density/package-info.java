/**
 * The density-matrix engine.
 *
 * <p>ρ lives on a doubled register, with two bits for each qubit, in the Pauli basis: entry P holds
 * the real number Tr Pρ, and the digits 0, 1, 2, 3 stand for I, X, Y, Z. Every channel is then a
 * real matrix. That halves the memory and quarters the arithmetic of complex entries, and tracing a
 * qubit out only keeps the entries whose digit is 0.
 *
 * <p>A step reads one array and writes another, with the qubits that it acted on as the lowest
 * digits. So every block has the same vectorised inner loop wherever its qubits lay, and can add or
 * drop qubits as it goes.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.density;
