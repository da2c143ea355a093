#include "app/io/tiff/georeference.h"

namespace turnstone::io {
namespace {

constexpr Tag pixelScaleTag = 33550;
constexpr Tag oldMatrixTag = 33920;
constexpr Tag tiePointsTag = 33922;
constexpr Tag matrixTag = 34264;
constexpr Tag keysTag = 34735;
constexpr Tag textKeysTag = 34737;
constexpr Tag gdalMetadataTag = 42112;
constexpr Tag noDataTag = 42113;
constexpr Tag cameraModelTag = 50844;

constexpr std::size_t matrixValues = 16;
constexpr std::size_t tiePointValues = 6; // A pixel's three coordinates, and then the map's.

std::vector<double> numbersIn(const Directory& fields, Tag tag) {
    const Field* field = find(fields, tag);
    std::vector<double> numbers;
    while (field && std::ssize(numbers) < field->count()) {
        numbers.push_back(field->number(std::ssize(numbers)));
    }
    return numbers;
}

/// Whether whole coordinates stand for pixels' centres, and not for their corners.
bool countsFromCenters(const Directory& fields) {
    constexpr double rasterTypeKey = 1025;
    const std::vector<double> keys = numbersIn(fields, keysTag);
    for (std::size_t at = 4; at + 3 < keys.size(); at += 4) {
        if (keys[at] == rasterTypeKey) {
            return keys[at + 3] == 2;
        }
    }
    return false;
}

} // namespace

bool isGeoreference(Tag tag) {
    constexpr std::array tags{pixelScaleTag,   oldMatrixTag, tiePointsTag,  matrixTag,
                              gdalMetadataTag, noDataTag,    cameraModelTag};
    return std::ranges::count(tags, tag) > 0 || (tag >= keysTag && tag <= textKeysTag);
}

bool cannotFollow(Tag tag, const Movement& movement) {
    return tag == cameraModelTag || tag == oldMatrixTag ||
           (!movement.transform && isGeoreference(tag) && tag != gdalMetadataTag &&
            tag != noDataTag);
}

void followGeoreference(Directory& fields, const Movement& movement) {
    if (!movement.transform) {
        return;
    }
    const double half = countsFromCenters(fields) ? 0.5 : 0;
    const QTransform forwards = QTransform::fromTranslate(half, half) * *movement.transform *
                                QTransform::fromTranslate(-half, -half);
    std::vector<double> matrix = numbersIn(fields, matrixTag);
    std::vector<double> points = numbersIn(fields, tiePointsTag);
    // A scale and one point can describe only a picture with north at the top.
    if (const std::vector<double> scale = numbersIn(fields, pixelScaleTag);
        scale.size() >= 3 && points.size() >= tiePointValues) {
        matrix = {scale[0], 0,         0,        points[3] - points[0] * scale[0],
                  0,        -scale[1], 0,        points[4] + points[1] * scale[1],
                  0,        0,         scale[2], points[5] - points[2] * scale[2],
                  0,        0,         0,        1};
        take(fields, pixelScaleTag);
        take(fields, tiePointsTag);
        points.clear();
    }
    const QTransform back = forwards.inverted();
    for (std::size_t row = 0; matrix.size() == matrixValues && row < matrixValues; row += 4) {
        const double across = matrix[row];
        const double down = matrix[row + 1];
        matrix[row] = across * back.m11() + down * back.m12();
        matrix[row + 1] = across * back.m21() + down * back.m22();
        matrix[row + 3] += across * back.dx() + down * back.dy();
    }
    for (std::size_t at = 0; at + tiePointValues <= points.size(); at += tiePointValues) {
        forwards.map(points[at], points[at + 1], &points[at], &points[at + 1]);
    }
    for (const auto& [tag, values] : {std::pair(matrixTag, matrix), {tiePointsTag, points}}) {
        if (!values.empty()) {
            put(fields, Field::ofDoubles(tag, values));
        }
    }
}

} // namespace turnstone::io
