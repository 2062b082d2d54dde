"""The Jinja environment for XML. It is not Ansible's templar, so values are never evaluated."""

from __future__ import annotations

import functools
from pathlib import Path

import jinja2
from markupsafe import Markup, escape

from .._model import scalars

_environments: list[jinja2.Environment] = []


def compile_all() -> None:
    for made in _environments:
        for name in made.list_templates(["j2"]):
            made.get_template(name)


def environment(folder: Path) -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters.update(text=_text, nested=_nested, yang=_yang, identity=_identity)
    _environments.append(made)
    return made


def _text(value: object) -> Markup:
    """A value as element content. Line breaks become references, so indenting cannot change them."""
    if isinstance(value, bool):
        return Markup(str(value).lower())
    return Markup("".join(f"&#{ord(c)};" if c in "\t\n\r\x85\u2028\u2029" else c for c in escape(value)))


def _nested(xml: Markup, depth: int) -> Markup:
    """Jinja's own indent filter escapes line by line, which was most of the time of rendering."""
    body, margin = str(xml).strip(), "  " * depth
    return Markup(margin + body.replace("\n", "\n" + margin) + "\n" if body else "")


@functools.cache
def _yang(name: str) -> Markup:
    return escape(name.replace("_", "-"))


@functools.cache
def _identity(algorithm: str) -> tuple[Markup, Markup, Markup]:
    """The prefix, namespace and name of an algorithm's identity."""
    if algorithm in scalars.ALGORITHM_NUMBERS:
        return (
            Markup("sr-cmn"),
            Markup(scalars.ALGORITHM_NAMESPACE),
            Markup(scalars.ALGORITHM_STEM + algorithm),
        )
    namespace, _brace, name = algorithm[1:].partition("}")
    return Markup("alg"), escape(namespace), escape(name)
