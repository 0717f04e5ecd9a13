/**
 * Answers {@code help} and Shift-Tab from the sources that the library's jar carries.
 *
 * <p>It may use {@code jupyter} and what that may use, but no package beside this one.
 */
package statecraft.jupyter.internal.help;
