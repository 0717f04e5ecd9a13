/**
 * Text files as users save them: encodings, remarks, fields, numerals and the literals of Python
 * and JSON. It knows no physics.
 *
 * <p>It may use {@code io} and what that may use, but no package beside this one.
 */
package statecraft.io.internal.text;
