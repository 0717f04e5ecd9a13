package statecraft.jupyter.internal.help;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Documentation;
import statecraft.view.View;

/** Answers Shift-Tab. JShell finds what is meant, and the library's sources say what it does. */
public final class Inspector {
  private static final Pattern REST_OF_NAME =
      Pattern.compile("\\p{javaJavaIdentifierPart}*([ \\t]*\\()?");
  private static final Pattern BRACKET_OR_TEXT =
      Pattern.compile("[()]|\"(?:\\\\.|[^\"\\\\\\n])*+\"|'\\\\?.'|//.*");
  private static final Pattern CLASS_NAME = Pattern.compile("(?<![\\w.])[A-Z][\\w.]*$");
  private static final Pattern VARIABLE =
      Pattern.compile("(?:\\s|//.*)*+[\\w.<>\\[\\], ?]+\\s\\p{javaJavaIdentifierPart}+\\s*=");
  private static final Pattern RECORD_HEADER = Pattern.compile("\\([^()]*\\)(?=[.(])");
  private static final Pattern TYPE_ARGUMENTS = Pattern.compile("<[^<>]*>");

  // The forms of JShell's signatures: Owner.method(…) or Owner(…), and Owner.field:Type or x:Type.
  private static final Pattern CALL = Pattern.compile("([\\w.]+?)(?:\\.([a-z]\\w*))?\\((.*)\\)");
  private static final Pattern VALUE = Pattern.compile("(?:([\\w.]+)\\.)?([^.:]+)(?::(.*))?");

  private final SourceCodeAnalysis analysis;
  private final List<String> library;

  /** Takes the full names of the classes that notebooks import. */
  public Inspector(SourceCodeAnalysis analysis, List<String> library) {
    this.analysis = analysis;
    this.library = library;
  }

  /** The help for the name at the cursor, or else for the call around it or just before it. */
  public Optional<View> inspect(String code, int cursor) {
    Matcher rest = REST_OF_NAME.matcher(code).region(cursor, code.length());
    String typed = code.substring(0, rest.lookingAt() ? rest.end() : cursor).stripTrailing();
    Stream<String> questions;
    if (typed.endsWith(")") || typed.endsWith(");")) {
      questions = upToOpenBracket(typed.substring(0, typed.lastIndexOf(')')));
    } else {
      // JShell knows a method only by its bracket, and a class only where no value is expected.
      Stream<String> alone = CLASS_NAME.matcher(typed).results().map(MatchResult::group);
      questions =
          Stream.of(Stream.of(typed), alone, Stream.of(typed + "("), upToOpenBracket(typed))
              .flatMap(some -> some);
    }
    for (String question : questions.flatMap(this::contexts).distinct().toList()) {
      List<Documentation> found = analysis.documentation(question, question.length(), true);
      if (!found.isEmpty()) {
        String text = found.stream().map(this::describe).distinct().collect(joining("\n\n"));
        return Optional.of(Listing.text(text));
      }
    }
    return Optional.empty();
  }

  private static Stream<String> upToOpenBracket(String code) {
    Deque<Integer> open = new ArrayDeque<>();
    for (Matcher token = BRACKET_OR_TEXT.matcher(code); token.find(); ) {
      if (token.group().equals("(")) {
        open.push(token.end());
      } else if (token.group().equals(")")) {
        open.poll();
      }
    }
    return open.stream().limit(1).map(end -> code.substring(0, end));
  }

  /**
   * JShell reads code as the body of a method. So of the cell's earlier snippets only the variables
   * are kept, and the last is also tried as a member of a class, in case it declares a method.
   */
  private Stream<String> contexts(String code) {
    StringBuilder variables = new StringBuilder();
    String last = code;
    for (var info = analysis.analyzeCompletion(last);
        info.completeness().isComplete() && !info.remaining().isBlank();
        info = analysis.analyzeCompletion(last)) {
      variables.append(VARIABLE.matcher(info.source()).lookingAt() ? info.source() : "");
      last = info.remaining();
    }
    return Stream.of(variables + last, "class $ { " + variables + last, last);
  }

  private String describe(Documentation found) {
    String signature = RECORD_HEADER.matcher(found.signature()).replaceFirst("");
    Matcher call = CALL.matcher(erased(signature));
    Optional<Comment> comment;
    if (call.find()) {
      Optional<Executable> member =
          type(call.group(1)).flatMap(owner -> member(owner, call.group(2), call.group(3)));
      // JShell often leaves out the parameters' names.
      String head = signature.substring(0, signature.indexOf('('));
      signature = member.map(it -> head + "(" + Listing.parameters(it) + ")").orElse(signature);
      comment = member.flatMap(Sources::of);
    } else {
      comment = ofValue(erased(signature));
    }
    return Listing.entry(
        signature,
        comment
            .or(() -> Optional.ofNullable(found.javadoc()).flatMap(Sources::parse))
            .map(Comment::text));
  }

  /** The comment of a field, or else that of a class or of a variable's class. */
  private Optional<Comment> ofValue(String signature) {
    Matcher value = VALUE.matcher(signature.split(" ", -1)[0]);
    if (!value.matches()) {
      return Optional.empty();
    }
    Optional<Class<?>> owner = Optional.ofNullable(value.group(1)).flatMap(this::type);
    String type = value.group(3) == null ? value.group() : value.group(3);
    return owner.stream()
        .flatMap(it -> Arrays.stream(it.getFields()))
        .filter(field -> field.getName().equals(value.group(2)))
        .findFirst()
        .flatMap(Sources::of)
        .or(() -> type(type).or(() -> owner).flatMap(Sources::of));
  }

  /** The method of this name, or without a name the constructor, that has these parameters. */
  private static Optional<Executable> member(Class<?> owner, String name, String parameters) {
    Executable[] members = name == null ? owner.getConstructors() : owner.getMethods();
    return Arrays.stream(members)
        .filter(member -> name == null || member.getName().equals(name))
        .filter(member -> types(erased(Listing.parameters(member))).equals(types(parameters)))
        .min(Comparator.comparing(Executable::isSynthetic));
  }

  private static String types(String parameters) {
    return parameters.replace("...", "[]").replaceAll("\\w+\\.|(?<!,) \\w+(?=,|$)", "");
  }

  /** The library's class that a name such as {@code Circuit.Builder} means. */
  private Optional<Class<?>> type(String name) {
    String[] nesting = name.replaceFirst("^statecraft\\.([a-z]\\w*\\.)+", "").split("\\.", 2);
    String inner = nesting.length > 1 ? "$" + nesting[1].replace('.', '$') : "";
    return library.stream()
        .filter(full -> full.endsWith("." + nesting[0]))
        .flatMap(full -> load(full + inner))
        .min((a, b) -> Boolean.compare(Listing.isApi(b), Listing.isApi(a)));
  }

  private static Stream<Class<?>> load(String name) {
    try {
      return Stream.of(Class.forName(name, false, Inspector.class.getClassLoader()));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return Stream.empty();
    }
  }

  private static String erased(String signature) {
    String shorter = TYPE_ARGUMENTS.matcher(signature).replaceAll("");
    return shorter.equals(signature) ? signature : erased(shorter);
  }
}
