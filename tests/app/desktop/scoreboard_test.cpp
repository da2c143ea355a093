#include "app/desktop/compare/qualities.h"
#include "app/desktop/compare/scoreboard_panel.h"
#include "tests/app/desktop/person.h"
#include "tests/support/suite.h"

#include <QHeaderView>

namespace turnstone::test {

class ScoreboardTest : public QObject {
    Q_OBJECT

    static const desktop::ScoreboardPanel& boardOf(Person& person) {
        person.press(Qt::Key_B);
        const auto& board = person.find<desktop::ScoreboardPanel>();
        if (!QTest::qWaitFor([&] { return !board.rows().empty(); }, 240'000)) {
            throw std::runtime_error("the scoreboard stayed empty");
        }
        return board;
    }

    static void sortBy(QTreeWidget& table, int column) {
        QHeaderView& header = *table.header();
        QTest::mouseClick(
            header.viewport(), Qt::LeftButton, {},
            {header.sectionViewportPosition(column) + header.sectionSize(column) / 2, 8});
    }

    std::optional<Folder> folder_;

private slots:
    void init() { folder_.emplace(); }

    void everyMethodRunsAndExportsAsSafeCsv() {
        save(*folder_ / "=cmd,\"x\".png", gradient({60, 50}).view());
        Person person(*folder_, {{*folder_ / "=cmd,\"x\".png"}, degrees(50)});
        const auto& board = boardOf(person);
        QCOMPARE(board.rows().size(), methods().size());
        for (const desktop::ScoreRow& row : board.rows()) {
            QCOMPARE(row.failure != nullptr, row.method == Method::Shear2);
            QVERIFY(row.failure ||
                    (row.roundTrip.differingPixels == 0) == info(row.method).isReversible());
        }
        person.willChooseFile(*folder_ / "scores");
        board.findChild<QPushButton*>("export")->click();
        person.wait();
        const QByteArrayList lines = bytesOf(*folder_ / "scores.csv").trimmed().split('\n');
        QCOMPARE(lines.size(), 1 + std::ssize(methods()));
        QVERIFY2(lines[1].startsWith("\"'=cmd,\"\"x\"\".png\",50,shear,"), lines[1]);
    }

    void itSortsMarksTheBestAndFillsAPane() {
        Random random;
        save(*folder_ / "a.png", randomImage(random, {80, 80}, PixelFormat::Rgb8).view());
        Person person(*folder_, {{*folder_ / "a.png"}});
        const auto& board = boardOf(person);
        const auto sharpnessOf = [&](Method method) {
            return board.rows()[static_cast<int>(method)].sharpness.value();
        };
        QVERIFY(sharpnessOf(Method::Area) + 0.1 < sharpnessOf(Method::Cubic));
        QVERIFY(sharpnessOf(Method::Cubic) + 0.1 < sharpnessOf(Method::Shear));

        QTreeWidget& table = *board.findChild<QTreeWidget*>();
        QVERIFY(table.topLevelItem(0)->text(0).contains("suits this"));
        const int last = table.topLevelItemCount() - 1;
        for (int column = 4; column >= 1; --column) {
            sortBy(table, column);
            QVERIFY(table.topLevelItem(0)->text(column).startsWith("★"));
            QVERIFY(!table.topLevelItem(last)->text(column).startsWith("★"));
        }
        sortBy(table, 2);
        QVERIFY(person.find<QLabel>("explanation").text().startsWith("Edge smoothness is"));
        QVERIFY(table.topLevelItem(0)->text(0).startsWith("Exact area mapping"));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualItemRect(table.topLevelItem(0)).center());
        QCOMPARE(person.session().bench.methods(),
                 (desktop::PaneMethods{Method::Shear, Method::AreaExact}));
        QVERIFY(table.topLevelItem(0)->text(0).endsWith("in B"));
    }

    // Rounding to whole pixels is off by 1/√12 (RMS).
    void wobbleTellsStepsFromSmoothEdgesAtEveryAngle() {
        for (const double angle : {0.2, 12.0, -38.0, 61.0, 89.5, -100.0, 170.0}) {
            const auto wobbleOf = [&](Method method, OneBit oneBit = OneBit::Widen) {
                return desktop::edgeWobble(
                    {.angle = degrees(angle), .method = method, .oneBit = oneBit},
                    PixelFormat::Grey1, {});
            };
            QVERIFY2(std::abs(wobbleOf(Method::Nearest) - 1 / std::sqrt(12)) < 0.02,
                     QByteArray::number(angle));
            QVERIFY2(wobbleOf(Method::Shear) > 0.25, QByteArray::number(angle));
            QVERIFY2(wobbleOf(Method::Area) < 0.05, QByteArray::number(angle));
            QVERIFY2(wobbleOf(Method::Area, OneBit::Threshold) > 0.25, QByteArray::number(angle));
        }
    }

    void theAdviceFollowsTheKindOfPicture() {
        Person person(*folder_);
        const auto advice = [&] { return person.find<QLabel>("advice").text(); };
        for (const auto& [sample, start] : {std::pair(desktop::Sample::Text, "For a page"),
                                            {desktop::Sample::Sprite, "For a sprite"},
                                            {desktop::Sample::PixelArt, "For a sprite"},
                                            {desktop::Sample::Scene, "For a drawing"}}) {
            person.session().opener.open(sample);
            person.wait();
            QVERIFY2(advice().startsWith(start), qPrintable(advice()));
        }
        person.clickButton("Show Bicubic");
        QCOMPARE(person.session().bench.methods()[PaneId::C], Method::Cubic);
        Random random;
        for (const auto& [format, start] : {std::pair(PixelFormat::Rgb16, "For a photograph"),
                                            {PixelFormat::Grey1, "For a black-and-white"}}) {
            save(*folder_ / "a.png", randomImage(random, {300, 40}, format).view());
            person.open(*folder_ / "a.png");
            QVERIFY2(advice().startsWith(start), qPrintable(advice()));
        }
    }
};

const bool scoreboardTestAdded = addSuite<ScoreboardTest>("scoreboard");

} // namespace turnstone::test

#include "scoreboard_test.moc"
