"""What `clip` runs is what Coq reads. Each operation in its files is changed, one at a time, and an
emitter must then print something else. One build holds all the changes, and chooses at run time."""

import json
import os
import platform
import shutil
import subprocess
from pathlib import Path

from coq_changes import CHECKED, EMITTED
from support import BUILD, ROOT, shell

TRUSTED = "primitives.hpp"
# Only clip_batch and the path functions run the operations in these.
NOT_UNDER_CLIP = set(
    "batch-inl.hpp batch_sides-inl.hpp places-inl.hpp vector.hpp geometry.hpp".split()
)
EMITTERS = ("fallback", "staged", "lanes")  # The quickest first.


def pairs(text):
    return dict(pair.split(":") for pair in text.split())


OTHER = {
    "operator": pairs(
        "<:<= <=:< >:< >=:> ==:!= !=:== +:- -:+ *:+ /:* %:/ <<:>> >>:/ &:| |:& ^:| &&:|| ||:&&"
        " +=:-= |=:&="
    ),
    "prefix": {"-": "- -", "!": "!!", "~": "~~", "++": "++ ++"},
    "name": pairs(
        "both:either either:both differ:either unless:both magnitude:negated negated:magnitude"
        " fused:fused_less fused_less:fused lesser:larger larger:lesser round_to:unrounded"
        " all_lanes:no_lane no_lane:all_lanes"
    ),
}

PRELUDE = """#include <cstdlib>
#include <type_traits>
template <class T, class V> V unrounded(const V& v) { return v; }
inline const int choice = std::atoi(std::getenv("CHOICE"));
constexpr bool chosen(int number) { return !std::is_constant_evaluated() && number == choice; }
"""


def operations():
    """As libclang finds them in the library's own translation unit. Each has its expression."""
    unit = "clipcheck/detail/vector.cpp"
    flags = ["-std=c++20", "-I.", "-DHWY_COMPILE_ONLY_STATIC", "-w"]
    flags += ["-march=haswell", "-maes"] * (platform.machine() == "x86_64")
    used = shell("clang++", *flags, "-MM", unit).stdout.split()
    files = {Path(name).resolve() for name in used if name.endswith("pp")}
    lines = {str(f): list(range(1000)) for f in files if f.name not in NOT_UNDER_CLIP}
    Path("lines.json").write_text(json.dumps(lines))
    resources = "-resource-dir=" + shell("clang++", "-print-resource-dir").stdout.strip()
    parser = BUILD / "libexec/clipcheck/c-tokens"
    parsed = json.loads(shell(parser, "lines.json", *flags, resources, unit).stdout)
    found = {}
    for token in parsed["tokens"]:
        other = OTHER.get(token["sort"], {}).get(token["text"])
        # In a macro's body, libclang cannot tell `Window<T>&` from operators. Their spaces can.
        is_spaced = Path(token["path"]).read_bytes()[token["begin"] - 1] == ord(" ")
        if other and token["path"] in lines and ("spot" in token or is_spaced):
            spot = parsed["spots"][token["spot"]] if "spot" in token else None
            place = spot and (spot["begin"], spot["end"])
            found.setdefault((token["path"], token["begin"]), dict(token, other=other, spot=place))
    return list(found.values())


def changed(text, one, begin=0, end=None):
    return text[slice(begin, one["begin"])] + one["other"].encode() + text[slice(one["end"], end)]


def with_choices(text, numbered):
    for begin, end in sorted({one["spot"] for _, one in numbered}, reverse=True):
        arms = [
            b"chosen(%d) ? (%s) : " % (number, changed(text, one, begin, end))
            for number, one in numbered
            if one["spot"] == (begin, end)
        ]
        text = b"%s(%s(%s))%s" % (text[:begin], b"".join(arms), text[begin:end], text[end:])
    return text


def build(emitter, status=0):
    (recorder,) = CHECKED.rglob("recorder.cpp.o")
    source = ROOT / f"proofs/coq/model/emit/{emitter}.cpp"
    flags = ["-std=c++20", "-w", "-I.", f"-I{ROOT}", "-include", "prelude.hpp"]
    return shell("c++", *flags, source, recorder, "-o", emitter, status=status).returncode == 0


def prints_the_same(emitter, choice):
    try:
        environment = {**os.environ, "CHOICE": str(choice)}
        done = subprocess.run([f"./{emitter}"], env=environment, capture_output=True, timeout=60)
    except subprocess.TimeoutExpired:
        return False
    return done.stdout == (CHECKED / f"{EMITTED[emitter]}.v").read_bytes()


def test_each_operation_is_emitted_or_lies_in_the_one_trusted_file():
    shutil.copytree(ROOT / "src/clipcheck", "clipcheck")
    Path("prelude.hpp").write_text(PRELUDE)
    found = operations()
    texts = {one["path"]: Path(one["path"]).read_bytes() for one in found}
    tried = [(n, one) for n, one in enumerate(found, 1) if Path(one["path"]).name != TRUSTED]
    for path, text in texts.items():
        here = [(n, one) for n, one in tried if one["path"] == path and one["spot"]]
        Path(path).write_bytes(with_choices(text, [x for x in here if x[1]["text"] != "+="]))
    assert all(build(emitter) and prints_the_same(emitter, 0) for emitter in EMITTERS)
    left = [one for n, one in tried if all(prints_the_same(e, n) for e in EMITTERS)]

    # A constant expression cannot choose at run time, so each of these takes builds of its own.
    unseen = []
    for one in left:
        for path, text in texts.items():
            Path(path).write_bytes(changed(text, one) if path == one["path"] else text)
        users = reversed(EMITTERS) if "-inl" in one["path"] else EMITTERS
        if all(build(e, status=None) and prints_the_same(e, 0) for e in users):
            unseen.append(f"{one['path']}:{one['line']}: {one['text']}")
    print(f"{len(found)} operations, of which {len(found) - len(tried)} lie in {TRUSTED}")
    assert len(tried) > 300 and not unseen
