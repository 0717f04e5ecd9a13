"""Turns notebooks and Markdown into HTML that needs no network: equations become MathML."""

from __future__ import annotations

import re
from html import escape, unescape
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import jinja2
from latex2mathml.converter import convert_to_element
from nbconvert import HTMLExporter
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from pygments.formatters import HtmlFormatter

from launcher.home import CONFIG

STYLE = HtmlFormatter().get_style_defs(".highlight") + (CONFIG / "site.css").read_text("utf-8")
_TEMPLATE = """\
{% extends "lab/index.html.j2" %}
{% block html_head_js %}{% endblock %}
{% block jupyter_widgets %}{% endblock %}
{% block html_head_js_mathjax %}{% endblock %}
{% block html_head_js_mermaidjs %}{% endblock %}
{% block html_head_css %}<style>
  main, nav { max-width: 70rem; margin: auto; }
  nav a { margin-right: 1.2rem; }
  math {
    font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math;
  }
  math[display="block"] { margin: 0.8em 0; padding: 0.2em 0; overflow-x: auto; }
  .jp-RenderedMarkdown table { table-layout: auto; margin-left: 0; font-size: inherit; }
  .jp-RenderedMarkdown td, .jp-RenderedMarkdown th { text-align: left; vertical-align: top; }
</style>{% endblock %}
"""


def for_notebooks() -> HTMLExporter:
    """An exporter of self-contained pages."""
    return HTMLExporter(
        raw_template=_TEMPLATE,
        filters={"markdown2html": _cell},
        exclude_input_prompt=True,
        exclude_output_prompt=True,
    )


def page(title: str, markdown: str, folder: Path) -> str:
    """A self-contained page of Markdown, whose images are in this folder."""
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title><style>{STYLE}</style></head>
<body>{_render(markdown, str(folder), {})}</body></html>"""


@jinja2.pass_context
def _cell(context: Any, source: str) -> str:
    attachments = context.get("cell", {}).get("attachments", {})
    return _render(source, context["resources"]["metadata"]["path"], attachments)


def _render(markdown: str, folder: str, attachments: dict[str, Any]) -> str:
    renderer = _Renderer(escape=False, embed_images=True, attachments=attachments, path=folder)
    return str(MarkdownWithMath(renderer=renderer).render(markdown))


class _Renderer(IPythonRenderer):
    def heading(self, text: str, level: int, **attrs: Any) -> str:
        """Adds the anchor that a repository's viewer gives it, beside the one of Jupyter."""
        words = re.sub(r"<.*?>|&\w+;|[^\w -]", "", text.lower())
        return (
            f'<span id="{words.replace(" ", "-")}"></span>{super().heading(text, level, **attrs)}'
        )

    def inline_math(self, body: str) -> str:
        return _mathml(body, "inline")

    def block_math(self, body: str) -> str:
        return _mathml(body, "block")

    def latex_environment(self, name: str, body: str) -> str:
        return _mathml(f"\\begin{{{name}}}{body}\\end{{{name}}}", "block")


def _mathml(tex: str, display: str) -> str:
    """An equation as MathML, or as its source if it cannot be read."""
    try:
        math = convert_to_element(tex, display=display)
    except Exception:  # The converter's errors have no common class.
        return f'<code class="tex">{escape(tex)}</code>'
    # The converter leaves entities in its text, and its own writer would let a < through.
    for element in math.iter():
        element.text = element.text and unescape(element.text)
        if element.tag == "mi" and len(element.text or "") > 1:
            element.set("style", "padding: 0 0.15em")  # As TeX spaces a function such as ln.
    return ElementTree.tostring(math, encoding="unicode")
