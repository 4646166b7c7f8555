#include <SDL2/SDL_rect.h>

#include "call.hpp"

Output call(const Input& in) {
  const SDL_Point corners[] = {{int(in.left), int(in.bottom)}, {int(in.right), int(in.top)}};
  SDL_Rect pixels;
  SDL_EnclosePoints(corners, 2, nullptr, &pixels);
  SDL_Point p{int(in.x1), int(in.y1)};
  SDL_Point q{int(in.x2), int(in.y2)};
  if (SDL_IntersectRectAndLine(&pixels, &p.x, &p.y, &q.x, &q.y) != SDL_TRUE) return {};
  return {double(p.x), double(p.y), double(q.x), double(q.y)};
}
