package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Surface;
import statecraft.view.internal.canvas.Text;

/** What a figure draws, in the coordinates of its page. */
final class Pictures implements Surface {
  record Mark(Rectangle2D box, Color color, BasicStroke stroke) {}

  record Label(String text, Rectangle2D box) {}

  final List<Mark> marks = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  private AffineTransform transform = new AffineTransform();

  static Pictures of(Figure figure) {
    Pictures picture = new Pictures();
    figure.page().playOn(picture);
    return picture;
  }

  static void assertRefused(String words, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  List<String> texts() {
    return labels.stream().map(Label::text).toList();
  }

  List<Rectangle2D> boxesOf(String text) {
    return labels.stream().filter(label -> label.text.equals(text)).map(Label::box).toList();
  }

  List<Rectangle2D> fills(Color color) {
    return marks.stream()
        .filter(m -> m.stroke == null && m.color.equals(color))
        .map(Mark::box)
        .toList();
  }

  List<Mark> dashed() {
    return marks.stream().filter(m -> m.stroke != null && m.stroke.getDashArray() != null).toList();
  }

  @Override
  public void fill(Shape shape, Color color) {
    stroke(shape, color, null);
  }

  @Override
  public void stroke(Shape shape, Color color, BasicStroke stroke) {
    marks.add(new Mark(transform.createTransformedShape(shape).getBounds2D(), color, stroke));
  }

  @Override
  public void text(Text text, double x, double y, Drawing.Align anchor, Color color) {
    labels.add(
        new Label(
            text.runs().stream().map(Text.Run::characters).collect(Collectors.joining()),
            transform.createTransformedShape(text.outline(x, y)).getBounds2D()));
  }

  @Override
  public void group(AffineTransform inner, Rectangle2D clip, Runnable content) {
    AffineTransform outer = new AffineTransform(transform);
    transform.concatenate(inner);
    content.run();
    transform = outer;
  }
}
