"""Negative skin friction."""
