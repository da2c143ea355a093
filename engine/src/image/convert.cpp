#include <turnstone/image.h>

#include "image/checks.h"
#include "image/row_converter.h"

namespace turnstone {
namespace {

void checkConvertible(PixelFormat format) {
    if (info(format).hasPalette()) {
        throw Error(ErrorCode::InvalidTarget, "cannot convert to a format with a palette");
    }
}

} // namespace

void convert(ImageView source, MutableImageView target) {
    checkSource(source);
    checkConvertible(target.format);
    checkTarget(target, source.size, target.format, source);
    const RowConverter converter(source.format, source.palette, target.format);
    for (int y = 0; y < source.size.height; ++y) {
        converter.convert(source.row(y), {0, source.size.width}, target.row(y), 0);
    }
}

Image convert(ImageView source, PixelFormat format, MemoryLimit limit) {
    checkConvertible(format);
    Image result(source.size, format, {}, limit);
    convert(source, result.mutableView());
    return result;
}

} // namespace turnstone
