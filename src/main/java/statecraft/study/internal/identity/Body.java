package statecraft.study.internal.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One method of a class file, recorded as a list of instructions. */
final class Body extends MethodVisitor {
  final Class<?> owner;
  final String name;
  final String descriptor;
  private final int access;
  private final List<Instruction> recorded = new ArrayList<>();
  private final Map<Integer, String> locals = new HashMap<>();
  private List<Instruction> plain;

  Body(Class<?> owner, int access, String name, String descriptor) {
    super(Opcodes.ASM9);
    this.owner = owner;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
  }

  /** Whether the class of an object decides that this method runs. */
  boolean isVirtual() {
    return (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0 && name.charAt(0) != '<';
  }

  boolean isNative() {
    return (access & Opcodes.ACC_NATIVE) != 0;
  }

  /** The instructions, in a form that does not depend on the compiler. */
  synchronized List<Instruction> instructions() {
    if (plain == null) {
      plain = Idioms.plain(recorded, owner);
    }
    return plain;
  }

  /** The methods behind the lambdas made here that capture those types and have that interface. */
  List<Handle> lambdas(Type shape) {
    return recorded.stream()
        .filter(step -> step.is(Opcodes.INVOKEDYNAMIC, "java/lang/invoke/LambdaMetafactory.*"))
        .filter(step -> step.operands().get(2).equals(shape))
        .map(step -> (Handle) step.operands().get(4))
        .toList();
  }

  /** The name of an argument, where the receiver is the first, if the compiler has kept it. */
  Optional<String> argumentName(int index) {
    int first = (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    if (index < first) {
      return Optional.of("this");
    }
    Type[] types = Type.getArgumentTypes(descriptor);
    int slot = first + Arrays.stream(types, 0, index - first).mapToInt(Type::getSize).sum();
    return Optional.ofNullable(locals.get(slot));
  }

  private void add(int opcode, Object... operands) {
    recorded.add(Instruction.of(opcode, operands));
  }

  @Override
  public void visitLocalVariable(
      String variable, String type, String signature, Label start, Label end, int slot) {
    locals.putIfAbsent(slot, variable);
  }

  @Override
  public void visitInsn(int opcode) {
    add(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    add(opcode, operand);
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    add(opcode, variable);
  }

  @Override
  public void visitIincInsn(int variable, int increment) {
    add(Opcodes.IINC, variable, increment);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    add(opcode, Type.getObjectType(type));
  }

  @Override
  public void visitMultiANewArrayInsn(String type, int dimensions) {
    add(Opcodes.MULTIANEWARRAY, Type.getType(type), dimensions);
  }

  @Override
  public void visitLdcInsn(Object constant) {
    add(Opcodes.LDC, constant);
  }

  @Override
  public void visitFieldInsn(int opcode, String holder, String field, String type) {
    int tag =
        switch (opcode) {
          case Opcodes.GETSTATIC -> Opcodes.H_GETSTATIC;
          case Opcodes.PUTSTATIC -> Opcodes.H_PUTSTATIC;
          default -> Opcodes.H_GETFIELD;
        };
    add(opcode, new Handle(tag, holder, field, type, false));
  }

  @Override
  public void visitMethodInsn(
      int opcode, String holder, String method, String type, boolean isInterface) {
    add(opcode, new Handle(Opcodes.H_INVOKEVIRTUAL, holder, method, type, false));
  }

  @Override
  public void visitInvokeDynamicInsn(
      String method, String shape, Handle bootstrap, Object... arguments) {
    List<Object> operands = new ArrayList<>(List.of(bootstrap, method, Type.getType(shape)));
    operands.addAll(Arrays.asList(arguments));
    add(Opcodes.INVOKEDYNAMIC, operands.toArray());
  }

  @Override
  public void visitLabel(Label label) {
    add(Instruction.LABEL, label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    add(opcode, target);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
    visitLookupSwitchInsn(otherwise, IntStream.rangeClosed(min, max).toArray(), targets);
  }

  /** A switch of either kind is its default, and then the key and the label of each other case. */
  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
    List<Object> operands = new ArrayList<>(List.of(otherwise));
    for (int i = 0; i < keys.length; i++) {
      if (!targets[i].equals(otherwise)) {
        operands.addAll(List.of(keys[i], targets[i]));
      }
    }
    add(Opcodes.LOOKUPSWITCH, operands.toArray());
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    add(Instruction.TRY, start, end, handler, type == null ? "any" : Type.getObjectType(type));
  }
}
