"""CSV cells that a spreadsheet shows as text instead of running as a formula."""

# Excel also accepts the full-width forms.
_FORMULA_STARTS = tuple("=+-@＝＋－＠")

# The header of the CSV that Detour Lab writes. Only under it does an apostrophe mean "text".
OWN_COLUMNS = ("source", "target", "weight", "type", "x", "y", "role")


def spreadsheet_safe(text: str) -> str:
    """Put an apostrophe before a text that could be run as a formula or lose its outer spaces.

    >>> spreadsheet_safe("=1+1"), spreadsheet_safe("Bern")
    ("'=1+1", 'Bern')
    """
    return f"'{text}" if _needs_guard(text) else text


def from_spreadsheet_safe(cell: str) -> str:
    """The text that `spreadsheet_safe` turned into this cell."""
    return cell[1:] if cell.startswith("'") and _needs_guard(cell) else cell.strip()


def _needs_guard(text: str) -> bool:
    # Looking past apostrophes keeps "=x" and "'=x" apart after both are guarded.
    core = text.lstrip("'")
    return core.startswith(_FORMULA_STARTS) or core != core.strip()
