package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.study.DataRow;
import statecraft.study.Rows;

class CsvTest {
  @Test
  void numbersAreExactAndTextStaysText(@TempDir Path folder) throws IOException {
    Rows rows =
        Rows.of(
            List.of(
                DataRow.of("x", -1e-17).with("=name", "a \"b\",\nc").with("list", new int[] {1, 2}),
                DataRow.of("x", Double.NaN).with("=name", "=1+1"),
                DataRow.of("x", Double.NEGATIVE_INFINITY).with("=name", "-0.5"),
                DataRow.of("=name", "-1+A1")));
    assertEquals(
        List.of(
            "x,'=name,list",
            "-1.0E-17,\"a \"\"b\"\",\nc\",\"[1.0, 2.0]\"",
            "NaN,'=1+1,",
            "-Infinity,-0.5,",
            ",'-1+A1,"),
        List.of(
            Files.readString(Csv.write(rows.toTable("t"), folder.resolve("t.csv")))
                .split("\r\n", 0)));
  }
}
