"""The picture under a map: a national orthophoto, or the user's own WMS, XYZ tiles or raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import parse_qsl, urlencode, urlsplit

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor

from ..core.errors import InputError
from ..core.frames import Country
from ..core.text import tr

# Address, layers and credit of the services, both under CC BY 4.0.
NATIONAL_SERVICES = {
    Country.SLOVAKIA: ("https://zbgisws.skgeodesy.sk/zbgis_ortofoto_wms/service.svc/get", ("1",), "© GKÚ, NLC"),
    Country.CZECHIA: ("https://ags.cuzk.gov.cz/arcgis1/services/ORTOFOTO/MapServer/WMSServer", ("0",), "© ČÚZK"),
}
_SAMPLE_PIXELS = 96


@dataclass(frozen=True)
class Basemap:
    """A raster source as QGIS names it, with its title and the credit that its licence asks for."""

    title: str
    source: str
    provider: str
    credit: str = ""


def _wms_source(address: str, layers: Sequence[str], crs: str) -> str:
    uri = QgsDataSourceUri()
    for key, value in (("url", address), ("crs", crs), ("format", "image/jpeg")):
        uri.setParam(key, value)
    for layer in layers:
        uri.setParam("layers", layer)
        uri.setParam("styles", "")
    return bytes(uri.encodedUri()).decode()


def national_orthophoto(country: Country) -> Basemap:
    """The country's orthophoto. It is asked for in S-JTSK, its own system, so that the server shifts nothing."""
    address, layers, credit = NATIONAL_SERVICES[country]
    title = tr("Orthophoto: {country}").format(country=country.label)
    return Basemap(title, _wms_source(address, layers, "EPSG:5514"), "wms", f"{credit} (CC BY 4.0)")


def service_at(address: str, credit: str) -> Basemap:
    """XYZ tiles if the address holds {z}; else a WMS, whose address names LAYERS and may name the CRS."""
    parts = urlsplit(address)
    if parts.scheme not in ("http", "https", "file"):
        message = tr("The basemap address '{address}' must start with http:// or https://.")
        raise InputError(message.format(address=address))
    if "{z}" in address:
        uri = QgsDataSourceUri()
        for key, value in (("type", "xyz"), ("url", address), ("zmax", "20")):
            uri.setParam(key, value)
        return Basemap(tr("Basemap"), bytes(uri.encodedUri()).decode(), "wms", credit)
    query = parse_qsl(parts.query)
    stated = {key.lower(): value for key, value in query}
    if not stated.get("layers"):
        raise InputError(
            tr(
                "The basemap address '{address}' names no layer. For a WMS, end it with ?LAYERS=name; for XYZ tiles, "
                "write {{z}}, {{x}} and {{y}} in it."
            ).format(address=address)
        )
    ours = ("layers", "crs", "srs", "service", "request", "version", "styles", "format", "bbox", "width", "height")
    server = parts._replace(query=urlencode([pair for pair in query if pair[0].lower() not in ours])).geturl()
    crs = stated.get("crs") or stated.get("srs") or "EPSG:3857"
    return Basemap(tr("Basemap"), _wms_source(server, stated["layers"].split(","), crs), "wms", credit)


def own_raster(layer: QgsRasterLayer, credit: str) -> Basemap:
    """A raster layer of the user's, with its own credit unless another is given."""
    return Basemap(layer.name(), layer.source(), layer.providerType(), credit or "; ".join(layer.metadata().rights()))


def open_basemap(basemap: Basemap) -> QgsRasterLayer | None:
    """The layer with its credit, or None if its file or server does not answer."""
    layer = QgsRasterLayer(basemap.source, basemap.title, basemap.provider)
    if not layer.isValid():
        return None
    metadata = layer.metadata()
    metadata.setRights([basemap.credit] if basemap.credit else [])
    layer.setMetadata(metadata)
    return layer


def draws(layer: QgsRasterLayer, extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> bool:
    """Whether any of the basemap shows here. Tiles count as valid before any request, so only a trial can tell."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(crs)
    settings.setTransformContext(project.transformContext())
    settings.setOutputSize(QSize(_SAMPLE_PIXELS, _SAMPLE_PIXELS))
    settings.setExtent(extent)
    settings.setBackgroundColor(QColor(Qt.GlobalColor.transparent))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, steps = job.renderedImage(), range(0, _SAMPLE_PIXELS, 4)
    return any(image.pixelColor(column, row).alpha() for column in steps for row in steps)
