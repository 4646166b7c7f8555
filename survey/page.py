"""The survey as a page: the libraries' faults, and then every grade."""

import re
from html import escape
from pathlib import Path

from .audits import Audit
from .confirm import reproducer
from .markdown import faulty_libraries

PAGE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Survey of clippers</title>
<style>{style}</style></head><body>
<header><h1>Survey of clippers</h1>
<p>First the faults that no convention explains, gravest first, one for each subject. Each was
confirmed by calling the library directly. Then <a href="#grades">every grade</a>.</p></header>
{faults}<h2>Grades</h2>
<div class="scroll"><table id="grades"><thead><tr><th scope="row">subject</th>
<th>task</th><th>ordinary range</th><th>full range</th></tr></thead>
<tbody>{rows}</tbody></table></div></body></html>
"""


def title(audit: Audit) -> str:
    return escape(f"{audit.subject.name} {audit.subject.version()}")


def fault_section(audit: Audit) -> str:
    """The pictures and facts are those of the first section of the audit's own page."""
    cause = audit.faults()[0]
    shown = re.search(r'<div class="finding">.*?</p>', audit.page.read_text(), re.DOTALL)
    assert shown, audit.page
    terms = f"<p>Its own terms: {escape(audit.subject.domain)}.</p>" * bool(audit.subject.domain)
    return (
        f"<section><h2>{title(audit)}, <code>{escape(audit.subject.call)}</code>: "
        f"{cause['kind']}</h2><p>In {cause['count']:,} of {audit.report['cases']:,} cases, "
        f'{escape(cause["sentence"])}. '
        f'<a href="{escape(audit.page.name)}">The whole report</a>.</p>'
        f"{terms}{shown[0]}<details><summary>Reproduce it without clipcheck</summary>"
        f"<pre>{escape(reproducer(audit.subject, cause))}</pre></details></section>\n"
    )


def cell(audit: Audit) -> str:
    style = ' class="fault"' if audit.faults() else ""
    return f'<td{style}><a href="{escape(audit.page.name)}">{escape(audit.verdict())}</a></td>'


def row(audits: list[Audit]) -> str:
    cells = "".join([*map(cell, audits), "<td></td>"][:2])
    task = audits[0].subject.task
    return f'<tr><th scope="row">{title(audits[0])}</th><td>{task}</td>{cells}</tr>\n'


def render(audits: list[Audit]) -> str:
    subjects = dict.fromkeys(audit.subject for audit in audits)
    return PAGE.format(
        style=Path("src/report/page.css").read_text(),
        faults="".join(map(fault_section, faulty_libraries(audits))),
        rows="".join(row([a for a in audits if a.subject == subject]) for subject in subjects),
    )
