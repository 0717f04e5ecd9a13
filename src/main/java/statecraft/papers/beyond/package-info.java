/**
 * Experiments of our own, which take the papers' methods past thirty qubits.
 *
 * <p>It may use the public API of the library, but nothing internal and no other paper.
 */
package statecraft.papers.beyond;
