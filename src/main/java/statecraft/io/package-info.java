/** Files in and out. */
package statecraft.io;
