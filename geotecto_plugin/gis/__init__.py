"""Layers, epoch files, styles, basemaps and layouts."""
