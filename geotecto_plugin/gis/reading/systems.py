"""What a layer's CRS says about its stored coordinates."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.frames import ELLIPSOIDAL, JTSK03_CRS, JTSK_CRS, CrsDescription, describe_crs
from ...core.points import Axes, CoordinateSystem
from ...core.text import tr
from ...formats.tables import Geometry, Table
from ..crs import crs_text
from ..output.destinations import layer_place

_JTSK05 = "EPSG:5516"
_DIRECTIONS = {osr.OAO_East: (1, 0), osr.OAO_West: (-1, 0), osr.OAO_North: (0, 1), osr.OAO_South: (0, -1)}


def stored_geometry(coordinates: Floats, crs: QgsCoordinateReferenceSystem) -> Geometry:
    """Coordinates as QGIS holds them in this CRS, with the system, unit and axes that they are in."""
    text = crs_text(crs)
    description = describe_crs(text) if text else None
    if description is None or description.axes is None:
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
    reference = osr.SpatialReference(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    if not description.east_north:
        directions = [_DIRECTIONS[reference.GetAxisOrientation("PROJCS", axis)] for axis in (0, 1)]
        geometry = replace(geometry, axes=np.array(directions, dtype=float).T)
    if description.unit != 1:
        geometry = replace(geometry, system=replace(system, crs=_in_metres(reference)), unit=description.unit)
    return geometry


def with_named_heights(table: Table, wkt: str) -> Table:
    """The table with the heights that a compound CRS names. QGIS 3 drops them unless the CRS has a code of its own."""
    heights = describe_crs(wkt).heights if wkt else ""
    if not heights or table.geometry is None:
        return table
    return replace(table, geometry=replace(table.geometry, system=replace(table.geometry.system, heights=heights)))


def compound_crs_in_file(layer: QgsVectorLayer) -> str:
    """The CRS that the layer's file states, as WKT, if it is compound and the user has not set another."""
    place = layer_place(layer) if layer.providerType() == "ogr" and layer.crs().isValid() else None
    if place is None or not place.path.is_file() or layer.crs() != layer.dataProvider().crs():
        return ""
    file = ogr.Open(str(place.path))
    stored = None if file is None else file.GetLayer(place.table or 0)
    reference = None if stored is None else stored.GetSpatialRef()
    return str(reference.ExportToWkt(["FORMAT=WKT2_2018"])) if reference and reference.IsCompound() else ""


def _usual_code(description: CrsDescription) -> str:
    """S-JTSK goes under many codes, which differ in their axes or their prime meridian but not on the ground."""
    if description.krovak:
        return JTSK03_CRS if description.jtsk03 else JTSK_CRS
    return _JTSK05 if "krovak" in description.method.lower() else ""


def _in_metres(reference: osr.SpatialReference) -> str:
    reference.StripVertical()
    reference.SetLinearUnitsAndUpdateParameters("metre", 1.0)
    reference.SetProjCS(reference.GetName().partition(" (")[0] + " (m)")
    return str(reference.ExportToWkt(["FORMAT=WKT2_2018"]))
