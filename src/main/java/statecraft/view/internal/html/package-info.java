/**
 * Tables, states, Hamiltonians and scorecards as HTML and as short text.
 *
 * <p>It may use {@code view} and what that may use, and of the packages beside this one only {@code
 * canvas}.
 */
package statecraft.view.internal.html;
