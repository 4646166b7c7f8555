"""A clipper inside a source tree, from the first audit to the patch."""

import json
import shutil
from pathlib import Path

import pytest
from support import REPAIR, SUBJECTS, audit, faults, refusal, run, shell

QUICK = ["--count", 10000, "--oracle", "rational"]
BY_BUILD = ["glue.c", "-p", "build"]
BY_FLAGS = ["glue.c", "--flags=-Iinclude -DPLOT_SIDES=4 src/clip.c src/outcode.c"]


def project(file="src/clip.c", old="", new="", build=True):
    """Returns the number of the changed line."""
    shutil.copytree(SUBJECTS / "project", ".", dirs_exist_ok=True)
    text = Path(file).read_text()
    Path(file).write_text(text.replace(old, new, 1))
    if build:
        shell("cmake", "-B", "build", "-G", "Ninja")
        shell("ninja", "-C", "build")
    return text[: text.index(old)].count("\n") + 1


@pytest.mark.parametrize("subject", [BY_BUILD, BY_FLAGS])
def test_it_is_audited_sanitized_and_fuzzed(subject):
    project()
    run("audit", *subject, *QUICK)
    run("audit", *subject, *QUICK, "--sanitize")
    assert "approximate" in run("fuzz", *subject, "--count", 5000, "--dir", "campaign").stdout


@pytest.mark.parametrize("compilers", [("gcc", "g++"), ("clang", "clang++")], ids=["gcc", "clang"])
def test_sources_are_found_from_objects_that_are_optimised_at_link_time(compilers):
    project(build=False)
    settings = [f"-DCMAKE_{name}_COMPILER={path}" for name, path in zip(("C", "CXX"), compilers)]
    shell("cmake", "-B", "build", "-G", "Ninja", *settings, "-DCMAKE_C_FLAGS=-flto")
    shell("ninja", "-C", "build")
    run("audit", *BY_BUILD, *QUICK, "--no-lines")


def test_a_fault_in_another_source_is_repaired_there_and_the_patch_applies():
    line = project("src/outcode.c", "point[1] > view[3]", "point[1] > view[2]")
    planted = Path("src/outcode.c").read_text()
    assert "--repair" not in run("audit", *BY_BUILD, *QUICK, status=1).stdout
    (cause,) = audit(*BY_BUILD, *QUICK, *REPAIR, "--patch", "fix.patch")["causes"]
    assert (cause["repairs"][0]["file"], cause["repairs"][0]["line"]) == ("src/outcode.c", line)
    assert Path("src/outcode.c").read_text() == planted
    shell("git", "apply", "fix.patch")
    assert Path("src/outcode.c").read_text() == (SUBJECTS / "project/src/outcode.c").read_text()


@pytest.mark.slow
def test_a_sanitizer_names_the_access_and_the_allocation():
    line = project("src/clip.c", "calloc(2,", "calloc(1,")
    detail = faults(audit(*BY_BUILD, *QUICK, "--sanitize"))["crash"]["detail"]
    assert f"src/clip.c:{line + 1}" in detail and f"src/clip.c:{line}" in detail


def test_needed_symbols_are_named_at_once():
    project(
        "glue.c", "  return", "  plot_draw(out);\n  plot_outcode(out, window);\n  return", False
    )
    message = refusal("audit", "glue.c", "--flags=-Iinclude -DPLOT_SIDES=4 src/clip.c")
    assert "plot_to_device" in message and "plot_outcode" in message


def test_c_sources_of_a_cpp_subject_are_c():
    project(build=False)
    shutil.copy("glue.c", "glue.cpp")
    run("audit", "glue.cpp", *BY_FLAGS[1:], *QUICK)


def test_a_shared_library_is_found_when_it_is_loaded():
    project(build=False)
    Path("so").mkdir()
    shell("cc", "-shared", "-fPIC", "-Iinclude", "src/outcode.c", "-o", "so/libmine.so")
    run("audit", "glue.c", "--flags=-Iinclude -DPLOT_SIDES=4 src/clip.c -Lso -lmine", *QUICK)


def test_a_subject_under_a_symbolic_link_has_lines():
    line = project("src/clip.c", "t[0] = cut", "t[0] = -cut", False)
    Path("link").symlink_to(".")
    cause = audit("link/glue.c", *BY_FLAGS[1:], *QUICK)["causes"][0]
    assert ("src/clip.c", line) in [(place["file"], place["line"]) for place in cause["lines"]]


def test_each_suspect_names_its_file():
    project("src/clip.c", "t[0] = cut;", "{\n      t[0] = -cut;\n    }", False)
    lines = run("audit", *BY_FLAGS, *QUICK, status=1).stdout.splitlines()
    suspects = [line.split()[1] for line in lines if line.startswith(("  suspect ", "  or "))]
    assert len(suspects) > 1 and all(place.startswith("src/") for place in suspects)


def test_the_verdict_stands_if_the_traced_build_fails():
    project(
        "src/clip.c",
        "  if (first & second)",
        "#ifndef __OPTIMIZE__\n#error\n#endif\n  if (first)",
        False,
    )
    (cause, *_) = audit(*BY_FLAGS, *QUICK, status=1)["causes"]
    assert cause["kind"] == "lost" and not cause["lines"]


def test_a_folder_without_a_database_is_refused():
    project(build=False)
    assert "compile_commands.json" in refusal("audit", "glue.c", "-p", "src")


def write_database(command):
    entry = {"directory": str(Path.cwd()), "file": command.split()[-1], "command": command}
    Path("compile_commands.json").write_text(json.dumps([entry]))


@pytest.mark.parametrize(
    "command, answer",
    [("g++ -O2", "no"), ("g++", "yes"), ("clang++", "no"), ("absent++ -O2", "no")],
)
def test_the_glue_computes_as_the_project_does(command, answer):
    """0.1 * 10 is 1 when it is rounded, and more when it is fused."""
    Path("side.hpp").write_text(
        "inline bool is_level(double a, double b) { return a * b - 1 == 0; }"
    )
    Path("use.cpp").write_text('#include "side.hpp"\n')
    write_database(f"{command} -mfma -c use.cpp")
    Path("glue.cpp").write_text(
        '#include <clipcheck/plugin.h>\n#include "side.hpp"\n'
        "int clipcheck_hit(const double* s, const double*) { return is_level(s[0], s[1]); }"
    )
    done = run("clip", "--with", "glue.cpp", "-p", ".", input="0.1 10 0 0 0 0 1 1")
    assert done.stdout == answer + "\n"


def write_glue_for(header):
    Path("side.h").write_text(header)
    Path("use.c").write_text('#include "side.h"\nint main(void) { return answer(1); }\n')
    Path("glue.c").write_text(
        '#include <clipcheck/plugin.h>\n#include "side.h"\n'
        "int clipcheck_hit(const double* s, const double* w) { return answer(s[0]); }"
    )


@pytest.mark.parametrize(
    "command",
    [
        "gcc -Wp,-DYES",
        "gcc -Wp,-MD,use.d,-D,YES",
        "gcc -Xpreprocessor -DYES",
        "gcc -imacros yes.h",
        "gcc -includeyes.h",
        "gcc --include=yes.h",
        "gcc --define-macro YES",
        "clang -Xclang -DYES",
        "clang -Xclang -include -Xclang yes.h",
    ],
)
def test_the_glue_has_the_projects_defines_however_they_are_spelt(command):
    write_glue_for(
        "#ifndef YES\n#define YES 0\n#endif\nstatic int answer(double x) { return YES; }"
    )
    Path("yes.h").write_text("#define YES 1\n")
    write_database(f"{command} -c use.c")
    assert run("clip", "--with", "glue.c", "-p", ".", input="0 0 1 1 0 0 1 1").stdout == "yes\n"


@pytest.mark.parametrize("generator", ["Ninja", "Unix Makefiles"])
@pytest.mark.parametrize("option, answer", [("-ffast-math", "no"), ("-O2", "yes")])
def test_subnormals_are_flushed_if_the_project_links_with_fast_math(generator, option, answer):
    write_glue_for("static int answer(double x) { return x * 0.5 > 0; }")
    Path("CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.20)\nproject(use C)\nadd_executable(use use.c)\n"
        f"target_link_options(use PRIVATE {option})"
    )
    shell("cmake", "-B", "build", "-G", generator, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
    done = run("clip", "--with", "glue.c", "-p", "build", input="1e-310 0 1 1 0 0 1 1")
    assert done.stdout == answer + "\n"


def test_lines_that_no_case_reached_are_listed_for_a_source_that_the_glue_includes():
    source = (SUBJECTS / "parametric.c").read_text()
    start = "  const real dx ="
    Path("lib.c").write_text(source.replace(start, f"  if (w[0] > w[2])\n    return 0;\n{start}"))
    Path("glue.c").write_text('#include "lib.c"\n')
    line = source[: source.index(start)].count("\n") + 2
    unreached = audit("glue.c", *QUICK, status=0)["unreached"]
    assert [(place["file"], place["line"]) for place in unreached] == [("lib.c", line)]
