package statecraft.jupyter.internal.help;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import statecraft.view.View;

/** The public members of a class, each with the first sentence of its Javadoc. */
public final class Listing {
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("equals", "hashCode", "toString", "getClass", "notify", "notifyAll", "wait");

  private final Map<String, String> members = new LinkedHashMap<>();

  private Listing() {}

  /** The listing of a class, or of its nearest public supertypes if a notebook cannot name it. */
  public static View of(Class<?> type) {
    List<Class<?>> shown = nearestApi(type);
    Listing listing = new Listing();
    shown.forEach(listing::add);
    String heading = entry(name(shown.get(0)), Sources.of(shown.get(0)).map(Comment::text));
    return text(heading + "\n\n" + String.join("\n", listing.members.values()));
  }

  /** The name and the first sentence of a class, for a value that has no text but its address. */
  public static View summary(Class<?> type) {
    Class<?> shown = nearestApi(type).get(0);
    return text(name(shown) + Sources.of(shown).map(it -> ": " + it.summary()).orElse(""));
  }

  private static List<Class<?>> nearestApi(Class<?> type) {
    List<Class<?>> nearest = new ArrayList<>();
    Sources.ancestry(type)
        .filter(it -> isApi(it) && it != Object.class && it != Record.class)
        .filter(it -> nearest.stream().noneMatch(it::isAssignableFrom))
        .forEachOrdered(nearest::add);
    return nearest.isEmpty() ? List.of(type) : nearest;
  }

  /** A view that is plain text. */
  public static View text(String text) {
    return new View(Map.of("text/plain", text.strip()), Map.of());
  }

  /** A name, with what is said of it indented below. */
  static String entry(String name, Optional<String> about) {
    return name + about.map(text -> "\n" + text.indent(4).stripTrailing()).orElse("");
  }

  static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers()) && !type.getName().contains(".internal.");
  }

  /** The parameters as they are declared, with their names if the class file has them. */
  static String parameters(Executable member) {
    return Arrays.stream(member.getParameters()).map(Listing::parameter).collect(joining(", "));
  }

  private void add(Class<?> type) {
    String owner = name(type);
    for (Field field : type.getFields()) {
      String prefix = Modifier.isStatic(field.getModifiers()) ? owner + "." : "";
      put(prefix + field.getName(), Sources.of(field));
    }
    Arrays.stream(type.getConstructors())
        .sorted(Comparator.comparing(Listing::parameters))
        .forEach(it -> put("new " + owner + "(" + parameters(it) + ")", Sources.of(it)));
    for (Method method : methods(type)) {
      String call = method.getName() + "(" + parameters(method) + ")";
      Type returned = method.getGenericReturnType();
      boolean itself =
          returned instanceof TypeVariable
              && method.getReturnType().isAssignableFrom(type)
              && method.getReturnType() != Object.class;
      String result = itself ? owner : name(returned);
      put((isStatic(method) ? owner + "." : "") + call + " → " + result, Sources.of(method));
    }
    Arrays.stream(type.getDeclaredClasses())
        .filter(Listing::isApi)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(nested -> put(name(nested), Sources.of(nested)));
  }

  private void put(String member, Optional<Comment> comment) {
    members.putIfAbsent(member, entry(member, comment.map(Comment::summary)));
  }

  /** The static methods come first, as they are how a value is made. */
  private static List<Method> methods(Class<?> type) {
    List<Method> all = List.of(type.getMethods());
    return all.stream()
        .filter(method -> !OF_EVERY_OBJECT.contains(method.getName()))
        .filter(method -> method.getDeclaringClass() != Enum.class)
        .filter(method -> !method.isAnnotationPresent(Deprecated.class))
        .filter(method -> !method.isBridge() || all.stream().noneMatch(it -> bridges(method, it)))
        .sorted(
            Comparator.comparing((Method method) -> !isStatic(method))
                .thenComparing(Method::getName)
                .thenComparing(Method::getParameterCount)
                .thenComparing(Listing::parameters))
        .toList();
  }

  private static boolean bridges(Method bridge, Method method) {
    return !method.isBridge()
        && method.getName().equals(bridge.getName())
        && method.getParameterCount() == bridge.getParameterCount();
  }

  private static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  private static String parameter(Parameter parameter) {
    String type = name(parameter.getParameterizedType());
    return (parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type)
        + (parameter.isNamePresent() ? " " + parameter.getName() : "");
  }

  private static String name(Type type) {
    return type.getTypeName()
        .replaceAll("REPL\\.\\$JShell\\$\\w+\\$|\\b[a-z]\\w*\\.", "")
        .replace('$', '.');
  }
}
