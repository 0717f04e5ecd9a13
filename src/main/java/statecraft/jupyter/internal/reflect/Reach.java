package statecraft.jupyter.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks through what an object holds, such as the values that a lambda has captured. */
public final class Reach {
  private static final int MOST_OBJECTS = 5000;
  private static final int MOST_ELEMENTS = 200;

  private Reach() {}

  /** The first answer for an object that the root leads to, trying the nearest first. */
  public static <T> Optional<T> find(Object root, Function<Object, Optional<T>> question) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(Stream.ofNullable(root).toList());
    while (!waiting.isEmpty() && seen.size() < MOST_OBJECTS) {
      Object next = waiting.remove();
      Optional<T> answer = question.apply(next);
      if (answer.isPresent()) {
        return answer;
      }
      parts(next).filter(seen::add).forEach(waiting::add);
    }
    return Optional.empty();
  }

  /** What an object holds directly. Of the JDK's classes, only the containers are looked into. */
  public static Stream<?> parts(Object whole) {
    Stream<?> parts = whole.getClass().getModule().isNamed() ? contents(whole) : fields(whole);
    if (whole instanceof Object[] array) {
      parts = Arrays.stream(array);
    }
    return parts.limit(MOST_ELEMENTS).filter(Objects::nonNull);
  }

  private static Stream<?> contents(Object whole) {
    if (whole instanceof Map<?, ?> map) {
      return map.values().stream();
    }
    if (whole instanceof Collection<?> collection) {
      return collection.stream();
    }
    return whole instanceof Optional<?> optional ? optional.stream() : Stream.empty();
  }

  private static Stream<?> fields(Object whole) {
    List<Object> values = new ArrayList<>();
    for (Class<?> c = whole.getClass(); !c.getModule().isNamed(); c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          try {
            field.setAccessible(true);
            values.add(field.get(whole));
          } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
          }
        }
      }
    }
    return values.stream();
  }
}
