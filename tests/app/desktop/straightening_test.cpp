#include "app/desktop/adjust/adjust_pane.h"
#include "tests/app/desktop/person.h"
#include "tests/support/drawings.h"
#include "tests/support/suite.h"

#include <QPushButton>

namespace turnstone::test {

/// What the window makes of the cue that straightened a picture.
class StraighteningTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path at(const Path& name) const { return *folder_ / name; }
    [[nodiscard]] desktop::Launch adjusting(const Path& name) const {
        return {.files = {at(name)}, .mode = desktop::Mode::Adjust};
    }

    [[nodiscard]] static QList<QLineF> evidenceOf(const Person& person) {
        return person.find<desktop::AdjustPane>().evidenceTool().lines();
    }

    [[nodiscard]] static QPushButton& offerOf(const Person& person) {
        return person.find<QPushButton>("offer");
    }

    /// Nearly all of the print, and none of the light background.
    static void verifyIsOnlyThePrint(const Image& saved) {
        QVERIFY(saved.size().width > drawnPrintSize.width - 8);
        QVERIFY(saved.size().height > drawnPrintSize.height - 8);
        QCOMPARE(countPixels(saved.view(), [](const Samples& pixel) { return pixel[0] > 210; }), 0);
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void theCueIsNamedAndItsEvidenceLiesOnTheTurnedPicture() {
        save(at("sea.png"), drawn(Subject::Sea, degrees(4)).view());
        Person person(*folder_, adjusting("sea.png"));
        // On a slow machine the lines may be gone again by the time that all is still.
        QList<QLineF> shown;
        connect(&person.find<desktop::AdjustPane>().evidenceTool(), &ui::Tool::changed, this,
                [&] { shown = evidenceOf(person).isEmpty() ? shown : evidenceOf(person); });
        person.press(Qt::Key_A);
        QVERIFY(std::abs(person.request().angle.degrees() + 4) < 0.2);
        QVERIFY(person.message().endsWith("going by the horizon."));
        QVERIFY(offerOf(person).isHidden());
        QCOMPARE(shown.size(), 1);
        QVERIFY(shown.front().dx() > 600 && std::abs(shown.front().dy()) < 1);
        person.press({"Ctrl+R"});
        QVERIFY(evidenceOf(person).isEmpty());
    }

    void theOutlineOfAPrintIsOfferedAsTheCrop() {
        save(at("print.png"), drawn(Subject::Print, degrees(-5)).view());
        Person person(*folder_, adjusting("print.png"));
        person.press(Qt::Key_A);
        QVERIFY(person.message().endsWith("going by the outline."));
        QVERIFY(!person.session().bench.edit().crop);
        offerOf(person).click();
        person.wait();
        person.press({"Ctrl+S"});
        verifyIsOnlyThePrint(load(at("print.png")).image);
    }

    void theOfferGoesWhenThePictureIsTurnedAgain() {
        save(at("print.png"), drawn(Subject::Print, degrees(3)).view());
        Person person(*folder_, adjusting("print.png"));
        person.press(Qt::Key_A);
        QVERIFY(offerOf(person).isVisible());
        person.typeAngle("10");
        QVERIFY(!offerOf(person).isVisible());
    }

    void straighteningAllOffersEveryOutline() {
        savePages(at("prints.tif"), 2, [](int index) {
            return io::Page{drawn(Subject::Print, degrees(4 - 7 * index), index + 1)};
        });
        Person person(*folder_, adjusting("prints.tif"));
        person.press({"Shift+A"});
        QCOMPARE(person.message(), "Pages straightened: 2. Outlines found: 2.");
        offerOf(person).click();
        person.wait();
        person.press({"Ctrl+S"});
        verifyIsOnlyThePrint(load(at("prints.tif"), 0).image);
        verifyIsOnlyThePrint(load(at("prints.tif"), 1).image);
    }

    void aStraightPageIsNotEdited() {
        std::filesystem::copy_file(sample("straight.png"), at("page.png"));
        Person person(*folder_, adjusting("page.png"));
        person.press(Qt::Key_A);
        QCOMPARE(person.message(), "Already straight, going by the text.");
        QCOMPARE(person.request().angle, Angle());
        QCOMPARE(person.session().bench.history().count(), 0);
    }
};

const bool straighteningTestAdded = addSuite<StraighteningTest>("straightening");

} // namespace turnstone::test

#include "straightening_test.moc"
