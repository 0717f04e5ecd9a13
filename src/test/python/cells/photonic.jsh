// The figure cells of photonic.ipynb against the experiments. Where a search's path decides the
// numbers, the experiment runs here too, as rounding differs between machines.

// after fig2
agree(structure, Reproduction.of("photonic", Scale.QUICK).stored("fig2").rows().where("sites", 3), "N=bosons Λ=lambda", "IPR=ipr entropy", 1e-9);

// after fig11
agree(profiles, Reproduction.of("photonic", Scale.QUICK).stored("fig11").rows(), "lambda", "fidelity", 1e-5);

// after fig7
agree(depths, Reproduction.of("photonic", Scale.QUICK).live("fig7").rows().where("start", "monomodal").where("protocol", "one start")
    .map(row -> row.with("first", row.numbers("scan_layers")[0])), "lambda bosons", "layers=first", 0);

// after fig15
agree(vqe, Reproduction.of("photonic", Scale.QUICK).stored("fig15").rows().where("sites", 4).where("start", "bimodal"), "lambda", "objective fidelity", 1e-5);

// after fig16a
agree(Rows.of(map).map(row -> row.with("F", row.number("median F"))).toTable(""),
    Reproduction.of("photonic", Scale.QUICK).live("fig16a").rows().where("start", "monomodal"), "lambda bosons layers", "F=median_fidelity", 1e-9);
