// The live cells of beyond.ipynb against the stored experiments.

// after open-chain-live
agree(
    Rows.of(prepared).where("angle error", 0.0).map(row -> row.with("n", spins).with("h", field).with("beta", beta)
        .with("E", row.number("energy per site")).with("S", row.number("entropy per site"))).toTable(""),
    Reproduction.of("beyond", Scale.QUICK).stored("open-chain-gibbs").rows(),
    "n h beta", "D=relative_entropy E=energy_per_site S=exact_entropy_per_site", 1e-10);
