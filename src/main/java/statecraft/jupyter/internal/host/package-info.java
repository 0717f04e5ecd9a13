/**
 * The kernel that the notebook runs in, be it JJava or IJava, and its messages.
 *
 * <p>It may use {@code jupyter} and what that may use, and of the packages beside this one only
 * {@code reflect}.
 */
package statecraft.jupyter.internal.host;
