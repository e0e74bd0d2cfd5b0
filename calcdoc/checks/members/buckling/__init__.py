"""Buckling in soft soil."""
