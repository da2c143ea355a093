#include "app/operations/csv.h"

#include <QRegularExpression>
#include <QStringList>

namespace turnstone::app {
namespace {

QString cellText(QString text) {
    static const QRegularExpression startsFormula(R"(\A(\s*[=+\-@]|[\t\r]))");
    static const QRegularExpression needsQuotes(R"([",;\t\r\n])");
    if (text.contains(startsFormula)) {
        text.prepend('\'');
    }
    return text.contains(needsQuotes) ? '"' + text.replace('"', R"("")") + '"' : text;
}

QString cellText(std::optional<double> number) {
    constexpr int digits = 10;
    return number ? QString::number(*number, 'g', digits) : QString();
}

} // namespace

QByteArray csvLine(const std::vector<CsvCell>& cells) {
    QStringList texts;
    for (const CsvCell& cell : cells) {
        texts << std::visit([](const auto& value) { return cellText(value); }, cell);
    }
    return texts.join(',').toUtf8() + '\n';
}

} // namespace turnstone::app
