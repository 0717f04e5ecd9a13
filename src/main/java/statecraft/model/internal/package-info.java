/**
 * The working forms of operators and bases: packed Pauli strings, the Jordan-Wigner map, and the
 * numbering of states with fixed particle numbers.
 *
 * <p>It may use {@code model} and what that may use.
 */
package statecraft.model.internal;
