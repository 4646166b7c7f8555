"""Opens a page in headless Chromium, and gives back the document that it built."""

import os
from html.parser import HTMLParser
from pathlib import Path
from xml.etree.ElementTree import TreeBuilder

from support import shell

VOID = {"meta", "br"}


class Document(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attributes):
        self.tree.start(tag, {name: value or "" for name, value in attributes})
        if tag in VOID:
            self.tree.end(tag)

    def handle_endtag(self, tag):
        self.tree.end(tag)

    def handle_data(self, data):
        self.tree.data(data)


def open_page(path, *options):
    return open_url(Path(path).resolve().as_uri(), *options)


def open_url(url, *options):
    flags = [
        *options,
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        f"--user-data-dir={Path('profile').resolve()}",
    ]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")  # Chromium refuses to start as root otherwise.
    document = Document()
    document.feed(shell("chromium", *flags, "--dump-dom", url).stdout)
    return document.tree.close()


def text(element):
    return "".join(element.itertext())
