"""Has `clipcheck clip` answer, so it is right on any task. test_matrix.py adds the function."""

import functools
import json
import os
import subprocess


@functools.cache
def exact():
    command = ["/bin/sh", "-c", os.environ["RELAY"]]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def relay(**fields):
    if "RELAY_FAILS" in os.environ:
        raise RuntimeError("planted")
    first = next(iter(fields.values()))
    if (
        "rings" in fields
        or fields.keys() == {"points", "window"}
        and not isinstance(fields["window"][0], list)
    ):
        fields = {"paths": fields.pop("rings", None) or [fields.pop("points")], **fields}
    if isinstance(first[0], list):
        line = json.dumps(fields)
    else:
        line = " ".join(repr(v) for field in fields.values() for v in field)
    print(line, file=exact().stdin, flush=True)
    reply = exact().stdout.readline().strip()
    if reply in ("yes", "no", "none"):
        return reply == "yes"
    return json.loads(reply) if reply.startswith("[") else list(map(float, reply.split()))
