/**
 * What large tables need: keys that are equal for equal values, an index of a column, and a watch
 * on the heap.
 *
 * <p>It may use {@code study} and what that may use, but no package beside this one.
 */
package statecraft.study.internal.rows;
