package statecraft.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.objectweb.asm.Type;
import statecraft.math.internal.Interrupts;
import statecraft.study.ClassFile.Closure;
import statecraft.study.ClassFile.Member;
import tech.tablesaw.api.Table;

/** Hashes the objects that a task can read, and hands the code among them to a {@link CodeWalk}. */
final class ValueWalk {
  private final Digest digest;
  private final CodeWalk code;
  private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();

  ValueWalk(Digest digest, Class<?> home) {
    this.digest = digest;
    code = new CodeWalk(digest, home, this::add);
  }

  void walkFrom(Object task) throws ReflectiveOperationException {
    add(task, null);
    code.finish();
  }

  /** {@code maker} is the class whose initialiser made the value, if it is a constant, or null. */
  private void add(Object value, Class<?> maker) throws ReflectiveOperationException {
    if (value == null || value instanceof String || isBoxed(value)) {
      digest.add(value == null ? "null" : value.getClass().getName());
      digest.add(value instanceof Double x ? Double.toHexString(x) : String.valueOf(value));
      return;
    }
    Integer earlier = seen.putIfAbsent(value, seen.size());
    Class<?> type = value.getClass();
    if (earlier != null) {
      digest.add("again " + earlier);
    } else if (type.isHidden() && type.getName().contains("$$Lambda")) {
      addLambda(value, maker);
    } else {
      Interrupts.poll();
      digest.add(ClassFile.stable(type.getName()));
      if (value instanceof Enum<?> constant) {
        digest.add(constant.name());
        if (code.isUsers(type)) {
          addFields(value, constant.getDeclaringClass());
        }
      } else if (type.isArray()) {
        addArray(value, maker);
      } else if (value instanceof Table table) {
        add(Rows.of(table), maker);
      } else if (ClassFile.isPlatform(type)) {
        addPlatform(value, maker);
      } else {
        addFields(value, maker);
      }
    }
  }

  private static boolean isBoxed(Object value) {
    return value.getClass().getPackageName().equals("java.lang")
        && (value instanceof Number || value instanceof Boolean || value instanceof Character);
  }

  private void addArray(Object array, Class<?> maker) throws ReflectiveOperationException {
    digest.add(Array.getLength(array));
    if (array instanceof double[] doubles) {
      Arrays.stream(doubles).forEach(x -> digest.add(Double.doubleToLongBits(x)));
    } else if (array instanceof int[] ints) {
      Arrays.stream(ints).forEach(digest::add);
    } else {
      for (int i = 0; i < Array.getLength(array); i++) {
        add(Array.get(array, i), maker);
      }
    }
  }

  private void addFields(Object value, Class<?> maker) throws ReflectiveOperationException {
    code.addInstanceOf(value.getClass());
    Class<?> type = value.getClass();
    for (; !ClassFile.isPlatform(type); type = type.getSuperclass()) {
      for (Field field : fieldsOf(type)) {
        field.setAccessible(true);
        add(field.get(value), maker);
      }
    }
    if (type != Object.class && type != Record.class && type != Enum.class) {
      addPlatform(value, maker);
    }
  }

  private static List<Field> fieldsOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .sorted(Comparator.comparing(Field::getName))
        .toList();
  }

  /** The JDK's fields are closed, so its objects are read through their interfaces. */
  private void addPlatform(Object value, Class<?> maker) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (type == Object.class
        || type.getName().startsWith("java.util.concurrent.")
        || value instanceof ThreadLocal
        || value instanceof PrintStream) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      for (Object key : inOrder(map.keySet(), value)) {
        add(key, maker);
        add(map.get(key), maker);
      }
      digest.add(map.size());
    } else if (value instanceof Collection<?> items) {
      addArray(inOrder(items, value).toArray(), maker);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      addArray(new Object[] {entry.getKey(), entry.getValue()}, maker);
    } else if (value instanceof Optional<?> optional) {
      add(optional.orElse(null), maker);
    } else if (value instanceof Class<?> literal) {
      digest.add(ClassFile.stable(literal.getName()));
      add(literal.getEnumConstants(), maker);
    } else if (value instanceof Path
        || value instanceof OptionalDouble
        || value instanceof OptionalInt
        || value instanceof OptionalLong) {
      digest.add(value.toString());
    } else {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      } catch (IOException e) {
        digest.addUnknown("the task reads a " + type.getName() + ": create that inside the task");
      }
      digest.add(bytes.toByteArray());
    }
  }

  /** Hashed containers list their items in an order that differs between processes. */
  private static List<Object> inOrder(Collection<?> items, Object container) {
    List<Object> list = new ArrayList<>(items);
    Class<?> type = container.getClass();
    if (type == HashMap.class
        || type == HashSet.class
        || ((container instanceof Set || container instanceof Map)
            && type.getName().startsWith("java.util.ImmutableCollections"))) {
      list.sort(Comparator.comparing(String::valueOf));
    }
    return list;
  }

  private void addLambda(Object lambda, Class<?> maker) throws ReflectiveOperationException {
    Class<?> type = lambda.getClass();
    if (ClassFile.isPlatform(type)) {
      digest.addUnknown("the task reads a function made by the JDK: create that inside the task");
      return;
    }
    if (lambda instanceof Serializable) {
      Method describe = type.getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      SerializedLambda form = (SerializedLambda) describe.invoke(lambda);
      code.addCall(
          new Member(form.getImplClass(), form.getImplMethodName(), form.getImplMethodSignature()),
          type);
    } else {
      addPlainLambda(type, maker);
    }
    for (Field captured : fieldsOf(type)) {
      captured.setAccessible(true);
      add(captured.get(lambda), maker);
    }
  }

  /**
   * A lambda that is not serializable does not tell its body. It is known all the same if its class
   * has only one lambda of that shape, or if it is part of a constant.
   */
  private void addPlainLambda(Class<?> type, Class<?> maker) throws ReflectiveOperationException {
    String name = type.getName();
    Class<?> host =
        Class.forName(name.substring(0, name.indexOf("$$Lambda")), false, type.getClassLoader());
    String shape =
        Type.getMethodDescriptor(
            Type.getType(type.getInterfaces()[0]),
            fieldsOf(type).stream().map(f -> Type.getType(f.getType())).toArray(Type[]::new));
    List<Member> bodies =
        ClassFile.of(host).stream()
            .flatMap(file -> file.closures().stream())
            .filter(closure -> closure.shape().equals(shape))
            .map(Closure::body)
            .distinct()
            .toList();
    if (bodies.size() == 1) {
      code.addCall(bodies.get(0), host);
    } else if (maker != null) {
      code.addCall(new Member(Type.getInternalName(maker), "<clinit>", "()V"), maker);
    } else {
      digest.addLocal(
          name,
          "the task reads a lambda ("
              + type.getInterfaces()[0].getSimpleName()
              + ") made outside it: create that inside the task, or make it Serializable");
      for (Member body : bodies) {
        code.addCall(body, host);
      }
    }
  }
}
