/**
 * The engine for sites of D levels and for mixed starts, which runs evolutions in their eigenbases.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.levels;
