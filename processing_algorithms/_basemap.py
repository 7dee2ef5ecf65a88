"""The parameters of the algorithms that draw on a basemap and can save a project."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer, QgsProject

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.frames import Country
from ..geotecto_plugin.core.text import Note, tr
from ..geotecto_plugin.gis.basemap import Basemap, national_orthophoto, own_raster, service_at
from ..geotecto_plugin.gis.projects import Site, save_project
from ..geotecto_plugin.gis.run import Run
from . import _parameters as parameter
from ._frames import grid_folder_parameter

_BY_PLACE, _SLOVAK, _CZECH, _NONE = range(4)


def basemap_parameters() -> list[parameter.Parameter]:
    """`BASEMAP`, and the advanced `BASEMAP_RASTER`, `BASEMAP_ADDRESS`, `BASEMAP_CREDIT` and `GRID_FOLDER`."""
    options = [tr("National orthophoto of the place"), tr("Slovak orthophoto"), tr("Czech orthophoto"), tr("None")]
    raster = QgsProcessingParameterRasterLayer("BASEMAP_RASTER", tr("Own basemap: raster"), optional=True)
    return [
        parameter.choice(
            "BASEMAP",
            tr("Basemap"),
            tr("The national orthophotos come from the internet. An own raster or address takes their place."),
            options,
        ),
        *parameter.advanced(
            parameter.explained(raster, tr("A raster file, or any raster layer of the project.")),
            parameter.text(
                "BASEMAP_ADDRESS",
                tr("Own basemap: WMS or XYZ address"),
                tr(
                    "XYZ tiles: an address with {z}, {x} and {y}. WMS: the service's address with ?LAYERS=name, and "
                    "with &CRS=EPSG:5514 or the like if it does not offer EPSG:3857."
                ),
            ),
            parameter.text("BASEMAP_CREDIT", tr("Own basemap: credit"), tr("The credit that its licence asks for.")),
        ),
        grid_folder_parameter(),
    ]


def read_basemap(run: Run, site: Site | None) -> Basemap | None:
    """The chosen basemap, or None."""
    credit, choice = run.text("BASEMAP_CREDIT"), run.choice("BASEMAP")
    if run.given("BASEMAP_RASTER"):
        raster = run.algorithm.parameterAsRasterLayer(run.parameters, "BASEMAP_RASTER", run.context)
        if raster is None:
            raise InputError(tr("The basemap '{name}' is not a raster.").format(name=run.text("BASEMAP_RASTER")))
        return own_raster(raster, credit)
    if run.text("BASEMAP_ADDRESS"):
        return service_at(run.text("BASEMAP_ADDRESS"), credit)
    country = {_BY_PLACE: site.country() if site else None, _SLOVAK: Country.SLOVAKIA, _CZECH: Country.CZECHIA}.get(
        choice
    )
    if country is None and choice != _NONE:
        message = tr("No layer lies in Slovakia or Czechia, so there is no orthophoto. Choose one, or give your own.")
        run.note(Note(message, warning=True))
    return None if country is None else national_orthophoto(country)


def project_output(help: str) -> parameter.Parameter:
    """`PROJECT`."""
    output = parameter.file_output("PROJECT", tr("QGIS project"), help, tr("QGIS projects (*.qgz)"), optional=True)
    output.setCreateByDefault(False)
    return output


def write_project(run: Run, project: QgsProject) -> None:
    """Save the project as `PROJECT`."""
    with run.file("PROJECT") as path:
        if path.suffix.lower() != ".qgz":
            raise InputError(tr("The project '{name}' must be a .qgz file.").format(name=path.name))
        save_project(project, path)
