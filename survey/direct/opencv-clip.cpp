#include <opencv2/imgproc.hpp>

#include "call.hpp"

Output call(const Input& in) {
  cv::Point p(int(in.x1), int(in.y1));
  cv::Point q(int(in.x2), int(in.y2));
  const cv::Rect image(cv::Point(int(in.left), int(in.bottom)),
                       cv::Point(int(in.right + 1), int(in.top + 1)));
  if (!cv::clipLine(image, p, q)) return {};
  return {double(p.x), double(p.y), double(q.x), double(q.y)};
}
