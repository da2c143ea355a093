#include "tests/bench/skew/cases.h"

#include "app/io/image_file.h"
#include "tests/support/drawings.h"
#include "tests/support/images.h"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <vector>

namespace turnstone::bench {
namespace {

constexpr double widestTiltDegrees = 8;

/// Cropped, so that no fill gives the angle away. A line or two would not survive that, and gets
/// more of its own paper instead.
Image tiltedCopy(ImageView picture, Angle tilt) {
    if (picture.size.width < 2.5 * picture.size.height) {
        return rotate(picture, {tilt, Method::Area, Canvas::CropAspect}).image;
    }
    std::vector<std::uint8_t> rim;
    for (const int y : {0, picture.size.height - 1}) {
        rim.insert(rim.end(), picture.row(y), picture.row(y) + picture.size.width);
    }
    std::ranges::sort(rim);
    const std::uint8_t paper = rim[rim.size() / 2];
    return rotate(picture, {tilt, Method::Area, Canvas::Expand, Color{paper, paper, paper}}).image;
}

} // namespace

void forEachDrawnCase(const CaseVisitor& visit) {
    test::Random random;
    for (const test::SubjectInfo& subject : test::subjects()) {
        for (unsigned seed = 101; seed <= 110; ++seed) {
            const Angle tilt =
                Angle::fromDegrees(random.real(-widestTiltDegrees, widestTiltDegrees));
            visit({subject.name, test::drawn(subject.subject, tilt, seed),
                   subject.cue ? std::optional(-tilt) : std::nullopt, subject.tolerance});
        }
    }
}

void forEachLabelledCase(const std::filesystem::path& table, const CaseVisitor& visit) {
    std::ifstream lines(table);
    std::string line;
    if (!std::getline(lines, line)) {
        throw std::runtime_error("cannot read " + table.string());
    }
    test::Random random;
    while (std::getline(lines, line)) {
        std::istringstream fields(line);
        std::string file;
        std::string kind;
        double correction = 0;
        double tolerance = 0;
        std::getline(fields, file, '\t');
        std::getline(fields, kind, '\t');
        const bool hasAngle = static_cast<bool>(fields >> correction >> tolerance);
        const Image own = convert(io::ImageFile(table.parent_path() / file).read().image.view(),
                                  PixelFormat::Grey8);
        for (const double side : {0, -1, 1}) {
            const Angle tilt = Angle::fromDegrees(side * random.real(0.5, widestTiltDegrees));
            visit({kind, side == 0 ? Image::copyOf(own.view()) : tiltedCopy(own.view(), tilt),
                   hasAngle ? std::optional(Angle::fromDegrees(correction) + -tilt) : std::nullopt,
                   Angle::fromDegrees(tolerance)});
        }
    }
}

} // namespace turnstone::bench
