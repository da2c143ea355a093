#include "app/operations/command_line.h"

#include "app/io/tiff/compression.h"
#include "app/operations/values.h"

#include <QRegularExpression>

namespace turnstone::app {
namespace {

using Word = std::optional<QString>;

template <class Value>
Word wordIfSet(const std::optional<Value>& value) {
    return value ? Word(exactText(*value)) : std::nullopt;
}

Word switchIf(bool isOn) {
    return isOn ? Word("") : std::nullopt;
}

template <class Member, class Value>
bool take(Member& member, const std::optional<Value>& value) {
    if (value) {
        member = *value;
    }
    return value.has_value();
}

const std::vector<RecipeOption>& recipeOptions() {
    static const std::vector<RecipeOption> table{
        {"angle", "auto or a finite angle, such as 12, -3.5 or 0.05rad",
         [](const Recipe& r) -> Word {
             return r.angleSource == AngleSource::Skew ? "auto"
                                                       : exactText(r.request.angle.degrees());
         },
         [](const QString& text, Recipe& r) {
             r.angleSource = text == "auto" ? AngleSource::Skew : AngleSource::Recipe;
             return take(r.request.angle, text == "auto" ? Angle() : parseAngle(text));
         }},
        {"cue", "text or any",
         [](const Recipe& r) {
             return r.skewSearch == SkewSearch::TextOnly ? Word("text") : Word();
         },
         [](const QString& text, Recipe& r) {
             r.skewSearch = text == "text" ? SkewSearch::TextOnly : SkewSearch::AnyCue;
             return text == "text" || text == "any";
         }},
        {"method", "one of " + namesIn(methods()),
         [](const Recipe& r) {
             return r.request.method ? Word(info(*r.request.method).name) : Word();
         },
         [](const QString& text, Recipe& r) {
             return take(r.request.method, methodNamed(text.toStdString()));
         }},
        {"canvas", "one of " + namesIn(canvases()),
         [](const Recipe& r) { return Word(info(r.request.canvas).name); },
         [](const QString& text, Recipe& r) {
             return take(r.request.canvas, canvasNamed(text.toStdString()));
         }},
        {"fill", "white, black, transparent or #rrggbb[aa]",
         [](const Recipe& r) { return wordIfSet(r.request.fill); },
         [](const QString& text, Recipe& r) { return take(r.request.fill, parseColor(text)); }},
        {"center", "two numbers, as X,Y",
         [](const Recipe& r) { return wordIfSet(r.request.center); },
         [](const QString& text, Recipe& r) { return take(r.request.center, parsePoint(text)); }},
        {"linear-light",
         {},
         [](const Recipe& r) { return switchIf(r.request.light == Light::Linear); },
         [](const QString&, Recipe& r) {
             return take(r.request.light, std::optional(Light::Linear));
         }},
        {"threshold",
         {},
         [](const Recipe& r) { return switchIf(r.request.oneBit == OneBit::Threshold); },
         [](const QString&, Recipe& r) {
             return take(r.request.oneBit, std::optional(OneBit::Threshold));
         }},
        {"orient", "one of " + orientationNames().join(", "),
         [](const Recipe& r) {
             return r.orientation == Orientation::Unchanged ? Word() : exactText(r.orientation);
         },
         [](const QString& text, Recipe& r) {
             return take(r.orientation, parseOrientation(text));
         }},
        {"crop", "four whole numbers, as X,Y,W,H",
         [](const Recipe& r) { return wordIfSet(r.crop); },
         [](const QString& text, Recipe& r) { return take(r.crop, parseRect(text)); }},
    };
    return table;
}

/// One word for bash, whatever bytes it holds.
QString quoted(const std::string& word) {
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_./,+-]+\z)");
    static const QRegularExpression unprintable(R"(\p{C})");
    QString text = QString::fromStdString(word);
    if (text.contains(plain)) {
        return text;
    }
    if (text.toStdString() == word && !text.contains(unprintable)) {
        return '\'' + text.replace('\'', R"('\'')") + '\'';
    }
    // The clipboard holds only text, and a terminal acts on control characters.
    const QByteArray escaped =
        QByteArray::fromStdString(word).toPercentEncoding("/").replace('%', "\\x");
    return "$'" + QString::fromLatin1(escaped) + '\'';
}

QString wordsFor(const Recipe& recipe) {
    QString words;
    for (const RecipeOption& option : recipeOptions()) {
        if (const Word value = option.write(recipe)) {
            words += QString(" --") + option.name +
                     (value->isEmpty() ? QString() : ' ' + quoted(value->toStdString()));
        }
    }
    return words;
}

QString wordsFor(const io::Destination& destination) {
    const io::WriteOptions& options = destination.options;
    QString words;
    const auto addIf = [&](bool isNeeded, const QString& option) {
        words += isNeeded ? " --" + option : QString();
    };
    addIf(io::formatForName(destination.path) != destination.format,
          QString("format ") + info(destination.format).name);
    addIf(options.quality.has_value(), QString("quality %1").arg(options.quality.value_or(0)));
    addIf(options.compression.has_value(),
          QString("compression ") + info(options.compression.value_or(io::TiffCompression())).name);
    addIf(options.metadata == io::MetadataUse::Strip, "strip-metadata");
    addIf(options.tables == io::JpegTables::Source, "quality source");
    addIf(options.edges != io::JpegEdges::Encode,
          "jpeg-edges " + jpegEdgesNames()[static_cast<int>(options.edges)]);
    addIf(options.time == io::FileTime::Source, "keep-time");
    addIf(options.loss == io::Loss::Allow, "allow-loss");
    return words;
}

QString commandStart(const char* command, const std::filesystem::path& input,
                     std::optional<int> page, const std::filesystem::path& output) {
    return QString("turnstone-cli %1 %2 %3")
               .arg(command, quoted(input.native()), quoted(output.native())) +
           (page ? QString(" --page %1").arg(*page + 1) : QString());
}

} // namespace

QStringList jpegEdgesNames() {
    return {"encode", "trim", "tag"};
}

const RecipeOption* recipeOptionNamed(const QString& name) {
    const auto found = std::ranges::find(recipeOptions(), name, &RecipeOption::name);
    return found == recipeOptions().end() ? nullptr : &*found;
}

QString commandLineFor(const std::filesystem::path& input, const SaveRequest& request) {
    const Recipes& recipes = request.recipes;
    QString line = commandStart("rotate", input, request.onlyPage, request.destination.path) +
                   wordsFor(request.destination) +
                   wordsFor(request.onlyPage ? recipes[*request.onlyPage] : recipes.usual);
    for (const auto& [page, recipe] : recipes.ofPage) {
        if (!request.onlyPage && recipe != recipes.usual) {
            line += QString(" --for-page %1").arg(page + 1) + wordsFor(recipe);
        }
    }
    return line;
}

QString commandLineFor(const std::filesystem::path& input, std::optional<int> page,
                       const RunRecipe& run, int step, const std::filesystem::path& output) {
    const bool unwinds = run.unwind == Unwind::Yes;
    return commandStart("spin", input, page, output) + wordsFor(run.step) +
           QString(" --steps %1").arg(run.steps) + (unwinds ? " --unwind" : "") +
           (step == run.steps * (unwinds ? 2 : 1) ? QString() : QString(" --stop-at %1").arg(step));
}

} // namespace turnstone::app
