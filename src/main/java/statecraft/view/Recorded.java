package statecraft.view;

import org.knowm.xchart.internal.chartpart.IChart;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.xchart.Recorder;

/** An XChart chart as it looked when it became a figure. */
final class Recorded extends Figure {
  private final Drawing drawing;
  private final String name;

  Recorded(IChart chart) {
    drawing = Recorder.record(chart);
    name = chart.getTitle();
  }

  @Override
  Drawing draw(Slot slot) {
    return new Drawing().place(drawing, 0, 0, 1);
  }

  @Override
  String describe() {
    return name == null || name.isBlank() ? "chart" : "chart: " + name;
  }
}
