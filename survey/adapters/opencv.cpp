#include <opencv2/imgproc.hpp>

#include "conventions.hpp"

int clipcheck_clip(const double s[4], const double w[4], double out[4]) {
  if (!fits_pixel_rectangle(w)) return CLIPCHECK_SKIP;
  cv::Point a = cv::Point2d(s[0], s[1]);
  cv::Point b = cv::Point2d(s[2], s[3]);
  const cv::Rect window = cv::Rect2d(w[0], w[1], pixel_width(w), pixel_height(w));
  return cv::clipLine(window, a, b) ? visible(out, a.x, a.y, b.x, b.y) : CLIPCHECK_HIDDEN;
}
