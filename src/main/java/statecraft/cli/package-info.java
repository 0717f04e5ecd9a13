/**
 * The terminal commands behind the launcher. No part of the API.
 *
 * <p>It may use every other package.
 */
package statecraft.cli;
