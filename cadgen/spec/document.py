"""A spec file as plain data."""

import json
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cadgen.spec.errors import InputError, Problem
from cadgen.spec.files import read_text

DESIGN_FORMAT = 1
MAX_TOML_BYTES = 500_000
MAX_JSON_BYTES = 2_000_000
MAX_DEPTH = 16

# The TOML parser's time grows with the square of a dotted key's length, so this is looked for first.
_KEY_STEP = r"""\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+"""
_LONG_KEY = re.compile(f"(?:{_KEY_STEP}){{{2 * MAX_DEPTH}}}")
TOO_DEEP = f"is nested more than {MAX_DEPTH} levels deep", "Flatten it: no key needs more than four."


def read_document(path: Path) -> dict[str, Any]:
    """The tables of a TOML file, or of the spec stored in a `design.json`."""
    is_json = path.suffix.lower() == ".json"
    text = read_text(path, MAX_JSON_BYTES if is_json else MAX_TOML_BYTES)
    try:
        document = json.loads(text) if is_json else parsed_toml(text)
        _check_limits(document)
    except RecursionError:
        raise InputError(Problem(str(path), "", *TOO_DEEP)) from None
    except ValueError as error:
        cause = f"is not valid {'JSON' if is_json else 'TOML'}: {error}"
        raise InputError(Problem(str(path), "", cause, _syntax_cure(text, str(error)))) from None
    if is_json:
        return _stored_spec(path, document)
    return _spec_spelling(document) if "kind" in map(key_spelling, document) else document


def parsed_toml(text: str) -> dict[str, Any]:
    if _LONG_KEY.search(text):
        raise RecursionError
    return tomllib.loads(text)


def _check_limits(value: Any, room: int = MAX_DEPTH) -> None:
    if isinstance(value, int) and value.bit_length() > 1000:  # too long even to be printed in a message
        raise ValueError("a number is far too large")
    if isinstance(value, dict | list):
        if room == 0:
            raise RecursionError
        for inner in value.values() if isinstance(value, dict) else value:
            _check_limits(inner, room - 1)


def _syntax_cure(text: str, error: str) -> str:
    place = re.search(r"line (\d+)", error)
    line = text.split("\n")[int(place[1]) - 1 if place else -1][:500]
    if "overwrite" in error or "twice" in error:
        return "Give each key and each [table] once; the rows of a list start with [[two brackets]]."
    if re.search("[“”„‘’]", line):
        return 'Use straight quotes ("), not those of a word processor.'
    if "\\" in line:
        return "Write a path with / in place of \\, or in 'single quotes'."
    if re.search(r"=\s*[+-]?\d+,\d+\s*(#|$)", line):
        return 'Write a decimal point, or put the number in quotes, as in "0,5".'
    return 'Mend that place; text and quantities need quotes, as in max_speed = "24000 rpm".'


def key_spelling(name: str) -> str:
    """`Max speed` and `max-speed` are `max_speed`."""
    return "_".join(name.lower().replace("-", " ").split())


def _spec_spelling(value: Any) -> Any:
    """Overrides and the choice of the kind come before validation, so they need their keys spelt right already."""
    if isinstance(value, list):
        return [_spec_spelling(row) for row in value]
    if not isinstance(value, dict):
        return value
    table = {}
    for name, inner in value.items():
        key = key_spelling(name)
        key = name if key in value or key in table else key
        table[key] = keyword(key, _spec_spelling(inner))
    return table


def keyword(key: str, value: Any) -> Any:
    return key_spelling(value).replace("_", "-") if key in ("kind", "use") and isinstance(value, str) else value


def _stored_spec(path: Path, document: Any) -> dict[str, Any]:
    if not isinstance(document, dict) or not isinstance(document.get("spec"), dict):
        raise InputError(Problem(str(path), "spec", "is missing", "Give a TOML spec or a design.json from cadgen."))
    if document.get("format") != DESIGN_FORMAT:
        cause = f"{document.get('format')!r} is not a format that this release knows"
        raise InputError(Problem(str(path), "format", cause, "Update cadgen."))
    return dict(document["spec"])


def dotted(value: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each value that is given, as text under its dotted key. Rows are numbered from 1."""
    if isinstance(value, dict) or (isinstance(value, list) and any(isinstance(row, dict) for row in value)):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from dotted(inner, f"{key}.{step}".lstrip("."))
    elif value not in (None, []):
        yield key, ", ".join(map(str, value)) if isinstance(value, list) else str(value)
