package statecraft.optimize.internal.methods;

/** A running estimate H of the inverse Hessian. It starts as the identity. */
interface Curvature {
  /** direction = −H · gradient. */
  void descend(double[] gradient, double[] direction);

  /** Learns that the step s changed the gradient by y, where s · y is positive. */
  void update(double[] s, double[] y);

  /** Returns to the identity. */
  void forget();
}
