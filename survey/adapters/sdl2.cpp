#include <SDL2/SDL_rect.h>

#include "conventions.hpp"

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  if (!fits_pixel_rectangle(w)) return CLIPCHECK_SKIP;
  const SDL_Rect window{int(w[0]), int(w[1]), int(pixel_width(w)), int(pixel_height(w))};
  int v[] = {int(s[0]), int(s[1]), int(s[2]), int(s[3])};
  if (SDL_IntersectRectAndLine(&window, &v[0], &v[1], &v[2], &v[3]) == SDL_FALSE)
    return CLIPCHECK_HIDDEN;
  return visible(out, v[0], v[1], v[2], v[3]);
}
