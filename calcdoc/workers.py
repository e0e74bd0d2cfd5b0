"""Further processes that end with this one, also on Ctrl-C."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress


def cores() -> int:
    return (
        len(os.sched_getaffinity(0))
        if hasattr(os, "sched_getaffinity")
        else min(os.cpu_count() or 1, 60)
    )


def kill(pid: int) -> None:
    with suppress(OSError):
        if sys.platform != "win32":
            os.killpg(pid, signal.SIGKILL)
    with suppress(OSError):
        os.kill(pid, signal.SIGTERM)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
    kill(os.getpid())


def start_helper(prepare: Callable[[], object]) -> None:
    """Call this first in a further process."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        # A group of its own, so that a TeX that it has started ends with it.
        os.setpgid(0, 0)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # Loading makes many objects and no garbage. Calculating many positions makes much of it.
    gc.disable()
    prepare()
    gc.freeze()
    gc.set_threshold(100_000, 20, 20)
    gc.enable()


def give_way() -> None:
    """Where the cores are few, lets the processes that the user waits for go first."""
    with suppress(OSError):
        if sys.platform != "win32":
            # On a busy machine, this still leaves a third of another process's share.
            os.nice(5)


@contextmanager
def workers(count: int, prepare: Callable[[], object]) -> Iterator[ProcessPoolExecutor]:
    """The processes start at once, and each calls `prepare`."""
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(count, initializer=start_helper, initargs=(prepare,))
    try:
        for _ in range(count):
            pool.submit(int)
        yield pool
    finally:
        for child in set(multiprocessing.active_children()) - others:
            if child.pid:
                kill(child.pid)
                child.kill()
        pool.shutdown(cancel_futures=True)
