"""A QGIS CRS as the text that the core takes."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ..core.frames import describe_crs


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """An authority code that PROJ knows, or else WKT; empty if the CRS is not valid or not tied to the Earth."""
    if not crs.isValid():
        return ""
    code = crs.authid()
    # QGIS has kept some of ESRI's codes, such as 102067, under the name of EPSG.
    known = code.startswith(("EPSG:", "ESRI:")) and not code.startswith("EPSG:102")
    text = str(code if known else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    return text if describe_crs(text).axes else ""
