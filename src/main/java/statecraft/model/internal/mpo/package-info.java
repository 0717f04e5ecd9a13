/**
 * Hamiltonians as matrix product operators, for the methods that keep no full vector. {@link
 * statecraft.model.internal.mpo.Mpo} is the way in.
 */
package statecraft.model.internal.mpo;
