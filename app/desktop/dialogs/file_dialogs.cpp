#include "app/desktop/dialogs/file_dialogs.h"

#include "app/io/file_format.h"
#include "app/io/messages.h"

#include <QFileDialog>

namespace turnstone::desktop {
namespace {

QString patternsOf(const io::FileFormatInfo& format) {
    return "*." + format.suffixList().join(" *.");
}

std::optional<std::filesystem::path> answerOf(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return std::nullopt;
    }
    return io::toPath(dialog.selectedFiles().front());
}

} // namespace

QStringList FileDialogs::imageFilters() {
    QStringList filters;
    for (const io::FileFormatInfo& format : io::fileFormats()) {
        if (format.canBeWritten()) {
            filters << QString("%1 (%2)").arg(format.title, patternsOf(format));
        }
    }
    return filters;
}

std::vector<std::filesystem::path> FileDialogs::askToOpen(QWidget& parent,
                                                          const std::filesystem::path& folder) {
    QStringList patterns;
    for (const io::FileFormatInfo& format : io::fileFormats()) {
        patterns << patternsOf(format) << patternsOf(format).toUpper();
    }
    QFileDialog dialog(&parent, tr("Open images"), io::shown(folder));
    dialog.setFileMode(QFileDialog::ExistingFiles);
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    dialog.setNameFilters(
        {tr("Images") + " (" + patterns.join(' ') + ')', tr("All files") + " (*)"});
    std::vector<std::filesystem::path> paths;
    if (dialog.exec() == QDialog::Accepted) {
        std::ranges::transform(dialog.selectedFiles(), std::back_inserter(paths), io::toPath);
    }
    return paths;
}

std::optional<std::filesystem::path> FileDialogs::askForFolder(QWidget& parent,
                                                               const QString& title,
                                                               const std::filesystem::path& start) {
    QFileDialog dialog(&parent, QString(title).remove(u'…'), io::shown(start));
    dialog.setFileMode(QFileDialog::Directory);
    return answerOf(dialog);
}

std::optional<std::filesystem::path> FileDialogs::askToSave(QWidget& parent, const QString& title,
                                                            const std::filesystem::path& suggested,
                                                            const QStringList& filters) {
    QFileDialog dialog(&parent, QString(title).remove(u'…'), io::shown(suggested.parent_path()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffixOf);
    const QString filter =
        filters.filter('*' + io::shown(suggested.extension()), Qt::CaseInsensitive)
            .value(0, filters.front());
    dialog.selectNameFilter(filter);
    useSuffixOf(filter);
    dialog.selectFile(io::shown(suggested.filename()));
    return answerOf(dialog);
}

} // namespace turnstone::desktop
