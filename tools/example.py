"""`make run`: takes the examples through `qgis_process` in a throwaway profile, and prints what they found."""

from __future__ import annotations

import argparse
import html
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from ..geotecto_plugin.examples import CIERNY_VAH, KOSICE, kosice_caveat
from .profile import Profile, RunError

_BASEMAPS = {"sk": 1, "none": 3}
_MAP_PAGE = "2"


def _run(
    profile: Profile, algorithm: str, parameters: dict[str, Any], stem: Path, layers: tuple[str, ...] = ()
) -> None:
    """Write OUTPUT, REPORT and these other layers beside `stem`, and print the report's conclusion."""
    outputs = {name: f"{stem}_{name.lower()}.gpkg" for name in layers}
    profile.run(f"geotecto:{algorithm}", {**parameters, **outputs, "OUTPUT": f"{stem}.gpkg", "REPORT": f"{stem}.html"})
    page = Path(f"{stem}.html").read_text(encoding="utf-8")
    conclusion = page.partition('<div class="conclusion')[2].partition("</div>")[0]
    for sentence in re.findall("<p>(.*?)</p>", conclusion)[:3]:
        print(f"  {html.unescape(sentence)}")


def run_examples(profile: Profile, folder: Path, basemap: str) -> None:
    """Transform, adjust, test and map, with all outputs in `folder`."""
    print("Košice, GNSS points to S-JTSK [JTSK03]")
    _run(profile, "transformtosjtsk", {"INPUT": KOSICE / "gnss_points.csv", "TARGET": 1}, folder / "kosice_jtsk03")

    print("Čierny Váh, adjustment of 11 GNSS vectors with 5 mm + 1 ppm")
    network = {"POINTS": CIERNY_VAH / "points.csv", "VECTORS": CIERNY_VAH / "vectors.csv", "WEIGHTS": 1}
    _run(profile, "adjustnetwork", network, folder / "cierny_vah", ("ELLIPSES", "RESIDUALS"))

    print("Košice, 1997 against 1999")
    epochs = {"EPOCH1": KOSICE / "epoch_1997.csv", "EPOCH2": KOSICE / "epoch_1999.csv"}
    _run(profile, "testdeformations", epochs, folder / "kosice", ("ARROWS", "ELLIPSES"))
    print(f"  {kosice_caveat()}")

    report = {"TITLE": "Košice example", "REMARK": kosice_caveat(), "BASEMAP": _BASEMAPS[basemap]}
    files = {"INPUT": folder / "kosice.gpkg", "OUTPUT": folder / "kosice.pdf", "PROJECT": folder / "kosice.qgz"}
    profile.run("geotecto:monitoringreport", {**report, **files})
    page = ["-f", _MAP_PAGE, "-l", _MAP_PAGE, "-singlefile", "-r", "130", "-png"]
    subprocess.run(["pdftoppm", *page, str(folder / "kosice.pdf"), str(folder / "kosice_map")], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--basemap", choices=_BASEMAPS, default="none")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as throwaway:
        try:
            run_examples(Profile(Path(throwaway)), arguments.folder.absolute(), arguments.basemap)
        except RunError as error:
            sys.exit(str(error))
    print(f"In {arguments.folder}: kosice_map.png, kosice.pdf, the project kosice.qgz, GeoPackages and HTML reports.")


if __name__ == "__main__":
    main()
