package statecraft.study.internal.identity;

import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import statecraft.math.internal.Interrupts;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Hashes the objects that a task can read, and hands the code among them to a {@link CodeWalk}.
 *
 * <p>An object's hash is made of those of its parts, so it does not matter whether two equal parts
 * are one object. Throughout, {@code maker} is the class whose initialiser alone has decided the
 * value, which is so for a constant and its unchangeable parts; otherwise it is null.
 */
final class ValueWalk {
  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Short.class,
          Byte.class,
          Boolean.class,
          Character.class);
  private static final Pattern UNCHANGEABLE =
      Pattern.compile("java.util.(ImmutableCollections|Collections.(Copies|Singleton)).*");
  private static final String OPEN = "";

  private final Names names = new Names();
  private final CodeWalk code = new CodeWalk(this, names);
  private final IdentityHashMap<Object, String> hashes = new IdentityHashMap<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  /** Objects that hold themselves, or that are nothing but an identity, in order of discovery. */
  private final IdentityHashMap<Object, Integer> numbered = new IdentityHashMap<>();

  /** How many variables lead to the value in hand. */
  private int depth;

  CodeWalk code() {
    return code;
  }

  Map<String, String> variables() {
    return variables;
  }

  /** Adds a value that the user knows by a name. The outermost name is the one that is told. */
  void addVariable(Digest digest, String description, Object value, Class<?> maker) {
    if (depth > 0 || description.isEmpty()) {
      add(digest, value, maker);
      return;
    }
    depth++;
    try {
      String hash = hashOf(value, maker);
      variables.merge(description, hash, (a, b) -> a.contains(b) ? a : a + b);
      digest.add(hash);
    } catch (Unidentified e) {
      throw e.heldBy(description);
    } finally {
      depth--;
    }
  }

  void add(Digest digest, Object value, Class<?> maker) {
    if (value == null) {
      digest.add("null");
    } else if (value instanceof Double || value instanceof Float) {
      // Decimal digits differ between Java versions; bits do not.
      digest.add(value.getClass().getName());
      digest.add(Double.doubleToLongBits(((Number) value).doubleValue()));
    } else if (SCALARS.contains(value.getClass())) {
      digest.add(value.getClass().getName());
      digest.add(value.toString());
    } else {
      String hash = hashes.putIfAbsent(value, OPEN);
      if (hash == null) {
        Interrupts.poll();
        Digest own = new Digest();
        addObject(own, value, maker);
        own.add(numbered.getOrDefault(value, -1));
        hash = own.finish();
        hashes.put(value, hash);
      }
      digest.add(hash.isEmpty() ? "again " + number(value) : hash);
    }
  }

  private String hashOf(Object value, Class<?> maker) {
    Digest digest = new Digest();
    add(digest, value, maker);
    return digest.finish();
  }

  private int number(Object value) {
    numbered.putIfAbsent(value, numbered.size());
    return numbered.get(value);
  }

  @SuppressWarnings("EnumOrdinal") // Switches and ordinal() read it.
  private void addObject(Digest digest, Object value, Class<?> maker) {
    Class<?> type = value.getClass();
    Source source = Source.of(type);
    if (Lambda.isOne(type)) {
      addLambda(digest, value, maker);
    } else if (type.isArray()) {
      addArray(digest, value);
    } else if (value instanceof Enum<?> constant) {
      digest.add(names.of(constant.getDeclaringClass()) + "." + constant.name());
      if (source == Source.USER) {
        digest.add(constant.ordinal());
        addFields(digest, value, constant.getDeclaringClass());
      }
    } else if (source == Source.PLATFORM) {
      addPlatform(digest, value, maker);
    } else if (source == Source.DEPENDENCY && value instanceof Table table) {
      digest.add("table");
      add(digest, Contents.of(table), null);
    } else if (source == Source.DEPENDENCY && value instanceof Column<?> column) {
      digest.add(type.getName());
      add(digest, Contents.of(column), null);
    } else {
      addFields(digest, value, maker);
    }
  }

  private void addArray(Digest digest, Object array) {
    digest.add(names.of(array.getClass()));
    digest.add(Array.getLength(array));
    if (array instanceof double[] doubles) {
      Arrays.stream(doubles).forEach(x -> digest.add(Double.doubleToLongBits(x)));
    } else if (array instanceof int[] ints) {
      Arrays.stream(ints).forEach(digest::add);
    } else if (array instanceof long[] longs) {
      Arrays.stream(longs).forEach(digest::add);
    } else if (array instanceof byte[] bytes) {
      digest.add(bytes);
    } else {
      for (int i = 0; i < Array.getLength(array); i++) {
        add(digest, Array.get(array, i), null);
      }
    }
  }

  private void addFields(Digest digest, Object value, Class<?> maker) {
    Class<?> type = value.getClass();
    if (type.isHidden()) {
      throw Unidentified.value("an object of a class that was generated while running");
    }
    digest.add(names.of(type));
    code.addInstanceOf(type);
    Shape shape = Shape.of(type);
    if (shape.meaning().isPresent()) {
      add(digest, shape.meaningOf(value), maker);
      return;
    }
    for (Field field : shape.fields()) {
      Object part = Classes.read(field, value);
      Class<?> partMaker = Modifier.isFinal(field.getModifiers()) ? maker : null;
      if (Source.of(type) == Source.USER) {
        String name = field.getName().replace("val$", "");
        digest.add(name);
        addVariable(
            digest, name.startsWith("this$") ? "" : "the variable " + name, part, partMaker);
      } else {
        add(digest, part, partMaker);
      }
      if (Source.of(type) == Source.LIBRARY && holdsPath(part)) {
        throw Unidentified.value("a " + type.getSimpleName() + ", which reads from a folder");
      }
    }
    Class<?> base = shape.base();
    if (Purity.isContainer(base) && !Modifier.isAbstract(base.getModifiers())) {
      addContainer(digest, value, null);
    } else if (value instanceof Throwable || !Purity.canBeExtended(base)) {
      throw Unidentified.value("a subclass of " + base.getSimpleName());
    }
  }

  private static boolean holdsPath(Object part) {
    return part instanceof Path
        || (part instanceof Optional<?> optional && holdsPath(optional.orElse(null)));
  }

  private void addPlatform(Digest digest, Object value, Class<?> maker) {
    Class<?> type = value.getClass();
    if (Purity.isContainer(type)) {
      addContainer(digest, value, UNCHANGEABLE.matcher(type.getName()).matches() ? maker : null);
    } else if (value instanceof Class<?> literal) {
      digest.add(names.of(literal));
      add(digest, Source.of(literal) == Source.USER ? literal.getEnumConstants() : null, null);
    } else if (type == Object.class) {
      digest.add(number(value));
    } else {
      digest.add(value instanceof PrintStream ? "output" : type.getName());
      add(digest, Contents.ofPlatform(value), value instanceof Optional ? maker : null);
    }
  }

  private void addContainer(Digest digest, Object container, Class<?> maker) {
    add(digest, Contents.besideItems(container), maker);
    if (container instanceof Map<?, ?> map) {
      digest.add("map of " + map.size());
      for (var entry : inOrder(map.entrySet(), Map.Entry::getKey, maker)) {
        add(digest, entry.getKey(), maker);
        add(digest, entry.getValue(), maker);
      }
    } else {
      Collection<?> items = (Collection<?>) container;
      digest.add((items instanceof Set ? "set of " : "list of ") + items.size());
      inOrder(items, item -> item, maker).forEach(item -> add(digest, item, maker));
    }
  }

  /** A hashed container's order differs between processes, so its items go by their hashes. */
  private <T> Collection<T> inOrder(Collection<T> items, Function<T, ?> key, Class<?> maker) {
    if (!(items instanceof Set)
        || items instanceof CopyOnWriteArraySet
        || items.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
      return items;
    }
    record Hashed<T>(String hash, T item) {}
    List<T> list = new ArrayList<>(items);
    // Constants with bodies are anonymous classes, which are numbered as they are met.
    list.sort(Comparator.comparing(item -> key.apply(item) instanceof Enum<?> e ? e.name() : ""));
    return list.stream()
        .map(item -> new Hashed<>(hashOf(key.apply(item), maker), item))
        .sorted(Comparator.comparing(Hashed::hash))
        .map(Hashed::item)
        .toList();
  }

  private void addLambda(Digest digest, Object function, Class<?> maker) {
    Class<?> type = function.getClass();
    Class<?> face = type.getInterfaces()[0];
    digest.add("lambda " + names.of(face));
    if (type == Function.identity().getClass()) {
      return;
    }
    Arrays.stream(type.getInterfaces()).forEach(code::addInstanceOf);
    Lambda lambda = Lambda.of(function);
    boolean users = Source.of(lambda.host()) == Source.USER;
    if (users) {
      code.fileOf(lambda.host());
    }
    if (lambda.methods().size() == 1 && Source.of(lambda.host()) == Source.LIBRARY) {
      Handle method = lambda.methods().get(0);
      digest.add(method.getOwner() + "." + method.getName() + method.getDesc());
    } else if (lambda.methods().size() == 1) {
      code.addCall(digest, lambda.methods().get(0), type);
    } else if (maker != null) {
      String owner = Type.getInternalName(maker);
      code.addCall(
          digest, new Handle(Opcodes.H_INVOKESTATIC, owner, "<clinit>", "()V", false), maker);
    } else {
      throw Unidentified.value(
          "a lambda ("
              + face.getSimpleName()
              + ") that cannot be told from others of its class: create it inside the task, or"
              + " give it a Serializable interface");
    }
    for (int i = 0; i < lambda.captured().size(); i++) {
      addVariable(digest, users ? lambda.describe(i) : "", lambda.captured().get(i), maker);
    }
  }
}
