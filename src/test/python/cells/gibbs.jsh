// The cells of fig7, fig12 and fig13 draw the same random numbers as their experiments at quick scale.

// after fig6
/**
 * For a cell whose search is shorter than the stored one. At the cell's angles, the experiment's own
 * model must give the cell's numbers, and those must lie near the stored minima.
 */
void sameModel(Rows cell, String id, String keys) throws Exception {
  var check = Experiment.class.getDeclaredMethod("check");
  check.setAccessible(true);
  Findings stored = Reproduction.of("gibbs", Scale.QUICK).stored(id);
  var recompute = ((Optional<Function<DataRow, DataRow>>) check.invoke(stored.experiment())).get();
  agree(cell.toTable(""), cell.map(row -> row.with(recompute.apply(row))), keys, "objective fidelity", 1e-9);
  agree(cell.toTable(""), stored.rows(), keys, "objective fidelity", 3e-3);
}
sameModel(Rows.of(isingCurves).map(row -> row.with("h", h)), "fig6", "h n beta");

// after fig7
agree(noisyCurves, Reproduction.of("gibbs", Scale.QUICK).live("fig7").rows(),
    "n beta", "objective fidelity noisy=fidelity_noisy", 1e-9);

// after fig11
sameModel(Rows.of(xxzCurves).map(row -> row.with("h", h).with("delta", row.number("Δ"))),
    "fig11", "h delta n beta");

// after fig12
agree(shotCurves, Reproduction.of("gibbs", Scale.QUICK).live("fig12").rows().where("delta", delta),
    "n beta", "objective fidelity", 1e-9);

// after fig13
agree(biases, Reproduction.of("gibbs", Scale.QUICK).live("fig13").rows(),
    "h n beta estimator", "bias", 1e-9);

// after second-layer
sameModel(Rows.of(layerCurves).map(row -> row.with("h", h).with("n", n)
    .with("ancilla_layers", row.integer("layers"))), "second-layer", "h n ancilla_layers beta");
