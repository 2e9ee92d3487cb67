"""Filling in the HTML templates."""

from collections.abc import Iterable
from typing import Any

import jinja2

from cadgen.model.check import Value, percent
from cadgen.model.design import Plot
from cadgen.model.listing import cell
from cadgen.report.plots import HEIGHT, WIDTH, laid_out
from cadgen.report.summary import words


def rendered(template: str, plots: Iterable[Plot], **names: Any) -> str:
    """Every value is escaped, unless the template marks it safe."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("cadgen.report"), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.filters |= {"percent": percent, "words": words, "cell": cell, "quantity": Value}
    return environment.get_template(template).render(
        plots=list(map(laid_out, plots)), plot_size=(WIDTH, HEIGHT), **names
    )
