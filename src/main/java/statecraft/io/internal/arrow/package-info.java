/**
 * Reads and writes Arrow files, and lays states, Hamiltonians and tables out in them.
 *
 * <p>It may use {@code io} and what that may use, but no package beside this one.
 */
package statecraft.io.internal.arrow;
