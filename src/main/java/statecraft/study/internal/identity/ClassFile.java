package statecraft.study.internal.identity;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The methods of a class, in the order of their names.
 *
 * @param late whether they come from a file that may have changed since the class was loaded
 */
record ClassFile(List<Body> bodies, boolean late) {
  private static final int VERSION_OFFSET = 6;

  private static final ClassValue<ClassFile> READ =
      new ClassValue<>() {
        @Override
        protected ClassFile computeValue(Class<?> type) {
          try {
            return read(type);
          } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            throw Unidentified.because("the code of " + type.getName() + " cannot be read");
          }
        }
      };

  static ClassFile of(Class<?> type) {
    return READ.get(type);
  }

  Optional<Body> find(String name, String descriptor) {
    return bodies.stream()
        .filter(body -> body.name.equals(name) && body.descriptor.equals(descriptor))
        .findFirst();
  }

  private static ClassFile read(Class<?> type) throws IOException, ReflectiveOperationException {
    String name = "/" + Type.getInternalName(type) + ".class";
    try (InputStream in = type.getResourceAsStream(name)) {
      if (in == null) {
        return new ClassFile(parse(type, bytesInKernel(type)), false);
      }
      List<Body> bodies = parse(type, in.readAllBytes());
      URL resource = type.getResource(name);
      Optional<Path> file = resource == null ? Optional.empty() : Source.fileOf(resource);
      return new ClassFile(bodies, file.isPresent() && Source.isNewerThanProcess(file.get()));
    }
  }

  /** JJava serves no resources for a cell's classes, but the owner of its loader holds them. */
  private static byte[] bytesInKernel(Class<?> type) throws ReflectiveOperationException {
    Object classes = field(field(type.getClassLoader(), "this$0"), "declaredClasses");
    return ((byte[]) ((Map<?, ?>) classes).get(type.getName())).clone();
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  /**
   * ASM refuses a class of a newer Java than it knows, so the version is hidden from it. It still
   * refuses an unknown instruction or kind of constant.
   */
  static List<Body> parse(Class<?> type, byte[] bytes) {
    ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, (short) Opcodes.V17);
    List<Body> bodies = new ArrayList<>();
    ClassVisitor methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            Body body = new Body(type, access, name, descriptor);
            bodies.add(body);
            return body;
          }
        };
    new ClassReader(bytes).accept(methods, ClassReader.SKIP_FRAMES);
    bodies.sort(Comparator.comparing(body -> body.name + body.descriptor));
    return bodies;
  }
}
