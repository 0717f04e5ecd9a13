/**
 * The numerical tools of the whole library: operators known by their action, sparse matrices and
 * Lanczos, and the guards for arguments, memory, interrupts and threads.
 *
 * <p>It may use {@code math} alone.
 */
package statecraft.math.internal;
