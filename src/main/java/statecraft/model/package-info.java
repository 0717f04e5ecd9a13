/**
 * Hamiltonians of qubits, bosons and fermions, with their spaces, lattices, encodings and symmetry
 * sectors. {@link statecraft.model.PauliSum} writes one term by term, and {@link
 * statecraft.model.Ising} is a named one.
 *
 * <p>It may use {@code math}.
 */
package statecraft.model;
