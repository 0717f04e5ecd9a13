package statecraft.io.internal.qasm;

/** A formula of a program, which has a value once its names have. */
interface Expression {
  Polynomial value(Scope scope);
}
