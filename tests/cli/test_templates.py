"""`prove` on everyday C++: right templates are proved, and none that is wrong on doubles is."""

import os
import re
from pathlib import Path

import pytest
from support import ROOT, refusal, run, shell

pytestmark = pytest.mark.matrix
SLAB = (ROOT / "examples/template.cpp").read_text()
START = "  T enter = 0;"
LAST = "    return enter <= leave;"
HEAD = "/// Trims the segment"
RESULT = "  return Segment<T>{at(enter), at(leave)};"
SHORT = "if ({} && s.a.x != s.b.x) return std::nullopt;"


def before(anchor, text):
    return anchor, f"{text}\n{anchor}"


def template(*changes):
    source = "#include <cassert>\n#include <stdexcept>\n" + SLAB
    for old, new in changes:
        assert source.count(old) == 1, old
        source = source.replace(old, new)
    Path("mine.cpp").write_text(source)
    return "mine.cpp"


def limit(name):
    return before(START, SHORT.format(f"fabs(s.b.x - s.a.x) < std::numeric_limits<T>::{name}()"))


WRONG = {
    "unqualified abs": [before(START, SHORT.format("abs(s.b.x - s.a.x) == 0"))],
    "overload for double": [
        before(HEAD, "template <class T> bool far(T) { return false; }"),
        before(HEAD, "bool far(double x) { return x == 0.1234; }"),
        before(START, "if (far(s.a.x)) return std::nullopt;"),
    ],
    "call counter": [before(START, "static int n; if (++n % 1000 == 0) return std::nullopt;")],
    "abs in a divisor": [("leave, at_a / (at_a - at_b)", "leave, -at_a / abs(at_a - at_b)")],
    "epsilon": [limit("epsilon")],
    "min": [limit("min")],
    "min for lowest": [(START, "  T enter = std::numeric_limits<T>::min();")],
    "cached window": [("Window<T>& w) {", "Window<T>& given) { static const Window<T> w = given;")],
    "rare counter": [before(START, "static long n; if (++n > 1e15) return std::nullopt;")],
    "thread-local counter": [before(START, "thread_local long n; if (++n > 1e15) return {};")],
    "remembered answer": [(START, "  static T enter = 0;")],
    "if constexpr": [before(LAST, "if constexpr (std::is_floating_point_v<T>) leave -= 1e-9;")],
    "if constexpr, on one input": [
        before(START, "if constexpr (std::is_same_v<T, double>) if (s.a.x == 0.1234) return {};")
    ],
    "a constant by type": [(START, "  T enter = std::is_arithmetic_v<T> ? 1e-9 : 0;")],
    "sizeof": [before(START, SHORT.format("sizeof(T) == 8 && s.a.x < -3"))],
    "specialisation": [
        before(HEAD, "template <class T> T same(T v) { return v; }"),
        before(HEAD, "template <> double same(double v) { return float(v); }"),
        (RESULT, RESULT.replace("at(leave)", "at(same(leave))")),
    ],
    "the prover's macro": [before(LAST, "#ifndef CLIPCHECK_PROVING\nenter *= 0.5;\n#endif")],
}

RARE = "if (std::abs(w.xmax - 360) < eps) return std::nullopt;"
QUESTIONS = {
    "a trait": ("", "std::is_floating_point_v<T> ? 1e-6 : 0"),
    "sizeof": ("", "sizeof(T) == 8 ? 1e-6 : 0"),
    "the size of a value": ("", "sizeof w.xmax == 8 ? 1e-6 : 0"),
    "a concept": ("", "std::floating_point<T> ? 1e-6 : 0"),
    "a requirement": ("", "requires(T v) { static_cast<int>(v); } ? 1e-6 : 0"),
    "a variable template": (
        "template <class> constexpr double e = 0; template <> constexpr double e<double> = 1e-6;",
        "e<T>",
    ),
    "a constexpr overload": (
        "constexpr double e(double) { return 1e-6; }\n"
        "template <class U> constexpr double e(U) { return 0; }",
        "e(T{})",
    ),
    "the prover's macro": (
        "#ifdef CLIPCHECK_PROVING\n#define E 0\n#else\n#define E 1e-6\n#endif",
        "E",
    ),
}

RIGHT = {
    "lerp": [(RESULT, RESULT.replace("at(leave)", "at(std::lerp(enter, leave, 1))"))],
    "copysign": [(RESULT, RESULT.replace("at(leave)", "at(std::copysign(leave, 1 + enter))"))],
    "std::abs": [("leave, at_a / (at_a - at_b)", "leave, -at_a / std::abs(at_a - at_b)")],
    "fabs": [("leave, at_a / (at_a - at_b)", "leave, std::fabs(at_a) / fabs(at_a - at_b)")],
    "clamp": [(RESULT, RESULT.replace("at(leave)", "at(std::clamp(leave, 0.0, 1.0))"))],
    "fmin": [("std::min(leave", "std::fmin(leave"), ("std::max(enter", "std::fmax(enter")],
    "infinity": [
        ("T leave = 1;", "T leave = std::numeric_limits<T>::infinity();"),
        (RESULT, RESULT.replace("at(leave)", "at(std::min(leave, 1.0))")),
    ],
    "lowest": [
        (START, "  T enter = std::numeric_limits<T>::lowest();"),
        (RESULT, RESULT.replace("at(enter)", "at(std::max<T>(enter, 0))")),
    ],
    "static constant": [("T leave = 1;", "static const T one = 1;\nT leave = one;")],
    "constexpr": [("T leave = 1;", "constexpr T half = T(1) / 2;\nT leave = half + half;")],
    "noexcept": [("Window<T>& w) {", "Window<T>& w) noexcept {")],
    "sqrt": [before(START, "if (std::sqrt(w.xmax - w.xmin) < 0) return std::nullopt;")],
    "an assertion that holds": [before(START, "assert(w.xmin <= w.xmax);")],
    "if constexpr that keeps the code": [
        before(START, "if constexpr (std::is_integral_v<T>) return std::nullopt;")
    ],
}


@pytest.mark.parametrize("name", WRONG)
def test_a_template_that_is_wrong_on_doubles_is_not_proved(name):
    done = run("prove", template(*WRONG[name]), status=None)
    assert done.returncode in (1, 2) and re.search("counterexample|mine.cpp:[0-9]", done.stdout)


@pytest.mark.parametrize(
    "declaration, use",
    [
        ("T sum;", "sum += 0"),
        ("T pair[2];", "if (pair[1] < 0) enter = 0"),
        ("clipcheck::Point<T> p;", "if (std::isnan(p.y)) enter = 0"),
    ],
)
def test_reading_an_unset_number_refutes_it_and_braces_set_it(declaration, use):
    def proof(declared, status):
        return run("prove", template((START, f"{START}\n{declared}\n{use};")), status=status).stdout

    assert "has not set" in proof(declaration, 1)
    proof(declaration.replace(";", "{};"), 0)


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_template_that_asks_for_its_type_is_unknown_with_the_line(name):
    head, value = QUESTIONS[name]
    source = template(before(HEAD, head), before(START, f"constexpr double eps = {value};\n{RARE}"))
    text = run("prove", source, status=2).stdout
    assert "\n0 proved" in text and re.search("mine.cpp:[0-9]", text)


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        [
            before(
                START,
                "const T u = s.b.x - s.a.x, v = s.b.y - s.a.y;\n"
                + SHORT.format("v * v == 2 * u * u"),
            )
        ],
        [(RESULT, RESULT.replace("at(leave)", "at(leave * (T(1) / 3) * 3)"))],
    ],
)
def test_a_counterexample_that_doubles_do_not_have_says_so(change):
    text = run("prove", template(*change), status=1).stdout
    assert "only over the reals" in text and "  finding " not in text


@pytest.mark.slow
def test_the_sign_of_a_zero_may_be_either():
    negative = "if (s.a.x == 0 && std::copysign(T(1), s.a.x) < 0) return std::nullopt;"
    assert "refuted" in run("prove", template(before(START, negative)), status=1).stdout[:400]


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_template_is_proved(name):
    assert "6 proved, 0 refuted, 0 unknown" in run("prove", template(*RIGHT[name])).stdout


@pytest.mark.parametrize(
    "statement, detail",
    [("assert(s.a.x != 3);", "s.a.x != 3"), ('if (s.a.x == 3) throw std::range_error("x");', "x")],
)
def test_an_assertion_or_a_throw_comes_with_its_input(statement, detail):
    text = run("prove", template(before(START, statement)), status=1).stdout
    assert "counterexample 3 " in text and detail in text.split("detail")[1]


def test_what_the_prover_cannot_follow_gets_one_sentence():
    source = template(before(START, "const int cell = static_cast<int>(s.a.x);"))
    line = Path(source).read_text().split("const int cell")[0].count("\n") + 1
    (message,) = refusal("prove", source).splitlines()
    assert f"mine.cpp:{line}: the prover cannot follow" in message


@pytest.mark.slow
def test_a_fault_of_rounding_alone_is_reported_beside_the_proof():
    text = run(
        "prove", template(("T leave = 1;", "T leave = (w.xmax * 1e30 + 1) - w.xmax * 1e30;"))
    )
    assert "6 proved" in text.stdout and "Rounding alone makes it broken" in text.stdout
    shell("sh", "-c", text.stdout.split("  replay  ")[1].splitlines()[0], status=1)


@pytest.mark.slow
@pytest.mark.parametrize(
    "task, returned, right, wrong",
    [
        ("HIT", "bool", "true", "enter < leave"),
        ("ENTRY", "std::optional<Point<T>>", "at(enter)", "at(leave)"),
        ("INTERVAL", "std::optional<clipcheck::Interval<T>>", "{{enter, leave}}", "{{0, leave}}"),
    ],
)
def test_the_other_tasks_on_segments_are_proved_and_refuted(task, returned, right, wrong):
    common = [
        ("std::optional<Segment<T>>", returned),
        ("return std::nullopt", "return {}"),
        ("CLIPCHECK_TEMPLATE", f"CLIPCHECK_{task}_TEMPLATE"),
    ]
    run("prove", template(*common, (RESULT, f"return {right};")))
    run("prove", template(*common, (RESULT, f"return {wrong};")), status=1)
    run("prove", template(*common, (RESULT, f"return {right};"), (LAST, "return true;")), status=1)


@pytest.mark.parametrize("compiler", ["g++", "clang++"])
def test_a_concept_that_the_provers_number_lacks_is_named(compiler):
    source = template(
        ("template <class T>", "#include <concepts>\ntemplate <std::floating_point T>")
    )
    (message,) = refusal("prove", source, env={**os.environ, "CXX": compiler}).splitlines()
    assert "the concept floating_point." in message and "`class T`" in message
