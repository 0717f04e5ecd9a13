/**
 * The paper on QAOA with a parameterised resource Hamiltonian, for spin models and GHZ states.
 *
 * <p>It may use the public API of the library, but nothing internal and no other paper.
 */
package statecraft.papers.prhqaoa;
