#include "ui/controls/fill_control.h"

#include "ui/controls/labels.h"

#include <QColorDialog>

namespace turnstone::ui {
namespace {

/// In the order of the entries. One more, the last, is for any other colour.
constexpr std::array<std::optional<Color>, 4> namedFills{
    {{}, Color::white(), Color::black(), Color::transparent()}};

QColor toQColor(Color color) {
    return {color.red, color.green, color.blue, color.alpha};
}

} // namespace

FillControl::FillControl(QWidget* parent) : QComboBox(parent) {
    addItems({tr("Automatic"), tr("White"), tr("Black"), tr("Transparent"), tr("Colour…")});
    setToolTip(plainToolTip(tr("What lies around the picture. Automatic is transparent if the "
                               "image has transparency, else white.")));
    connect(this, &QComboBox::activated, this, &FillControl::choose);
}

void FillControl::setFill(std::optional<Color> fill) {
    fill_ = fill;
    setCurrentIndex(static_cast<int>(std::ranges::find(namedFills, fill) - namedFills.begin()));
    if (fill && currentIndex() == count() - 1) {
        QPixmap swatch(iconSize());
        swatch.fill(toQColor(*fill));
        setItemIcon(currentIndex(), swatch);
    }
}

void FillControl::choose(int index) {
    if (index < std::ssize(namedFills)) {
        emit fillChosen(namedFills[index]);
        return;
    }
    const QColor color = QColorDialog::getColor(toQColor(fill_.value_or(Color::white())), this,
                                                tr("Fill"), QColorDialog::ShowAlphaChannel);
    const auto level = [](int value) { return static_cast<std::uint8_t>(value); };
    if (color.isValid()) {
        emit fillChosen(Color{level(color.red()), level(color.green()), level(color.blue()),
                              level(color.alpha())});
    } else {
        setFill(fill_);
    }
}

} // namespace turnstone::ui
