package statecraft.math.internal.dense;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import statecraft.math.internal.Warnings;

/**
 * The one door to OpenBLAS. It is loaded for the first large matrix, so small work pays neither its
 * time nor its memory. Without it, or under {@code -Dstatecraft.openblas=false}, Java does the
 * work.
 */
public final class NativeAlgebra {
  /** The choice hangs on the size alone, so that a result does not depend on what ran before. */
  private static final int LARGEST_IN_JAVA = 128;

  private NativeAlgebra() {}

  /** Whether work that costs about as much as the cube of this size goes to OpenBLAS. */
  public static boolean takes(double size) {
    return isLarge(size)
        && Boolean.parseBoolean(System.getProperty("statecraft.openblas", "true"))
        && Library.LOADED;
  }

  /** Whether work of that size would go to OpenBLAS, if it were there. */
  public static boolean isLarge(double size) {
    return size > LARGEST_IN_JAVA;
  }

  private static final class Library {
    static final boolean LOADED = load();

    /** On a thread of its own, since an interrupt would break the unpacking for good. */
    private static boolean load() {
      try {
        CompletableFuture.runAsync(OpenBlas::load, task -> new Thread(task).start()).join();
        return true;
      } catch (CompletionException | LinkageError failure) {
        Warnings.say(
            "OpenBLAS did not load, so large dense matrices take about ten times as long ("
                + (failure.getCause() == null ? failure : failure.getCause())
                + "). -Dstatecraft.openblas=false does without it");
        return false;
      }
    }
  }
}
