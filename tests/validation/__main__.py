"""Compares radhaz's exposure model with physics, and the result with docs/validation.md.

Run it with `make validate`, which supplies NumPy.
"""

import os
import shutil
import sys

NO_NEC = """\
The validation needs nec2c, the NEC-2 antenna simulator, and it is not on the PATH.
On Debian or Ubuntu, install it with: sudo apt-get install nec2c
On another system, install its nec2c package, or build it from source."""


def main():
    if not shutil.which("nec2c"):
        print(NO_NEC, file=sys.stderr)
        return 2
    # The products are small, so more threads only wait for one another. NumPy reads this once.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from tests.validation import aperture_rows, table, wire_rows

    comparisons = (
        aperture_rows.on_the_axis,
        aperture_rows.off_the_axis,
        aperture_rows.spillover,
        wire_rows.in_free_space,
        wire_rows.at_full_gain,
        wire_rows.with_a_beamwidth,
    )
    print(table.HEAD)
    rows, record = [], table.read_record()
    for comparison in comparisons:
        for row in comparison():
            print(row, flush=True)
            rows.append(row)

    faults = list(table.faults(rows, record))
    if not aperture_rows.integral_error() < 1e-4:
        faults.append("The diffraction integral does not give a uniform circle's exact field.")
    if not wire_rows.dipole_error() < 0.02:
        faults.append("The fields read from nec2c do not give a dipole's gain.")
    wrong = aperture_rows.squares_by_their_side()
    if wrong.title in record and table.is_above_record(wrong, record):
        print(f"\nAs it must, a square panel fails with its side for D: {wrong.highest:.2f}.")
    else:
        faults.append("A square panel with its side for D must fail this check, and did not.")

    if faults:
        advice = "Correct the model, or else the table and the text of docs/validation.md."
        print("", *faults, advice, sep="\n", file=sys.stderr)
        return 1
    print("Every ratio agrees with docs/validation.md.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
