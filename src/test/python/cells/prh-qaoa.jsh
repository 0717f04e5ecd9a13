// The figure cells of prh-qaoa.ipynb against the stored experiments.

// after fig1
agree(boundaries, Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig1").rows().where("n", 12), "lattice p", "objective", 1e-9);

// after fig2
agree(weights, Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig2").rows(), "lattice ansatz p", "objective", 1e-7);

// after fig4
agree(disorder, Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig4").rows().where("sample", 0, 1)
    .summarize(both -> DataRow.of("mean", both.mean("objective")), "D", "sample", "ansatz", "p"), "D pair=sample ansatz p", "mean", 1e-7);

// after fig8
agree(heisenberg, Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig8").rows(), "lattice ansatz p", "objective", 1e-7);

// after fig5
agree(cats, Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig5").rows().where("n", 9), "lattice ansatz p", "objective", 1e-7);

// after fig15
agree(Rows.of(damping).map(row -> row.with("miss", row.number("1 − f"))).toTable(""),
    Reproduction.of("prh-qaoa", Scale.QUICK).stored("fig15").rows().where("angles", "all π/4"), "Γ=strength", "miss=objective", 1e-10);
