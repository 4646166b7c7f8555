// The functions of exact.h that take WKB.
#include "clipcheck/detail/c_arguments.hpp"
#include "clipcheck/detail/tile_map.hpp"
#include "clipcheck/features.hpp"

namespace clipcheck {
namespace {

using namespace detail::c;

/// What a clipcheck_geometries points into.
struct GeometriesMemory {
  std::vector<std::uint8_t> bytes;
  std::vector<std::size_t> offsets;
  Geometry given, found;
};

template <class ClipOne>
int fill_geometries(std::span<const std::uint8_t> wkb, clipcheck_geometries& out,
                    const ClipOne& clip_one) {
  out = {nullptr, nullptr, 0, 0, out.memory};
  return without_exceptions([&]() -> int {
    if (out.memory == nullptr) out.memory = new GeometriesMemory;
    auto& [bytes, offsets, given, found] = *static_cast<GeometriesMemory*>(out.memory);
    bytes.clear();
    offsets.assign(1, 0);
    bool is_visible = false;
    for (; !wkb.empty(); ++out.count) {
      if (read_wkb(wkb, given) != nullptr) return CLIPCHECK_BAD_WKB;
      const Status status = clip_one(given, found);
      out.vertex = status.vertex;
      if (!status) return code_of(status, false);
      is_visible |= !found.is_empty();
      append_wkb(found, bytes);
      offsets.push_back(bytes.size());
    }
    out.bytes = bytes.data();
    out.offsets = offsets.data();
    return code_of({}, is_visible);
  });
}

}  // namespace

extern "C" {

void clipcheck_exact_free_geometries(clipcheck_geometries* geometries) {
  delete static_cast<GeometriesMemory*>(geometries->memory);
  *geometries = {};
}

int clipcheck_exact_geometries(const uint8_t* wkb, size_t size, const double window[4],
                               clipcheck_geometries* out) {
  return fill_geometries({wkb, size}, *out, [&](const Geometry& given, Geometry& found) {
    return clip_geometry(given, window_at(window), found);
  });
}

int clipcheck_exact_tile_geometries(const uint8_t* wkb, size_t size,
                                    const clipcheck_tile_grid* tile, clipcheck_geometries* out) {
  const int code = fill_geometries({wkb, size}, *out, [&](const Geometry& given, Geometry& found) {
    return clip_tile(given, tile_at(tile), found);
  });
  // It is refused even if there is nothing to clip.
  return detail::is_valid(tile_at(tile)) ? code : CLIPCHECK_BAD_TILE;
}

int clipcheck_exact_geometries_hit(const uint8_t* wkb, size_t size, const double window[4]) {
  return without_exceptions([&]() -> int {
    Geometry all;
    for (std::span rest(wkb, size); !rest.empty();) {
      if (read_wkb(rest, all.members.emplace_back()) != nullptr) return CLIPCHECK_BAD_WKB;
    }
    bool meets = false;
    const Status status = intersects(all, window_at(window), meets);
    return code_of(status, meets);
  });
}

}  // extern "C"
}  // namespace clipcheck
