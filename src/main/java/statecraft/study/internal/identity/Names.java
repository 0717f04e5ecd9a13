package statecraft.study.internal.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/**
 * Names of types without the serial numbers that a notebook gives to its cells and a compiler to
 * anonymous classes. Classes that are left with one name are numbered in the order they are met.
 */
final class Names {
  private static final Pattern SERIAL = Pattern.compile("(?<=\\$JShell\\$)\\d+[A-Z]*|(?<=\\$)\\d+");

  private final Map<String, List<String>> namesakes = new HashMap<>();
  private final Map<Class<?>, String> known = new HashMap<>();

  static String stable(String name) {
    return SERIAL.matcher(name).replaceAll("");
  }

  String of(Class<?> type) {
    return known.computeIfAbsent(type, key -> of(Type.getType(type)));
  }

  String of(Type type) {
    return switch (type.getSort()) {
      case Type.METHOD ->
          Arrays.stream(type.getArgumentTypes())
                  .map(this::of)
                  .collect(Collectors.joining(",", "(", ")"))
              + of(type.getReturnType());
      case Type.ARRAY -> "[".repeat(type.getDimensions()) + of(type.getElementType());
      case Type.OBJECT -> ofClass(type.getInternalName());
      default -> type.getDescriptor();
    };
  }

  private String ofClass(String name) {
    List<String> met = namesakes.computeIfAbsent(stable(name), key -> new ArrayList<>());
    if (!met.contains(name)) {
      met.add(name);
    }
    return stable(name) + "#" + met.indexOf(name);
  }
}
