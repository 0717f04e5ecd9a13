package statecraft.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.view.Pictures.assertRefused;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.QuickChart;
import org.w3c.dom.Document;

class FormatsTest {
  private static final Chart CHART = Chart.of("series", new double[] {0.5, 2.25, 1});

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  @Test
  void aPngHasTwiceTheNominalSizeAndKeepsItsColours() throws Exception {
    Bars bars = Bars.of("", List.of("a"), new double[] {1});
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(bars.png()));
    String width = parse(bars.svg()).getDocumentElement().getAttribute("width");
    assertEquals(2 * Integer.parseInt(width), image.getWidth());
    assertEquals(0xFFFFFFFF, image.getRGB(0, 0));
    assertEquals(0xFF0072B2, image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    assertTrue(CHART.png().length < 40_000);
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    String text = "</text><script>\"a\" & b</script>";
    Document svg = parse(CHART.named(text).title(text + "\u0001\ud800").caption(text).svg());
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("\n" + text + "\n"));
  }

  @Test
  void aPdfHasATrueIndexAndBalancedContent() throws Exception {
    String pdf = new String(CHART.pdf(), ISO_8859_1);
    List<String> lines = pdf.lines().toList();
    int index = Integer.parseInt(lines.get(lines.size() - 2));
    List<String> entries = pdf.substring(index).lines().toList();
    assertEquals("xref", entries.get(0));
    for (int object = 1; object <= 4; object++) {
      int offset = Integer.parseInt(entries.get(2 + object).substring(0, 10));
      assertTrue(pdf.startsWith(object + " 0 obj", offset));
    }
    byte[] stream = pdf.substring(pdf.indexOf("stream\n") + 7).getBytes(ISO_8859_1);
    String content =
        new String(
            new InflaterInputStream(new ByteArrayInputStream(stream)).readAllBytes(), ISO_8859_1);
    assertTrue(content.contains("0 0.447 0.698 RG"));
    assertEquals(
        content.lines().filter("q"::equals).count(), content.lines().filter("Q"::equals).count());
  }

  @Test
  void filesAreTheSameInEveryLocale() {
    String svg = CHART.svg();
    byte[] pdf = CHART.pdf();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals(svg, CHART.svg());
      assertArrayEquals(pdf, CHART.pdf());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theExtensionChoosesTheFormat(@TempDir Path folder) throws Exception {
    assertEquals(CHART.svg(), Files.readString(CHART.save(folder.resolve("new/a.SVG"))));
    assertArrayEquals(CHART.png(), Files.readAllBytes(CHART.save(folder.resolve("a.png"))));
    assertRefused("a.jpg", () -> CHART.save(folder.resolve("a.jpg")));
    assertFalse(Files.exists(folder.resolve("a.jpg")));
    assertRefused("save it as SVG", () -> Diagram.blank().line(0, 0, 900, 900).png());
  }

  @Test
  void aChartBuiltWithXChartBecomesAFigure() {
    var own = QuickChart.getChart("mine", "x", "y", "s", new double[] {1, 2}, new double[] {1, 4});
    Figure figure = Figure.of(own);
    assertEquals(
        new Rectangle2D.Double(0, 0, own.getWidth(), own.getHeight()), figure.page().bounds());
    assertTrue(Pictures.of(figure).marks.size() > 10);
    assertArrayEquals(new double[] {0.5, 2.25, 1}, CHART.toXChart().getSeries("series").getYData());
  }
}
