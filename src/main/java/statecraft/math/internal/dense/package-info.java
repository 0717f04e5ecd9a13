/**
 * Dense products and decompositions on flat arrays: by OpenBLAS where it loads and pays off, and
 * otherwise in Java.
 *
 * <p>It may use {@code math} alone.
 */
package statecraft.math.internal.dense;
