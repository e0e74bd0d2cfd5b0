"""Writes result files so that a failure leaves the previous file whole."""

import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path

from calcdoc.errors import OutputError


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    if output.exists() and any(one.exists() and output.samefile(one) for one in inputs):
        raise OutputError(f"{output} is an input; name another file to write")


def replace_file(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise OutputError(f"{path} is not a file; name a file to write")
    partial = target.with_name(f".calcdoc-{secrets.token_hex(4)}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, partial)
        try:
            partial.replace(target)
        except PermissionError:
            raise OutputError(
                f"cannot replace {path}: it is open in another program, or write-protected; "
                "close it in the viewer, or choose another name with -o"
            ) from None
    except OSError as error:
        raise OutputError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if partial.exists():
            partial.chmod(0o600)  # Windows does not delete a read-only file
            partial.unlink()
