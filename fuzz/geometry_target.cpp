// A window, and then any bytes as WKB. They are refused, or give valid polygons in the window and
// on tiles, and WKB that reads back.
#include <cstring>
#include <stdexcept>

#include "clipcheck/features.hpp"
#include "shapes/polygon/validity.hpp"

namespace clipcheck {
namespace {

void require_valid(const Geometry& g, const Window<double>& window) {
  for (const Geometry& member : g.members) require_valid(member, window);
  for (const Point<double>& p : g.paths.points) {
    if (!contains(window, p)) throw std::logic_error("a vertex is outside");
  }
  for (const Paths<double>& rings : each_polygon({g.paths, g.polygon_ends})) {
    const std::string objection = objection_to_polygon(as_polygon(rings));
    if (!objection.empty()) throw std::logic_error(objection);
  }
}

void clip_wkb(std::span<const std::uint8_t> bytes, const Window<double>& window) {
  Geometry given;
  Geometry found;
  if (read_wkb(bytes, given) != nullptr) return;
  clip_geometry(given, window, found);
  require_valid(found, window);
  std::vector<std::uint8_t> written;
  append_wkb(found, written);
  if (bytes = written; read_wkb(bytes, found) != nullptr || !bytes.empty())
    throw std::logic_error("its WKB does not read back");
  for (const std::int32_t extent : {8, 4096}) {
    clip_tile(given, {window, extent, 1}, found);
    require_valid(found, {-1, -1, extent + 1.0, extent + 1.0});
  }
}

}  // namespace
}  // namespace clipcheck

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  clipcheck::Window<double> window{};
  if (size < sizeof window) return 0;
  std::memcpy(&window, data, sizeof window);
  clipcheck::clip_wkb(std::span(data, size).subspan(sizeof window), window);
  return 0;
}
