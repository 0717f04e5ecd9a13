package statecraft.jupyter.internal.shell;

import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Set;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;
import statecraft.jupyter.internal.reflect.Handle;

/**
 * Where a variable's value lies: a static field of the class that JShell wraps a declaration in.
 *
 * @param wrap JShell's description of that class
 */
record Slot(VarSnippet declaration, Object wrap, Field field) {
  static Slot of(VarSnippet declaration, ClassLoader loader) {
    try {
      Field field =
          Class.forName(className(declaration), true, loader).getField(declaration.name());
      field.setAccessible(true);
      return new Slot(declaration, new Handle(declaration).call("outerWrap").target(), field);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The name of the class that wraps a snippet. */
  static String className(Snippet snippet) {
    return new Handle(snippet).call("classFullName").as(String.class);
  }

  /** Whether the other declaration's value can lie here instead. */
  boolean canStandFor(Slot other) {
    Handle mine = new Handle(declaration);
    Handle theirs = new Handle(other.declaration);
    return field.equals(other.field)
        || (field.getGenericType().equals(other.field.getGenericType())
            && Objects.equals(mine.field("fullTypeName"), theirs.field("fullTypeName"))
            && theirs.field("anonymousClasses").as(Set.class).isEmpty());
  }

  /** Makes all later code read and write the other declaration's variable here. */
  void standFor(Slot other) {
    new Handle(other.declaration).call("setOuterWrap", wrap);
  }

  Object get() {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void set(Object value) {
    try {
      field.set(null, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
