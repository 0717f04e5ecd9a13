/**
 * Works on circuits without running them: synthesises gates, routes them on a device, and finds the
 * scales of parameters.
 *
 * <p>It may use {@code circuit} and what that may use.
 */
package statecraft.circuit.internal;
