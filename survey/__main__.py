import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import markdown, page
from .audits import Audit, run_audit
from .confirm import confirm
from .rays import ray_row, ray_subjects, render_rays
from .subjects import CONVEX_ADAPTERS, Subject, all_subjects, libraries_in


def survey(subject: Subject, folder: Path) -> list[Audit]:
    audits = []
    for range_ in ("ordinary", "full") if subject.task == "clip" else ("ordinary",):
        audit = run_audit(subject, folder, range_)
        if subject.adapter:
            confirm(audit, folder)
        print(f"{subject.name:<21}{subject.task:<14}{range_:<10}{audit.verdict()}", file=sys.stderr)
        audits.append(audit)
    return audits


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run survey")
    parser.add_argument("--folder", type=Path, default="build/survey", help="for the pages")
    parser.add_argument("--markdown", type=Path, default="docs/survey.md")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    # Much of an audit is waiting, for a compiler or for a hang.
    with ThreadPoolExecutor(3) as pool:
        subjects = libraries_in(CONVEX_ADAPTERS) + all_subjects()
        groups = pool.map(lambda subject: survey(subject, options.folder), subjects)
        audits = [audit for group in groups for audit in group]
        rays = list(pool.map(lambda subject: ray_row(subject, options.folder), ray_subjects()))
    options.markdown.write_text(markdown.render(audits) + render_rays(rays))
    (options.folder / "index.html").write_text(page.render(audits))
    print(f"Wrote {options.markdown} and {options.folder / 'index.html'}.")


main()
