/**
 * The paper on QAOA for bosons on qubits: encodings, mixers, thermal states and ground states.
 *
 * <p>It may use the public API of the library, but nothing internal and no other paper.
 */
package statecraft.papers.bosonicqaoa;
