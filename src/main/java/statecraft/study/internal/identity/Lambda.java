package statecraft.study.internal.identity;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;

/**
 * A lambda, taken apart.
 *
 * <p>A serializable one tells its method, and the library is compiled so that all of its own are.
 * Any other is one of those in its class that have its interface and capture the same types.
 *
 * @param host the class in which it is written
 * @param methods each method that may be the one that it calls
 * @param captured the values that it passes to that method first
 */
record Lambda(Class<?> host, List<Handle> methods, List<Object> captured) {
  private static final String MARK = "$$Lambda";

  static boolean isOne(Class<?> type) {
    return type.isHidden() && type.getName().contains(MARK);
  }

  static Lambda of(Object lambda) {
    Class<?> type = lambda.getClass();
    Class<?> host = Classes.load(type.getName().substring(0, type.getName().indexOf(MARK)), type);
    if (lambda instanceof Serializable) {
      SerializedLambda form = formOf(lambda);
      Handle method =
          new Handle(
              form.getImplMethodKind(),
              form.getImplClass(),
              form.getImplMethodName(),
              form.getImplMethodSignature(),
              false);
      return new Lambda(
          host,
          List.of(method),
          IntStream.range(0, form.getCapturedArgCount()).mapToObj(form::getCapturedArg).toList());
    }
    if (Source.of(type) == Source.PLATFORM) {
      throw Unidentified.value(
          "a function made by " + host.getSimpleName() + ": write it as a lambda of your own");
    }
    List<Field> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .sorted(Comparator.comparing(f -> Integer.valueOf(f.getName().replaceAll("\\D", ""))))
            .toList();
    Type shape =
        Type.getMethodType(
            Type.getType(type.getInterfaces()[0]),
            fields.stream().map(field -> Type.getType(field.getType())).toArray(Type[]::new));
    return new Lambda(
        host,
        ClassFile.of(host).bodies().stream()
            .flatMap(body -> body.lambdas(shape).stream())
            .distinct()
            .toList(),
        fields.stream().map(field -> Classes.read(field, lambda)).toList());
  }

  /** How to speak of a captured value: by its name, if the compiler has kept that. */
  String describe(int index) {
    Handle method = methods.get(0);
    Object value = captured.get(index);
    return ClassFile.of(host)
        .find(method.getName(), method.getDesc())
        .filter(body -> methods.size() == 1 && body.name.startsWith("lambda$"))
        .flatMap(body -> body.argumentName(index))
        .map(name -> name.equals("this") ? "" : "the variable " + name)
        .orElseGet(
            () ->
                "captured variable number "
                    + (index + 1)
                    + (value == null || isOne(value.getClass())
                        ? ""
                        : " (" + Classes.shortName(value.getClass()) + ")"));
  }

  /** Asked through a stream, which may do so even of the JDK's comparators. */
  private static SerializedLambda formOf(Object lambda) {
    SerializedLambda[] form = new SerializedLambda[1];
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object replacement) {
            form[0] = (SerializedLambda) replacement;
            return null;
          }
        }) {
      out.writeObject(lambda);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return form[0];
  }
}
