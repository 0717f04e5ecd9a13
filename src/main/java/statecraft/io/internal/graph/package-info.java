/**
 * Reads weighted graphs and quadratic forms, as edge lists, matrices and literals.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * text}.
 */
package statecraft.io.internal.graph;
