package statecraft.papers.bosonicqaoa;

import java.util.Locale;
import statecraft.model.BoseHubbard;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.study.DataRow;

/** The models, each an open Bose-Hubbard chain with L, J, U and μ. */
enum Regime {
  /** ω(n₀ + n₁) + λ(a₀†a₁ + a₁†a₀) with ω = 2 and λ = 1. */
  OSCILLATORS("Two oscillators", 2, -1, 0, -2),
  WEAK("Weak interaction", 4, 10, 1, -12.5),
  STRONG_PRINTED("μ = −0.5 as printed", 4, 1, 10, -0.5),
  /** With μ/U = −0.5, which makes the vacuum the ground state, as the paper says it is. */
  STRONG_VACUUM("μ = −5", 4, 1, 10, -5);

  private final String title;
  private final int sites;
  private final double hopping;
  private final double interaction;
  private final double mu;

  Regime(String title, int sites, double hopping, double interaction, double mu) {
    this.title = title;
    this.sites = sites;
    this.hopping = hopping;
    this.interaction = interaction;
    this.mu = mu;
  }

  /** What a figure calls the model of a row. */
  static String title(DataRow row) {
    return row.choice("model", Regime.class).title;
  }

  BoseHubbard model(int levels) {
    return BoseHubbard.of(Lattice.chain(sites), new Levels(sites, levels), hopping, interaction)
        .withChemicalPotential(mu);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
