package statecraft.study.internal.identity;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.SALOAD;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Rewrites to one form what the compilers of Java 17 to 25 spell in different ways. */
final class Idioms {
  private static final String CONCATENATION = "java/lang/invoke/StringConcatFactory.*";
  private static final String NO_CASE =
      "java/lang/(MatchException|IncompatibleClassChangeError)\\.<init>";
  private static final Set<String> OF_OBJECT =
      Set.of(
          "toString()Ljava/lang/String;",
          "hashCode()I",
          "equals(Ljava/lang/Object;)Z",
          "getClass()Ljava/lang/Class;");
  private static final Type OBJECT = Type.getType(Object.class);

  private final List<Instruction> done = new ArrayList<>();
  private final Class<?> owner;

  private Idioms(Class<?> owner) {
    this.owner = owner;
  }

  static List<Instruction> plain(List<Instruction> recorded, Class<?> owner) {
    Set<Object> targets =
        recorded.stream()
            .filter(step -> step.opcode() != Instruction.LABEL)
            .flatMap(step -> step.operands().stream())
            .filter(Label.class::isInstance)
            .collect(Collectors.toSet());
    List<Instruction> steps =
        recorded.stream()
            .filter(s -> s.opcode() != Instruction.LABEL || targets.containsAll(s.operands()))
            .toList();
    Idioms idioms = new Idioms(owner);
    for (int i = 0; i < steps.size(); i++) {
      if (!isConversionForConcatenation(steps, i)) {
        idioms.add(steps.get(i));
      }
    }
    return idioms.done;
  }

  private void add(Instruction step) {
    int opcode = step.opcode();
    if (opcode == LOOKUPSWITCH) {
      addSwitch(step);
    } else if (step.is(INVOKESPECIAL, NO_CASE) && replacesNoCase()) {
      done.add(Instruction.of(NEW, "no case matches"));
    } else if (step.is(INVOKEDYNAMIC, CONCATENATION)) {
      List<Object> operands = new ArrayList<>(step.operands());
      Type[] parts = ((Type) operands.get(2)).getArgumentTypes();
      Arrays.setAll(parts, i -> parts[i].getSort() >= Type.ARRAY ? OBJECT : parts[i]);
      operands.set(2, Type.getMethodType(OBJECT, parts));
      done.add(new Instruction(opcode, operands));
    } else if ((opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE)
        && OF_OBJECT.contains(step.member().getName() + step.member().getDesc())) {
      Handle call = step.member();
      done.add(
          Instruction.of(
              INVOKEVIRTUAL,
              new Handle(
                  call.getTag(), OBJECT.getInternalName(), call.getName(), call.getDesc(), false)));
    } else {
      done.add(step);
    }
  }

  /** The exception of a switch with no default: NEW, DUP, and since Java 21 two nulls. */
  private boolean replacesNoCase() {
    int start = done.size() - (fromEnd(1).opcode() == ACONST_NULL ? 4 : 2);
    if (start < 0 || done.get(start).opcode() != NEW) {
      return false;
    }
    done.subList(start, done.size()).clear();
    return true;
  }

  /**
   * A switch on an enum may look each ordinal up in a table first, which lies in a numbered class
   * and depends on the other switches of the file. This switches on the ordinal itself.
   */
  private void addSwitch(Instruction step) {
    int at = -1;
    if (fromEnd(1).opcode() == IALOAD && fromEnd(2).is(INVOKEVIRTUAL, ".*\\.ordinal")) {
      at = done.size() - 1;
      while (at >= 0 && !done.get(at).is(GETSTATIC, ".*\\.\\$SwitchMap\\$.*")) {
        at--;
      }
    }
    if (at < 0) {
      done.add(step);
      return;
    }
    int[] keys = tableOf(done.remove(at).member());
    done.remove(done.size() - 1);
    List<Object> operands = new ArrayList<>(step.operands().subList(0, 1));
    for (int ordinal = 0; ordinal < keys.length; ordinal++) {
      int key = step.operands().indexOf(keys[ordinal]);
      if (key > 0) {
        operands.addAll(List.of(ordinal, step.operands().get(key + 1)));
      }
    }
    done.add(new Instruction(LOOKUPSWITCH, operands));
  }

  private int[] tableOf(Handle table) {
    try {
      Field field = Classes.load(table.getOwner(), owner).getDeclaredField(table.getName());
      return (int[]) Classes.read(field, null);
    } catch (NoSuchFieldException e) {
      throw Unidentified.because(owner.getName() + " is only partly recompiled");
    }
  }

  private Instruction fromEnd(int steps) {
    return done.size() < steps ? Instruction.of(Instruction.LABEL) : done.get(done.size() - steps);
  }

  /** Since Java 19, an object is turned to text before it is concatenated. */
  private static boolean isConversionForConcatenation(List<Instruction> steps, int index) {
    if (!steps.get(index).is(INVOKESTATIC, "java/lang/String\\.valueOf")
        || !steps.get(index).member().getDesc().startsWith("(Ljava/lang/Object;)")) {
      return false;
    }
    int above = 0;
    for (Instruction step : steps.subList(index + 1, steps.size())) {
      int taken = valuesTaken(step);
      if (taken > above) {
        return step.is(INVOKEDYNAMIC, CONCATENATION);
      }
      above += 1 - taken;
    }
    return false;
  }

  /** How many values a step of a simple expression replaces by one; any other step takes all. */
  private static int valuesTaken(Instruction step) {
    int code = step.opcode();
    if (within(code, ACONST_NULL, ALOAD) || code == GETSTATIC) {
      return 0;
    } else if (within(code, INEG, DNEG)
        || within(code, I2L, I2S)
        || code == GETFIELD
        || code == CHECKCAST
        || code == ARRAYLENGTH) {
      return 1;
    } else if (within(code, IALOAD, SALOAD) || within(code, IADD, DREM)) {
      return 2;
    } else if (code == INVOKEDYNAMIC) {
      return ((Type) step.operands().get(2)).getArgumentCount();
    } else if (within(code, INVOKEVIRTUAL, INVOKEINTERFACE)
        && !step.member().getDesc().endsWith(")V")) {
      return Type.getArgumentCount(step.member().getDesc()) + (code == INVOKESTATIC ? 0 : 1);
    }
    return Integer.MAX_VALUE;
  }

  private static boolean within(int code, int first, int last) {
    return code >= first && code <= last;
  }
}
