/**
 * Keeps JShell's variables sound when a cell is edited and run again.
 *
 * <p>It may use {@code jupyter} and what that may use, and of the packages beside this one only
 * {@code reflect}.
 */
package statecraft.jupyter.internal.shell;
