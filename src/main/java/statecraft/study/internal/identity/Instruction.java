package statecraft.study.internal.identity;

import java.util.List;
import org.objectweb.asm.Handle;

/**
 * One step of a method. An operand is a number, a text, or one of ASM's labels, types and handles;
 * a handle stands for any field or method, whichever way the instruction uses it.
 */
record Instruction(int opcode, List<Object> operands) {
  /** The place that a jump goes to. */
  static final int LABEL = -1;

  /** A range of labels, its handler and the type that it catches. */
  static final int TRY = -2;

  static Instruction of(int opcode, Object... operands) {
    return new Instruction(opcode, List.of(operands));
  }

  /** The field or method, of an instruction that has one. */
  Handle member() {
    return (Handle) operands.get(0);
  }

  /** Whether this has that opcode, and a member whose {@code owner.name} matches the pattern. */
  boolean is(int code, String pattern) {
    return opcode == code && (member().getOwner() + "." + member().getName()).matches(pattern);
  }
}
