package statecraft.study.internal.identity;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;

/**
 * The calls outside the user's code that are known to bring nothing into a task: each answer
 * depends on the receiver and the arguments alone. Printing, writing and waiting are among them.
 *
 * <p>A method of an interface, such as {@code Supplier.get}, is safe because its receiver can only
 * be an understood value or the result of another call from this list.
 */
final class Purity {
  /** The methods, each as its name and descriptor, of the classes that match. */
  private record Rule(Pattern classes, Pattern methods) {}

  private static final String ALL = ".*";

  private static final List<Rule> RULES =
      List.of(
          rule(
              "java.lang.(Object|String|StringBuilder|StringBuffer|CharSequence|Character|Number"
                  + "|Byte|Short|Float|Double|Enum|Record|Comparable|Iterable|Runnable|Appendable"
                  + "|AutoCloseable|ThreadLocal)",
              ALL),
          rule("java.lang.(Integer|Long|Boolean)", allBut("get(Integer|Long|Boolean)")),
          rule("java.lang.(Math|StrictMath)", allBut("random")),
          rule("java.lang.System", only("arraycopy|lineSeparator|exit|gc")),
          rule("java.lang.Runtime", only("getRuntime|halt")),
          rule(
              "java.lang.Thread",
              only("sleep|currentThread|interrupt|interrupted|isInterrupted|onSpinWait|yield")),
          rule(
              "java.lang.Class",
              only(
                  "getName|getSimpleName|getEnumConstants|isInstance|cast|desiredAssertionStatus")),
          rule(
              "java.lang.(invoke.(LambdaMetafactory|StringConcatFactory)"
                  + "|runtime.(ObjectMethods|SwitchBootstraps))",
              ALL),
          rule("java.math.\\w+|java.time.Duration|java.nio.charset.StandardCharsets", ALL),
          rule(
              "java.util.(Arrays|Objects|Optional\\w*|Comparator|Map.Entry|AbstractMap.\\w+|BitSet"
                  + "|StringJoiner|StringTokenizer|\\w+SummaryStatistics|Spliterators?.*|HexFormat"
                  + "|Base64.*|Enumeration|(function|stream|regex).*)",
              ALL),
          rule("java.util.Collections", "(?!shuffle\\(Ljava/util/List;\\)).*"),
          rule("java.util.Locale", only("<init>|of|forLanguageTag")),
          rule("java.util.(Random|SplittableRandom)", "(?!<init>\\(\\)).*"),
          rule("java.util.random.RandomGenerator", allBut("of|getDefault")),
          rule("java.util.concurrent.((atomic|locks).*|TimeUnit|Callable)", ALL),
          rule("java.util.concurrent.(CountDownLatch|CyclicBarrier|Semaphore)", ALL),
          rule("java.io.(PrintStream|PrintWriter|\\w*Writer|\\w*OutputStream)", ALL),
          rule("java.io.InputStream", only("readAllBytes|close")),
          rule("java.io.File", only("<init>|getName|getPath|toPath")),
          rule(
              "java.nio.file.Paths?",
              only("of|get|resolve|resolveSibling|getParent|getFileName|toFile")),
          rule(
              "java.nio.file.Files",
              only("write|writeString|newBufferedWriter|newOutputStream|createDirectories")),
          rule(
              "org.apache.commons.math3.(analysis|complex|distribution|exception|fitting|fraction"
                  + "|geometry|linear|ode|optim|primes|special|transform|util"
                  + "|stat.(StatUtils|correlation|descriptive|regression)).*",
              allBut("random|sample|shuffle|getRandom\\w*")),
          rule("org.apache.commons.rng.*", ALL),
          rule("org.ejml.(data|dense|interfaces).*", ALL),
          rule(
              "tech.tablesaw.(aggregate|api|columns|filtering|joining|selection|sorting|table)\\..*",
              allBut("(sample|stratifiedSample|selectNRowsAtRandom)\\w*")),
          rule("it.unimi.dsi.fastutil.(?!io\\.).*", ALL),
          rule(
              "org.dflib.jjava.jupyter.kernel.BaseNotebookStatics",
              only("printf|display|updateDisplay")));

  /** The library reaches the outside only through a file or a stream that it is handed. */
  private static final Pattern READS =
      Pattern.compile("(?!write|save).*\\(.*Ljava/(io/(?!Serializable)|nio/|net/).*\\).*");

  private static final Pattern FOLLOWS_LOCALE =
      Pattern.compile("formatted\\(.*|format\\(Ljava/lang/String.*|to(Upper|Lower)Case\\(\\).*");

  private Purity() {}

  static boolean allows(Class<?> owner, Handle call, Class<?> caller) {
    String method = call.getName() + call.getDesc();
    if (Source.of(owner) == Source.LIBRARY) {
      return !READS.matcher(method).matches();
    }
    if (owner == Class.class && call.getName().equals("getResourceAsStream")) {
      // The papers' data is part of the build.
      return Source.CLIENTS.matcher(caller.getName()).matches()
          && Source.location(caller).equals(Source.location(Purity.class));
    }
    return owner.isArray()
        || isContainer(owner)
        || Throwable.class.isAssignableFrom(owner)
        || (owner.isEnum() && call.getName().matches("ordinal|name|values|valueOf"))
        || RULES.stream()
            .anyMatch(
                rule ->
                    rule.classes.matcher(owner.getName()).matches()
                        && rule.methods.matcher(method).matches());
  }

  /** Whether a static field outside the user's code is always the same. */
  static boolean isConstant(Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (owner == System.class) {
      return !field.getName().equals("in");
    }
    return Modifier.isFinal(field.getModifiers())
        && (Source.of(owner) == Source.LIBRARY
            || field.isEnumConstant()
            || RULES.stream().anyMatch(rule -> rule.classes.matcher(owner.getName()).matches()));
  }

  /** Whether a class of the user's may extend this one, and so answer calls with its methods. */
  static boolean canBeExtended(Class<?> type) {
    return Source.of(type) != Source.PLATFORM
        || List.of(Object.class, Record.class, Enum.class, Number.class).contains(type)
        || isContainer(type)
        || Throwable.class.isAssignableFrom(type);
  }

  /** Whether the answer also depends on the default locale. */
  static boolean followsLocale(Class<?> owner, Handle call) {
    return owner == String.class
        && FOLLOWS_LOCALE.matcher(call.getName() + call.getDesc()).matches();
  }

  /** The JDK's own collections, maps and iterators. */
  static boolean isContainer(Class<?> type) {
    return (type.getPackageName().equals("java.util")
            || type.getPackageName().equals("java.util.concurrent"))
        && (Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || (type.isInterface() && Iterator.class.isAssignableFrom(type)));
  }

  private static Rule rule(String classes, String methods) {
    return new Rule(Pattern.compile(classes), Pattern.compile(methods));
  }

  private static String only(String names) {
    return "(" + names + ")\\(.*";
  }

  private static String allBut(String names) {
    return "(?!" + only(names) + ").*";
  }
}
