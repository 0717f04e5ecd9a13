// A cell that searches draws the same random starts as its experiment at quick scale.

// after fig1
Rows cheapestRows = Reproduction.of("bosonic-qaoa", Scale.QUICK).stored("fig1").rows()
    .where("series", "binary, any pairs", "symmetric", "unary, one pair")
    .map(row -> row.with("code", row.text("series").split(",")[0]));
agree(costs, cheapestRows, "code D", "cnots", 0);

// after fig2
agree(negativities, Reproduction.of("bosonic-qaoa", Scale.QUICK).stored("fig2").rows(),
    "D j", "negativity=log_negativity", 1e-9);

// after fig3
agree(tuned.map(row -> row.with(judge(states.get(row.text("mixer")), target))).toTable(""),
    Reproduction.of("bosonic-qaoa", Scale.QUICK).live("fig3").rows(),
    "mixer", "objective F=fidelity S=relative_entropy", 1e-4);

// after fig4ab
agree(cooled, Reproduction.of("bosonic-qaoa", Scale.QUICK).live("fig4ab").rows(),
    "mixer beta", "F=fidelity S=relative_entropy", 1e-4);

// after fig4cd
agree(deepened, Reproduction.of("bosonic-qaoa", Scale.QUICK).live("fig4cd").rows(),
    "mixer p", "F=fidelity S=relative_entropy", 1e-4);

// after fig5b
Rows storedEnds = Reproduction.of("bosonic-qaoa", Scale.QUICK).stored("fig5b").rows()
    .where("p", layers).map(row -> row.with("first", row.numbers("occupations")[0]));
agree(Rows.of(paths).where("layers applied", layers).toTable(""), storedEnds,
    "mixer", "F=fidelity ⟨n₀⟩=first", 2e-3);
