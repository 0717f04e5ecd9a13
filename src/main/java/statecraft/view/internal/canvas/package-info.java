/**
 * A drawing as a list of shapes and text, with the font and the theme. It knows neither figures nor
 * file formats.
 *
 * <p>It may use {@code view} and what that may use, but no package beside this one.
 */
package statecraft.view.internal.canvas;
