#include "app/cli/guards.h"

#include "app/io/system/file_identity.h"

#include <QRegularExpression>

namespace turnstone::cli {
namespace {

using io::FileIdentity;

/// Whether `path` has the name of one of the numbered frames that `animation` stands for.
bool isFrameOf(const std::filesystem::path& animation, const std::filesystem::path& path) {
    static const QRegularExpression number(R"(-\d{4,}$)");
    const QString stem = io::shown(path.stem());
    return io::formatForName(animation) == io::FileFormat::Png && stem.contains(number) &&
           FileIdentity::ofOutput(animation) ==
               FileIdentity::ofOutput(path.native().substr(0, path.native().rfind('-')) +
                                      path.extension().native());
}

QString hasNoEffect(Option option, const QString& reason) {
    return QString("%1 has no effect %2.").arg(flagOf(option), reason);
}

} // namespace

void requireFilesOfTheirOwn(const Arguments& arguments,
                            std::span<const std::filesystem::path> inputs,
                            std::vector<std::filesystem::path> outputs,
                            std::initializer_list<Option> options) {
    std::vector<FileIdentity> taken;
    std::ranges::transform(inputs, std::back_inserter(taken), FileIdentity::ofInput);
    std::ranges::transform(outputs, std::back_inserter(taken), FileIdentity::ofOutput);
    for (const Option option : options) {
        if (!arguments.has(option)) {
            continue;
        }
        const FileIdentity file =
            FileIdentity::ofOutput(outputs.emplace_back(arguments.path(option)));
        if (!file.isDevice() && std::ranges::count(taken, file) > 0) {
            throw arguments.badValue(option, "a file of its own");
        }
        taken.push_back(file);
    }
    for (const std::filesystem::path& output : outputs) {
        if (arguments.has(Option::Animation) &&
            isFrameOf(arguments.path(Option::Animation), output)) {
            throw UsageError(
                QString("%1 is the name of one of the animation's frames").arg(io::shown(output)));
        }
    }
}

io::Notices idleTurningOptions(const Arguments& arguments) {
    const auto blends = [&](Option option) {
        const auto method = arguments.has(option)
                                ? methodNamed(arguments.text(option).toStdString())
                                : std::nullopt;
        return method && info(*method).kind == MethodKind::Blends;
    };
    io::Notices notices;
    if (blends(Option::Method) || blends(Option::Versus)) {
        return notices;
    }

    // By default a 1-bit image is sheared, but others may be blended.
    if (arguments.has(Option::Threshold)) {
        notices << hasNoEffect(Option::Threshold,
                               "unless a 1-bit image is blended, as by --method area");
    }
    if (arguments.has(Option::LinearLight) && arguments.has(Option::Method)) {
        notices << hasNoEffect(Option::LinearLight, "with a method that does not blend");
    }
    return notices;
}

io::Notices idleSavingOptions(const io::Destination& destination) {
    using enum io::FileFormat;
    const io::FileFormat format = destination.format;
    const QString reason = QString("on ") + info(format).title;
    io::Notices notices;
    const bool isHeeded = destination.options.quality
                              ? format == WebP || format == Avif
                              : destination.options.tables == io::JpegTables::Usual;
    if (!isHeeded && format != Jpeg && format != Tiff) {
        notices << hasNoEffect(Option::Quality, reason);
    }
    if (destination.options.edges != io::JpegEdges::Encode && format != Jpeg) {
        notices << hasNoEffect(Option::JpegEdges, reason);
    }
    if (const auto compression = destination.options.compression;
        destination.options.quality && format == Tiff && compression &&
        compression != io::TiffCompression::Jpeg) {
        notices << hasNoEffect(Option::Quality, "with that compression");
    }
    if (destination.options.compression && format != Tiff) {
        notices << hasNoEffect(Option::Compression, reason);
    }
    return notices;
}

} // namespace turnstone::cli
