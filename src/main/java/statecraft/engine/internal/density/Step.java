package statecraft.engine.internal.density;

/** A linear map on Pauli coefficients. Arrays may be longer than the part in use. */
interface Step {
  /** The number of coefficients that it reads. */
  int inputSize();

  /** Takes on the parameter values for the calls that follow. */
  default void prepare(double[] x) {}

  /** out = M · in. */
  void forward(double[] in, double[] out, Scratch scratch);

  /**
   * Given λ = ∂cost/∂out, adds this step's share to the gradient and overwrites λ with Mᵀλ =
   * ∂cost/∂in.
   */
  void backward(double[] in, double[] lambda, double[] x, double[] gradient, Scratch scratch);
}
