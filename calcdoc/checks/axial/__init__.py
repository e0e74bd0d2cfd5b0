"""Axial resistance and settlement."""
