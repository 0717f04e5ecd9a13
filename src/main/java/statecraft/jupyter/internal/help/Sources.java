package statecraft.jupyter.internal.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The Javadoc of the library, read from the sources that its jar carries. */
final class Sources {
  private static final String FOLDER = "/META-INF/sources/";
  private static final String CLASS = "";
  private static final String CONSTRUCTOR = "<init>";
  private static final Map<Class<?>, List<Entry>> FILES = new ConcurrentHashMap<>();

  /** A commented declaration. Only methods and constructors have a list of parameters. */
  private record Entry(String owner, String name, List<Argument> parameters, Comment comment) {}

  private record Argument(String type, String name) {}

  private Sources() {}

  static Optional<Comment> of(Class<?> type) {
    return entries(type, CLASS).map(Entry::comment).findFirst();
  }

  static Optional<Comment> of(Field field) {
    return entries(field.getDeclaringClass(), field.getName())
        .filter(entry -> entry.parameters == null)
        .map(Entry::comment)
        .findFirst();
  }

  /** A member's own comment, or else what its record or a supertype says of it. */
  static Optional<Comment> of(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Constructor) {
      return declared(owner, CONSTRUCTOR, member).or(() -> of(owner));
    }
    return ancestry(owner)
        .flatMap(
            type ->
                declared(type, member.getName(), member).or(() -> component(type, member)).stream())
        .findFirst();
  }

  /** The text of a comment that has no file. */
  static Optional<Comment> parse(String comment) {
    return read("/**" + comment + "*/ class Any {}").stream().map(Entry::comment).findFirst();
  }

  /** A type, and then its supertypes. */
  static Stream<Class<?>> ancestry(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(Sources::ancestry)).distinct();
  }

  private static Optional<Comment> component(Class<?> type, Executable accessor) {
    return of(type)
        .filter(comment -> type.isRecord() && accessor.getParameterCount() == 0)
        .map(comment -> comment.parameters().get(accessor.getName()))
        .map(phrase -> Comment.of(Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1)));
  }

  /** A parameter matches by its type, or by its name where the type is a variable such as T. */
  private static Optional<Comment> declared(Class<?> type, String name, Executable member) {
    Parameter[] actual = member.getParameters();
    return entries(type, name)
        .filter(entry -> entry.parameters != null && entry.parameters.size() == actual.length)
        .filter(
            entry ->
                IntStream.range(0, actual.length)
                    .allMatch(i -> matches(entry.parameters.get(i), actual[i])))
        .min(Comparator.comparing(entry -> entry.parameters.stream().anyMatch(Sources::isVariable)))
        .map(Entry::comment);
  }

  private static boolean matches(Argument written, Parameter actual) {
    return written.type.equals(actual.getType().getSimpleName())
        || (isVariable(written) && written.name.equals(actual.getName()));
  }

  private static boolean isVariable(Argument written) {
    return written.type.matches("[A-Z](\\[])*");
  }

  private static Stream<Entry> entries(Class<?> type, String name) {
    return FILES.computeIfAbsent(type.getNestHost(), Sources::file).stream()
        .filter(entry -> entry.owner.equals(type.getSimpleName()) && entry.name.equals(name));
  }

  private static List<Entry> file(Class<?> type) {
    String name = FOLDER + type.getName().replace('.', '/') + ".java";
    try (InputStream in = Sources.class.getResourceAsStream(name)) {
      return in == null ? List.of() : read(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Entry> read(String source) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Any.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problem -> {}, List.of("-proc:none"), null, List.of(file));
    Reader reader = new Reader(DocTrees.instance(task));
    try {
      task.parse().forEach(unit -> reader.scan(unit, ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader.entries;
  }

  private static final class Reader extends TreePathScanner<Void, String> {
    private final DocTrees trees;
    private final List<Entry> entries = new ArrayList<>();

    Reader(DocTrees trees) {
      this.trees = trees;
    }

    @Override
    public Void visitClass(ClassTree tree, String outer) {
      add(tree.getSimpleName().toString(), CLASS, null);
      return super.visitClass(tree, tree.getSimpleName().toString());
    }

    @Override
    public Void visitMethod(MethodTree tree, String owner) {
      List<Argument> parameters = tree.getParameters().stream().map(Reader::argument).toList();
      add(owner, tree.getName().toString(), parameters);
      return null;
    }

    @Override
    public Void visitVariable(VariableTree tree, String owner) {
      add(owner, tree.getName().toString(), null);
      return null;
    }

    private static Argument argument(VariableTree parameter) {
      String erased = Objects.toString(parameter.getType()).replaceAll("<.*>|\\w+\\.(?=\\w)", "");
      return new Argument(erased.replace("...", "[]"), parameter.getName().toString());
    }

    private void add(String owner, String name, List<Argument> parameters) {
      DocCommentTree comment = trees.getDocCommentTree(getCurrentPath());
      if (comment != null) {
        entries.add(new Entry(owner, name, parameters, Comment.of(comment)));
      }
    }
  }
}
