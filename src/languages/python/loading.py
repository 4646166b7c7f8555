"""Imports the subject's file as its project would, and says what it defines and what it throws."""

from __future__ import annotations

import importlib
import importlib.machinery
import importlib.util
import os
import sys
from types import CodeType, ModuleType
from typing import Any, Callable, cast

HERE = os.path.dirname(os.path.abspath(__file__))
# In a wheel, this folder is within the package whose exact clippers a subject may call.
OURS = (HERE, HERE.removesuffix("/native/libexec/clipcheck/python"))
STANDARD = os.path.dirname(os.__file__)
ALONE = "clipcheck_subject"


def is_installed(path: str) -> bool:
    return "site-packages" in path or "dist-packages" in path


def is_users(path: str) -> bool:
    """Whether the file is neither Python's own nor ours."""
    if path.startswith("<") or os.path.dirname(path) in OURS:
        return False
    return is_installed(path) or not path.startswith(STANDARD + os.sep)


def compile_specially(paths: list[str], compiled: Callable[[str], CodeType]) -> None:
    """Whenever one of those files is imported."""
    loader: Any = importlib.machinery.SourceFileLoader
    usual = loader.get_code
    real = {os.path.realpath(path) for path in paths}

    def get_code(self: Any, name: str) -> CodeType:
        if os.path.realpath(self.path) not in real:
            return cast(CodeType, usual(self, name))
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 3000))  # Choices nest deeply.
        return compiled(self.path)

    loader.get_code = get_code


def code_of(path: str, copies: dict[str, str]) -> CodeType:
    """That of its copy, if it has one."""
    with open(copies.get(os.path.realpath(path), path), "rb") as file:
        return cast(CodeType, compile(file.read(), path, "exec", dont_inherit=True))


def package_of(path: str) -> tuple[str, str]:
    """The folder to import the file from, and its package, which is empty for a lone file."""
    folder = os.path.dirname(path)
    parts: list[str] = []
    while os.path.exists(os.path.join(folder, "__init__.py")):
        folder, name = os.path.split(folder)
        parts.insert(0, name)
    return folder, ".".join(parts)


def execute(name: str, path: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec and spec.loader
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def import_file(path: str) -> ModuleType:
    folder, filename = os.path.split(path)
    stem = os.path.splitext(filename)[0]
    root, package = package_of(path)
    sys.path[0] = root
    sys.path[1:1] = [os.getcwd(), os.path.join(os.getcwd(), "src")]
    if package:
        sys.path.append(folder)
        return importlib.import_module(package if stem == "__init__" else f"{package}.{stem}")
    try:
        return execute(ALONE, path)
    except ImportError as error:
        if "no known parent package" not in str(error):
            raise
    # A package needs no __init__.py.
    inside = os.path.relpath(folder)
    if inside.startswith("."):
        sys.path.insert(0, os.path.dirname(folder))
        inside = os.path.basename(folder)
    return importlib.import_module(".".join([*inside.split(os.sep), stem]))


def load(path: str, copies: dict[str, str]) -> ModuleType:
    if copies:
        compile_specially(list(copies), lambda file: code_of(file, copies))
    try:
        return import_file(os.path.realpath(path))
    except Exception as error:
        sys.exit(thrown(error).replace("\t", "\n"))


def frames_of(error: BaseException) -> list[tuple[str, int]]:
    """The user's, innermost first."""
    frames = []
    step = error.__traceback__
    while step:
        frames.append((step.tb_frame.f_code.co_filename, step.tb_lineno))
        step = step.tb_next
    return [frame for frame in reversed(frames) if is_users(frame[0])]


def thrown(error: BaseException) -> str:
    import traceback

    lines = traceback.format_exception_only(type(error), error)
    lines += [f"at {os.path.basename(path)}:{line}" for path, line in frames_of(error)[:3]]
    return "\t".join("\n".join(line.strip() for line in lines).splitlines())[:2000]


def error_line(error: BaseException, subject: str) -> str:
    """Its first word tells the glue's own mistakes, and a library's misuse, from other errors."""
    subject = os.path.realpath(subject)
    is_misuse = isinstance(error, (TypeError, AttributeError, NameError, ImportError, LookupError))
    is_own = all(path == subject for path, _ in frames_of(error)[:1])
    if is_own and is_misuse:
        files = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
        calls_others = any(
            file and file != subject and is_users(file) and not is_startup(file) for file in files
        )
        if calls_others or isinstance(error, (NameError, ImportError)):
            return "mistake " + thrown(error)
    return ("misuse " if is_misuse else "error ") + thrown(error)


STARTUP = {getattr(module, "__file__", None) for module in list(sys.modules.values())}


def is_startup(path: str) -> bool:
    return path in STARTUP


def is_named_in(module: ModuleType, name: str) -> bool:
    """Whether the file itself mentions the name at its top level, as `import *` does not."""
    with open(str(module.__file__), "rb") as file:
        return name in compile(file.read(), "", "exec").co_names


def definitions(module: ModuleType, arities: dict[str, int]) -> dict[str, Any]:
    import inspect

    def home(name: str) -> str:
        return str(getattr(getattr(module, name), "__module__", ""))

    def is_meant(name: str) -> bool:
        path = getattr(sys.modules.get(home(name)), "__file__", None) or "<"
        return is_named_in(module, name) or (is_users(path) and not is_installed(path))

    found = [name for name in arities if callable(getattr(module, name, None)) and is_meant(name)]
    found = [name for name in found if home(name) == module.__name__] or found
    misdeclared = {}
    for name in found:
        try:
            signature = inspect.signature(getattr(module, name))
        except (TypeError, ValueError):
            continue
        try:
            signature.bind(*[None] * arities[name])
        except TypeError:
            misdeclared[name] = ", ".join(signature.parameters)
    statement = "" if module.__name__ == ALONE else f"from {module.__name__} import %name%"
    return {"functions": found, "misdeclared": misdeclared, "import": statement}
