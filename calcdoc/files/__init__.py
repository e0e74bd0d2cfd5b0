"""Bytes to located trees, tables, soundings and images. Knows no keys."""
