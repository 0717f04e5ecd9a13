/**
 * The sector engine: circuits that conserve particle numbers, on the amplitudes of one {@link
 * statecraft.model.internal.NumberBasis}. Each step lists, at compile time, the indices that it
 * mixes, so its cost follows the amplitudes that it changes and not the register.
 */
package statecraft.engine.internal.sector;
