#include "app/cli/help.h"

#include "app/io/tiff/compression.h"
#include "app/operations/values.h"

namespace turnstone::cli {
namespace {

QString helpRow(const QString& name, const QString& text, int column) {
    return "  " + (name + ' ').leftJustified(column) + text + '\n';
}

QString optionRows(std::span<const Option> options) {
    QString text;
    for (const Option option : options) {
        text += helpRow(flagOf(option) + ' ' + info(option).value, info(option).help, 21);
    }
    return text;
}

template <class Table>
QString tableRows(const char* heading, const Table& table) {
    QString text = QString("\n%1:\n").arg(heading);
    for (const auto& row : table) {
        text += helpRow(row.name, row.summary, 16);
    }
    return text;
}

QString valueLists(const Command& command) {
    const auto takes = [&](Option option) {
        return std::ranges::count(command.options, option) > 0;
    };
    QString text;
    if (takes(Option::Method)) {
        text += tableRows("Methods", methods()) + tableRows("Canvases", canvases());
    }
    if (takes(Option::Orient)) {
        text += "\nOrientations:\n  " + app::orientationNames().join(", ") + '\n';
    }
    if (takes(Option::Format)) {
        text += "\nFormats:\n  " + io::formatNamesInWords() + '\n';
    }
    if (takes(Option::Compression)) {
        text += "\nCompressions:\n  " + app::namesIn(io::tiffCompressions()) + '\n';
    }
    return text;
}

} // namespace

QString generalHelp() {
    QString text = "Rotates images exactly and fast.\n\nUsage:\n";
    for (const Command& command : commands()) {
        text += helpRow(QString("turnstone-cli ") + command.name, command.usage, 22) + "      " +
                command.summary + '\n';
    }
    const Command& rotate = commands().front();
    return text + "  turnstone-cli --help | --version | COMMAND --help\n\nOptions of rotate:\n" +
           optionRows(rotate.options) + valueLists(rotate) +
           "\nIN and OUT may be - for standard input and output.\nExit status: 0 done, 1 failed, 2 "
           "wrong usage.";
}

QString helpFor(const Command& command) {
    return (QString("%1\n\nUsage: turnstone-cli %2 %3 [OPTIONS]\n\nOptions:\n")
                .arg(command.summary, command.name, command.usage) +
            optionRows(command.options) + valueLists(command))
        .trimmed();
}

} // namespace turnstone::cli
