"""A spec's tables as TOML."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from cadgen.spec.errors import printable

_ESCAPED = re.compile(r'["\\\x00-\x1f\x7f]')


def toml_text(document: Mapping[str, Any], comments: list[str]) -> str:
    head = [f"# {printable(line)}" for line in comments]
    return "\n".join([*head, *_lines(document, "")]) + "\n"


def _lines(table: Mapping[str, Any], path: str) -> Iterator[str]:
    yield from (f"{key} = {_value(value)}" for key, value in table.items() if not _holds_tables(value))
    for key, value in table.items():
        if isinstance(value, dict) and (lines := list(_lines(value, f"{path}{key}."))):
            yield from ["", f"[{path}{key}]", *lines] if lines[0] else lines
        elif isinstance(value, list) and _holds_tables(value):
            for row in value:
                yield from ("", f"[[{path}{key}]]", *_lines(row, f"{path}{key}."))


def _holds_tables(value: Any) -> bool:
    return isinstance(value, dict) or (isinstance(value, list) and all(isinstance(row, dict) for row in value))


def _value(value: Any) -> str:
    if isinstance(value, str):
        return '"' + _ESCAPED.sub(lambda sign: f"\\u{ord(sign[0]):04X}", value) + '"'
    if isinstance(value, list):
        return "[" + ", ".join(map(_value, value)) + "]"
    return str(value).lower()
