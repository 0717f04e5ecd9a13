/**
 * The sector engine: circuits that conserve particle numbers, on the amplitudes of one {@link
 * statecraft.model.internal.NumberBasis}. Each step lists, at compile time, the indices that it
 * mixes, so its cost follows the amplitudes that it changes and not the register.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.sector;
