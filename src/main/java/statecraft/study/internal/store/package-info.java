/**
 * Keeps finished tasks, in memory or in a folder, so that a study resumes. The format of the folder
 * is released, and must stay readable.
 *
 * <p>It may use {@code study} and what that may use, and of the packages beside this one only
 * {@code identity} and {@code rows}.
 */
package statecraft.study.internal.store;
