#include <algorithm>

#include "shapes/path/rows.hpp"
#include "shapes/polygon/task.hpp"
#include "shapes/polyline/task.hpp"
#include "shapes/ray/task.hpp"
#include "shapes/segment/rows.hpp"
#include "shapes/segment/task.hpp"
#include "task/domain.hpp"
#include "task/simplicity.hpp"
#include "testing/subject.hpp"

namespace clipcheck::testing {
namespace {

rc::Gen<Case> segment_cases(const Contract& contract, const std::vector<std::string_view>& wanted) {
  return rc::gen::map(family_cases(clip_task().shape, contract, wanted), case_of);
}

}  // namespace

rc::Gen<Rows> family_cases(const Shape& shape, const Contract& contract,
                           const std::vector<std::string_view>& wanted) {
  const auto chosen = wanted.empty() ? shape.families(contract) : wanted;
  return [=, &shape](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    const std::string_view family = chosen[random.next() % chosen.size()];
    const std::uint64_t index = random.next() % (2 * exhaustive_grid_cases);
    return rc::shrinkable::shrinkRecur(
        generate(shape, family, random.next(), index, contract),
        [contract, &shape](const Rows& input) {
          return rc::seq::fromContainer(simpler_cases(shape, input, contract));
        });
  };
}

rc::Gen<Case> degenerate_cases(const Contract& contract) {
  return segment_cases(contract, {"zero-length", "flat-window", "point-window", "tiny-window"});
}

rc::Gen<Case> boundary_cases(const Contract& contract) {
  return segment_cases(contract, {"border-ends", "along-side", "through-corner", "grazing-corner"});
}

rc::Gen<Case> vertical_cases(const Contract& contract) {
  return segment_cases(contract, {"vertical", "horizontal", "near-parallel"});
}

rc::Gen<Case> any_cases(const Contract& contract) { return segment_cases(contract, {}); }

rc::Gen<PathCase> polyline_cases(const Contract& contract) {
  return rc::gen::map(family_cases(polyline_task().shape, contract), path_case_of);
}

rc::Gen<PathCase> polygon_cases(const Contract& contract) {
  return rc::gen::map(family_cases(polygon_task().under(contract).shape, contract), path_case_of);
}

rc::Gen<RayCase> ray_cases(const Contract& contract) {
  const Task& task = ray_task(Asked::hit).under(contract);
  require_suited(task, contract);
  return rc::gen::map(family_cases(task.shape, contract), ray_case_of);
}

}  // namespace clipcheck::testing
