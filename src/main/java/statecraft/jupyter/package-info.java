/**
 * What makes a JJava kernel a Statecraft kernel: imports, rich output, progress bars and short
 * errors. The kernel loads it when the jar joins its class path, so notebooks never call it.
 */
package statecraft.jupyter;
