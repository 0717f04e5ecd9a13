/**
 * The one lowering step, which every engine reads in place of the circuit. It looks at what the
 * operations do and never at their names, so that two spellings of a circuit get the same engine.
 * {@link statecraft.engine.internal.plan.Plan} is the way in.
 */
package statecraft.engine.internal.plan;
