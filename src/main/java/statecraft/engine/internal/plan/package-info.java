/**
 * The one lowering step, which every engine reads in place of the circuit. It looks at what the
 * operations do and never at their names, so that two spellings of a circuit get the same engine.
 * {@link statecraft.engine.internal.plan.Plan} is the way in.
 *
 * <p>It may use {@code engine} and what that may use, but no package beside this one.
 */
package statecraft.engine.internal.plan;
