package statecraft.study.internal.identity;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import statecraft.math.internal.Interrupts;

/**
 * Hashes the user's methods that a task can reach, and no others, so that editing a figure keeps
 * the results. An instance method is reachable if an object of its class is, and reachable code or
 * a library can call a method of its name (rapid type analysis; Bacon and Sweeney, 1996).
 *
 * <p>Methods and static fields are numbered as they are met, so their names and places do not
 * count.
 */
final class CodeWalk {
  private static final ClassValue<AtomicBoolean> INITIALIZED =
      new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
          return new AtomicBoolean();
        }
      };

  /** A method, and the call by which the task left its own jar on the way there, or empty text. */
  private record Reached(Body body, String entry) {}

  private final ValueWalk values;
  private final Names names;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Deque<Reached> waiting = new ArrayDeque<>();
  private final Set<Class<?>> instantiated = new LinkedHashSet<>();
  private final Set<String> called = new HashSet<>();
  private String home;
  private String entry = "";
  private String doubt = "";
  private boolean ranAnInitializer;

  CodeWalk(ValueWalk values, Names names) {
    this.values = values;
    this.names = names;
  }

  /** Why the code that was hashed may not be the code that runs, or empty text. */
  String doubt() {
    return doubt;
  }

  boolean ranAnInitializer() {
    return ranAnInitializer;
  }

  /** The file of one of the user's classes, which is initialised as the task would do it. */
  ClassFile fileOf(Class<?> type) {
    ClassFile file = ClassFile.of(type);
    home = home == null ? Source.location(type) : home;
    if (file.late() && doubt.isEmpty()) {
      doubt =
          "the class file of "
              + type.getName()
              + " was written after this process began, so older code may be running: restart it";
    }
    if (!INITIALIZED.get(type).getAndSet(true) && file.find("<clinit>", "()V").isPresent()) {
      try {
        Class.forName(type.getName(), true, type.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw Unidentified.because("the class " + type.getName() + " cannot be found by its name");
      }
      ranAnInitializer = true;
    }
    return file;
  }

  void addInstanceOf(Class<?> type) {
    if (Source.of(type) == Source.USER && instantiated.add(type)) {
      Class<?> base = type;
      while (base != null && Source.of(base) == Source.USER) {
        base = base.getSuperclass();
      }
      if (base != null && !Purity.canBeExtended(base)) {
        throw Unidentified.value("a subclass of " + base.getSimpleName());
      }
    }
  }

  void addCall(Digest digest, Handle call, Class<?> caller) {
    Class<?> owner = Classes.load(call.getOwner(), caller);
    called.add(call.getName());
    if (Source.of(owner) != Source.USER) {
      addOutsideCall(digest, owner, call, caller);
      return;
    }
    if (call.getName().equals("<init>")) {
      addInstanceOf(owner);
    }
    for (Class<?> type : Classes.lineage(owner)) {
      if (Source.of(type) == Source.USER) {
        Optional<Body> body = fileOf(type).find(call.getName(), call.getDesc());
        if (body.isPresent()) {
          digest.add(reach(body.get()));
          return;
        }
      } else if (Arrays.stream(type.getDeclaredMethods()).anyMatch(m -> answers(m, call))) {
        addOutsideCall(digest, type, call, caller);
        return;
      }
    }
    throw unknown(owner, call.getName());
  }

  /** Hashes every method that the calls and objects so far lead to. */
  void finish(Digest digest) {
    do {
      while (!waiting.isEmpty()) {
        addBody(digest, waiting.remove());
      }
      entry = "";
      // Objects of a hashed set are met in an order that differs between processes.
      instantiated.stream()
          .sorted(Comparator.comparing(type -> Names.stable(type.getName())))
          .toList()
          .forEach(type -> reachOverrides(digest, type));
    } while (!waiting.isEmpty());
  }

  private static boolean answers(Method method, Handle call) {
    return method.getName().equals(call.getName())
        && Type.getMethodDescriptor(method).equals(call.getDesc());
  }

  private void addOutsideCall(Digest digest, Class<?> owner, Handle call, Class<?> caller) {
    if (!Purity.allows(owner, call, caller)) {
      throw unknown(owner, call.getName());
    }
    digest.add(names.of(owner) + "." + call.getName() + names.of(Type.getType(call.getDesc())));
    if (Purity.followsLocale(owner, call)) {
      digest.add(String.format(Locale.getDefault(Locale.Category.FORMAT), "%,.1f", -1234.5));
      digest.add("i".toUpperCase(Locale.getDefault()));
    }
  }

  private static Unidentified unknown(Class<?> owner, String method) {
    return Unidentified.because(
        "the task calls "
            + describe(owner, method)
            + ", which may give another answer each time: call it before the study");
  }

  private static String describe(Class<?> owner, String method) {
    String type = Classes.shortName(owner);
    return method.equals("<init>") ? "new " + type : type + "." + method;
  }

  private void addBody(Digest digest, Reached reached) {
    Interrupts.poll();
    Body body = reached.body;
    entry = reached.entry;
    try {
      if (body.isNative()) {
        throw unknown(body.owner, body.name);
      }
      digest.add(body.isVirtual() ? names.of(body.owner) + "." + body.name : "");
      digest.add(names.of(Type.getType(body.descriptor)));
      Map<Label, Integer> labels = new HashMap<>();
      List<Instruction> instructions = body.instructions();
      digest.add(instructions.size());
      for (Instruction step : instructions) {
        digest.add(step.opcode());
        digest.add(step.operands().size());
        for (Object operand : step.operands()) {
          if (operand instanceof Label label) {
            labels.putIfAbsent(label, labels.size());
            digest.add(labels.get(label));
          } else {
            addOperand(digest, operand, step.opcode() == Opcodes.LDC, body.owner);
          }
        }
      }
    } catch (Unidentified e) {
      throw reached.entry.isEmpty()
          ? e
          : Unidentified.because(
              "the task calls "
                  + reached.entry
                  + ", whose code is not known to give the same answer each time: call it before"
                  + " the study");
    }
  }

  private void addOperand(Digest digest, Object operand, boolean literal, Class<?> user) {
    if (operand instanceof Handle member) {
      digest.add(member.getTag());
      if (member.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
        addCall(digest, member, user);
      } else {
        addField(digest, member, user);
      }
    } else if (operand instanceof Type type) {
      digest.add(names.of(type));
      if (literal && type.getSort() == Type.OBJECT) {
        values.add(digest, Classes.load(type.getInternalName(), user), null);
      }
    } else if (operand instanceof ConstantDynamic constant) {
      // What a pattern switch makes of an enum constant; any other runs code that is not followed.
      if (!constant.getDescriptor().matches("Ljava/lang/(Enum\\$EnumDesc|constant/ClassDesc);")) {
        throw Unidentified.because(user.getName() + " has a constant that it computes when run");
      }
      digest.add(Names.stable(constant.toString()));
    } else {
      values.add(digest, operand, null);
    }
  }

  private void addField(Digest digest, Handle access, Class<?> user) {
    Class<?> owner = Classes.load(access.getOwner(), user);
    if (access.getTag() != Opcodes.H_GETSTATIC && access.getTag() != Opcodes.H_PUTSTATIC) {
      digest.add(names.of(owner) + "." + access.getName());
      return;
    }
    Field field =
        Classes.lineage(owner).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
            .filter(declared -> declared.getName().equals(access.getName()))
            .findFirst()
            .orElseThrow(() -> Unidentified.because(user.getName() + " must be recompiled"));
    Class<?> holder = field.getDeclaringClass();
    if (Source.of(holder) != Source.USER) {
      if (!Purity.isConstant(field)) {
        throw Unidentified.because(
            "the task reads " + describe(holder, field.getName()) + ": read it before the study");
      }
      digest.add(holder.getName() + "." + field.getName());
      return;
    }
    fileOf(holder);
    digest.add(number(field));
    // The Eclipse compiler fills its tables for switches when they are first used.
    boolean compilers = field.getName().matches("\\$(assertionsDisabled|SWITCH_TABLE\\$.*)");
    int modifiers = field.getModifiers();
    if (access.getTag() == Opcodes.H_GETSTATIC && !compilers && !Modifier.isTransient(modifiers)) {
      values.addVariable(
          digest,
          "the variable " + field.getName(),
          Classes.read(field, null),
          Modifier.isFinal(modifiers) ? holder : null);
    }
  }

  private void reachOverrides(Digest digest, Class<?> instance) {
    List<Class<?>> lineage = Classes.lineage(instance);
    Set<String> callbacks = new HashSet<>();
    for (Class<?> type : lineage) {
      if (Source.of(type) == Source.USER) {
        digest.add(names.of(type));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .forEach(parent -> digest.add(names.of(parent)));
      } else {
        Arrays.stream(type.getDeclaredMethods()).forEach(method -> callbacks.add(method.getName()));
      }
    }
    for (Class<?> type : lineage) {
      if (Source.of(type) == Source.USER) {
        for (Body body : fileOf(type).bodies()) {
          if (body.isVirtual() && (called.contains(body.name) || callbacks.contains(body.name))) {
            reach(body);
          }
        }
      }
    }
  }

  private int reach(Body body) {
    if (!numbers.containsKey(body)) {
      String place = Source.location(body.owner);
      boolean foreign = entry.isEmpty() && place.endsWith(".jar") && !place.equals(home);
      waiting.add(new Reached(body, foreign ? describe(body.owner, body.name) : entry));
    }
    return number(body);
  }

  private int number(Object member) {
    numbers.putIfAbsent(member, numbers.size());
    return numbers.get(member);
  }
}
