"""From a YAML project to a typeset structural calculation of a pile foundation.

The names in `__all__` are the Python API; see docs/python.md. The modules behind them are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from calcdoc.api import Check, Formula, Project, Result, Step, build, calculate, load
    from calcdoc.errors import CalcdocError

__version__ = "0.2.0"
__all__ = [
    "CalcdocError",
    "Check",
    "Formula",
    "Project",
    "Result",
    "Step",
    "build",
    "calculate",
    "load",
]


def __getattr__(name: str) -> object:
    """Imports on first use, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module 'calcdoc' has no attribute '{name}'")
    return getattr(
        import_module("calcdoc.errors" if name == "CalcdocError" else "calcdoc.api"), name
    )
