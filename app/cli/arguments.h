#pragma once

#include "app/cli/options.h"
#include "app/shared/edit.h"

#include <QCommandLineParser>

namespace turnstone::cli {

/// The command line itself is wrong, which gives exit status 2.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Where to save, once the source's format is known.
using DestinationFor = std::function<io::Destination(io::FileFormat source)>;

/// One command's arguments, checked as they are asked for.
class Arguments {
public:
    /// `words` are those after the command's name, as the system gave them.
    Arguments(std::span<const std::string> words, std::span<const Option> allowed,
              std::stop_token stop);

    [[nodiscard]] bool wantsHelp() const { return parser_.isSet("help"); }
    [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }

    [[nodiscard]] bool has(Option option) const;
    /// These throw if the option is missing.
    [[nodiscard]] QString text(Option option) const;
    [[nodiscard]] std::filesystem::path path(Option option) const;
    [[nodiscard]] int number(Option option, int least, int most) const;
    [[nodiscard]] Method method(Option option) const;

    [[nodiscard]] std::optional<int> optionalNumber(Option option, int least, int most) const;

    /// What is wrong whatever the image is refused here, before any file is opened.
    [[nodiscard]] Request request(Canvas usualCanvas) const;
    /// The same with the method of --versus.
    [[nodiscard]] Request rivalRequest(Canvas usualCanvas) const;
    [[nodiscard]] Orientation orientation() const;
    /// As `request`, and the angle may be "auto".
    [[nodiscard]] app::Edit edit() const;

    /// Counting from zero.
    [[nodiscard]] std::optional<int> page() const;
    [[nodiscard]] std::optional<io::FileFormat> format() const;
    [[nodiscard]] io::ReadOptions reading() const;
    [[nodiscard]] io::WriteOptions writing() const;
    [[nodiscard]] io::Destination destination(const std::filesystem::path& path) const;
    /// For OUT. Standard output has no name to tell a format by, so by default it gets the
    /// source's.
    [[nodiscard]] DestinationFor output() const;
    [[nodiscard]] Execution execution() const;

    /// Throws if `option` is given without any of those that it serves.
    void requireWith(Option option, std::initializer_list<Option> served) const;

    /// For throwing.
    [[nodiscard]] UsageError badValue(Option option, const QString& expected) const;

private:
    [[nodiscard]] Request requestAt(Angle angle, Canvas usualCanvas,
                                    Option methodOption = Option::Method) const;
    [[nodiscard]] Angle angle(const QString& otherwise = {}) const;
    [[nodiscard]] bool allows(Option option) const;
    [[nodiscard]] MemoryLimit limit() const;

    QCommandLineParser parser_;
    std::vector<Option> allowed_;
    std::vector<std::filesystem::path> files_;
    std::stop_token stop_;
};

/// The names in one of the engine's tables, with commas between.
template <class Table>
[[nodiscard]] QString namesIn(const Table& table) {
    QStringList names;
    for (const auto& row : table) {
        names << row.name;
    }
    return names.join(", ");
}

} // namespace turnstone::cli
