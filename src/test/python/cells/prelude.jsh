// What the checks of every notebook may call. See docs/figures.md.

/**
 * Fails unless each row of a cell's table has one row of the experiment with the same keys, and
 * the two agree in the columns. Names are separated by spaces; "F=fidelity" pairs the cell's F with
 * the experiment's fidelity.
 */
void agree(Table cell, Rows experiment, String keys, String columns, double tolerance) {
  if (cell.isEmpty()) throw new AssertionError("the cell made no rows");
  for (DataRow row : Rows.of(cell)) {
    Rows same = experiment;
    for (String key : keys.isEmpty() ? new String[0] : keys.split(" ")) {
      String[] names = key.split("=");
      Object value = cell.column(names[0]) instanceof NumericColumn ? (Object) row.number(names[0]) : row.text(names[0]);
      same = same.where(names[names.length - 1], value);
    }
    if (same.size() != 1) throw new AssertionError("the experiment has " + same + " for " + row);
    for (String column : columns.split(" ")) {
      String[] names = column.split("=");
      double expected = same.value(names[names.length - 1]);
      if (!(Math.abs(row.number(names[0]) - expected) <= tolerance)) {
        throw new AssertionError("the experiment has " + column + " = " + expected + " for " + row);
      }
    }
  }
}
