"""The project file with the keys of all checks. Run as a program, it prints the key reference."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar

from pydantic import Field, create_model

from calcdoc.checks.declaration import AnyCheck
from calcdoc.design.catalogue import CHECKS
from calcdoc.errors import Problem
from calcdoc.files.folder import Folder, project_file
from calcdoc.files.source import Source, read_source
from calcdoc.project.checks import Checks
from calcdoc.project.load import site_from
from calcdoc.project.model import PileProject
from calcdoc.project.site import Site


class _Declared(Checks):
    kinds: ClassVar = {check.key: check.options for check in CHECKS}

    def problems(self) -> Iterator[Problem]:
        if not (self.auto or self.written.keys() - {"auto"}):
            yield Problem(
                self.where, f"write 'auto', or name at least one of {', '.join(self.kinds)}"
            )
        for check in () if self.auto else CHECKS:
            for other, what in check.needs.items():
                if self.gives(check.key) and not self.gives(other.key):
                    message = f"needs {what} from checks.{other.key}; add that check"
                    yield Problem(self.at(check.key), message)


def described(check: AnyCheck) -> str:
    return f"{check.options.__doc__}" + "".join(f" Needs `{one.key}`." for one in check.needs)


_keys: dict[str, Any] = {
    check.key: (check.options | None, Field(None, description=described(check))) for check in CHECKS
}
AllChecks = create_model("AllChecks", __base__=_Declared, **_keys)
WholeProject = create_model("WholeProject", __base__=PileProject, checks=(AllChecks, ...))


def load(path: str | Path) -> Site:
    """Reads a project file, or the project.yaml in a folder."""
    return load_from(read_source(Folder(str(project_file(Path(path))))))


def load_from(source: Source) -> Site:
    return site_from(source, WholeProject)


if __name__ == "__main__":
    from calcdoc.project.schema import key_reference

    print(key_reference(WholeProject), end="")
