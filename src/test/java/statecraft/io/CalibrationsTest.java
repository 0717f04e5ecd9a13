package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.io.Spellings.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Device;

class CalibrationsTest {
  /** Invented figures, in IBM's layout. */
  static final String PROPERTIES =
      """
      {"backend_name": "pair", "last_update_date": "2024-05-27T15:45:40-03:00", "qubits": [
       [{"name": "T1", "unit": "us", "value": 80}, {"name": "T2", "unit": "us", "value": 60},
        {"name": "readout_error", "unit": "", "value": 0.02},
        {"name": "prob_meas0_prep1", "value": 0.03}, {"name": "prob_meas1_prep0", "value": 0.01}],
       [{"name": "T1", "unit": "ms", "value": 0.125}, {"name": "T2", "unit": "us", "value": 300},
        {"name": "readout_error", "unit": "", "value": 0.04}]],
      "gates": [
       {"gate": "reset", "qubits": [0], "parameters": []},
       {"gate": "sx", "qubits": [0], "parameters": [{"name": "gate_error", "value": 4e-4},
        {"name": "gate_length", "unit": "ns", "value": 35.5}]},
       {"gate": "sx", "qubits": [1], "parameters": [{"name": "gate_error", "value": 5e-4},
        {"name": "gate_length", "unit": "ns", "value": 32}]},
       {"gate": "cx", "qubits": [1, 0], "parameters": [{"name": "gate_error", "value": 0.01},
        {"name": "gate_length", "unit": "us", "value": 0.25}]}]}
      """;

  /** Invented figures, in the layout of IBM's download. */
  static final String TABLE =
      """
      Qubit,T1 (us),T2 (ms),Frequency (GHz),Prob meas0 prep1 ,Prob meas1 prep0 ,\
      Single-qubit gate length (ns),√x (sx) error ,CZ error ,Gate length (ns),RZZ error ,Operational
      0,80,0.25,5.1,0.03,0.01,32,0.0004,0_1:0.002,0_1:68,0_1:0.003,Yes
      1,90,0.5,5.2,0.04,0.02,32,0.0005,1_0:0.002; 1_2:0.004,1_0:68; 1_2:84,,Yes
      2,70,0.125,5.0,0.05,0.03,36,0.0006,,,,Yes
      """;

  private static final Device PAIR =
      new Device(
          "pair",
          "2024-05-27",
          List.of(
              new Device.Qubit(80, 60, 0.01, 0.03, 4e-4, 35.5),
              new Device.Qubit(125, 300, 0.04, 0.04, 5e-4, 32)),
          List.of(new Device.Coupler(1, 0, 0.01, 250)));

  @TempDir Path folder;

  @Test
  void readsEverySpelling() throws IOException {
    Spellings.assertAllRead(PAIR, PROPERTIES, folder, Calibrations::read);
    assertEquals(PAIR, Calibrations.parse(PROPERTIES.replace("cx", "ecr")));
  }

  @Test
  void eachPairKeepsItsOwnKindOfGate() {
    String gate =
        "{\"gate\": \"%s\", \"qubits\": [0, 1], \"parameters\": [{\"name\": \"gate_error\","
            + " \"value\": 0.02}, {\"name\": \"gate_length\", \"unit\": \"ns\", \"value\": 500}]},";
    String mixed = PROPERTIES.replace("\"gates\": [", "\"gates\": [" + gate.formatted("ecr"));
    assertEquals(
        List.of(new Device.Coupler(0, 1, 0.02, 500), PAIR.coupler(1, 0)),
        Calibrations.parse(mixed).couplers());
    assertRefused(Calibrations::parse, PROPERTIES.replace("cx", "iswap"), 13, "\"iswap\"");
  }

  @Test
  void readsTheTableOfThePlatform() throws IOException {
    Device expected =
        new Device(
            "device",
            "",
            List.of(
                new Device.Qubit(80, 250, 0.01, 0.03, 4e-4, 32),
                new Device.Qubit(90, 500, 0.02, 0.04, 5e-4, 32),
                new Device.Qubit(70, 125, 0.03, 0.05, 6e-4, 36)),
            List.of(
                new Device.Coupler(0, 1, 0.002, 68),
                new Device.Coupler(1, 0, 0.002, 68),
                new Device.Coupler(1, 2, 0.004, 84)));
    Spellings.assertAllEncodingsRead(
        expected, TABLE.replace("√x (sx)", "SX"), folder, Calibrations::read);
    assertEquals(expected, Calibrations.parse(TABLE.replaceAll("\\d_", "")));
    assertEquals(
        expected,
        Calibrations.parse(
            TABLE.replaceAll("[^,\n]+", "\"$0\"").replace(',', ';').replace('.', ',')));
    assertEquals(
        expected, Calibrations.parse(TABLE.replaceAll("(?<=,)(\\d)\\.(\\d+)", "\"$1,$2\"")));
    Device down = Calibrations.parse(TABLE.replace(",,,,Yes", ",,,,No"));
    assertEquals(1, down.couplingMap().edges().size());
    assertRefused(Calibrations::parse, TABLE.replace("RZZ", "ISWAP"), 2, "ISWAP");
    assertRefused(Calibrations::parse, TABLE.replace("T1 (us)", "T1"), 1, "unit");
    assertRefused(Calibrations::parse, TABLE.replace(",70,", ",,"), 4, "qubit 2 has no T1");
    assertRefused(Calibrations::parse, TABLE.replace("1_2:0.004", "1_7:0.004"), 3, "\"7\"");
  }

  @Test
  void skipsDeadQubitsAndCouplers() throws IOException {
    String dead = PROPERTIES.replace("{\"name\": \"T1\", \"unit\": \"us\", \"value\": 80}, ", "");
    assertRefused(Calibrations::parse, dead, 2, "qubit 0 has no T1");
    Path file = Files.writeString(folder.resolve("dead.json"), dead);
    assertEquals(List.of(PAIR.qubit(1)), Calibrations.read(file, 1).qubits());
    Device broken =
        Calibrations.parse(PROPERTIES.replace("\"value\": 0.01},\n", "\"value\": 1},\n"));
    assertEquals(List.of(), broken.couplingMap().edges());
  }

  @Test
  void refusalsNameTheLineAndTheCause() {
    assertRefused(Calibrations::parse, PROPERTIES.replace("\"ms\"", "\"GHz\""), 5, "unit");
    assertRefused(Calibrations::parse, PROPERTIES.replace("300", "-300"), 5, "negative");
    assertRefused(Calibrations::parse, PROPERTIES.replace("0.04", "4"), 5, "no probability");
    assertRefused(Calibrations::parse, PROPERTIES.replace("[1, 0]", "[1, 7]"), 13, "\"7\"");
    assertRefused(Calibrations::parse, PROPERTIES.replace("35.5", "null"), 10, "\"null\"");
    assertRefused(Calibrations::parse, "{\"coupling_map\": []}", 1, "configuration");
  }
}
