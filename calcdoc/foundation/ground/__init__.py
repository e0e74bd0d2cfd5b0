"""Layers, stresses and earth pressure."""
