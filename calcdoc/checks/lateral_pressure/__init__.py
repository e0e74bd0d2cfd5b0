"""Lateral pressure from soft layers."""
