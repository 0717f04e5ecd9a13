/**
 * Gets tasks done, on threads or on Spark, and counts them for the listener.
 *
 * <p>It may use {@code study} and what that may use, and of the packages beside this one only
 * {@code identity}.
 */
package statecraft.study.internal.dispatch;
