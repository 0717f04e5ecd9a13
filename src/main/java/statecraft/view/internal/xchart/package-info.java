/**
 * Records what XChart paints as a drawing.
 *
 * <p>It may use {@code view} and what that may use, and of the packages beside this one only {@code
 * canvas}.
 */
package statecraft.view.internal.xchart;
