"""Files as pandas, pyarrow and NumPy write them by default, and ours after a trip through them."""

import datetime
import os

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.feather
import pytest

pytestmark = pytest.mark.external

# These programs end before the optimising compiler would pay.
QUICK = {**os.environ, "JDK_JAVA_OPTIONS": "-XX:TieredStopAtLevel=1"}

WRITE = """
    var folder = Path.of(args[0]);
    var sum = PauliSums.parse("0.5 X0 Y1 - Z2 + 2").times(1e-24);
    var states = List.<State>of(
        Simulator.of(Circuit.on(3).ry(0, 1).rx(2, 0.3).build()).run(),
        StateVector.normalized(new Levels(2, 3),
            new double[] {1, 0, 2, 0, 0, 3, 0, 0, 0}, new double[9]),
        Thermal.of(sum, 1e24));
    if (args.length == 1) {
      Arrow.write(sum, folder.resolve("sum.arrow"));
      for (int k = 0; k < 3; k++) Arrow.write(states.get(k), folder.resolve(k + ".arrow"));
      return;
    }
    System.out.println(sum.equals(Arrow.readPauliSum(folder.resolve("sum.arrow"))));
    for (int k = 0; k < 3; k++) {
      var back = Arrow.readState(folder.resolve(k + ".arrow"));
      System.out.println(back.space().equals(states.get(k).space()) && back.toDensityMatrix()
          .matrix().distance(states.get(k).toDensityMatrix().matrix()) == 0);
    }
"""


def test_states_and_sums_come_back_from_pandas(java, tmp_path):
    java.run(WRITE, tmp_path, env=QUICK)
    for file in tmp_path.glob("*.arrow"):
        frame = pd.read_feather(file).sort_values("re")
        (frame if "row" in frame else frame[(frame.re != 0) | (frame.im != 0)]).to_feather(file)
    assert java.run(WRITE, tmp_path, "read", env=QUICK).split() == ["true"] * 4


@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_every_container_and_type(java, tmp_path):
    moment = datetime.datetime(2024, 5, 27, 15, 45)
    table = pa.table(
        {
            "stamp": pa.array([moment, None], pa.timestamp("ns")),
            "zoned": pa.array([moment, None], pa.timestamp("s", "Europe/Oslo")),
            "day": pa.array([moment.date(), None]),
            "clock": pa.array([moment.time(), None], pa.time32("ms")),
            "span": pa.array([datetime.timedelta(seconds=1.5), None]),
            "kind": pa.array(["a", None]).dictionary_encode(null_encoding="encode"),
            "fixed": pa.array([[200, 1], None], pa.list_(pa.uint8(), 2)),
            "large": pa.array([[60000], []], pa.large_list(pa.uint16())),
        }
    )
    files = [tmp_path / name for name in ("lz4", "zstd", "stream")]
    for file in files[:2]:
        pyarrow.feather.write_feather(table, file, compression=file.name, chunksize=1)
    options = pa.ipc.IpcWriteOptions(compression="lz4")
    with pa.ipc.new_stream(files[2], table.schema, options=options) as stream:
        stream.write_table(table, max_chunksize=1)
    printed = java.run(
        "for (var file : args) for (var column : Arrow.readTable(Path.of(file)).columns())"
        " System.out.println(column.asList());",
        *files,
        env=QUICK,
    )
    expected = [
        "[2024-05-27T15:45:00, ]",
        "[2024-05-27T17:45:00+02:00, ]",
        "[2024-05-27, ]",
        "[15:45:00, ]",
        "[PT1.5S, ]",
        "[a, ]",
        "[[200.0, 1.0], ]",
        "[[60000.0], []]",
    ]
    assert printed.splitlines() == expected * 3


def test_text_in_every_layout(java, tmp_path):
    frames = {
        "sum": pd.DataFrame({"label": ["XZ", "IY", "ZZ"], "coeff": [0.5, -1.0, 2.0]}),
        "graph": pd.DataFrame({"source": [0, 1], "target": [1, 2], "weight": [0.5, -1.0]}),
        "angles": pd.DataFrame({"name": ["beta", "gamma"], "value": [0.5, -1.0]}),
    }
    for name, frame in frames.items():
        for orient in ("columns", "records", "split", "index"):
            frame.to_json(tmp_path / f"{name} {orient}", orient=orient)
        frame.to_json(tmp_path / f"{name} lines", orient="records", lines=True)
        frame.to_csv(tmp_path / f"{name} once")
        pd.read_csv(tmp_path / f"{name} once").to_csv(tmp_path / f"{name} twice")
        frame.to_csv(tmp_path / f"{name} european", sep=";", decimal=",", encoding="utf-16")
        (tmp_path / f"{name} lists").write_text(str(frame.to_dict("list")))
    np.save(tmp_path / "angles column", np.array([[0.5], [-1]], dtype=">f4"))
    files = sorted(tmp_path.iterdir())
    printed = java.run(
        """for (var name : args) {
          var file = Path.of(name);
          System.out.println(switch (file.getFileName().toString().split(" ")[0]) {
            case "sum" -> PauliSums.read(file).equals(PauliSums.parse("0.5 XZ - IY + 2 ZZ"));
            case "graph" -> EdgeList.read(file).equals(EdgeList.parse("0 1 0.5\\n1 2 -1"));
            default -> Arrays.equals(ParameterVectors.read(file), new double[] {0.5, -1});
          });
        }""",
        *files,
        env=QUICK,
    )
    assert dict(zip(files, printed.split(), strict=True)) == dict.fromkeys(files, "true")
