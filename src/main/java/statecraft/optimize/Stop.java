package statecraft.optimize;

/** Why an optimiser stopped. A run that could not move is {@link #STALLED}, never converged. */
public enum Stop {
  GOAL("the objective reached its goal"),
  CONVERGED("it converged to its tolerance"),
  STALLED("no further step lowered the objective"),
  BUDGET("it ran out of iterations"),
  NOT_FINITE("the objective or its gradient was not finite");

  private final String reason;

  Stop(String reason) {
    this.reason = reason;
  }

  @Override
  public String toString() {
    return reason;
  }
}
