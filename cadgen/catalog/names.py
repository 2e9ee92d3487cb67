"""Matching the names of parts, however they are typed."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from cadgen.catalog.row import Row


@lru_cache(maxsize=65536)
def spelling(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).casefold().replace("×", "x").replace(",", ".")
    return re.sub(r"[\s_/\-\u2010-\u2015\u0300-\u036f]", "", letters)


def without_maker(row: Row) -> str:
    return row.part.partition(" ")[2] or row.part


def nearest(name: str, rows: Iterable[Row]) -> str:
    """A sentence that offers the rows nearest to a mistyped name, or nothing."""
    parts = {spelling(text): row.part for row in rows for text in (*row.aliases, without_maker(row), row.part)}
    wanted = spelling(name[:100])
    near = [*(text for text in parts if len(wanted) > 3 and wanted in text), *get_close_matches(wanted, parts, 9, 0.5)]
    offered = list(dict.fromkeys(f"'{parts[text]}'" for text in near))[:3]
    return f"Did you mean {' or '.join(offered)}?" if offered else ""
