"""The command line."""

from calcdoc.cli.program import main, run

__all__ = ["main", "run"]
