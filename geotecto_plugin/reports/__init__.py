"""Results as self-contained HTML, without QGIS."""
