package statecraft.circuit;

import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Device.Coupler;
import statecraft.circuit.Device.Qubit;
import statecraft.model.Lattice;

/**
 * Calibration figures of two IBM processors, rounded to six digits. They are © IBM, under the
 * Apache License 2.0, from the files props_guadalupe.json and props_nairobi.json of
 * Qiskit/qiskit-ibm-runtime at commit 73514f0.
 */
final class Snapshots {
  static final Device GUADALUPE =
      new Device(
          "ibmq_guadalupe",
          "2021-04-20",
          List.of(
              new Qubit(44.8665, 77.0657, 0.0058, 0.0214, 0.000360014, 35.5556),
              new Qubit(46.0057, 59.5356, 0.0058, 0.0352, 0.000428845, 35.5556),
              new Qubit(81.4358, 88.1164, 0.0092, 0.0234, 0.000419121, 35.5556),
              new Qubit(52.2968, 88.485, 0.0196, 0.0434, 0.00175086, 35.5556),
              new Qubit(92.2894, 142.485, 0.0054, 0.0242, 0.000257553, 35.5556),
              new Qubit(83.0689, 97.8618, 0.006, 0.0334, 0.000381153, 35.5556),
              new Qubit(91.7716, 14.5463, 0.0016, 0.0214, 0.0002216, 35.5556),
              new Qubit(61.7319, 119.171, 0.0098, 0.0308, 0.000272236, 35.5556),
              new Qubit(48.4818, 83.1743, 0.0298, 0.0912, 0.000402406, 35.5556),
              new Qubit(86.4163, 96.1126, 0.0044, 0.0266, 0.000255877, 35.5556),
              new Qubit(48.0903, 73.1169, 0.0074, 0.025, 0.000339615, 35.5556),
              new Qubit(65.5794, 70.9473, 0.0056, 0.0232, 0.000273262, 35.5556),
              new Qubit(78.1394, 119.1, 0.0048, 0.0334, 0.00022005, 35.5556),
              new Qubit(119.141, 100.912, 0.0048, 0.0186, 0.000245906, 35.5556),
              new Qubit(38.8907, 72.4967, 0.0044, 0.0374, 0.000375931, 35.5556),
              new Qubit(84.8378, 107.113, 0.0024, 0.0188, 0.000249916, 35.5556)),
          List.of(
              new Coupler(0, 1, 0.00969048, 334.222),
              new Coupler(1, 0, 0.00969048, 369.778),
              new Coupler(1, 2, 0.0151581, 504.889),
              new Coupler(1, 4, 0.00731143, 298.667),
              new Coupler(2, 1, 0.0151581, 469.333),
              new Coupler(2, 3, 0.0136543, 483.556),
              new Coupler(3, 2, 0.0136543, 519.111),
              new Coupler(3, 5, 0.0128213, 583.111),
              new Coupler(4, 1, 0.00731143, 263.111),
              new Coupler(4, 7, 0.0119114, 512.0),
              new Coupler(5, 3, 0.0128213, 547.556),
              new Coupler(5, 8, 0.00886795, 270.222),
              new Coupler(6, 7, 0.00694582, 405.333),
              new Coupler(7, 4, 0.0119114, 476.444),
              new Coupler(7, 6, 0.00694582, 369.778),
              new Coupler(7, 10, 0.00676167, 298.667),
              new Coupler(8, 5, 0.00886795, 305.778),
              new Coupler(8, 9, 0.0127179, 412.444),
              new Coupler(8, 11, 0.00919575, 348.444),
              new Coupler(9, 8, 0.0127179, 448.0),
              new Coupler(10, 7, 0.00676167, 263.111),
              new Coupler(10, 12, 0.0198951, 376.889),
              new Coupler(11, 8, 0.00919575, 312.889),
              new Coupler(11, 14, 0.0105833, 348.444),
              new Coupler(12, 10, 0.0198951, 341.333),
              new Coupler(12, 13, 0.0072015, 348.444),
              new Coupler(12, 15, 0.00780381, 376.889),
              new Coupler(13, 12, 0.0072015, 384.0),
              new Coupler(13, 14, 0.012091, 398.222),
              new Coupler(14, 11, 0.0105833, 384.0),
              new Coupler(14, 13, 0.012091, 433.778),
              new Coupler(15, 12, 0.00780381, 412.444)));

  static final Device NAIROBI =
      new Device(
          "ibm_nairobi",
          "2024-05-27",
          List.of(
              new Qubit(89.1193, 15.7881, 0.037, 0.079, 0.00039649, 35.5556),
              new Qubit(87.2654, 126.397, 0.0102, 0.0296, 0.000306625, 35.5556),
              new Qubit(133.239, 127.136, 0.009, 0.0296, 0.000201477, 35.5556),
              new Qubit(74.9419, 75.9985, 0.0064, 0.0382, 0.000408293, 35.5556),
              new Qubit(131.221, 106.132, 0.0102, 0.0264, 0.000531554, 35.5556),
              new Qubit(80.6542, 12.0426, 0.0108, 0.0342, 0.00083548, 35.5556),
              new Qubit(76.6377, 126.208, 0.0148, 0.0368, 0.000263463, 35.5556)),
          List.of(
              new Coupler(0, 1, 0.00859412, 248.889),
              new Coupler(1, 0, 0.00859412, 284.444),
              new Coupler(1, 2, 0.00698274, 426.667),
              new Coupler(1, 3, 0.00679099, 270.222),
              new Coupler(2, 1, 0.00698274, 391.111),
              new Coupler(3, 1, 0.00679099, 305.778),
              new Coupler(3, 5, 0.0125723, 640.0),
              new Coupler(4, 5, 0.00700489, 312.889),
              new Coupler(5, 3, 0.0125723, 604.444),
              new Coupler(5, 4, 0.00700489, 277.333),
              new Coupler(5, 6, 0.01066, 341.333),
              new Coupler(6, 5, 0.01066, 305.778)));

  private Snapshots() {}

  /** Where to draw the qubits: as on the chip for these two coupling maps, and else on a circle. */
  static List<Lattice.Position> positions(int qubits, List<Lattice.Edge> edges) {
    if (qubits == GUADALUPE.qubits().size() && covers(GUADALUPE, edges)) {
      return grid("0111223333445556", "3321314310313213");
    }
    if (qubits == NAIROBI.qubits().size() && covers(NAIROBI, edges)) {
      return grid("0121012", "2221000");
    }
    return Lattice.of(qubits, edges).positions();
  }

  private static boolean covers(Device device, List<Lattice.Edge> edges) {
    return device.couplers().stream()
        .map(c -> new Lattice.Edge(c.control(), c.target()))
        .toList()
        .containsAll(edges);
  }

  /** One digit of each coordinate for each qubit. */
  private static List<Lattice.Position> grid(String x, String y) {
    return IntStream.range(0, x.length())
        .mapToObj(q -> new Lattice.Position(x.charAt(q) - '0', y.charAt(q) - '0'))
        .toList();
  }
}
