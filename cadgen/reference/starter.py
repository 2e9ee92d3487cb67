"""A spec to start from: the example of its kind, with every key explained and the optional ones commented out."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

from cadgen.reference.keys import Key, Section, as_toml, sections
from cadgen.reference.kinds import example_of, model_of
from cadgen.spec.document import read_document
from cadgen.spec.duty_file import resolved

_COMMENT_COLUMN = 36
_ADVICE = """\
# Change the figures to yours, then run `cadgen check` or `cadgen build` on this file.
# A quantity takes any unit of the right dimension. A key after # is optional, and shows its default if it has one;
# cadgen makes each choice that you do not pin."""


def starter(name: str) -> str:
    path = example_of(name)
    document, _ = resolved(read_document(path), path.parent, {})
    blocks = [f"{path.read_text('utf-8').splitlines()[0]}\n{_ADVICE}"]
    found = sections(model_of(name))
    for steps in dict.fromkeys(section.path for section in found):
        sorts = [section for section in found if section.path == steps]
        given: Any = reduce(lambda table, step: table.get(step, {}), steps, document)
        blocks += _rows(sorts, given) if sorts[0].is_row else [_table(sorts[0], given)]
    return "\n\n".join(blocks) + "\n"


def _rows(sorts: list[Section], rows: list[dict[str, Any]]) -> Iterator[str]:
    """Only the first row of each sort is explained."""
    if not rows:
        yield _table(sorts[0], {}, lead="# ")
    explained = []
    for row in rows:
        section = next((sort for sort in sorts if row.get("operation", "given") in sort.operations), sorts[0])
        yield _table(section, row, explain=section not in explained)
        explained.append(section)


def _table(section: Section, given: dict[str, Any], *, explain: bool = True, lead: str = "") -> str:
    lines = [_commented(lead + section.header, section.meaning if explain else "")] if section.path else []
    for key in sorted(section.keys, key=lambda key: (key.name not in given, key.name != "operation")):
        if key.name in given:
            lines.append(_commented(f"{key.name} = {_value(given[key.name])}", _meaning(key) if explain else ""))
        elif explain:
            lines.append(_commented(f"# {key.name} = {_sample(key)}", _meaning(key)))
    return "\n".join(lines)


def _value(value: Any) -> str:
    """The cells of a duty file are all text."""
    return value if isinstance(value, str) and value.replace(".", "", 1).isdigit() else as_toml(value)


def _sample(key: Key) -> str:
    if key.default is not None:
        return as_toml(key.default, key.unit)
    if key.choices:
        return as_toml(key.choices[0])
    return f'"... {key.unit}"' if key.unit else "..." if key.span else '"..."'


def _meaning(key: Key) -> str:
    words = [choice for choice in key.choices if isinstance(choice, str)]
    return key.meaning + (f" ({', '.join(words)})" if len(words) > 1 else "")


def _commented(line: str, comment: str) -> str:
    return f"{line:<{_COMMENT_COLUMN}} # {comment}" if comment else line
