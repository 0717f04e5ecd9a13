package statecraft.study;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import statecraft.study.ClassFile.Body;
import statecraft.study.ClassFile.Member;

/**
 * Hashes the user's methods that a task can reach, and no others, so that editing a figure keeps
 * the results. An instance method is reachable if an object of its class is, and reachable code or
 * a library can call a method of its name (rapid type analysis; Bacon and Sweeney, 1996).
 */
final class CodeWalk {
  /**
   * The JDK, Statecraft outside its papers, and its dependencies, which their versions identify.
   */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|scala|org\\.apache|org\\.ejml|org\\.knowm|org\\.dflib"
              + "|tech\\.tablesaw|it\\.unimi|com\\.google|com\\.fasterxml)\\..*"
              + "|statecraft\\.(?!papers\\.[a-z]).*|\\[.*");

  /** Calls whose answer may change while all code and variables stay the same. */
  private static final Pattern READS_OUTSIDE =
      Pattern.compile(
          "java/lang/System\\.(getProperty|getenv).*|java/lang/\\w+\\.get(Integer|Long|Boolean)\\(Ljava/lang/String.*"
              + "|java/io/(FileReader|FileInputStream|RandomAccessFile)\\.<init>.*"
              + "|tech/tablesaw/io/DataFrameReader\\..*"
              + "|java/nio/file/Files\\.(read|lines|newBufferedReader|newInputStream).*"
              + "|java/util/Scanner\\.<init>\\(Ljava/(nio/file/Path|io/File);.*"
              + "|statecraft/[\\w/]+\\.(?!write|save)\\w+\\(Ljava/nio/file/Path;.*");

  /** Where the values of static fields go. */
  interface Values {
    void add(Object value, Class<?> maker) throws ReflectiveOperationException;
  }

  private record Reached(Class<?> type, Body body) {}

  private final Digest digest;
  private final Class<?> home;
  private final Values values;
  private final Map<Body, Integer> numbers = new HashMap<>();
  private final Deque<Reached> waiting = new ArrayDeque<>();
  private final Set<Class<?>> instantiated = new LinkedHashSet<>();
  private final Set<String> called = new HashSet<>();

  /** {@code home} is the class in which the task is written, which always counts as the user's. */
  CodeWalk(Digest digest, Class<?> home, Values values) {
    this.digest = digest;
    this.home = home;
    this.values = values;
  }

  boolean isUsers(Class<?> type) {
    return isUsers(type.getName());
  }

  private boolean isUsers(String name) {
    return name.equals(home.getName())
        || name.startsWith(home.getName() + "$")
        || !LIBRARY.matcher(name).matches();
  }

  void addInstanceOf(Class<?> type) {
    if (isUsers(type)) {
      instantiated.add(type);
    }
  }

  void addCall(Member method, Class<?> caller) throws ReflectiveOperationException {
    String signature = method.owner() + "." + method.name() + method.descriptor();
    called.add(method.name());
    if (READS_OUTSIDE.matcher(signature).matches()) {
      digest.addUnknown("the task reads a file or a system property: read that before the study");
    }
    Optional<Class<?>> owner = load(method.owner(), caller);
    digest.add(owner.isPresent() ? ClassFile.stable(signature) : signature);
    if (owner.isPresent()) {
      if (method.name().equals("<init>")) {
        addInstanceOf(owner.get());
      }
      for (Class<?> type : lineage(owner.get())) {
        Optional<Body> body =
            bodies(type).stream().filter(candidate -> candidate.answers(method)).findFirst();
        if (body.isPresent()) {
          digest.add(reach(type, body.get()));
          return;
        }
      }
    }
  }

  /** Hashes every method that the calls and objects so far lead to. */
  void finish() throws ReflectiveOperationException {
    do {
      while (!waiting.isEmpty()) {
        addBody(waiting.remove());
      }
      List.copyOf(instantiated).forEach(this::reachOverrides);
    } while (!waiting.isEmpty());
  }

  private void addBody(Reached reached) throws ReflectiveOperationException {
    Body body = reached.body;
    digest.add(ClassFile.stable(reached.type.getName() + "." + body.name + body.descriptor));
    digest.add(body.instructions.toString());
    for (Member method : body.calls) {
      addCall(method, reached.type);
    }
    for (String literal : body.classLiterals) {
      values.add(load(literal, reached.type).orElse(null), null);
    }
    for (Member field : body.staticReads) {
      Optional<Class<?>> owner = load(field.owner(), reached.type);
      if (owner.isPresent()) {
        addStatic(owner.get(), field.name());
      }
    }
  }

  private void addStatic(Class<?> owner, String name) throws ReflectiveOperationException {
    for (Class<?> type : lineage(owner)) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && isUsers(type)) {
          if (!Modifier.isTransient(field.getModifiers())) {
            field.setAccessible(true);
            values.add(field.get(null), Modifier.isFinal(field.getModifiers()) ? type : null);
          }
          return;
        }
      }
    }
  }

  private void reachOverrides(Class<?> instance) {
    List<Class<?>> lineage = lineage(instance);
    Set<String> callbacks = new HashSet<>();
    for (Class<?> type : lineage) {
      if (!isUsers(type)) {
        Arrays.stream(type.getDeclaredMethods()).forEach(method -> callbacks.add(method.getName()));
      }
    }
    for (Class<?> type : lineage) {
      for (Body body : bodies(type)) {
        if (body.virtual && (called.contains(body.name) || callbacks.contains(body.name))) {
          reach(type, body);
        }
      }
    }
  }

  /** The method's number in order of discovery, which tells lambdas apart without their names. */
  private int reach(Class<?> type, Body body) {
    if (numbers.putIfAbsent(body, numbers.size()) == null) {
      waiting.add(new Reached(type, body));
    }
    return numbers.get(body);
  }

  private List<Body> bodies(Class<?> type) {
    if (!isUsers(type)) {
      return List.of();
    }
    Optional<ClassFile> file = ClassFile.of(type);
    if (file.isEmpty()) {
      digest.addUnknown("the code of " + type.getName() + " cannot be read: compile it to a file");
    }
    return file.map(ClassFile::bodies).orElse(List.of());
  }

  private Optional<Class<?>> load(String internalName, Class<?> user)
      throws ClassNotFoundException {
    String name = internalName.replace('/', '.');
    return isUsers(name)
        ? Optional.of(Class.forName(name, false, user.getClassLoader()))
        : Optional.empty();
  }

  /** A class, its superclasses and then their interfaces. */
  private static List<Class<?>> lineage(Class<?> start) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      types.add(type);
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(List.of(types.get(i).getInterfaces()));
    }
    return types;
  }
}
