package statecraft.measure;

import java.util.function.Supplier;

/** A costly value that is made when it is first asked for, and then kept. */
final class Once<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private transient T value;

  Once(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
