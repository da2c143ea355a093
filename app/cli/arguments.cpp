// Qt's parser takes text, and a file's name need not be valid text. So words go through it as
// Latin-1, which keeps every byte, and are decoded afterwards.
#include "app/cli/arguments.h"

#include "app/io/tiff/compression.h"
#include "app/shared/threads.h"
#include "app/shared/values.h"

namespace turnstone::cli {
namespace {

QString decoded(const QString& word) {
    return QString::fromLocal8Bit(word.toLatin1());
}

} // namespace

Arguments::Arguments(std::span<const std::string> words, std::span<const Option> allowed,
                     std::stop_token stop)
    : allowed_(allowed.begin(), allowed.end()), stop_(std::move(stop)) {
    parser_.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option option : allowed) {
        parser_.addOption({info(option).name, {}, info(option).value});
    }
    QStringList list{"turnstone-cli"};
    for (const std::string& word : words) {
        list << QString::fromLatin1(word.c_str());
    }
    if (!parser_.parse(list)) {
        throw UsageError(decoded(parser_.errorText()));
    }
    for (const QString& word : parser_.positionalArguments()) {
        files_.emplace_back(word.toLatin1().toStdString());
    }
}

bool Arguments::allows(Option option) const {
    return std::ranges::count(allowed_, option) > 0;
}

bool Arguments::has(Option option) const {
    return allows(option) && parser_.isSet(info(option).name);
}

std::filesystem::path Arguments::path(Option option) const {
    if (!has(option)) {
        throw UsageError(flagOf(option) + " is required");
    }
    return parser_.value(info(option).name).toLatin1().toStdString();
}

QString Arguments::text(Option option) const {
    return io::shown(path(option));
}

UsageError Arguments::badValue(Option option, const QString& expected) const {
    return UsageError(
        QString("%1 must be %2, not '%3'").arg(flagOf(option), expected, text(option)));
}

int Arguments::number(Option option, int least, int most) const {
    bool isNumber = false;
    const int value = text(option).toInt(&isNumber);
    if (!isNumber || value < least || value > most) {
        throw badValue(option, QString("a whole number from %1 to %2").arg(least).arg(most));
    }
    return value;
}

std::optional<int> Arguments::optionalNumber(Option option, int least, int most) const {
    return has(option) ? std::optional(number(option, least, most)) : std::nullopt;
}

Method Arguments::method(Option option) const {
    if (const auto named = methodNamed(text(option).toStdString())) {
        return *named;
    }
    throw badValue(option, "one of " + namesIn(methods()));
}

Request Arguments::requestAt(Angle angle, Canvas usualCanvas, Option methodOption) const {
    const auto parsed = [&](Option option, auto parse, const QString& expected) {
        const auto value = has(option) ? parse(text(option)) : std::nullopt;
        if (has(option) && !value) {
            throw badValue(option, expected);
        }
        return value;
    };
    const auto parseCanvas = [](const QString& name) { return canvasNamed(name.toStdString()); };
    const Request request{
        angle,
        has(methodOption) ? std::optional(method(methodOption)) : std::nullopt,
        parsed(Option::Canvas, parseCanvas, "one of " + namesIn(canvases())).value_or(usualCanvas),
        parsed(Option::Fill, app::parseColor, "white, black, transparent or #rrggbb[aa]"),
        parsed(Option::Center, app::parsePoint, "two numbers, as X,Y"),
        has(Option::LinearLight) ? Light::Linear : Light::Stored,
        has(Option::Threshold) ? OneBit::Threshold : OneBit::Widen};
    try {
        const Image anyImage({64, 64}, PixelFormat::Grey1);
        std::ignore = Rotation(anyImage.view(), request);
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
    return request;
}

Angle Arguments::angle(const QString& otherwise) const {
    if (const auto parsed = app::parseAngle(text(Option::Angle))) {
        return *parsed;
    }
    throw badValue(Option::Angle, otherwise + "a finite angle, such as 12, -3.5 or 0.05rad");
}

Request Arguments::request(Canvas usualCanvas) const {
    return requestAt(angle(), usualCanvas);
}

Request Arguments::rivalRequest(Canvas usualCanvas) const {
    return requestAt(angle(), usualCanvas, Option::Versus);
}

Orientation Arguments::orientation() const {
    if (!has(Option::Orient)) {
        return Orientation::Unchanged;
    }
    if (const auto named = app::parseOrientation(text(Option::Orient))) {
        return *named;
    }
    throw badValue(Option::Orient, "one of " + app::orientationNames().join(", "));
}

app::Edit Arguments::edit() const {
    if (text(Option::Angle) == "auto") {
        return {orientation(), requestAt({}, Canvas::Expand), app::AngleSource::PageSkew};
    }
    return {orientation(), requestAt(angle("auto or "), Canvas::Expand)};
}

std::optional<int> Arguments::page() const {
    const auto counted = optionalNumber(Option::Page, 1, io::maxPages);
    return counted ? std::optional(*counted - 1) : std::nullopt;
}

std::optional<io::FileFormat> Arguments::format() const {
    const auto named =
        has(Option::Format) ? io::formatWithSuffix(text(Option::Format)) : std::nullopt;
    // pbm, pgm and ppm name a depth too, which only a file's name can ask for.
    const bool namesDepth = named == io::FileFormat::Pnm && text(Option::Format).toLower() != "pnm";
    if (has(Option::Format) && (!named || namesDepth)) {
        throw badValue(Option::Format, "png, jpeg, tiff, webp, gif, bmp or pnm");
    }
    return named;
}

MemoryLimit Arguments::limit() const {
    const auto mebibytes = optionalNumber(Option::MaxMemory, 1, INT_MAX);
    return mebibytes ? MemoryLimit{static_cast<std::uint64_t>(*mebibytes) << 20} : MemoryLimit();
}

io::ReadOptions Arguments::reading() const {
    return {limit(), stop_};
}

io::WriteOptions Arguments::writing() const {
    io::WriteOptions options{optionalNumber(Option::Quality, 1, 100), std::nullopt,
                             has(Option::StripMetadata) ? io::MetadataUse::Strip
                                                        : io::MetadataUse::Keep,
                             limit(), stop_};
    if (has(Option::Compression)) {
        const auto table = io::tiffCompressions();
        const auto row =
            std::ranges::find(table, text(Option::Compression), &io::TiffCompressionInfo::name);
        if (row == table.end()) {
            throw badValue(Option::Compression, "one of " + namesIn(table));
        }
        options.compression = row->compression;
    }
    return options;
}

io::Destination Arguments::destination(const std::filesystem::path& path) const {
    const auto chosen = has(Option::Format) ? format() : io::formatForName(path);
    if (!chosen) {
        throw UsageError(
            QString("cannot tell a format from the name '%1': end it in .png, .jpg, .tif, .webp, "
                    ".gif, .bmp or .pnm%2")
                .arg(io::shown(path), allows(Option::Format) ? ", or give --format" : ""));
    }
    return {path, *chosen, writing()};
}

DestinationFor Arguments::output() const {
    const std::filesystem::path& name = files_.at(1);
    if (io::isStandardStream(name) && !has(Option::Format)) {
        return [name, options = writing()](io::FileFormat source) {
            return io::Destination{name, source, options};
        };
    }
    return [named = destination(name)](io::FileFormat) { return named; };
}

void Arguments::requireWith(Option option, std::initializer_list<Option> served) const {
    QStringList flags;
    for (const Option each : served) {
        if (!has(option) || has(each)) {
            return;
        }
        flags << flagOf(each);
    }
    throw UsageError(QString("%1 needs %2").arg(flagOf(option), flags.join(" or ")));
}

Execution Arguments::execution() const {
    constexpr int mostThreads = 1024;
    if (const auto count = optionalNumber(Option::Threads, 1, mostThreads)) {
        app::setThreadCount(*count);
    }
    return app::onAllThreads(stop_);
}

} // namespace turnstone::cli
