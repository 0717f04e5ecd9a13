/**
 * Writes a drawing as PNG, SVG or PDF.
 *
 * <p>It may use {@code view} and what that may use, and of the packages beside this one only {@code
 * canvas}.
 */
package statecraft.view.internal.export;
