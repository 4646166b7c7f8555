#include <algorithm>

#include "shapes/segment/families.hpp"
#include "shapes/segment/simpler.hpp"
#include "testing/testing.hpp"

namespace clipcheck::testing {
namespace {

/// Of the named families, or of all.
rc::Gen<Case> family_cases(const Contract& contract, std::vector<std::string_view> wanted) {
  std::vector<Family> chosen = families(contract.range);
  std::erase_if(chosen, [&](const Family& family) {
    return !wanted.empty() && std::find(wanted.begin(), wanted.end(), family.name) == wanted.end();
  });
  return [=](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    const Family& family = chosen[random.next() % chosen.size()];
    const std::uint64_t index = random.next() % (2 * exhaustive_grid_cases);
    return rc::shrinkable::shrinkRecur(
        generate(family, random.next(), index, contract),
        [contract](const Case& c) { return rc::seq::fromContainer(simpler_cases(c, contract)); });
  };
}

}  // namespace

rc::Gen<Case> degenerate_cases(const Contract& contract) {
  return family_cases(contract, {"zero-length", "flat-window", "point-window", "tiny-window"});
}

rc::Gen<Case> boundary_cases(const Contract& contract) {
  return family_cases(contract, {"border-ends", "along-side", "through-corner", "grazing-corner"});
}

rc::Gen<Case> vertical_cases(const Contract& contract) {
  return family_cases(contract, {"vertical", "horizontal", "near-parallel"});
}

rc::Gen<Case> any_cases(const Contract& contract) { return family_cases(contract, {}); }

}  // namespace clipcheck::testing
