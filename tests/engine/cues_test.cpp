#include "tests/support/drawings.h"
#include "tests/support/sketch.h"
#include "tests/support/suite.h"

#include <turnstone/scale.h>

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <stop_token>
#include <tuple>

namespace turnstone::test {
namespace {

/// The darker of each two pixels, as if both were printed on one sheet.
Image overprinted(Image sheet, const Image& other) {
    for (int y = 0; y < sheet.size().height; ++y) {
        std::uint8_t* row = sheet.mutableView().row(y);
        std::transform(row, row + sheet.size().width, other.view().row(y), row,
                       [](std::uint8_t a, std::uint8_t b) { return std::min(a, b); });
    }
    return sheet;
}

/// `outside` is the level around it.
Image drawnFrame(Size size, Angle tilt, int outside) {
    Random random;
    Sketch sketch(size, outside, tilt);
    const Point half{size.width / 2.0 - 25, size.height / 2.0 - 25};
    sketch.box({-half.x, -half.y}, half, 0);
    sketch.box({3 - half.x, 3 - half.y}, {half.x - 3, half.y - 3}, 255);
    return sketch.finish(random);
}

Image turnedWithFill(const Image& picture, double angle, Color fill) {
    return rotate(picture.view(), {degrees(angle), Method::Area, Canvas::Expand, fill}).image;
}

} // namespace

class CuesTest : public QObject {
    Q_OBJECT

private slots:
    void eachSubjectIsLevelledByItsCueOrDeclined() {
        Random random;
        for (const SubjectInfo& subject : subjects()) {
            for (const unsigned seed : {1U, 2U}) {
                const double tilt = seed == 1 ? random.real(-8, 0) : random.real(0, 8);
                const SkewReport report =
                    examineSkew(drawn(subject.subject, degrees(tilt), seed).view());
                const QByteArray about = QString("%1 at %2°: cue %3, out by %4°, confidence %5")
                                             .arg(subject.name)
                                             .arg(tilt)
                                             .arg(report.cue ? static_cast<int>(*report.cue) : -1)
                                             .arg(missOf(report, tilt))
                                             .arg(report.skew.confidence)
                                             .toUtf8();
                QVERIFY2(report.cue == subject.cue, about);
                QVERIFY2(!subject.cue || missOf(report, tilt) <= subject.tolerance.degrees(),
                         about);
                QVERIFY2(report.skew.correction.has_value() == subject.cue.has_value(), about);
                QVERIFY2((report.skew.confidence >= 0.9) == subject.cue.has_value(), about);
                QVERIFY2(report.evidence.empty() != subject.cue.has_value(), about);
            }
        }
    }

    void aSearchForTextGoesByNothingElse() {
        const auto byText = [](Subject subject) {
            return examineSkew(drawn(subject, degrees(3)).view(), SkewSearch::TextOnly);
        };
        QVERIFY(missOf(byText(Subject::Handwriting), 3) < 0.3);
        QVERIFY(!byText(Subject::Print).skew.correction);
        QVERIFY(!byText(Subject::Sea).skew.correction);
    }

    void aLoneLineOfTypeIsFoundAtALargeTilt() {
        const Image page = drawn(Subject::PrintedPage, {});
        constexpr Rect firstWords{80, 96, 240, 29};
        const Image line = Image::copyOf(partOf(page.view(), firstWords));
        for (const double tilt : {-40, -27, 22, 33}) {
            const Image steep = turnedWithFill(line, tilt, {235, 235, 235});
            QVERIFY(missOf(examineSkew(steep.view(), SkewSearch::TextOnly), tilt) < 0.3);
        }
    }

    void aHorizonIsFoundByColourAlone() {
        const Image sea = drawn(Subject::Sea, degrees(-3));
        const Image tinted = drawImage(sea.size(), PixelFormat::Rgb8, [&](Position at) {
            const int blue = sea.view().row(at.y)[at.x];
            return Samples{255 - blue, 200, blue, 255};
        });
        const SkewReport report = examineSkew(tinted.view());
        QVERIFY(report.cue == SkewCue::Horizon && missOf(report, -3) < 0.2);
    }

    void theHorizonOfALargePictureIsInItsOwnPixels() {
        const Image small = drawn(Subject::Sea, degrees(4));
        const Image large = scaled(small.view(), {2 * small.size().width, 2 * small.size().height});
        const auto middleOfHorizon = [](const Image& picture) {
            const auto [from, to] = examineSkew(picture.view()).evidence.at(0);
            return std::lerp(from.y, to.y, (picture.size().middle().x - from.x) / (to.x - from.x));
        };
        QVERIFY(std::abs(middleOfHorizon(large) - 2 * middleOfHorizon(small)) < 1);
    }

    void textOutranksAFrameThatDisagrees() {
        Image notes = drawn(Subject::Handwriting, degrees(3));
        const Image frame = drawnFrame(notes.size(), degrees(-1), 255);
        QVERIFY(missOf(examineSkew(frame.view()), -1) < 0.1);
        const SkewReport report = examineSkew(overprinted(std::move(notes), frame).view());
        QVERIFY(report.cue == SkewCue::Text && missOf(report, 3) < 0.3);
        QVERIFY(!report.outline);
    }

    void cuesOfOneRankThatConflictGiveNoAnswer() {
        Image staves = drawn(Subject::Staves, degrees(3));
        const Image frame = drawnFrame(staves.size(), degrees(-1), 60);
        QVERIFY(findSkew(staves.view()).correction && findSkew(frame.view()).correction);
        QVERIFY(!findSkew(overprinted(std::move(staves), frame).view()).correction);
    }

    void theOutlineAndEvidenceAreInThePicturesOwnPixels() {
        // Large enough to be reduced.
        constexpr int enlargement = 3;
        const Image small = drawn(Subject::Print, degrees(5));
        const Size size{enlargement * small.size().width, enlargement * small.size().height};
        const SkewReport report = examineSkew(scaled(small.view(), size).view());
        const std::complex<double> middle(size.middle().x, size.middle().y);
        const Point half = drawnPrintSize.middle();
        const std::array<std::complex<double>, 4> corners{
            {{-half.x, -half.y}, {half.x, -half.y}, {half.x, half.y}, {-half.x, half.y}}};
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const auto expected =
                middle + corners[i] * std::polar(1.0 * enlargement, degrees(5).radians());
            const Point found = report.outline.value()[i];
            QVERIFY(std::abs(std::complex(found.x, found.y) - expected) < 2);
            QCOMPARE(report.evidence.at(i).from, found);
        }
    }

    void theFillOfAnEarlierTurnCountsOnlyIfNothingElseDoes() {
        for (const Color fill : {Color::white(), Color::black()}) {
            QVERIFY(
                missOf(examineSkew(turnedWithFill(drawn(Subject::Sea, degrees(3)), 4, fill).view()),
                       7) < 0.2);
            QVERIFY(missOf(examineSkew(
                               turnedWithFill(drawn(Subject::Word, degrees(-3)), 8, fill).view()),
                           5) < 0.5);
        }
        const SkewReport report =
            examineSkew(turnedWithFill(drawn(Subject::Pebbles, {}), -6, Color::white()).view());
        QVERIFY(report.cue == SkewCue::Outline && report.outline && missOf(report, -6) < 0.05);
    }

    void aTurnOfLessThanHalfAPixelIsNone() {
        // The corners of this page are 540 px from its middle, so half a pixel is 0.053°.
        QCOMPARE(findSkew(drawn(Subject::PrintedPage, degrees(0.03)).view()).correction, Angle());
        const auto [correction, confidence] =
            findSkew(drawn(Subject::PrintedPage, degrees(0.09)).view());
        QVERIFY(confidence > 0.95 && correction.value().degrees() < -0.053);
    }

    void theOrderOfTasksMakesNoDifference() {
        const Execution backwards{[](int count, const auto& task) {
            while (count > 0) {
                task(--count);
            }
        }};
        const Image street = drawn(Subject::Street, degrees(2));
        const Skew usual = findSkew(street.view());
        const Skew other = findSkew(street.view(), backwards);
        QVERIFY(usual.correction && usual.correction == other.correction &&
                usual.confidence == other.confidence);
    }

    void aStopAfterThePictureIsReadStillCancels() {
        std::stop_source source;
        const Execution stopping{[&](int count, const auto& task) {
                                     for (int index = 0; index < count; ++index) {
                                         task(index);
                                     }
                                     source.request_stop();
                                 },
                                 source.get_token()};
        const Image sea = drawn(Subject::Sea, degrees(2));
        QCOMPARE(errorFrom([&] { std::ignore = findSkew(sea.view(), stopping); }),
                 ErrorCode::Cancelled);
    }

    void oddShapesAndPatternsGiveAFiniteAnswerOrNone() {
        Random random;
        for (int trial = 0; trial < 40; ++trial) {
            const Size size = random.pick(std::array<Size, 6>{
                {{8, 8}, {64, 128}, {9, 700}, {700, 9}, {130, 30}, {140, 150}}});
            Sketch sketch(size, random.between(0, 255), degrees(45 * random.between(0, 3) / 3.0));
            const int pitch = random.between(2, 12);
            for (int at = -80; at < 80; at += pitch) {
                sketch.stroke({1.0 * at, -400}, {1.0 * at, random.real(-50, 400)}, pitch / 2.0,
                              random.between(0, 255));
                sketch.stroke({-400, 1.0 * at}, {random.real(-50, 400), 1.0 * at}, pitch / 3.0,
                              random.between(0, 255));
            }
            const auto [correction, confidence] = findSkew(sketch.finish(random).view());
            QVERIFY(confidence >= 0 && confidence <= 1);
            QVERIFY(std::abs(correction.value_or(Angle()).degrees()) <= 45);
        }
    }
};

const bool cuesTestAdded = addSuite<CuesTest>("cues");

} // namespace turnstone::test

#include "cues_test.moc"
