#include "app/operations/values.h"

#include <QLocale>
#include <QRegularExpression>

namespace turnstone::app {
namespace {

constexpr std::array<std::pair<const char*, Color>, 3> namedColors{
    {{"white", Color::white()}, {"black", Color::black()}, {"transparent", Color::transparent()}}};

std::optional<double> parseFinite(const QString& text) {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

std::optional<Angle> parseAngle(QString text) {
    static const QRegularExpression form(R"(^(.*?)\s*(°|º|deg|rad)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(text.replace(',', '.').replace(u'−', '-').trimmed());
    const std::optional<double> value = parseFinite(match.captured(1));
    if (!value) {
        return std::nullopt;
    }
    const Angle angle = match.captured(2).toLower() == "rad" ? Angle::fromRadians(*value)
                                                             : Angle::fromDegrees(*value);
    return std::isfinite(angle.degrees()) ? std::optional(angle) : std::nullopt;
}

std::optional<Color> parseColor(const QString& text) {
    for (const auto& [name, color] : namedColors) {
        if (text.toLower() == name) {
            return color;
        }
    }
    static const QRegularExpression form(R"(\A#([[:xdigit:]]{2}){3,4}\z)");
    if (!form.match(text).hasMatch()) {
        return std::nullopt;
    }
    const QByteArray levels = QByteArray::fromHex(text.toLatin1()) + '\xFF';
    const auto level = [&](int index) { return static_cast<std::uint8_t>(levels[index]); };
    return Color{level(0), level(1), level(2), level(3)};
}

std::optional<Point> parsePoint(const QString& text) {
    const auto x = parseFinite(text.section(',', 0, 0));
    const auto y = parseFinite(text.section(',', 1));
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

std::optional<Rect> parseRect(const QString& text) {
    static const QRegularExpression form(R"(\A(\d{1,9}),(\d{1,9}),(\d{1,9}),(\d{1,9})\z)");
    const auto match = form.match(text);
    const auto number = [&](int index) { return match.captured(index).toInt(); };
    const Rect rect{number(1), number(2), number(3), number(4)};
    return rect.empty() ? std::nullopt : std::optional(rect);
}

QString exactText(Rect rect) {
    return QString("%1,%2,%3,%4").arg(rect.x).arg(rect.y).arg(rect.width).arg(rect.height);
}

QString exactText(double value) {
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString exactText(Color color) {
    for (const auto& [name, named] : namedColors) {
        if (color == named) {
            return name;
        }
    }
    return QString::asprintf("#%02x%02x%02x%02x", color.red, color.green, color.blue, color.alpha)
        .chopped(color.isOpaque() ? 2 : 0);
}

QString exactText(Point point) {
    return exactText(point.x) + ',' + exactText(point.y);
}

const QStringList& orientationNames() {
    // In the order of their EXIF numbers.
    static const QStringList names{"unchanged", "left-right", "half-turn",  "top-bottom",
                                   "transpose", "clockwise",  "transverse", "anticlockwise"};
    return names;
}

std::optional<Orientation> parseOrientation(const QString& text) {
    const qsizetype index = orientationNames().indexOf(text);
    return index < 0 ? std::nullopt : std::optional(static_cast<Orientation>(index + 1));
}

QString exactText(Orientation orientation) {
    return orientationNames().at(static_cast<int>(orientation) - 1);
}

} // namespace turnstone::app
