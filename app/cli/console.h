#pragma once

#include "app/io/messages.h"

#include <QJsonObject>

#include <atomic>
#include <mutex>

namespace turnstone::cli {

/// Results go to standard output; notices, errors and progress to standard error. Threads may share
/// it.
class Console {
public:
    enum class Voice { Full, Quiet };

    explicit Console(Voice voice = Voice::Full) : voice_(voice) {}
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console();

    void result(const QString& line);
    void result(const QJsonObject& object);
    /// If that is standard output, what was written is from then on told as a notice.
    void expectOutput(const std::filesystem::path& path);
    void wrote(const std::filesystem::path& path, const QString& done, const io::Notices& notices);
    void notices(const std::filesystem::path& about, const io::Notices& notices);
    void error(const QString& message);

    /// Shown only on a terminal.
    void progress(double fraction, const QString& label = {});

private:
    void print(std::FILE* stream, const QString& line);
    void eraseBar();

    Voice voice_;
    std::atomic<bool> isOutputTaken_ = false;
    std::mutex mutex_;
    QByteArray bar_;
};

/// Such as "cannot read a.png: the file is empty", with any option that would help.
[[nodiscard]] QString failureText(const char* verb, const std::filesystem::path& path,
                                  const std::exception_ptr& failure);

/// Gives what `work` gives, and words any failure in that way.
template <class Work>
auto about(const char* verb, const std::filesystem::path& path, Work work) {
    try {
        return work();
    } catch (...) {
        throw io::FileError(failureText(verb, path, std::current_exception()));
    }
}

} // namespace turnstone::cli
