/**
 * Reads the header and the integrals of an FCIDUMP file.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * text}.
 */
package statecraft.io.internal.fcidump;
