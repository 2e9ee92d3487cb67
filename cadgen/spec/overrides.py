"""Setting single keys of a spec, as `--set` does."""

from collections.abc import Mapping, Sequence
from typing import Any

from cadgen.spec.document import MAX_DEPTH, TOO_DEEP, key_spelling, keyword, parsed_toml
from cadgen.spec.errors import InputError, Problem, shown, suggest


def parse_assignment(text: str) -> tuple[str, Any]:
    """`KEY=VALUE` from the command line. The value is read as TOML where it is TOML, and as text otherwise."""
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        cure = 'Write KEY=VALUE, such as spindle.max_speed="24000 rpm".'
        raise InputError(Problem("--set", text, "is not an assignment", cure))
    try:
        return key.strip(), parsed_toml(f"value = {value}")["value"]
    except (ValueError, RecursionError):
        return key.strip(), value.strip()


def apply_overrides(document: dict[str, Any], overrides: Mapping[str, Any]) -> None:
    for key, value in overrides.items():
        *parents, last = key.split(".")
        if len(parents) >= MAX_DEPTH:
            raise InputError(Problem("--set", shown(key), *TOO_DEEP))
        table: Any = document
        for name in parents:
            table = _row(table, name, key) if isinstance(table, list) else table.setdefault(key_spelling(name), {})
            if not isinstance(table, dict | list):
                raise InputError(Problem("--set", key, f"'{name}' is a value, not a table", "Shorten the key."))
        if isinstance(table, list):
            cure = f"Name the row too, as in {'.'.join(parents)}.1.{last}."
            raise InputError(Problem("--set", key, f"'{parents[-1]}' is a list of rows", cure))
        table[key_spelling(last)] = keyword(key_spelling(last), value)


def rows_by_address(rows: Sequence[Any]) -> dict[str, Any]:
    """A row of a list is addressed by its `name` or by its number from 1."""
    names = ((row.get("name") if isinstance(row, dict) else getattr(row, "name", ""), row) for row in rows)
    return {str(name): row for name, row in names if name} | {str(n): row for n, row in enumerate(rows, 1)}


def _row(rows: list[Any], address: str, key: str) -> Any:
    known = rows_by_address(rows)
    if address not in known:
        raise InputError(Problem("--set", key, f"there is no row '{address}'", suggest(address, known)))
    return known[address]
