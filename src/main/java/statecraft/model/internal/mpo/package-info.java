/**
 * Hamiltonians as matrix product operators, for the methods that keep no full vector. {@link
 * statecraft.model.internal.mpo.Mpo} is the way in.
 *
 * <p>It may use {@code model} and what that may use, but no package beside this one.
 */
package statecraft.model.internal.mpo;
