#include <clipcheck/plugin.h>

#include <opencv2/imgproc.hpp>

namespace {

std::vector<cv::Point2f> polygon(const double* xy, size_t count) {
  std::vector<cv::Point2f> points(count);
  for (size_t i = 0; i < count; ++i) points[i] = cv::Point2d(xy[2 * i], xy[2 * i + 1]);
  return points;
}

cv::RotatedRect box(const double v[5]) {
  return {cv::Point2d(v[0], v[1]), cv::Size2d(v[2], v[3]), static_cast<float>(v[4])};
}

}  // namespace

int clipcheck_convex(const double* xy, size_t count, const double* window, size_t sides,
                     clipcheck_paths* out) {
  std::vector<cv::Point2f> common;
  cv::intersectConvexConvex(polygon(xy, count), polygon(window, sides), common);
  for (const cv::Point2f& p : common) out->add(out, p.x, p.y);
  return CLIPCHECK_VISIBLE;
}

int clipcheck_overlap(const double a[5], const double b[5], double out[1]) {
  std::vector<cv::Point2f> common;
  cv::rotatedRectangleIntersection(box(a), box(b), common);
  out[0] = common.empty() ? 0 : cv::contourArea(common);
  return CLIPCHECK_VISIBLE;
}
