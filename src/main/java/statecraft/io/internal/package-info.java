/**
 * What all stored files share: whole writes, versions, and the cells of tables.
 *
 * <p>It may use {@code io} and what that may use.
 */
package statecraft.io.internal;
