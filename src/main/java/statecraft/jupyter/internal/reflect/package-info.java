/**
 * Reaches members by name, and looks through what an object holds.
 *
 * <p>It may use {@code jupyter} and what that may use, but no package beside this one.
 */
package statecraft.jupyter.internal.reflect;
