"""Finds and reads the files that ship with calcdoc."""

from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent

# A wheel holds the templates inside the package; a checkout holds them beside it.
TEMPLATES = _PACKAGE / "templates"
if not TEMPLATES.is_dir():
    TEMPLATES = _PACKAGE.parent / "templates"
STARTERS = TEMPLATES / "starters"


def read_data(path: Path) -> Any:
    import yaml

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), Loader=loader)


def read_texts(path: Path) -> dict[str, dict[str, str]]:
    """By key and language. Taking them from the nodes halves the time that every command spends on them."""
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    root: Any = yaml.compose(path.read_text(encoding="utf-8"), Loader=loader)
    return {
        key.value: {language.value: text.value for language, text in entry.value}
        for key, entry in root.value
    }
