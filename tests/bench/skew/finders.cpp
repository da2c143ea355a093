#include "tests/bench/skew/finders.h"

#include <QProcess>

#include <leptonica/allheaders.h>

#include <memory>
#include <stdexcept>

namespace turnstone::bench {
namespace {

std::shared_ptr<Pix> sharedPix(Pix* pix) {
    return {pix, [](Pix* held) { pixDestroy(&held); }};
}

QByteArray pgmOf(ImageView picture) {
    const Image image = convert(picture, PixelFormat::Grey8);
    const ImageView grey = image.view();
    QByteArray bytes =
        QString("P5 %1 %2 255\n").arg(grey.size.width).arg(grey.size.height).toLatin1();
    for (int y = 0; y < grey.size.height; ++y) {
        bytes.append(reinterpret_cast<const char*>(grey.row(y)), grey.size.width);
    }
    return bytes;
}

std::shared_ptr<Pix> greyPixOf(ImageView picture) {
    setMsgSeverity(L_SEVERITY_NONE);
    const QByteArray file = pgmOf(picture);
    return sharedPix(pixReadMemPnm(reinterpret_cast<const l_uint8*>(file.data()), file.size()));
}

std::shared_ptr<Pix> thresholded(const std::shared_ptr<Pix>& grey) {
    constexpr int threshold = 130;
    return sharedPix(pixConvertTo1(grey.get(), threshold));
}

/// With its usual reductions and steps.
std::optional<Angle> sweep(Pix* page, Angle reach) {
    constexpr float leastConfidence = 3;
    float degrees = 0;
    float confidence = 0;
    pixFindSkewSweepAndSearch(page, &degrees, &confidence, 4, 2,
                              static_cast<float>(reach.degrees()), 1, 0.01F);
    return confidence >= leastConfidence ? std::optional(Angle::fromDegrees(degrees))
                                         : std::nullopt;
}

} // namespace

std::optional<Angle> correctionByLeptonica(ImageView picture) {
    // Its own ±7° would not reach all the cases.
    return sweep(thresholded(greyPixOf(picture)).get(), Angle::fromDegrees(20));
}

std::optional<Angle> correctionByImageMagick(ImageView picture) {
    QProcess process;
    // It turns the picture too. Of that only one pixel is asked for, to save time.
    process.start("convert", {"pgm:-", "-define", "distort:viewport=1x1", "-deskew", "40%",
                              "-format", "%[deskew:angle]", "info:"});
    process.write(pgmOf(picture));
    process.closeWriteChannel();
    process.waitForFinished(-1);
    bool isNumber = false;
    const double degrees = process.readAllStandardOutput().toDouble(&isNumber);
    if (!isNumber) {
        throw std::runtime_error("convert gave no angle: " +
                                 process.readAllStandardError().toStdString());
    }
    return Angle::fromDegrees(degrees);
}

std::function<void()> searchByLeptonica(ImageView page, Angle reach) {
    const std::shared_ptr<Pix> grey = greyPixOf(page);
    if (page.format == PixelFormat::Grey1) {
        return [bits = thresholded(grey), reach] { sweep(bits.get(), reach); };
    }
    return [grey, reach] { sweep(thresholded(grey).get(), reach); };
}

} // namespace turnstone::bench
