#pragma once

#include "app/cli/options.h"
#include "app/operations/save.h"

#include <QCommandLineParser>

namespace turnstone::cli {

/// The command line itself is wrong, which gives exit status 2.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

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
    [[nodiscard]] std::optional<int> optionalNumber(Option option, int least, int most) const;

    /// What is wrong whatever the image is refused here, before any file is opened.
    [[nodiscard]] app::Recipes recipes(Canvas usualCanvas = Canvas::Expand) const;
    /// For the commands that need a number for an angle. The method is that of `methodOption`.
    [[nodiscard]] app::Recipe stepRecipe(Option methodOption = Option::Method) const;

    /// For the command that only finds an angle.
    [[nodiscard]] app::Recipe skewRecipe() const;

    /// Counting from zero.
    [[nodiscard]] std::optional<int> page() const;
    [[nodiscard]] std::optional<io::FileFormat> format() const;
    [[nodiscard]] MemoryLimit limit(Option option = Option::MaxMemory) const;
    [[nodiscard]] io::WriteOptions writing() const;
    /// Standard output has no name to tell a format by, so by default it gets `sourceFormat`.
    [[nodiscard]] io::Destination
    destination(const std::filesystem::path& path,
                std::optional<io::FileFormat> sourceFormat = {}) const;
    [[nodiscard]] Execution execution() const;

    /// Throws if `option` is given without any of those that it serves.
    void requireWith(Option option, std::initializer_list<Option> served) const;

    /// For throwing.
    [[nodiscard]] UsageError badValue(Option option, const QString& expected) const;

private:
    [[nodiscard]] bool allows(Option option) const;

    QCommandLineParser parser_;
    std::vector<Option> allowed_;
    std::vector<std::filesystem::path> files_;
    std::stop_token stop_;
};

} // namespace turnstone::cli
