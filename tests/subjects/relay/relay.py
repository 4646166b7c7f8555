"""Has `clipcheck clip` answer, so it is right on any task. test_matrix.py adds the function."""

import functools
import json
import os
import subprocess


@functools.cache
def exact():
    command = ["/bin/sh", "-c", os.environ["RELAY"]]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def relay(shape, window, extent=None):
    if "RELAY_FAILS" in os.environ:
        raise RuntimeError("planted")
    if isinstance(shape[0], list):
        paths = shape if isinstance(shape[0][0], list) else [shape]
        line = json.dumps(
            {"paths": paths, "window": window, **({"extent": extent} if extent else {})}
        )
    else:
        line = " ".join(map(repr, shape + window))
    print(line, file=exact().stdin, flush=True)
    reply = exact().stdout.readline().strip()
    if reply in ("yes", "no", "none"):
        return reply == "yes"
    return json.loads(reply) if reply.startswith("[") else list(map(float, reply.split()))
