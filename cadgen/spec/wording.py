"""Cause and cure for each error that pydantic finds."""

import re

from pydantic_core import ErrorDetails

from cadgen.spec.errors import BadValue, shown, suggest

UNKNOWN_KEY = "is not a known key"
_WRONG_TYPE = {
    "string_type": ("text", "Put it in quotes."),
    "string_unicode": ("readable text", "Type it again, or give it in a file saved as UTF-8."),
    "bool": ("true or false", "Write one of the two."),
    "int": ("a whole number", "Write one, such as 4."),
    "float": ("a number", "Write one, such as 2.5."),
    "finite_number": ("a finite number", "Write one, such as 2.5."),
}


def worded(error: ErrorDetails, name: str, valid: list[str]) -> BadValue:
    kind, context, given = error["type"], error.get("ctx", {}), shown(error["input"])
    match kind:
        case "extra_forbidden":
            return BadValue(UNKNOWN_KEY, suggest(name, valid))
        case "missing":
            return BadValue("is missing", "Add it.")
        case "literal_error":
            return BadValue(f"'{given}' is not a choice", suggest(given, _quoted(context["expected"])))
        case "union_tag_invalid":
            tag = shown(context["tag"])
            return BadValue(f"'{tag}' is not a choice", suggest(tag, _quoted(context["expected_tags"])), "operation")
        case "model_type" | "model_attributes_type" | "union_tag_not_found" | "dict_type":
            return BadValue("must be a table", "Write it as a [table] with keys of its own.")
        case "list_type":
            return BadValue("must be a list of tables", f"Start each row with [[{name}]].")
        case "too_short":
            return BadValue("has too few rows", f"Give at least {context['min_length']}.")
        case "too_long" | "string_too_long":
            things = "rows" if kind == "too_long" else "characters"
            return BadValue(f"has more than the limit of {context['max_length']} {things}", "Shorten it.")
        case "greater_than_equal":
            return BadValue(f"{given} is out of range", f"Give at least {context['ge']}.")
        case "less_than_equal":
            return BadValue(f"{given} is out of range", f"Give at most {context['le']}.")
    if wanted := _WRONG_TYPE.get(kind) or _WRONG_TYPE.get(kind.partition("_")[0]):
        return BadValue(f"{given} is not {wanted[0]}", wanted[1])
    return BadValue(f"{given} is not accepted", f"{error['msg']}.")


def _quoted(text: str) -> list[str]:
    return re.findall(r"'([^']*)'", text)
