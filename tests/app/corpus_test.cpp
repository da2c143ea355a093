// Runs when TURNSTONE_CORPUS names a folder of images. The figures need the public images that
// docs/architecture.md lists, and are skipped without them.

#include "app/operations/threads.h"
#include "tests/app/files.h"
#include "tests/support/suite.h"

#include <turnstone/skew.h>
#include <turnstone/spin.h>

#include <QRegularExpression>
#include <QTest>

#include <set>

namespace turnstone::test {
namespace {

Path corpus() {
    return io::toPath(qEnvironmentVariable("TURNSTONE_CORPUS"));
}

std::set<Path> imagesIn(const Path& folder) {
    std::set<Path> images;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, ignored)) {
        if (io::formatForName(entry.path())) {
            images.insert(entry.path());
        }
    }
    return images;
}

/// In 8-bit levels. Colour counts as far as it shows through its alpha.
double largestVisibleError(ImageView ours, ImageView theirs) {
    double largest = 0;
    forEachPixel(ours.size, [&](Position at) {
        const Samples a = pixelAt(ours, at);
        const Samples b = pixelAt(theirs, at);
        for (int channel = 0; channel < 4; ++channel) {
            const double weight =
                channel < 3 && ours.format == PixelFormat::Rgba16 ? a[3] / 65535.0 : 1;
            largest = std::max(largest, std::abs(a.at(channel) - b.at(channel)) * weight / 257);
        }
    });
    return largest;
}

/// What is wrong with our reading of a file, or with what we then write.
QString faultIn(const Path& path) {
    const io::ImageFile file(path);
    // Large pictures take minutes under a sanitizer, and reach no code that small ones do not.
    if (const Size size = file.describe().size;
        isSanitized && size.width > 1'000'000 / size.height) {
        return {};
    }
    const Folder folder;
    const Path copy =
        folder /
        ("copy" + (info(file.format()).canBeWritten() ? path.extension().native() : ".png"));
    const bool isLossy = turnFile(path, copy, {}).notices.join("").contains("lossy");
    for (int index = 0; index < file.pageCount(); ++index) {
        const io::Page page = file.read(index);
        const Image copied = load(copy, index).image;
        // Blocks that have been set upright are the same, but decode with other rounding.
        const int allowed = file.format() == io::FileFormat::Jpeg ? 4 : 0;
        if (copied.format() != page.image.format() ||
            (!isLossy && largestError(copied.view(), page.image.view()) > allowed)) {
            return "saving changed it: " + difference(copied.view(), page.image.view());
        }
        // A stated conversion has no one right answer.
        if (page.notices.join("").contains("converted")) {
            continue;
        }
        const PixelFormat wide = info(page.image.format()).model == ColorModel::Cmyk
                                     ? PixelFormat::Cmyk16
                                     : PixelFormat::Rgba16;
        const Image ours = convert(page.image.view(), wide);
        const Image theirs = decodedByAnother(path, index, ours.size(), wide);
        // HEIC leaves it open how colour at half the resolution is interpolated.
        double error = file.format() == io::FileFormat::Heic
                           ? meanError(ours.view(), theirs.view()) / 257
                           : largestVisibleError(ours.view(), theirs.view());
        // ImageMagick misreads planar grey with alpha, so libtiff's own tool gives a second
        // opinion.
        if (error > 1 && file.format() == io::FileFormat::Tiff &&
            runProgram("tiff2rgba", {io::shown(path), "rgba.tif"}, folder).status == 0) {
            error = largestVisibleError(
                ours.view(),
                decodedByAnother(folder / "rgba.tif", index, ours.size(), wide).view());
        }
        if (error > 1) {
            return QString("page %1 is out by %2 levels").arg(index + 1).arg(error);
        }
    }
    return {};
}

double psnrAfterFullTurn(ImageView source, Method method) {
    Spin spin(source, {{degrees(24), method, Canvas::Same}, 15}, app::onAllThreads());
    const Image last = convert(spin.frame(15, app::onAllThreads())->view(), source.format);
    const Point middle = source.size.middle();
    double squares = 0;
    double count = 0;
    forEachPixel(source.size, [&](Position at) {
        if (std::hypot(at.x + 0.5 - middle.x, at.y + 0.5 - middle.y) <=
            0.8 * std::min(middle.x, middle.y)) {
            squares += std::pow(source.row(at.y)[at.x] - last.view().row(at.y)[at.x], 2);
            ++count;
        }
    });
    return 10 * std::log10(255 * 255 * count / squares);
}

} // namespace

class CorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (corpus().empty()) {
            QSKIP("TURNSTONE_CORPUS is not set.");
        }
    }

    void everyFileHasThePixelsThatAnotherDecoderFinds() {
        const QRegularExpression fairRefusal("(16|24|32|64)-bit .*samples|12-bit JPEG|cut short");
        const std::set<Path> found = imagesIn(corpus());
        const std::vector<Path> paths(found.begin(), found.end());
        std::vector<QString> faults(paths.size());
        QVERIFY(!paths.empty());
        app::forEachInParallel(static_cast<int>(paths.size()), [&](int index) {
            const QString refusal = failureOf([&] { faults[index] = faultIn(paths[index]); });
            faults[index] += refusal.contains(fairRefusal) ? QString() : refusal;
        });
        for (std::size_t index = 0; index < paths.size(); ++index) {
            if (!faults[index].isEmpty()) {
                qWarning() << paths[index].c_str() << faults[index];
            }
        }
        QCOMPARE(std::ranges::count(faults, QString()), std::ssize(faults));
    }

    void theClassicRunRestoresNearlyAllOfTheCircle() {
        const Path path = corpus() / "leptonica/test24.jpg";
        if (!std::filesystem::exists(path)) {
            QSKIP("The photograph is not in this corpus.");
        }
        const Image photograph = load(path).image;
        const Verdict verdict =
            Spin(photograph.view(), {{degrees(12), Method::Shear, Canvas::Same}, 180, Unwind::Yes},
                 {}, {0})
                .verdict();
        qInfo() << "restored:" << verdict.circleRestored;
        QVERIFY(verdict.circleRestored >= 0.985);
    }

    void sincIsTheSharpestOnPhotographs() {
        const std::set<Path> photographs = imagesIn(corpus() / "photos");
        if (photographs.empty()) {
            QSKIP("The photographs are not in this corpus.");
        }
        std::map<Method, double> means;
        for (const Path& path : photographs) {
            const Image grey = convert(load(path).image.view(), PixelFormat::Grey8);
            for (const MethodInfo& method : methods()) {
                means[method.method] += psnrAfterFullTurn(grey.view(), method.method) /
                                        static_cast<double>(photographs.size());
            }
        }
        for (const auto& [method, mean] : means) {
            qInfo("%s: %.1f dB", info(method).name, mean);
        }
        QVERIFY(means[Method::Sinc] >= 37.5);
        QVERIFY(means[Method::Reversible] >= 31);
        QVERIFY(means[Method::Cubic] > means[Method::Area]);
    }

    void theSkewFollowsAPageThatIsTurned() {
        std::set<Path> pages = imagesIn(corpus() / "scans");
        if (pages.empty()) {
            QSKIP("The pages are not in this corpus.");
        }
        for (const char* name :
             {"arabic.png", "feyn.tif", "lucasta.047.jpg", "pageseg1.tif", "shearer.148.tif"}) {
            pages.insert(corpus() / "leptonica" / name);
        }
        Random random;
        std::vector<double> errors;
        for (const Path& path : pages) {
            const Image page = load(path).image;
            const std::optional<Angle> own = findSkew(page.view(), app::onAllThreads()).correction;
            QVERIFY2(own, path.c_str());
            for (int trial = 0; trial < 8; ++trial) {
                const Request turn{.angle = degrees(random.real(-15, 15)),
                                   .method = Method::Area,
                                   .oneBit = OneBit::Threshold};
                const Skew skew =
                    findSkew(rotate(page.view(), turn, app::onAllThreads()).image.view(),
                             app::onAllThreads());
                errors.push_back(skew.correction
                                     ? std::abs((*skew.correction + turn.angle + -*own).degrees())
                                     : 45);
                if (errors.back() > 0.1) {
                    qInfo() << path.filename().c_str() << "turned by" << turn.angle.degrees()
                            << "is out by" << errors.back() << "with confidence" << skew.confidence;
                }
            }
        }
        const auto count = static_cast<double>(errors.size());
        const double mean = std::accumulate(errors.begin(), errors.end(), 0.0) / count;
        const double close = static_cast<double>(std::ranges::count_if(
                                 errors, [](double error) { return error <= 0.1; })) /
                             count;
        qInfo() << count << "trials; mean error" << mean << "; share within 0.1:" << close;
        QVERIFY(mean <= 0.03 && close >= 0.95);
    }

    void photographsHaveNoReliableSkew() {
        for (const char* name : {"photos/kodim03.png", "photos/kodim05.png", "photos/kodim13.png",
                                 "photos/kodim23.png", "leptonica/test24.jpg"}) {
            if (!std::filesystem::exists(corpus() / name)) {
                QSKIP("The photographs are not in this corpus.");
            }
            QVERIFY2(!findSkew(load(corpus() / name).image.view()).correction, name);
        }
    }
};

const bool corpusTestAdded = addSuite<CorpusTest>("corpus");

} // namespace turnstone::test

#include "corpus_test.moc"
