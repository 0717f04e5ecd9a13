/**
 * What several engines share: costs on amplitudes, reversible steps and the Chebyshev series of an
 * evolution.
 *
 * <p>It may use {@code engine} and what that may use.
 */
package statecraft.engine.internal;
