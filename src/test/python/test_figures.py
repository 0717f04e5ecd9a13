"""Figures on a machine with no fonts, which takes a Java process of its own."""

import sys

import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have fonts")
def test_a_chart_is_the_same_without_system_fonts(java, tmp_path, monkeypatch):
    draw = 'Chart.of("⟨ψ|H|ψ⟩", new double[] {1, 0.1, 0}).logY().save(args[0]);'
    java.run(draw, str(tmp_path / "with.png"))

    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    # Java keeps a list of fonts in the home folder.
    away = 'System.setProperty("user.home", args[1]);'
    report = 'System.out.println(System.getProperty("sun.awt.fontconfig") != null);'
    printed = java.run(away + draw + report, str(tmp_path / "without.png"), str(tmp_path))

    assert printed.strip() == "true", "Java still found fonts"
    assert (tmp_path / "without.png").read_bytes() == (tmp_path / "with.png").read_bytes()
