package statecraft.math.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * The one door to the Vector API. It opens when the JVM was started with {@code
 * --add-modules=jdk.incubator.vector} and can compile vectors well; {@code
 * -Dstatecraft.scalar=true} shuts it.
 */
public final class VectorApi {
  private static final boolean USABLE =
      !Boolean.getBoolean("statecraft.scalar")
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && compilesWell();

  private VectorApi() {}

  /**
   * An instance of a class in the caller's package that uses the Vector API, if that may be used.
   */
  public static <T> Optional<T> load(
      MethodHandles.Lookup caller, String simpleName, Class<T> type) {
    if (!USABLE) {
      return Optional.empty();
    }
    try {
      Class<?> found = caller.findClass(caller.lookupClass().getPackageName() + "." + simpleName);
      return Optional.of(
          type.cast(caller.findConstructor(found, MethodType.methodType(void.class)).invoke()));
    } catch (Throwable e) {
      throw new IllegalStateException(
          simpleName + " did not load: run with -Dstatecraft.scalar=true", e);
    }
  }

  /**
   * Without the optimising compiler or a multiply-add instruction, vectors are far slower than
   * scalars.
   */
  private static boolean compilesWell() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm != null
          && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue())
          && Integer.parseInt(vm.getVMOption("TieredStopAtLevel").getValue()) >= 4
          && Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue()) >= 16;
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}
