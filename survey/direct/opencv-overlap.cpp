#include <opencv2/imgproc.hpp>

#include "convex_call.hpp"

Numbers call(const Numbers& first, const Numbers& second) {
  const std::vector<float> a(first.begin(), first.end());
  const std::vector<float> b(second.begin(), second.end());
  cv::Mat region;
  const int found = cv::rotatedRectangleIntersection({{a[0], a[1]}, {a[2], a[3]}, a[4]},
                                                     {{b[0], b[1]}, {b[2], b[3]}, b[4]}, region);
  return {found == cv::INTERSECT_NONE ? 0 : cv::contourArea(region)};
}
