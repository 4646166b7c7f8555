// CGAL's intersections are a boost::variant before version 6, and a std::variant since.
#pragma once

#include <boost/variant.hpp>
#include <variant>

namespace clipcheck {

/// The result as a T, or null if it is something else.
template <class T, class... Any>
const T* held(const std::variant<Any...>& result) {
  return std::get_if<T>(&result);
}

template <class T, class... Any>
const T* held(const boost::variant<Any...>& result) {
  return boost::get<T>(&result);
}

}  // namespace clipcheck
