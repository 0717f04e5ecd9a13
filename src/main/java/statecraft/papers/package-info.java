/**
 * Published papers as lists of experiments, and the means to compute, store and check them. Each
 * subpackage is one paper, written against the public API alone.
 */
package statecraft.papers;
