import os
import sys

import pytest
from support import processes_with, wait_until


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: left to ./run test-slow")
    config.addinivalue_line("markers", "matrix: all but the first case of each test are slow")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    seen = set()
    for item in filter(lambda item: item.get_closest_marker("matrix"), items):
        if item.function in seen:
            item.add_marker("slow")
        seen.add(item.function)


@pytest.fixture(autouse=True, scope="session")
def plain_python(tmp_path_factory):
    """`python3` is the one that runs the tests. A version manager's would start far more slowly."""
    folder = tmp_path_factory.mktemp("bin")
    (folder / "python3").symlink_to(sys.executable)
    os.environ["PATH"] = f"{folder}:{os.environ['PATH']}"


@pytest.fixture(autouse=True, scope="session")
def plain_node():
    """Node would read the certificates each time it starts, which takes longer than the rest."""
    os.environ.pop("NODE_EXTRA_CA_CERTS", None)


@pytest.fixture(autouse=True)
def private_folder(tmp_path, monkeypatch):
    """Each test runs in an empty folder, and must leave no process behind."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CLIPCHECK_TEST", f"<{tmp_path}>")
    monkeypatch.delenv("CLIPCHECK_PROGRAM", raising=False)
    yield
    wait_until(lambda: not processes_with(f"<{tmp_path}>"), 20)
