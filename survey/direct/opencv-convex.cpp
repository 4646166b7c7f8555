#include <opencv2/imgproc.hpp>

#include "convex_call.hpp"

Numbers call(const Numbers& first, const Numbers& second) {
  const std::vector<float> a(first.begin(), first.end());
  const std::vector<float> b(second.begin(), second.end());
  cv::Mat region;
  cv::intersectConvexConvex(cv::Mat(a).reshape(2), cv::Mat(b).reshape(2), region);
  return {region.ptr<float>(), region.ptr<float>() + 2 * region.total()};
}
