/**
 * The paper on thermal states of spin rings, from a circuit whose ancillas reveal the entropy.
 *
 * <p>It may use the public API of the library, but nothing internal and no other paper.
 */
package statecraft.papers.gibbs;
