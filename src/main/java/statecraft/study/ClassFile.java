package statecraft.study;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class's methods without what shifts when others are edited: lines, offsets, lambda numbers. */
record ClassFile(List<Body> bodies, List<Closure> closures) {
  private static final Pattern NUMBERED =
      Pattern.compile("(?<=\\$JShell\\$)\\d+[A-Z]*|(?<=lambda\\$)[\\w$]+");

  private static final ClassValue<Optional<ClassFile>> READ =
      new ClassValue<>() {
        @Override
        protected Optional<ClassFile> computeValue(Class<?> type) {
          return bytesOf(type).flatMap(ClassFile::parse);
        }
      };

  record Member(String owner, String name, String descriptor) {}

  /** A lambda expression: its shape is the types that it captures and the interface it has. */
  record Closure(String shape, Member body) {}

  static Optional<ClassFile> of(Class<?> type) {
    return READ.get(type);
  }

  static boolean isPlatform(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** A name without the serial numbers that a notebook gives to cells and javac to lambdas. */
  static String stable(String name) {
    return NUMBERED.matcher(name).replaceAll("");
  }

  private static Optional<byte[]> bytesOf(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      return in != null ? Optional.of(in.readAllBytes()) : bytesInKernel(type);
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** JJava serves no resources for a cell's classes, but the owner of its loader holds them. */
  private static Optional<byte[]> bytesInKernel(Class<?> type) throws ReflectiveOperationException {
    Object classes = field(field(type.getClassLoader(), "this$0"), "declaredClasses");
    return Optional.ofNullable((byte[]) ((Map<?, ?>) classes).get(type.getName()));
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static Optional<ClassFile> parse(byte[] bytes) {
    ClassFile file = new ClassFile(new ArrayList<>(), new ArrayList<>());
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            Body body = new Body(access, name, descriptor, file.closures);
            file.bodies.add(body);
            return body;
          }
        };
    try {
      new ClassReader(bytes).accept(methods, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return Optional.of(file);
    } catch (IllegalArgumentException newerThanAsm) {
      return Optional.empty();
    }
  }

  /** One method: its instructions as text, and what they refer to. */
  static final class Body extends MethodVisitor {
    final String name;
    final String descriptor;
    final boolean virtual;
    final StringBuilder instructions = new StringBuilder();
    final List<Member> calls = new ArrayList<>();
    final List<Member> staticReads = new ArrayList<>();
    final List<String> classLiterals = new ArrayList<>();
    private final List<Closure> closures;
    private final Map<Label, Integer> labels = new HashMap<>();

    private Body(int access, String name, String descriptor, List<Closure> closures) {
      super(Opcodes.ASM9);
      this.name = name;
      this.descriptor = descriptor;
      this.closures = closures;
      virtual = (access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0 && name.charAt(0) != '<';
    }

    boolean answers(Member call) {
      return name.equals(call.name) && descriptor.equals(call.descriptor);
    }

    private void add(Object... parts) {
      for (Object part : parts) {
        if (part instanceof Label label) {
          labels.putIfAbsent(label, labels.size());
          instructions.append('L').append(labels.get(label));
        } else {
          instructions.append(stable(String.valueOf(part)));
        }
        instructions.append(' ');
      }
      instructions.append('\n');
    }

    private void addConstant(Object constant) {
      if (constant instanceof Handle handle) {
        add(handle.getTag());
        if (handle.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
          calls.add(new Member(handle.getOwner(), handle.getName(), handle.getDesc()));
        }
      } else if (constant instanceof String text) {
        instructions.append(text.length()).append('"').append(text);
      } else {
        if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
          classLiterals.add(type.getInternalName());
        }
        add(constant.getClass(), constant instanceof Double x ? Double.toHexString(x) : constant);
      }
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
      add(opcode, type);
    }

    @Override
    public void visitMultiANewArrayInsn(String type, int dimensions) {
      add(Opcodes.MULTIANEWARRAY, type, dimensions);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      add(Opcodes.LDC);
      addConstant(constant);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String type) {
      add(opcode, owner, field, type);
      if (opcode == Opcodes.GETSTATIC) {
        staticReads.add(new Member(owner, field, type));
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String method, String type, boolean isInterface) {
      add(opcode);
      calls.add(new Member(owner, method, type));
    }

    @Override
    public void visitInvokeDynamicInsn(
        String method, String shape, Handle bootstrap, Object... arguments) {
      add(Opcodes.INVOKEDYNAMIC, method, shape, bootstrap.getName());
      Arrays.stream(arguments).forEach(this::addConstant);
      if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
        closures.add(new Closure(shape, calls.get(calls.size() - 1)));
      }
    }

    @Override
    public void visitLabel(Label label) {
      add(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      add(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      add(Opcodes.TABLESWITCH, min, max, otherwise);
      add((Object[]) targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      add(Opcodes.LOOKUPSWITCH, Arrays.toString(keys), otherwise);
      add((Object[]) targets);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
      add("try", start, end, handler, type);
    }
  }
}
