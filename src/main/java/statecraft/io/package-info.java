/**
 * Files in and out: tables, circuits, graphs, Hamiltonians, parameters and calibrations. A reader
 * accepts what it positively recognises, and names the rest.
 *
 * <p>It may use the packages from {@code math} to {@code optimize}.
 */
package statecraft.io;
