#include "app/io/jpeg/jpeg_transform.h"

#include <turbojpeg.h>

namespace turnstone::io {
namespace {

using Transformer = std::unique_ptr<void, decltype(&tjDestroy)>;

Transformer newTransformer() {
    Transformer transformer(tjInitTransform(), tjDestroy);
    if (!transformer) {
        throw std::bad_alloc();
    }
    return transformer;
}

} // namespace

std::optional<Size> sizeKeptByTransform(const QByteArray& file, Orientation orientation) {
    Size size;
    int sampling = -1;
    int colors = 0;
    tjDecompressHeader3(newTransformer().get(), unsignedBytes(file), file.size(), &size.width,
                        &size.height, &sampling, &colors);
    if (sampling < 0) {
        return std::nullopt;
    }
    // A part-filled block can only lie at the right or the bottom, so it must stay at that end.
    const Point start = orientedPoint({}, {1, 1}, orientation);
    const bool swaps = swapsAxes(orientation);
    size.width -= (swaps ? start.y : start.x) == 0 ? 0 : size.width % tjMCUWidth[sampling];
    size.height -= (swaps ? start.x : start.y) == 0 ? 0 : size.height % tjMCUHeight[sampling];
    return size.width > 0 && size.height > 0 ? std::optional(size) : std::nullopt;
}

QByteArray transformedJpeg(const QByteArray& file, Orientation orientation, const JpegStyle& style,
                           const std::function<void()>& onIrregularity) {
    // In the order of the orientations' numbers.
    constexpr std::array operations{TJXOP_NONE,      TJXOP_HFLIP, TJXOP_ROT180,     TJXOP_VFLIP,
                                    TJXOP_TRANSPOSE, TJXOP_ROT90, TJXOP_TRANSVERSE, TJXOP_ROT270};
    tjtransform transform{};
    transform.op = operations.at(static_cast<int>(orientation) - 1);
    transform.options =
        TJXOPT_TRIM | TJXOPT_COPYNONE | (style.progressive ? TJXOPT_PROGRESSIVE : 0);
#ifdef TJXOPT_OPTIMIZE
    transform.options |= TJXOPT_OPTIMIZE;
#endif
    const Transformer transformer = newTransformer();
    unsigned char* bytes = nullptr;
    unsigned long count = 0;
    const int status = tjTransform(transformer.get(), unsignedBytes(file), file.size(), 1, &bytes,
                                   &count, &transform, TJFLAG_LIMITSCANS);
    const std::unique_ptr<unsigned char, decltype(&tjFree)> owner(bytes, tjFree);
    if (status != 0) {
        throwIfAboutMemory(tjGetErrorStr2(transformer.get()));
        // TurboJPEG gives only the words of one message, so the decoder must name the cause.
        onIrregularity();
        if (tjGetErrorCode(transformer.get()) != TJERR_WARNING) {
            throw FileError(tjGetErrorStr2(transformer.get()));
        }
    }
    return copyOfBytes(bytes, count);
}

} // namespace turnstone::io
