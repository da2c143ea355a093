#include "app/cli/console.h"

#include "app/io/system/file_identity.h"
#include "app/operations/batch.h"
#include "app/text/wording.h"

#include <QJsonDocument>

#include <unistd.h>

namespace turnstone::cli {
namespace {

/// A name or a comment in a file could otherwise send commands to the terminal.
QString withoutControls(QString text) {
    for (QChar& character : text) {
        character =
            character.category() == QChar::Other_Control && character != '\n' ? u'?' : character;
    }
    return text;
}

const char* remedyFor(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return error.code() == ErrorCode::OverMemoryLimit ? " (--max-memory raises it)" : "";
    } catch (const app::WouldLose&) {
        return " (--allow-loss replaces it all the same)";
    } catch (const app::AlreadyThere&) {
        return " (--overwrite replaces it)";
    } catch (...) {
        return "";
    }
}

} // namespace

Console::~Console() {
    eraseBar();
}

void Console::eraseBar() {
    if (!bar_.isEmpty()) {
        std::fputs("\r\033[K", stderr);
        bar_.clear();
    }
}

void Console::print(std::FILE* stream, const QString& line) {
    const std::scoped_lock lock(mutex_);
    eraseBar();
    const bool printed =
        std::fputs(withoutControls(line + '\n').toLocal8Bit().constData(), stream) >= 0;
    if ((std::fflush(stream) != 0 || !printed) && stream == stdout) {
        throw io::FileError("cannot write to standard output: " + qt_error_string(errno));
    }
}

void Console::result(const QString& line) {
    print(stdout, line);
}

void Console::result(const QJsonObject& object) {
    print(stdout, QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void Console::expectOutput(const std::filesystem::path& path) {
    if (io::FileIdentity::ofOutput(path) == io::FileIdentity::ofOutput("-")) {
        isOutputTaken_ = true;
    }
}

void Console::wrote(const std::filesystem::path& path, const QString& done,
                    const io::Notices& notices) {
    this->notices(path, notices);
    expectOutput(path);
    if (isOutputTaken_) {
        this->notices(path, {done});
    } else {
        result(io::shown(path) + ": " + done);
    }
}

void Console::notices(const std::filesystem::path& about, const io::Notices& notices) {
    for (const QString& notice : voice_ == Voice::Full ? notices : io::Notices()) {
        print(stderr, io::shown(about) + ": " + notice);
    }
}

void Console::error(const QString& message) {
    print(stderr, "turnstone-cli: " + message);
}

void Console::progress(double fraction, const QString& label) {
    static const bool isTerminal = ::isatty(STDERR_FILENO) == 1;
    constexpr int barWidth = 30;
    const QByteArray bar = QString("\r[%1] %2% %3")
                               .arg(QString(static_cast<int>(fraction * barWidth), '#'), -barWidth)
                               .arg(static_cast<int>(fraction * 100), 3)
                               .arg(label)
                               .toLocal8Bit();
    const std::scoped_lock lock(mutex_);
    if (isTerminal && voice_ == Voice::Full && bar != bar_) {
        bar_ = bar;
        std::fputs(bar.constData(), stderr);
    }
}

QString failureText(const char* verb, const std::filesystem::path& path,
                    const std::exception_ptr& failure) {
    return QString("cannot %1 %2: %3").arg(verb, io::shown(path), app::causeOf(failure)) +
           remedyFor(failure);
}

} // namespace turnstone::cli
