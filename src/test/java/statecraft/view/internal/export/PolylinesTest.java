package statecraft.view.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class PolylinesTest {
  @Test
  void aNoisyLineIsThinnedToItsColumnsAndKeepsEverySpike() {
    Random random = new Random(1);
    Path2D line = new Path2D.Double();
    line.moveTo(0, 0);
    for (int i = 1; i < 100_000; i++) {
      line.lineTo(i / 1000.0, i == 31_415 ? 50 : random.nextGaussian());
    }
    Path2D thin = Polylines.thinned(line);
    assertEquals(line.getBounds2D(), thin.getBounds2D());
    assertEquals(line.getCurrentPoint(), thin.getCurrentPoint());
    List<Double> lengths = new ArrayList<>();
    Polylines.inPieces(thin, (piece, before) -> lengths.add(before));
    assertTrue(lengths.size() > 16 && lengths.size() < 36, "2 to 4 points in each of 400 columns");
    assertEquals(lengths.stream().sorted().toList(), lengths, "dashes run on from piece to piece");

    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Polylines.inPieces(thin, (piece, at) -> {}));
    Thread.interrupted();
  }
}
