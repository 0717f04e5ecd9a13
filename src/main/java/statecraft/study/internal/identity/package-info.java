/**
 * Tells whether two tasks are the same computation, from their bytecode and the values they read.
 *
 * <p>It fails closed: {@link statecraft.study.internal.identity.Fingerprint} follows the user's
 * code, and accepts only the calls and the values that it positively knows.
 *
 * <p>It may use {@code study} and what that may use, but no package beside this one.
 */
package statecraft.study.internal.identity;
