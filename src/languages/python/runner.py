"""Serves a function of a Python file. Its one argument is a file with an order, in JSON. Cases come
on descriptor 4, and replies leave on descriptor 3, so the subject may print what it likes."""

from __future__ import annotations

import builtins
import gc
import json
import os
import signal
import sys
from typing import Any, Callable

sys.dont_write_bytecode = True
if getattr(sys.flags, "safe_path", False):  # Python has then left out this file's folder.
    sys.path.insert(0, os.path.dirname(os.path.realpath(__file__)))

import loading  # noqa: E402
import tracing  # noqa: E402
import values  # noqa: E402

Order = dict[str, Any]
TOO_LONG = "error the loop does not end"


class Endless(BaseException):
    """A case has had its time."""


def end_case(*_: Any) -> None:
    raise Endless()


def announce(answer: Any) -> None:
    with open(3, "w", closefd=False) as replies:
        replies.write(json.dumps(answer) + "\n")


def reply_to(line: bytes, function: Callable[..., Any], order: Order) -> str:
    try:
        return values.reply_line(order["reply"], function(*values.arguments_of(line, order)))
    except Exception as error:
        return "error " if order.get("choosing") else loading.error_line(error, order["file"])


def reply_within(seconds: float, line: bytes, function: Callable[..., Any], order: Order) -> str:
    signal.signal(signal.SIGVTALRM, end_case)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
        reply = reply_to(line, function, order)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return reply
    except Endless:
        return TOO_LONG


def serve(function: Callable[..., Any], order: Order, stepper: Any) -> None:
    tracer = tracing.Tracer(order["traced"], order["copies"]) if "traced" in order else None
    credit = 0  # An edit that has hung more often than it has returned gets no more time.
    announce({})
    choosing = order.get("choosing")
    gc.freeze()  # A collection of all that is loaded would take longer than an edit is given.
    with open(4, "rb") as cases, open(3, "wb") as replies:
        for line in cases:
            if line.startswith(b"choose"):
                setattr(builtins, "clipcheck_choice", int(line.split()[1]))
                credit = 0
                continue
            if tracer:
                sys.settrace(tracer.enter)
            if stepper:
                stepper.begin()
                reply = reply_to(line, function, order)
                stepper.end()
            elif not choosing:
                reply = reply_to(line, function, order)
            elif credit < 0:
                reply = TOO_LONG
            else:
                reply = reply_within(0.006 + 2e-5 * len(line), line, function, order)
                credit += -1 if reply == TOO_LONG else 1
            replies.write(f"{reply}{tracer.take() if tracer else ''}\n".encode(errors="replace"))
            replies.flush()


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        order: Order = json.load(file)
    if order["job"] == "tokens":
        import editing

        return announce(editing.tokens_on(order["lines"]))
    if order["job"] == "sites of copies":
        return announce({"sites": tracing.Tracer(order["ran"], order["copies"]).sites})
    stepper = None
    if "steps" in order:
        import steps

        stepper = steps.Steps(order["steps"])
        loading.compile_specially(order["steps"]["paths"], stepper.compiled)
    # The subject may have modules of these names.
    for ours in ("loading", "steps", "tracing", "values"):
        sys.modules.pop(ours, None)
    setattr(builtins, "clipcheck_choice", 0)
    sys.argv = [order["file"]]
    module = loading.load(order["file"], order.get("copies", {}))
    if order["job"] == "definitions":
        return announce(loading.definitions(module, order["arities"]))
    function = getattr(module, *order["arities"])
    if order["job"] == "serve":
        return serve(function, order, stepper)
    ran = tracing.files_run_by(
        lambda: [reply_within(0.5, c.encode(), function, order) for c in order["sample"]]
    )
    announce({"ran": ran, "sites": tracing.Tracer(ran, {}).sites})
    os._exit(0)


main()
