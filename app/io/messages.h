// What reading and writing have to tell a person.
#pragma once

#include <turnstone/error.h>

#include <QCoreApplication>
#include <QStringList>

#include <filesystem>
#include <stop_token>

namespace turnstone::io {

/// The translation context of this folder.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

/// A failure, in words for a person.
class FileError : public std::runtime_error {
public:
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

/// Whole sentences, each naming something that was changed or could not be kept.
using Notices = QStringList;

[[nodiscard]] inline FileError truncatedFile() {
    return FileError(Text::tr("the file is cut short"));
}

[[nodiscard]] inline FileError damagedFile(const QString& detail) {
    return FileError(Text::tr("the file is damaged (%1)").arg(detail));
}

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Error(ErrorCode::Cancelled, "cancelled");
    }
}

/// Names are kept as the system's own bytes, which need not be valid text. This is for showing one.
[[nodiscard]] inline QString shown(const std::filesystem::path& path) {
    return QString::fromLocal8Bit(path.c_str());
}

[[nodiscard]] inline std::filesystem::path toPath(const QString& name) {
    return name.toLocal8Bit().toStdString();
}

} // namespace turnstone::io
