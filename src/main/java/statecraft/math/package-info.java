/**
 * Complex numbers and matrices, their spectra, random streams and a parallel loop.
 *
 * <p>It may use no other package of the library.
 */
package statecraft.math;
