/** The terminal commands behind the launcher. No part of the API. */
package statecraft.cli;
