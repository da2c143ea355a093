// Qt's parser takes text, and a file's name need not be valid text. So words go through it as
// Latin-1, which keeps every byte, and are decoded afterwards.
#include "app/cli/arguments.h"

#include "app/io/tiff/compression.h"
#include "app/operations/command_line.h"
#include "app/operations/threads.h"
#include "app/operations/values.h"

namespace turnstone::cli {
namespace {

QString decoded(const QString& word) {
    return QString::fromLocal8Bit(word.toLatin1());
}

void read(const app::RecipeOption& option, const QString& flag, const QString& text,
          app::Recipe& recipe) {
    if (!option.read(text, recipe)) {
        throw UsageError(QString("%1 must be %2, not '%3'").arg(flag, option.expected, text));
    }
}

void checkForAnyImage(const app::Recipe& recipe) {
    if (recipe.skewSearch != SkewSearch::AnyCue && recipe.angleSource != app::AngleSource::Skew) {
        throw UsageError("--cue needs --angle auto");
    }
    try {
        std::ignore = app::planFor({{64, 64}}, {.request = recipe.request});
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
}

} // namespace

Arguments::Arguments(std::span<const std::string> words, std::span<const Option> allowed,
                     std::stop_token stop)
    : allowed_(allowed.begin(), allowed.end()), stop_(std::move(stop)) {
    parser_.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option option : allowed) {
        parser_.addOption(QCommandLineOption(info(option).name, QString(), info(option).value));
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

app::Recipes Arguments::recipes(Canvas usualCanvas) const {
    if (!has(Option::ForPage)) {
        std::ignore = text(Option::Angle);
    }
    app::Recipes recipes{{.request = {.canvas = usualCanvas}}};
    app::Recipe* current = &recipes.usual;
    std::map<QString, int> timesSeen;
    for (const QString& name : parser_.optionNames()) {
        const QString value = decoded(parser_.values(name).value(timesSeen[name]++));
        if (const app::RecipeOption* option = app::recipeOptionNamed(name)) {
            read(*option, "--" + name, value, *current);
        } else if (name == info(Option::ForPage).name) {
            if (value.toInt() < 1) {
                throw UsageError(
                    QString("--for-page must be a page's number, not '%1'").arg(value));
            }
            current = &recipes.ofPage[value.toInt() - 1];
        }
    }
    checkForAnyImage(recipes.usual);
    for (const auto& [page, recipe] : recipes.ofPage) {
        checkForAnyImage(recipe);
    }
    return recipes;
}

app::Recipe Arguments::stepRecipe(Option methodOption) const {
    app::Recipe recipe = recipes(Canvas::Same).usual;
    if (recipe.angleSource == app::AngleSource::Skew) {
        throw badValue(Option::Angle, "a finite angle, such as 12, -3.5 or 0.05rad");
    }
    if (has(methodOption)) {
        read(*app::recipeOptionNamed("method"), flagOf(methodOption), text(methodOption), recipe);
        checkForAnyImage(recipe);
    }
    return recipe;
}

app::Recipe Arguments::skewRecipe() const {
    app::Recipe recipe{.angleSource = app::AngleSource::Skew};
    if (has(Option::Cue)) {
        read(*app::recipeOptionNamed("cue"), flagOf(Option::Cue), text(Option::Cue), recipe);
    }
    return recipe;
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
    if (has(Option::Format) && (!named || namesDepth || !info(*named).canBeWritten())) {
        throw badValue(Option::Format, io::formatNamesInWords());
    }
    return named;
}

MemoryLimit Arguments::limit(Option option) const {
    const auto mebibytes = optionalNumber(option, 1, INT32_MAX);
    return mebibytes ? MemoryLimit{static_cast<std::uint64_t>(*mebibytes) << 20} : MemoryLimit();
}

io::WriteOptions Arguments::writing() const {
    const bool matchesSource = has(Option::Quality) && text(Option::Quality) == "source";
    io::WriteOptions options{
        .quality = matchesSource ? std::nullopt : optionalNumber(Option::Quality, 1, 100),
        .metadata = has(Option::StripMetadata) ? io::MetadataUse::Strip : io::MetadataUse::Keep,
        .tables = matchesSource ? io::JpegTables::Source : io::JpegTables::Usual,
        .time = has(Option::KeepTime) ? io::FileTime::Source : io::FileTime::Now,
        .loss = has(Option::AllowLoss) ? io::Loss::Allow : io::Loss::Refuse,
        .limit = limit(),
        .stop = stop_};
    if (has(Option::JpegEdges)) {
        const qsizetype edges = app::jpegEdgesNames().indexOf(text(Option::JpegEdges));
        if (edges < 0) {
            throw badValue(Option::JpegEdges, "one of " + app::jpegEdgesNames().join(", "));
        }
        options.edges = static_cast<io::JpegEdges>(edges);
    }
    if (has(Option::Compression)) {
        const auto table = io::tiffCompressions();
        const auto row =
            std::ranges::find(table, text(Option::Compression), &io::TiffCompressionInfo::name);
        if (row == table.end()) {
            throw badValue(Option::Compression, "one of " + app::namesIn(table));
        }
        options.compression = row->compression;
    }
    return options;
}

io::Destination Arguments::destination(const std::filesystem::path& path,
                                       std::optional<io::FileFormat> sourceFormat) const {
    const auto chosen = has(Option::Format)          ? format()
                        : io::isStandardStream(path) ? sourceFormat
                                                     : io::formatForName(path);
    if (!chosen) {
        throw UsageError(QString("cannot tell a format from the name '%1': end it in %2%3")
                             .arg(io::shown(path), io::suffixesInWords(),
                                  allows(Option::Format) ? ", or give --format" : ""));
    }
    try {
        return {path, io::writable(*chosen).format, writing()};
    } catch (const io::FileError& error) {
        throw UsageError(error.message());
    }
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
