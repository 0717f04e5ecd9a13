/**
 * The paper on ground states of the attractive Bose-Hubbard model on a photonic circuit.
 *
 * <p>It may use the public API of the library, but nothing internal and no other paper.
 */
package statecraft.papers.photonic;
