package statecraft.study.internal.identity;

import java.io.Externalizable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Where the objects of a class keep what they mean.
 *
 * <p>That is in the fields that are not {@code transient}. A class of the library whose equal
 * values may have unequal fields declares a method {@code Object meaning()} instead.
 *
 * @param fields those that count, in the class and its superclasses up to the JDK's
 * @param base the first superclass that is the JDK's
 */
record Shape(List<Field> fields, Class<?> base, Optional<Method> meaning) {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return find(type);
        }
      };

  static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  Object meaningOf(Object value) {
    try {
      return meaning.orElseThrow().invoke(value);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw e.getCause() instanceof CancellationException stop
          ? stop
          : new IllegalStateException(e.getCause());
    }
  }

  private static Shape find(Class<?> start) {
    List<Field> fields = new ArrayList<>();
    Class<?> type = start;
    for (; Source.of(type) != Source.PLATFORM; type = type.getSuperclass()) {
      int skipped = Modifier.STATIC | (marksCaches(type) ? Modifier.TRANSIENT : 0);
      Arrays.stream(type.getDeclaredFields())
          .filter(field -> (field.getModifiers() & skipped) == 0)
          .sorted(Comparator.comparing(Field::getName))
          .forEach(fields::add);
    }
    Optional<Method> meaning =
        Arrays.stream(start.getDeclaredMethods())
            .filter(method -> method.getName().equals("meaning") && method.getParameterCount() == 0)
            .filter(method -> Source.of(start) == Source.LIBRARY && method.trySetAccessible())
            .findFirst();
    return new Shape(fields, type, meaning);
  }

  /** A class that serializes itself by hand may keep its very content in transient fields. */
  private static boolean marksCaches(Class<?> type) {
    return Source.of(type) != Source.DEPENDENCY
        && !Externalizable.class.isAssignableFrom(type)
        && Classes.lineage(type).stream()
            .filter(parent -> Source.of(parent) == Source.USER)
            .flatMap(parent -> Arrays.stream(parent.getDeclaredMethods()))
            .noneMatch(method -> method.getName().matches("writeObject|writeReplace"));
  }
}
