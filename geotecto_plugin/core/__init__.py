"""The computation: numpy, scipy and pyproj, with no QGIS and no Qt."""
