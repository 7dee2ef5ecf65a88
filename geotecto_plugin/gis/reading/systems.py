"""What a layer's CRS says about its stored coordinates."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.frames import ELLIPSOIDAL, CrsDescription, describe_crs
from ...core.points import Axes, CoordinateSystem
from ...core.text import tr
from ...formats.tables import Geometry
from ...formats.tables.forms import JTSK, JTSK03

_JTSK05 = "EPSG:5516"
_DIRECTIONS = {osr.OAO_East: (1, 0), osr.OAO_West: (-1, 0), osr.OAO_North: (0, 1), osr.OAO_South: (0, -1)}


def stored_geometry(coordinates: Floats, crs: QgsCoordinateReferenceSystem) -> Geometry:
    """Coordinates as QGIS holds them in this CRS, with the system, unit and axes that they are in."""
    if not crs.isValid():
        return Geometry(coordinates)
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    text = crs.authid() if crs.authid().startswith("EPSG:") and not crs.authid().startswith("EPSG:102") else wkt
    description = describe_crs(text)
    if description.axes is None:
        return Geometry(coordinates)
    if description.axes is Axes.GEOGRAPHIC:
        if description.unit != 1 or description.prime_meridian:
            message = tr("The CRS '{crs}' is not in degrees from Greenwich. Reproject the layer to one that is.")
            raise InputError(message.format(crs=description.name))
        return Geometry(
            coordinates, CoordinateSystem(Axes.GEOGRAPHIC, text, heights=description.heights or ELLIPSOIDAL)
        )
    system = CoordinateSystem(description.axes, _usual_code(description) or text, heights=description.heights)
    geometry = Geometry(coordinates, system)
    if description.axes is Axes.GEOCENTRIC or (description.east_north and description.unit == 1):
        return geometry
    reference = osr.SpatialReference(wkt)
    if not description.east_north:
        directions = [_DIRECTIONS[reference.GetAxisOrientation("PROJCS", axis)] for axis in (0, 1)]
        geometry = replace(geometry, axes=np.array(directions, dtype=float).T)
    if description.unit != 1:
        geometry = replace(geometry, system=replace(system, crs=_in_metres(reference)), unit=description.unit)
    return geometry


def _usual_code(description: CrsDescription) -> str:
    """S-JTSK goes under many codes, which differ in their axes or their prime meridian but not on the ground."""
    if description.krovak:
        return JTSK03 if "03" in description.datum else JTSK
    return _JTSK05 if "krovak" in description.method.lower() else ""


def _in_metres(reference: osr.SpatialReference) -> str:
    reference.StripVertical()
    reference.SetLinearUnitsAndUpdateParameters("metre", 1.0)
    reference.SetProjCS(reference.GetName().partition(" (")[0] + " (m)")
    return str(reference.ExportToWkt(["FORMAT=WKT2_2018"]))
