"""A draft as a project that can be read in another process."""

from pathlib import Path

from calcdoc.design.model import load_from
from calcdoc.files.folder import Folder, normalised
from calcdoc.files.source import read_source
from calcdoc.files.tree import Scalar
from calcdoc.frozen import frozen
from calcdoc.project.site import Site


class _Confined(Folder):
    """The page cannot make the project reach out of its folder. Its author can, in the file."""

    def __init__(self, project: str, content: bytes, named: frozenset[str]) -> None:
        super().__init__(project)
        self.contents[normalised(project)], self._named = content, named

    def read(self, name: Scalar, limit: int) -> tuple[str, bytes]:
        home = Path(self.project).parent
        is_typed = (
            normalised(name.where.file) == normalised(self.project)
            and name.strip() not in self._named
        )
        if is_typed and not (home / name.strip().replace("\\", "/")).resolve().is_relative_to(
            home.resolve()
        ):
            raise ValueError(f"'{name}' lies outside the project's folder; put a copy into that")
        return super().read(name, limit)


@frozen
class Snapshot:
    file: str
    content: bytes
    named: frozenset[str]
    # That of the page.
    language: str
    position: str | None

    def folder(self) -> Folder:
        return _Confined(self.file, self.content, self.named)

    def site(self, folder: Folder | None = None) -> Site:
        return load_from(read_source(folder or self.folder()))

    def position_in(self, site: Site) -> str:
        return str(self.position if self.position in site.changes else site.names[0])
