"""Ends the process without freeing its objects one by one, which takes time and serves nothing."""

import atexit
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress


@contextmanager
def quick_exit() -> Iterator[None]:
    """Python first waits for its threads, and calls what was registered for the exit after this."""
    status: object = None

    def leave() -> None:
        # Whatever is unusual is left to Python.
        with suppress(OSError, ValueError, AttributeError):
            if isinstance(status, int):
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(status)

    atexit.register(leave)
    try:
        yield
    except SystemExit as end:
        status = end.code
        raise
