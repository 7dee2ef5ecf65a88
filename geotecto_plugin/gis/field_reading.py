"""The inputs of strain and of a fault test: vectors at points on a map, and a fault on that same map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ..core.arrays import Floats
from ..core.deformation.faults.sides import Block, require_few_vertices
from ..core.deformation.field import VectorField, on_map_axes, redrawn
from ..core.epoch import DatumParameter
from ..core.errors import InputError
from ..core.frames import Grids, map_view
from ..core.text import Note, tr
from ..formats.movements import movements_from_table
from ..formats.tables import Column, Columns, Table, points_from_table
from . import deformation_layers, series_layers
from .attachments import read_attachment
from .output.layer import Attachment
from .reading import read_table
from .reading.systems import stored_geometry
from .run import Run

_BLOCK_NAME = Column("name", "block, blok, názov, název, label, id")


def read_vector_field(run: Run, name: str, grids: Grids) -> tuple[VectorField, str]:
    """The displacements or velocities of an input on a map, and the words for the chain that led there."""
    table = read_table(run, name)
    if table is None:
        raise InputError(tr("Give a layer of displacements or velocities."))
    movements = movements_from_table(table)
    run.note(movements.points.notes)
    view = map_view(movements.points, "", grids)
    run.note(view.notes)
    field = VectorField(view.points, on_map_axes(movements.points, movements.vectors, view, grids), movements.rates)
    found = read_attachment(run, name) if table.source.lower().endswith(".gpkg") else None
    own_kind = series_layers.KIND if movements.rates else deformation_layers.KIND
    if found and found[1].kind == own_kind and found[0] == field.points.ids and not redrawn(movements.points, view):
        field = _with_attachment(field, found[1])
    return field, view.chain


def _with_attachment(field: VectorField, attachment: Attachment) -> VectorField:
    """With the covariance and the datum that an earlier algorithm stored, on the axes that it tested."""
    record = attachment.record
    tested = [axis in record["axes"] for axis in ("east", "north", "up")]
    return replace(
        field,
        points=replace(field.points, covariances=attachment.arrays.get("covariances", field.points.covariances)),
        vectors=np.where(tested, field.vectors, np.nan),
        covariance=attachment.covariance,
        free=frozenset(map(DatumParameter, record["free"])),
        degrees_of_freedom=record["degrees_of_freedom"],
    )


def read_fault(run: Run, name: str, crs: str, grids: Grids) -> tuple[list[Floats], list[Block]]:
    """The parts of a fault line, or else the blocks, on the map of `crs`."""
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    if source is None:
        raise InputError(tr("The fault layer cannot be opened."))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = [feature for feature in source.getFeatures(QgsFeatureRequest(), unchecked) if feature.hasGeometry()]
    shapes = [_lines(feature.geometry()) for feature in features]
    lines = [line for shape in shapes for line in shape]
    if not lines:
        raise InputError(tr("The fault layer holds no line or polygon."))
    require_few_vertices(lines)
    vertices = _onto_map(run, np.concatenate(lines), source.sourceCrs(), source.sourceName(), crs, grids)
    placed = iter(np.split(vertices, np.cumsum([len(line) for line in lines])[:-1]))
    if features[0].geometry().type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return list(placed), []
    cells = {field: [feature[field] or None for feature in features] for field in source.fields().names()}
    names = Columns(Table.from_columns(source.sourceName(), cells), [_BLOCK_NAME]).texts("name") or [""] * len(shapes)
    # Polygons of one name are the parts of one block.
    rings: dict[str, list[Floats]] = {}
    for number, (label, shape) in enumerate(zip(names, shapes), 1):
        rings.setdefault(label or tr("Block {number}").format(number=number), []).extend(next(placed) for _ in shape)
    return [], [Block(label, outline) for label, outline in rings.items()]


def _lines(geometry: QgsGeometry) -> list[Floats]:
    """The parts of a line or the rings of a polygon, with arcs drawn as short straight pieces."""
    geometry = QgsGeometry(geometry.constGet().segmentize())
    geometry.convertToMultiType()
    lines = []
    if geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
        lines = [ring for polygon in geometry.asMultiPolygon() for ring in polygon]
    elif geometry.type() == QgsWkbTypes.GeometryType.LineGeometry:
        lines = geometry.asMultiPolyline()
    return [np.array([(vertex.x(), vertex.y(), np.nan) for vertex in line]) for line in lines if line]


def _onto_map(
    run: Run, vertices: Floats, own: QgsCoordinateReferenceSystem, name: str, crs: str, grids: Grids
) -> Floats:
    if not crs or not own.isValid():
        if crs or own.isValid():
            text = tr(
                "Only one of the points and the fault has a CRS. Their coordinates are taken to be in one system."
            )
            run.note(Note(text, warning=True))
        return vertices[:, :2]
    ids = [str(number) for number in range(1, len(vertices) + 1)]
    points = points_from_table(Table.from_columns(name, {"id": ids}, stored_geometry(vertices, own)))
    view = map_view(points, crs, grids)
    run.note(view.notes)
    if redrawn(points, view):
        run.note(Note(tr("The fault was brought to the map of the points. {chain}").format(chain=view.chain)))
    return view.points.coordinates[:, :2]
