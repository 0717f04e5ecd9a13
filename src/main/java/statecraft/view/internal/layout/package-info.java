/**
 * Decides where the gates of a circuit and the sites of a lattice are drawn, and as what.
 *
 * <p>It may use {@code view} and what that may use, and of the packages beside this one only {@code
 * canvas} and {@code plot}.
 */
package statecraft.view.internal.layout;
