"""The ways in which C++ projects are ordinarily built."""

import json
import os
import shutil
from pathlib import Path

import pytest
from support import REPAIR, SUBJECTS, audit, faults, refusal, report_of, run, shell

pytestmark = pytest.mark.matrix
GLUE = ["glue.cpp", "-p", "build"]
FEW = ["--count", 4000, "--oracle", "rational"]
HEADER = Path("include/geo/geo.hpp")
SOURCES = ["src/demo.cpp", "src/clip.cpp", "src/along.cpp", "src/span.cpp"]
CLANG = "-DCMAKE_CXX_COMPILER=clang++"


@pytest.fixture(autouse=True)
def sources(tmp_path):
    shutil.copytree(SUBJECTS / "cpp_project", tmp_path, dirs_exist_ok=True)


def change(file, old, new):
    text = Path(file).read_text()
    assert old in text
    Path(file).write_text(text.replace(old, new, 1))


def configure(*settings, more=""):
    with open("CMakeLists.txt", "a") as lists:
        lists.write(more)
    shell("cmake", "-B", "build", "-G", "Ninja", *settings)


def build(*settings, more=""):
    configure(*settings, more=more)
    shell("ninja", "-C", "build")


def is_right(*subject, **options):
    return audit(*(subject or GLUE), *FEW, "--no-lines", **options)["grade"] == "approximate"


def with_a_fault_in_the_header():
    change(HEADER, "return first > last", "return first >= last")


def assert_the_header_is_mended():
    """Since other files may use so small a helper, the edit is a lead and not a repair."""
    (cause,) = audit(*GLUE, *FEW, *REPAIR)["causes"]
    assert str(HEADER) in [step["file"] for step in cause["steps"]]
    (edit,) = cause["lead"]
    assert edit["file"] == str(HEADER) and "return first > last" in edit["after"]
    assert edit["effect"]["mended"] > 0 == edit["effect"]["still_failing"]


@pytest.mark.slow
def test_the_default_standard_and_a_library_that_only_gcc_reads():
    """C++20 has no variable named `requires`, and clang 14 has no `__builtin_assoc_barrier`."""
    change(HEADER, "namespace geo {", "namespace geo {\ninline constexpr int requires = 1;")
    change("src/along.cpp", "t * (to - from)", "__builtin_assoc_barrier(t * (to - from))")
    with_a_fault_in_the_header()
    build()
    assert "lost" in faults(audit(*GLUE, *FEW, "--sanitize", "--no-lines"))
    assert_the_header_is_mended()


@pytest.mark.slow
def test_cpp23_is_sanitized_fuzzed_and_mended():
    late = "#include <expected>\ninline std::expected<int, int> late;\n#include <optional>"
    change(HEADER, "#include <optional>", late)
    with_a_fault_in_the_header()
    build("-DCMAKE_CXX_STANDARD=23")
    assert_the_header_is_mended()
    assert "lost" in faults(report_of("fuzz", *GLUE, "--count", 3000, "--dir", "campaign"))


def test_the_glue_may_be_of_a_later_standard_than_the_default():
    change(
        "glue.cpp",
        "int clipcheck_clip",
        "template <class>\nconcept Any = true;\nint clipcheck_clip",
    )
    build()
    assert is_right()


@pytest.mark.slow
@pytest.mark.parametrize("settings", [[], [CLANG, "-DCMAKE_CXX_STANDARD=17"]], ids=["gcc", "clang"])
def test_a_precompiled_header_hides_no_edit(settings):
    with_a_fault_in_the_header()
    build(*settings, more=f"target_precompile_headers(spans PUBLIC <vector> {HEADER})")
    assert_the_header_is_mended()


def test_includes_in_a_response_file():
    shell("cmake", "-B", "build", "-G", "Ninja")
    shell("ninja", "-C", "build")
    Path("build/outer.rsp").write_text("@inner.rsp\n")
    Path("build/inner.rsp").write_text(f'"-I{Path.cwd()}/include"\r\n-DGEO_AXES=2')
    entries = json.loads(Path("build/compile_commands.json").read_text())
    for entry in entries:
        words = [word for word in entry["command"].split() if word[:2] not in ("-I", "-D")]
        entry["command"] = " ".join([*words, "@outer.rsp"])
    Path("build/compile_commands.json").write_text(json.dumps(entries))
    assert is_right()


def test_glue_that_includes_a_source_of_a_unity_build():
    change("glue.cpp", "geo/geo.hpp", "clip.cpp")
    change("src/clip.cpp", "bool geo::clip", "int geo_count = 0;\nbool geo::clip")
    build("-DCMAKE_UNITY_BUILD=ON", more="target_compile_definitions(geo PRIVATE OWN)")
    change("glue.cpp", "int clipcheck_clip", "#ifndef OWN\n#error\n#endif\nint clipcheck_clip")
    assert is_right() and is_right(*GLUE, "--sanitize")


def test_a_function_of_an_anonymous_namespace_is_traced_to_its_source():
    change(
        "src/along.cpp",
        "double geo",
        "namespace { [[gnu::used]] int own() { return 1; } }\ndouble geo",
    )
    change("glue.cpp", "int clipcheck_clip", "namespace { int own(); }\nint clipcheck_clip")
    change("glue.cpp", "? 1 :", "? own() :")
    build()
    assert '#include "along.cpp"' in refusal("audit", *GLUE)


def test_two_definitions_are_otherwise_refused():
    change("glue.cpp", "int clipcheck_clip", "int twice = 1;\nint clipcheck_clip")
    change("src/along.cpp", "double geo", "int twice = 2;\ndouble geo")
    configure()
    assert "multiple definition of `twice'" in refusal("audit", *GLUE)


@pytest.mark.slow
@pytest.mark.parametrize("compiler", [None, "g++", "ccache clang++"])
def test_a_clang_project_keeps_its_flags_from_gcc(compiler):
    flags = "-fcolor-diagnostics -fno-limit-debug-info -Wno-shadow-all -Weverything"
    launcher = "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"
    settings = {**os.environ, "CCACHE_DIR": "cache", **({"CXX": compiler} if compiler else {})}
    configure(CLANG, launcher, "-DCMAKE_CXX_STANDARD=17", f"-DCMAKE_CXX_FLAGS={flags}")
    shell("ninja", "-C", "build", env=settings)
    change(HEADER, "return first > last", "return first >= last")
    assert audit(*GLUE, *FEW, env=settings)["causes"][0]["steps"]


@pytest.mark.slow
def test_ccache_before_clang_in_the_environment():
    subject = ["glue.cpp", f"--flags=-Iinclude -DGEO_AXES=2 {' '.join(SOURCES[1:])}"]
    with_a_fault_in_the_header()
    report = audit(*subject, *FEW, "--sanitize", env={**os.environ, "CXX": "ccache clang++"})
    assert report["causes"][0]["steps"]


def test_cpp_glue_in_a_c_project_of_clang():
    shutil.copytree(SUBJECTS / "project", "c")
    shutil.copy("c/glue.c", "c/glue.cpp")
    command = "clang -fno-limit-debug-info -Iinclude -DPLOT_SIDES=4 -c"
    files = ["src/clip.c", "src/outcode.c"]
    entries = [{"directory": ".", "file": f, "command": f"{command} {f}"} for f in files]
    Path("c/compile_commands.json").write_text(json.dumps(entries))
    change(
        "c/glue.cpp",
        '#include "plot.h"',
        '#include <string>\nstd::string name(99, 1);\nextern "C" {\n#include "plot.h"\n}',
    )
    assert is_right("c/glue.cpp", "-p", "c")


def test_bear_over_one_command_that_compiles_and_links():
    shell("bear", "--", "g++", "-Iinclude", "-DGEO_AXES=2", *SOURCES, "-o", "prog")
    assert is_right("glue.cpp", "-p", ".")
    change("glue.cpp", "  return", "  extern int absent();\n  absent();\n  return")
    message = refusal("audit", "glue.cpp", "-p", ".")
    assert "absent()" in message and "Build it" not in message


def test_the_database_of_ninja_with_its_other_commands():
    copy = "add_custom_command(OUTPUT kept COMMAND cp ../src/clip.cpp kept DEPENDS src/clip.cpp)\n"
    build(more=copy + "add_custom_target(keep ALL DEPENDS kept)")
    Path("build/compile_commands.json").write_text(
        shell("ninja", "-C", "build", "-t", "compdb").stdout
    )
    assert is_right()


def test_a_project_that_is_only_configured():
    configure()
    assert is_right()


def test_the_options_with_which_cmake_scans_for_modules():
    """As CMake 3.28 writes them for GCC 14. test_bare_roots.py has the real thing."""
    build("-DCMAKE_CXX_STANDARD=20")
    scan = "-MD -fmodules-ts -fmodule-mapper=a.modmap -fdeps-format=p1689r5 -x c++ -o "
    database = Path("build/compile_commands.json")
    database.write_text(database.read_text().replace("-o ", scan))
    assert is_right()


def test_a_project_that_has_only_headers_is_told_what_to_do():
    Path("CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.22)\nproject(geo CXX)\nadd_library(geo INTERFACE)"
    )
    build("-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
    message = refusal("audit", *GLUE)
    assert "--flags=-Iinclude" in message and "-DCMAKE_EXPORT" not in message
    Path("build/compile_commands.json").write_text(
        shell("ninja", "-C", "build", "-t", "compdb").stdout
    )
    assert "--flags=-Iinclude" in refusal("audit", *GLUE)


def test_a_message_of_the_compiler_is_shown_as_lines():
    with_a_fault_in_the_header()
    change("src/clip.cpp", "bool geo", "#ifndef __OPTIMIZE__\n#error slow\n#endif\nbool geo")
    build("-DCMAKE_CXX_FLAGS=-O1 -fdiagnostics-color=always")
    text = run("audit", *GLUE, *FEW, status=1).stdout
    assert "\\x" not in text
    assert any(
        line.startswith("  /") and line.endswith("#error slow") for line in text.splitlines()
    )


def test_a_sanitized_build_computes_as_the_plain_one():
    """Only GCC fuses a product with a sum in a later statement. 0.1 * 10 is then more than 1."""
    Path("fused.cpp").write_text(
        "#include <clipcheck/plugin.h>\nint clipcheck_hit(const double* s, const double*) {\n"
        "  const double product = s[0] * s[1];\n  return product - 1 != 0;\n}"
    )
    Path("case.txt").write_text("0.1 10 0.5 0.5  0 0 1 1")
    subject = ["fused.cpp", "--flags=-mfma -ffp-contract=fast", "--cases", "case.txt"]
    assert audit(*subject)["grade"] == audit(*subject, "--sanitize")["grade"] == "exact"


HIT = "#include <clipcheck/plugin.h>\nint clipcheck_hit(const double* s, const double* w) {"
NOISE = "#warning this is no error\n" * 200


def test_a_compile_error_is_shown_after_many_warnings():
    Path("noisy.c").write_text(NOISE + HIT + "return undeclared_name; }")
    assert "undeclared_name" in refusal("audit", "noisy.c")


@pytest.mark.parametrize(
    "body, error",
    [("return undeclared_name;", "undeclared_name"), ("return twice;", "multiple definition")],
    ids=["compiler", "linker"],
)
def test_the_error_of_a_traced_build_is_in_its_summary(body, error):
    warnings = "".join(
        f"int f{i}(void) {{ return 0; }}\n"
        f'__asm__(".section .gnu.warning.f{i}; .string \\"old\\"; .text");\n'
        for i in range(20)
    )
    calls = "".join(f"int f{i}(void); f{i}();" for i in range(20))
    unoptimised = "\n#ifndef __OPTIMIZE__\n{}\n#endif\n"
    Path("other.c").write_text(warnings + unoptimised.format("int twice = 1;"))
    Path("noisy.c").write_text(
        f"{NOISE}int twice = 0;\n{HIT}{calls}{unoptimised.format(body)} return 0; }}"
    )
    assert error in run("audit", "noisy.c", "--flags=other.c", "--count", 200, status=1).stdout
