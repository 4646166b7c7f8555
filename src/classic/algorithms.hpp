// The table of published algorithms. Audits, proofs and benchmarks all read it.
#pragma once

#include "classic/cohen_sutherland.hpp"
#include "classic/liang_barsky.hpp"
#include "classic/matthes_drakopoulos.hpp"
#include "classic/nicholl_lee_nicholl.hpp"
#include "classic/skala.hpp"
#include "clipcheck/paper.hpp"

namespace clipcheck {

template <class T>
struct Algorithm {
  const char* name;
  const char* summary;
  std::optional<Segment<T>> (*clip)(const Segment<T>&, const Window<T>&);
  const char* header;    ///< As installed, under clipcheck/.
  const char* function;  ///< `clip` as it is spelled there.
};

template <class T>
inline constexpr Algorithm<T> algorithms[] = {
    {"ray-printed", "Ray's ClipSegment, to the letter of the paper",
     paper::clip_segment<paper::Variant::printed, T>, "paper.hpp",
     "paper::clip_segment<paper::Variant::printed>"},
    {"ray", "Ray's ClipSegment with its errata fixed",
     paper::clip_segment<paper::Variant::fixed, T>, "paper.hpp", "paper::clip_segment"},
    {"cohen-sutherland", "outcodes, and one cut at a time", classic::cohen_sutherland<T>,
     "classic/cohen_sutherland.hpp", "classic::cohen_sutherland"},
    {"liang-barsky", "narrows the parameter range (1984)", classic::liang_barsky<T>,
     "classic/liang_barsky.hpp", "classic::liang_barsky"},
    {"nicholl-lee-nicholl", "case analysis by slopes (1987)", classic::nicholl_lee_nicholl<T>,
     "classic/nicholl_lee_nicholl.hpp", "classic::nicholl_lee_nicholl"},
    {"skala", "corner signs in homogeneous coordinates (2005)", classic::skala<T>,
     "classic/skala.hpp", "classic::skala"},
    {"matthes-drakopoulos", "slides each end along the line (2019)",
     classic::matthes_drakopoulos<T>, "classic/matthes_drakopoulos.hpp",
     "classic::matthes_drakopoulos"},
};

}  // namespace clipcheck
