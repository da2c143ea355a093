#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"
#include "ui/controls/pane_header.h"
#include "ui/controls/timeline.h"

#include <QClipboard>

namespace turnstone::test {

/// The pane at 100%, the clipboard, the saved file and the copied command give the same picture.
class AgreementTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }

    [[nodiscard]] std::vector<Path> spreadOfFiles(Random& random) const {
        save(at("fax.tif"), randomImage(random, {61, 23}, PixelFormat::Grey1).view(),
             {.resolution = io::Resolution{204, 98}});
        save(at("wide.png"), randomImage(random, {20, 47}, PixelFormat::Grey8).view(),
             {.resolution = io::Resolution{100, 200}});
        save(at("palette.png"), randomImage(random, {40, 31}, PixelFormat::Palette4).view());
        save(at("cmyk.tif"), randomImage(random, {33, 40}, PixelFormat::Cmyk8).view());
        saveThreePages(at("pages.tif"));
        save(at("even.jpg"), gradient({64, 48}).view());
        save(at("odd.jpg"), gradient({61, 45}).view());
        std::vector<Path> names{"fax.tif",   "wide.png", "palette.png", "cmyk.tif",
                                "pages.tif", "even.jpg", "odd.jpg"};
        for (char orientation = 1; orientation <= 8; ++orientation) {
            const QByteArray exif =
                QByteArray::fromHex("ffe1 0022 457869660000 4d4d002a00000008 0001 "
                                    "0112 0003 00000001 00") +
                orientation + QByteArray(6, 0);
            names.emplace_back("exif" + std::to_string(orientation) + ".jpg");
            writeBytes(at(names.back()), bytesOf(at("even.jpg")).insert(2, exif));
        }
        return names;
    }

    static void editAtRandom(Person& person, Random& random) {
        const bool isRightAngle = random.oneIn(3);
        person.edit([&](app::Recipe& recipe) {
            recipe.orientation = static_cast<Orientation>(random.between(1, 8));
            recipe.request = {degrees(isRightAngle ? 90 * random.between(-1, 2)
                                                   : random.between(-900, 900) / 10.0),
                              {},
                              random.pick(std::array{Canvas::Expand, Canvas::Same, Canvas::Embed})};
            if (random.oneIn(2)) {
                recipe.request.center =
                    Point{1.0 * random.between(5, 20), random.between(10, 40) / 2.0};
                recipe.request.fill = Color::black();
            }
        });
        if (random.oneIn(3)) {
            person.session().bench.edit({}, [&](desktop::PageEdit& edit) {
                edit.crop = {{random.real(-0.5, -0.2), random.real(-0.5, -0.2), 0.6, 0.7},
                             {},
                             random.oneIn(2)};
            });
        }
        person.session().bench.adjust([&](desktop::ViewOptions& options) {
            options.methods.set(PaneId::A, random.pick(std::array{Method::Shear, Method::Area,
                                                                  Method::Nearest, Method::Cubic}));
        });
        person.wait();
    }

    /// `made` is the name that the copied command writes.
    void checkAgreement(Person& person, const Path& made) const {
        const Image shown = Image::copyOf(person.pixels(PaneId::A));
        const int page = person.session().bench.page()->index;
        const auto pageOf = [&](const Path& name) {
            return load(at(name), std::min(page, io::ImageFile(at(name)).pageCount() - 1));
        };
        QVERIFY(person.find<ui::PaneHeader>("headerA").outcome().contains(
            QString("%1 × %2").arg(shown.size().width).arg(shown.size().height)));

        std::filesystem::remove(at("saved.tif"));
        person.willSaveAs(at("saved.tif"));
        person.triggerOn(PaneId::A, Command::SavePane);
        const io::Page saved = pageOf("saved.tif");
        QCOMPARE(saved.image.size(), shown.size());
        // A TIFF's palette has no transparency, so it may be stored as colours.
        QCOMPARE(largestError(saved.image.view(), shown.view()), 0);

        person.triggerOn(PaneId::A, Command::CopyPane);
        const QImage copied = QApplication::clipboard()->image();
        QCOMPARE(copied, app::Display().toQImage(shown.view(), app::Display::Purpose::Keeping));
        const QRectF area = person.pane().content().frame.area;
        const double shownShape =
            area.height() / shown.size().height / (area.width() / shown.size().width);
        const io::Resolution resolution = saved.metadata.resolution.value_or(io::Resolution());
        QVERIFY(std::abs(shownShape / (resolution.x / resolution.y) - 1) < 0.02);
        QVERIFY(std::abs(shownShape * copied.dotsPerMeterY() / copied.dotsPerMeterX() - 1) < 0.02);

        person.triggerOn(PaneId::A, Command::CopyPaneCommand);
        const QString command = QApplication::clipboard()->text();
        const Outcome outcome = runShell(command, *folder_);
        QVERIFY2(outcome.status == 0, qPrintable(command + outcome.err));
        const Image byCommand = pageOf(made).image;
        std::filesystem::remove(at(made));
        QCOMPARE(byCommand.size(), shown.size());
        if (made.extension() == ".jpg") {
            QVERIFY2(meanError(byCommand.view(), shown.view()) < 4, qPrintable(command));
        } else {
            QCOMPARE(largestError(byCommand.view(), shown.view()), 0);
        }
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void forASpreadOfFilesAndRecipes() {
        Random random;
        Person person(*folder_);
        for (const Path& name : spreadOfFiles(random)) {
            person.open(at(name));
            person.trigger(Command::NextPage);
            for (int round = 0; round < (name.native().starts_with("exif") ? 1 : 4); ++round) {
                editAtRandom(person, random);
                checkAgreement(person,
                               name.stem().native() + "-turned" + name.extension().native());
                QVERIFY2(!QTest::currentTestFailed(), name.c_str());
            }
        }
    }

    void atEveryKindOfStepInARunOfAFax() {
        Random random;
        save(at("fax.tif"), randomImage(random, {61, 23}, PixelFormat::Grey1).view(),
             {.resolution = io::Resolution{204, 98}});
        Person person(*folder_, {{at("fax.tif")}});
        person.trigger(Command::DiffusionMode);
        // Far enough out to see the room around the picture too.
        person.session().bench.view().show({person.session().bench.bounds().center(), 1});
        for (const int step : {0, 7, 180, 200, 360}) {
            person.session().player.goTo(step);
            person.wait();
            checkAgreement(person, "fax-spun.png");
            QVERIFY2(!QTest::currentTestFailed(), QByteArray::number(step));
        }
        COMPARE_IMAGES(person.pixels(PaneId::A), load(at("fax.tif")).image.view());
    }

    void aViewThatIsNotTheResultIsMarkedAndTheSavedSizeStated() {
        const Image source = gradient({60, 40});
        save(at("a.png"), source.view());
        Person person(*folder_, {{at("a.png")}, degrees(20)});
        person.choose("canvas", "Same");
        person.choose("reference", "Round trip");
        QCOMPARE(person.pane().content().badge, "Turned and turned back");
        QVERIFY(person.find<ui::PaneHeader>("headerA").outcome().contains("60 × 40"));
        person.trigger(Command::DiffusionMode);
        person.session().player.goTo(3);
        person.trigger(Command::HoldUpright);
        QCOMPARE(person.pane().content().badge, "Held upright");
    }
};

const bool agreementTestAdded = addSuite<AgreementTest>("agreement");

} // namespace turnstone::test

#include "agreement_test.moc"
