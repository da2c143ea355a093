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

/// Cropped, so that no fill gives the angle away. A line or two of text would not survive that, and
/// gets more of its own paper instead.
Image tiltedCopy(ImageView picture, const std::string& kind, Angle tilt) {
    if (kind != "short" || picture.size.width < 2.5 * picture.size.height) {
        return rotate(picture, {tilt, Method::Area, Canvas::CropAspect}).image;
    }
    const Image grey = convert(picture, PixelFormat::Grey8);
    std::vector<std::uint8_t> rim;
    for (const int y : {0, picture.size.height - 1}) {
        rim.insert(rim.end(), grey.view().row(y), grey.view().row(y) + picture.size.width);
    }
    std::ranges::sort(rim);
    const std::uint8_t paper = rim[rim.size() / 2];
    return rotate(grey.view(), {tilt, Method::Area, Canvas::Expand, Color{paper, paper, paper}})
        .image;
}

} // namespace

Image LabelledFile::load() const {
    const Image picture = io::ImageFile(path).read().image;
    const bool hasColour = info(picture.view().format).channels >= 3;
    return convert(picture.view(), hasColour ? PixelFormat::Rgb8 : PixelFormat::Grey8);
}

std::vector<LabelledFile> readLabels(const std::filesystem::path& table) {
    std::ifstream lines(table);
    std::string line;
    if (!std::getline(lines, line)) {
        throw std::runtime_error("cannot read " + table.string());
    }
    std::vector<LabelledFile> files;
    while (std::getline(lines, line)) {
        std::istringstream fields(line);
        std::string name;
        std::string kind;
        double correction = 0;
        double tolerance = 0;
        std::getline(fields, name, '\t');
        std::getline(fields, kind, '\t');
        const bool hasAngle = static_cast<bool>(fields >> correction >> tolerance);
        files.push_back({table.parent_path() / name, kind,
                         hasAngle ? std::optional(Angle::fromDegrees(correction)) : std::nullopt,
                         Angle::fromDegrees(tolerance)});
    }
    return files;
}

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

void forEachLabelledCase(std::span<const LabelledFile> files, const CaseVisitor& visit) {
    test::Random random;
    for (const LabelledFile& file : files) {
        const Image own = file.load();
        for (const double side : {0, -1, 1}) {
            const Angle tilt = Angle::fromDegrees(side * random.real(0.5, widestTiltDegrees));
            visit({file.kind,
                   side == 0 ? Image::copyOf(own.view()) : tiltedCopy(own.view(), file.kind, tilt),
                   file.correction ? std::optional(*file.correction + -tilt) : std::nullopt,
                   file.tolerance});
        }
    }
}

} // namespace turnstone::bench
