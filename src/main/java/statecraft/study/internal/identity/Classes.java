package statecraft.study.internal.identity;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Reflection, where a failure leaves the task unidentified. */
final class Classes {
  private Classes() {}

  /** The class of that name, with dots or slashes, as the code of another class sees it. */
  static Class<?> load(String name, Class<?> user) {
    try {
      return Class.forName(name.replace('/', '.'), false, user.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw Unidentified.because(
          "the task uses the class " + e.getMessage() + ", which is missing");
    }
  }

  static Object read(Field field, Object owner) {
    try {
      field.trySetAccessible();
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw Unidentified.value(
          "a " + shortName(field.getDeclaringClass()) + ", whose module hides its fields");
    }
  }

  /** A class, its superclasses and then their interfaces. */
  static List<Class<?>> lineage(Class<?> start) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      types.add(type);
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(List.of(types.get(i).getInterfaces()));
    }
    return types;
  }

  /**
   * The name by which a user knows a class: that of the nearest one in its lineage that has one.
   */
  static String shortName(Class<?> type) {
    return type.isAnonymousClass() ? shortName(type.getSuperclass()) : type.getSimpleName();
  }
}
