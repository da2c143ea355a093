#include "tests/bench/engine/job.h"

#include <opencv2/imgproc.hpp>

namespace turnstone::bench {
namespace {

cv::Mat matrixOn(MutableImageView image) {
    const FormatInfo& format = info(image.format);
    const int depth = format.isFloat() ? CV_32F : format.bitsPerSample == 16 ? CV_16U : CV_8U;
    return {image.size.height, image.size.width, CV_MAKETYPE(depth, format.channels), image.pixels,
            static_cast<std::size_t>(image.stride)};
}

std::optional<int> interpolationFor(const Job& job) {
    switch (job.method.value()) {
    case Method::Area:
    case Method::AreaFast: return cv::INTER_LINEAR;
    case Method::Cubic: return cv::INTER_CUBIC;
    case Method::Sinc:
    case Method::Reversible: return cv::INTER_LANCZOS4;
    default: return picksNearest(job) ? std::optional<int>(cv::INTER_NEAREST) : std::nullopt;
    }
}

void warpMatrix(const cv::Mat& from, cv::Mat& to, const Job& job) {
    const Point origin = placeInSource(job, {0, 0});
    const Point right = placeInSource(job, {1, 0});
    const Point down = placeInSource(job, {0, 1});
    const cv::Matx23d back(right.x - origin.x, down.x - origin.x, origin.x, right.y - origin.y,
                           down.y - origin.y, origin.y);
    cv::warpAffine(from, to, back, to.size(), interpolationFor(job).value() | cv::WARP_INVERSE_MAP,
                   cv::BORDER_CONSTANT, cv::Scalar::all(from.depth() == CV_32F ? 1 : 65535));
}

void orientMatrix(const cv::Mat& from, cv::Mat& to, Orientation orientation) {
    switch (orientation) {
    case Orientation::HalfTurn: return cv::flip(from, to, -1);
    case Orientation::FlipLeftRight: return cv::flip(from, to, 1);
    case Orientation::FlipTopBottom: return cv::flip(from, to, 0);
    default: return cv::rotate(from, to, cv::ROTATE_90_CLOCKWISE);
    }
}

} // namespace

std::optional<Entry> enterOpenCv(const Job& job, ImageView source) {
    if (info(source.format).isPacked() || (job.method && !interpolationFor(job))) {
        return std::nullopt;
    }
    cv::setNumThreads(1);
    const auto input = std::make_shared<Image>(Image::copyOf(source));
    const auto output = std::make_shared<Image>(orient(source, job.orientation));
    const auto run = [=] {
        const cv::Mat from = matrixOn(input->mutableView());
        cv::Mat to = matrixOn(output->mutableView());
        job.method ? warpMatrix(from, to, job) : orientMatrix(from, to, job.orientation);
    };
    return Entry{"OpenCV " + cv::getVersionString(), run,
                 [=] { return Image::copyOf(output->view()); }};
}

} // namespace turnstone::bench
