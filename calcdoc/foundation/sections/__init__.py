"""Geometry of cross-sections."""
