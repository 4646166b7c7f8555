// The library's structs as Coq's records, and its functions as definitions and calls.
//
// A template is written into its caller, unless this namespace overloads it with a `call`. Its own
// definition then comes from running the template, chosen by explicit arguments.
#pragma once

#include <iostream>
#include <optional>
#include <sstream>
#include <tuple>
#include <vector>

#include "clipcheck/detail/scalar_lanes.hpp"
#include "proofs/coq/model/emit/symbols.hpp"

namespace emit {

namespace detail = clipcheck::detail;
using clipcheck::Point;
using clipcheck::Segment;
using clipcheck::Window;
using Crossing = detail::Crossing<Double>;
using Sign = detail::Sign<Bool>;

/// Makes `fields(value, field)` call `field(name in Coq, member)` for each member.
template <class Struct>
struct Record;

template <class V>
struct Record<Point<V>> {
  static void fields(auto& p, auto field) { field("x_of", p.x), field("y_of", p.y); }
};

template <class V>
struct Record<Segment<V>> {
  static void fields(auto& s, auto field) { field("start", s.a), field("finish", s.b); }
};

template <class V>
struct Record<Window<V>> {
  static void fields(auto& w, auto field) {
    field("xmin", w.xmin), field("ymin", w.ymin), field("xmax", w.xmax), field("ymax", w.ymax);
  }
};

template <>
struct Record<Crossing> {
  static void fields(auto& c, auto field) {
    field("c_k", c.k), field("c_a", c.a), field("c_b", c.b), field("c_p", c.p), field("c_q", c.q);
  }
};

template <>
struct Record<Sign> {
  static void fields(auto& s, auto field) {
    field("is_positive", s.positive), field("is_negative", s.negative);
  }
};

template <>
struct Record<detail::Approach<Double>> {
  static void fields(auto& how, auto field) {
    field("passes", how.passes), field("outside", how.outside), field("vertical", how.vertical);
    field("strict", how.strict), field("boundary", how.bound);
  }
};

/// A struct of two members, as a pair.
struct AsPair {
  static void fields(auto& both, auto field) {
    auto& [first, second] = both;
    field("fst", first), field("snd", second);
  }
};

template <class A, class B>
struct Record<std::pair<A, B>> : AsPair {};

template <class T>
concept Optional = std::same_as<T, std::optional<typename T::value_type>>;

/// The value that the term stands for. For an optional, that is a branch.
template <class T>
T value_of(const Text& term) {
  if constexpr (std::derived_from<T, Term>) {
    return T(term);
  } else if constexpr (Optional<T>) {
    const Text name = new_name();
    if (!branch("(match " + term + " with\n| Some " + name + " => ", "\n| None => ", " end)"))
      return std::nullopt;
    return value_of<typename T::value_type>(name);
  } else {
    T value;
    Record<T>::fields(value, [&]<class Member>(const Text& name, Member& member) {
      member = value_of<Member>("(" + name + " " + term + ")");
    });
    return value;
  }
}

template <class T>
Text term_of(const T& value) {
  if constexpr (std::derived_from<T, Term>) {
    return value.text();
  } else if constexpr (std::same_as<T, bool>) {
    return Bool(value).text();
  } else if constexpr (Optional<T>) {
    return value ? "(Some " + term_of(*value) + ")" : "None";
  } else {
    // If each member is that part of one term, the value is that term.
    std::vector<Text> wholes;
    Text members;
    Record<T>::fields(value, [&](const Text& name, const auto& member) {
      const Text term = term_of(member);
      const bool is_part = term.starts_with("(" + name + " ");
      wholes.push_back(is_part ? term.substr(name.size() + 2, term.size() - name.size() - 3) : "");
      const bool is_pair = std::derived_from<Record<T>, AsPair>;
      if (!members.empty()) members += is_pair ? ", " : "; ";
      members += is_pair ? term : name + " := " + term;
    });
    if (!wholes[0].empty() && wholes == std::vector(wholes.size(), wholes[0])) return wholes[0];
    return std::derived_from<Record<T>, AsPair> ? "(" + members + ")" : "{| " + members + " |}";
  }
}

template <class... Arguments>
Text call_term(const Text& function, const Arguments&... arguments) {
  return applied(function, Term(term_of(arguments))...);
}

template <class Result, class... Arguments>
Result call(const Text& function, const Arguments&... arguments) {
  return value_of<Result>(result_of(call_term(function, arguments...)));
}

/// The body of a function whose parameters have these names, parted by spaces.
template <class Result, class... Parameters>
Text body_of(const Text& names, const std::function<Result(Parameters...)>& run) {
  return each_way([&] {
    std::istringstream list(names);
    const auto next = [&] {
      Text name;
      list >> name;
      return name;
    };
    std::tuple<std::decay_t<Parameters>...> values{value_of<std::decay_t<Parameters>>(next())...};
    return term_of(std::apply(run, values));
  });
}

/// `head` is the name, and any parameters that `run` does not take.
template <class Run>
void define(const Text& head, const Text& names, const Run& run) {
  std::cout << "Definition " << head << " " << names << " :=\n"
            << body_of(names, std::function(run)) << ".\n\n";
}

/// Calls `run(T())` for the type T that the parameter `t` names.
template <class Run>
auto for_its_type(const Run& run) {
  if (branch("(match t with\n| F64 => ", "\n| F32 => ", " end)")) return run(double{});
  if (branch("", "\n| I32 => ", "")) return run(float{});
  return run(std::int32_t{});
}

inline void begin_file(const Text& imports) {
  std::cout << "Require Import ZArith List Clipcheck.Machine " << imports
            << ".\nLocal Open Scope Z_scope.\nImplicit Types lane filtered : bool.\n\n";
}

}  // namespace emit
