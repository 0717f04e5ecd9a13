/**
 * Reads the calibration of a device, from backend properties or a table.
 *
 * <p>It may use {@code io} and what that may use, and of the packages beside this one only {@code
 * text}.
 */
package statecraft.io.internal.device;
