package statecraft.papers.prhqaoa;

/** Whether a circuit's weights are fixed, or optimised with its angles. */
enum Ansatz {
  CONVENTIONAL("conventional"),
  PRH("PRH");

  private final String label;

  Ansatz(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
