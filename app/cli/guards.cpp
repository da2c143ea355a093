#include "app/cli/guards.h"

namespace turnstone::cli {
namespace {

/// Neither need exist yet.
bool isSameFile(const std::filesystem::path& first, const std::filesystem::path& second) {
    std::error_code ignored;
    const auto resolved = [&](const std::filesystem::path& path) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
    };
    return std::filesystem::equivalent(first, second, ignored) ||
           (!resolved(first).empty() && resolved(first) == resolved(second));
}

QString hasNoEffect(Option option, const QString& reason) {
    return QString("%1 has no effect %2.").arg(flagOf(option), reason);
}

} // namespace

void requireFilesOfTheirOwn(const Arguments& arguments, std::initializer_list<Option> outputs) {
    std::vector<std::filesystem::path> taken = arguments.files();
    if (io::isStandardStream(taken.front())) {
        taken.erase(taken.begin());
    }
    for (const Option option : outputs) {
        if (!arguments.has(option)) {
            continue;
        }
        const std::filesystem::path path = arguments.path(option);
        if (std::ranges::any_of(taken,
                                [&](const auto& other) { return isSameFile(path, other); })) {
            throw arguments.badValue(option, "a file of its own");
        }
        taken.push_back(path);
    }
}

void refuseToLosePages(const std::filesystem::path& input, int pageCount,
                       const std::filesystem::path& output) {
    if (pageCount > 1 && !io::isStandardStream(input) && isSameFile(input, output)) {
        throw io::FileError(QString("saving one of the %1 pages of %2 over it would lose the "
                                    "others: choose another name")
                                .arg(pageCount)
                                .arg(io::shown(input)));
    }
}

io::Notices idleTurningOptions(const Arguments& arguments) {
    const auto blends = [&](Option option) {
        return arguments.has(option) && info(arguments.method(option)).kind == MethodKind::Blends;
    };
    io::Notices notices;
    if (blends(Option::Method) || blends(Option::Versus)) {
        return notices;
    }
    const QString reason = "without a method that blends, such as --method area";
    // By default a 1-bit image is sheared, but others may be blended.
    if (arguments.has(Option::Threshold)) {
        notices << hasNoEffect(Option::Threshold, reason);
    }
    if (arguments.has(Option::LinearLight) && arguments.has(Option::Method)) {
        notices << hasNoEffect(Option::LinearLight, reason);
    }
    return notices;
}

io::Notices idleSavingOptions(const io::Destination& destination) {
    using enum io::FileFormat;
    const io::FileFormat format = destination.format;
    const QString reason = QString("on ") + info(format).title;
    io::Notices notices;
    if (destination.options.quality && format != Jpeg && format != WebP && format != Tiff) {
        notices << hasNoEffect(Option::Quality, reason);
    }
    if (destination.options.compression && format != Tiff) {
        notices << hasNoEffect(Option::Compression, reason);
    }
    return notices;
}

} // namespace turnstone::cli
