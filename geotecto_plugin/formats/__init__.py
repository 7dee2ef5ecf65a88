"""Survey files and tables, read into core objects without QGIS."""
