"""Geotecto: geodetic deformation monitoring for QGIS Processing."""


def classFactory(iface: object) -> object:
    """Create the plugin. The imports are late so that `geotecto.api` loads without QGIS."""
    from .geotecto_plugin.plugin import GeotectoPlugin, require_libraries

    require_libraries()
    from .processing_algorithms.provider import GeotectoProvider

    return GeotectoPlugin(iface, GeotectoProvider)
