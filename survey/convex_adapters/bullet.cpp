#include <BulletCollision/NarrowPhaseCollision/btPolyhedralContactClipping.h>
#include <clipcheck/plugin.h>

int clipcheck_plane(const double* points, size_t count, const double plane[4],
                    clipcheck_sink* out) {
  const auto vector = [](const double* v) {
    return btVector3(btScalar(v[0]), btScalar(v[1]), btScalar(v[2]));
  };
  btVertexArray face;
  btVertexArray kept;
  for (size_t i = 0; i < count; ++i) face.push_back(vector(points + 3 * i));
  // Bullet keeps what is behind the plane.
  btPolyhedralContactClipping::clipFace(face, kept, -vector(plane), btScalar(-plane[3]));
  for (int i = 0; i < kept.size(); ++i) {
    const double point[3] = {kept[i].x(), kept[i].y(), kept[i].z()};
    out->add(out, point);
  }
  return CLIPCHECK_VISIBLE;
}
