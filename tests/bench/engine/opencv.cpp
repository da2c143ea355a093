#include "tests/bench/engine/job.h"

#include <opencv2/imgproc.hpp>

namespace turnstone::bench {
namespace {

cv::Mat matrixOn(MutableImageView image) {
    const FormatInfo& format = info(image.format);
    return {image.size.height, image.size.width,
            CV_MAKETYPE(format.bitsPerSample == 16 ? CV_16U : CV_8U, format.channels), image.pixels,
            static_cast<std::size_t>(image.stride)};
}

/// OpenCV has no shears. Its nearest pixel is the closest job: it too moves pixels unblended.
int interpolationFor(Method method) {
    if (method == Method::Cubic || method == Method::Sinc || method == Method::Reversible) {
        return method == Method::Cubic ? cv::INTER_CUBIC : cv::INTER_LANCZOS4;
    }
    return info(method).kind == MethodKind::Blends ? cv::INTER_LINEAR : cv::INTER_NEAREST;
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
    if (info(source.format).isPacked() || job.method == Method::ShearInPlace) {
        return std::nullopt;
    }
    cv::setNumThreads(job.threads);
    const auto input = std::make_shared<Image>(Image::copyOf(source));
    const auto output = std::make_shared<Image>(orient(source, job.orientation));
    const auto run = [=] {
        const cv::Mat from = matrixOn(input->mutableView());
        cv::Mat to = matrixOn(output->mutableView());
        if (!job.method) {
            orientMatrix(from, to, job.orientation);
            return;
        }
        const cv::Point2f middle(static_cast<float>(from.cols - 1) / 2,
                                 static_cast<float>(from.rows - 1) / 2);
        cv::warpAffine(from, to, cv::getRotationMatrix2D(middle, -job.angle.degrees(), 1),
                       to.size(), interpolationFor(*job.method), cv::BORDER_CONSTANT,
                       cv::Scalar::all(65535));
    };
    return Entry{run, [=] { return Image::copyOf(output->view()); }};
}

} // namespace turnstone::bench
