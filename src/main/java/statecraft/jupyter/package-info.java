/**
 * What makes JJava or IJava a Statecraft kernel: imports, rich output, progress bars, help, safe
 * editing and the workshop's checks. Notebooks call only {@code help} and {@code Workshop.check}.
 *
 * <p>It may use the packages from {@code math} to {@code papers}.
 */
package statecraft.jupyter;
