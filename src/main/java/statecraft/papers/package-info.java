/**
 * Published papers as lists of experiments, and the means to compute, store and check them. Each
 * subpackage is one paper, and does nothing that a user cannot do through the public API.
 *
 * <p>It may use the public API of the library, and nothing internal.
 */
package statecraft.papers;
