"""Writes the FCIDUMP files beside this script, and PySCF's own energies for them.

Each file holds the integrals over the restricted Hartree-Fock orbitals in the STO-3G basis, in
hartree, with no frozen core. Lengths are in ångström. Run it with pyscf==2.15.1.
"""

from __future__ import annotations

import csv
import math
from pathlib import Path

from pyscf import fci, gto, mp, scf
from pyscf.tools import fcidump

HERE = Path(__file__).parent
H2_LENGTHS = (0.4, 0.5, 0.6, 0.74, 0.9, 1.1, 1.3, 1.6, 2.0, 2.5, 3.0)


def water(length: float, degrees: float) -> str:
    half = math.radians(degrees) / 2
    y, z = length * math.sin(half), length * math.cos(half)
    return f"O 0 0 0; H 0 {y} {z}; H 0 {-y} {z}"


def geometries() -> dict[str, str]:
    return {
        **{f"h2-{length:.2f}": f"H 0 0 0; H 0 0 {length}" for length in H2_LENGTHS},
        "lih": "Li 0 0 0; H 0 0 1.595",
        "water": water(0.958, 104.5),
        "n2": "N 0 0 0; N 0 0 1.098",
    }


def main() -> None:
    with (HERE / "energies.csv").open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["molecule", "hartree_fock", "mp2", "fci"])
        for name, atoms in geometries().items():
            # Abelian groups keep degenerate orbitals apart, so forbidden integrals are zero.
            group = {"lih": "C2v", "water": "C2v"}.get(name, "D2h")
            molecule = gto.M(atom=atoms, basis="sto-3g", symmetry=group, verbose=0)
            field = scf.RHF(molecule).run(conv_tol=1e-13)
            fcidump.from_scf(field, str(HERE / f"{name}.fcidump"), tol=1e-12, molpro_orbsym=True)
            exact = fci.FCI(field).run(conv_tol=1e-13).e_tot
            energies = (field.e_tot, mp.MP2(field).run().e_tot, exact)
            table.writerow([name, *(f"{energy:.10f}" for energy in energies)])


if __name__ == "__main__":
    main()
