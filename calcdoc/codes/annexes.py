"""National parameters for the design of concrete and steel members."""

from calcdoc.codes.data import data_file


def annex_names() -> list[str]:
    return list(data_file("annexes"))


def annex_values(name: str) -> dict[str, tuple[float, bool]]:
    """Each value, and whether it is confirmed."""
    listed = dict(data_file("annexes")[name])
    unconfirmed = listed.pop("unconfirmed")
    return {key: (value, key not in unconfirmed) for key, value in listed.items()}
