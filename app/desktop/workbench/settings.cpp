#include "app/desktop/workbench/settings.h"

#include "app/operations/values.h"

#include <QSettings>

namespace turnstone::desktop {
namespace {

constexpr int settingsVersion = 1;
constexpr std::size_t mostRecentFiles = 10;

/// One setting, to text and back. Text that makes no sense leaves the value alone.
struct Field {
    const char* key;
    std::function<QString()> write;
    std::function<void(const QString&)> read;
};

template <class Value>
using Vocabulary = std::vector<std::pair<QString, Value>>;

template <class Value>
Field word(const char* key, Value& value, const Vocabulary<Value>& words) {
    using Entry = std::pair<QString, Value>;
    return {key,
            [&value, words] {
                const auto found = std::ranges::find(words, value, &Entry::second);
                return found == words.end() ? QString() : found->first;
            },
            [&value, words](const QString& text) {
                const auto found = std::ranges::find(words, text, &Entry::first);
                value = found == words.end() ? value : found->second;
            }};
}

Field flag(const char* key, bool& value) {
    return word(key, value, {{"false", false}, {"true", true}});
}

template <class Number>
Field number(const char* key, Number& value, Number least, Number most) {
    return {key, [&value] { return app::exactText(value); },
            [&value, least, most](const QString& text) {
                bool isNumber = false;
                const double read = text.toDouble(&isNumber);
                value =
                    isNumber && read >= least && read <= most ? static_cast<Number>(read) : value;
            }};
}

template <class Numbers>
Field numberAmong(const char* key, int& value, const Numbers& numbers) {
    Vocabulary<int> words;
    for (const int each : numbers) {
        words.emplace_back(QString::number(each), each);
    }
    return word(key, value, words);
}

Field bytes(const char* key, QByteArray& value) {
    return {key, [&value] { return QString(value.toHex()); },
            [&value](const QString& text) { value = QByteArray::fromHex(text.toLatin1()); }};
}

/// Percent-encoded, since a name need not be valid text.
Field paths(const char* key, std::vector<std::filesystem::path>& value) {
    return {key,
            [&value] {
                QStringList names;
                for (const std::filesystem::path& path : value) {
                    names << QByteArray(path.c_str()).toPercentEncoding("/");
                }
                return names.join(' ');
            },
            [&value](const QString& text) {
                for (const QString& name : text.split(' ')) {
                    if (name.startsWith('/') && value.size() < mostRecentFiles) {
                        value.emplace_back(
                            QByteArray::fromPercentEncoding(name.toUtf8()).toStdString());
                    }
                }
            }};
}

/// A pane that is not open has no word.
Field pane(const char* key, PaneMethods& methods, PaneId id) {
    return {key,
            [&methods, id] {
                const std::optional<Method> method = methods[id];
                return QString(method ? info(*method).name : methods.isOpen(id) ? "original" : "");
            },
            [&methods, id](const QString& text) {
                if (const auto method = methodNamed(text.toStdString());
                    method || text == "original") {
                    methods.set(id, method);
                }
            }};
}

std::vector<Field> fieldsOf(Settings& all) {
    Vocabulary<Canvas> canvasWords;
    for (const CanvasInfo& canvas : canvases()) {
        canvasWords.emplace_back(canvas.name, canvas.canvas);
    }
    Request& request = all.request;
    RunSettings& run = all.run;
    ViewOptions& view = all.view;
    return {
        pane("turn/left", view.methods, PaneId::A),
        pane("turn/right", view.methods, PaneId::B),
        pane("turn/third", view.methods, PaneId::C),
        pane("turn/fourth", view.methods, PaneId::D),
        word("turn/canvas", request.canvas, canvasWords),
        {"turn/fill", [&] { return request.fill ? app::exactText(*request.fill) : "automatic"; },
         [&](const QString& text) { request.fill = app::parseColor(text); }},
        word("turn/light", request.light, {{"stored", Light::Stored}, {"linear", Light::Linear}}),
        word("turn/one-bit", request.oneBit,
             {{"widen", OneBit::Widen}, {"threshold", OneBit::Threshold}}),
        {"run/angle", [&] { return app::exactText(run.angle.degrees()); },
         [&](const QString& text) {
             run.angle = app::parseAngle(text).value_or(run.angle).reduced();
         }},
        number("run/steps", run.steps, 1, maxSteps),
        word("run/unwind", run.unwind, {{"false", Unwind::No}, {"true", Unwind::Yes}}),
        word("run/canvas", run.canvas,
             {{"same", Canvas::Same}, {"embed", Canvas::Embed}, {"wrap", Canvas::Wrap}}),
        pane("run/left", run.methods, PaneId::A),
        pane("run/right", run.methods, PaneId::B),
        pane("run/third", run.methods, PaneId::C),
        pane("run/fourth", run.methods, PaneId::D),
        word("run/upright", view.display,
             {{"false", app::FrameDisplay::AsTurned}, {"true", app::FrameDisplay::HeldUpright}}),
        flag("run/circle", view.circle),
        flag("run/loop", view.loop),
        numberAmong("run/speed", view.stepsPerSecond, playingSpeeds),
        word("view/mode", view.mode, {modeNames.begin(), modeNames.end()}),
        word("view/layout", view.layout,
             {{"side-by-side", Layout::SideBySide},
              {"wipe", Layout::Wipe},
              {"overlay", Layout::Overlay}}),
        word("view/overlay", view.overlay.kind,
             {{"heat", ui::OverlayKind::Heat},
              {"signed", ui::OverlayKind::Signed},
              {"changed", ui::OverlayKind::Changed}}),
        number("view/opacity", view.overlay.opacity, 0.0, 1.0),
        numberAmong("view/gain", view.overlay.gain, ui::overlayGains),
        number("view/threshold", view.overlay.threshold, 0, 65535),
        word("view/tool", view.tool,
             {{"pan", ToolChoice::Pan}, {"turn", ToolChoice::Turn}, {"level", ToolChoice::Level}}),
        flag("view/grid", view.guides),
        flag("view/loupe", view.loupe),
        word("save/keep-time", all.fileTime,
             {{"false", io::FileTime::Now}, {"true", io::FileTime::Source}}),
        {"window/language", [&] { return all.language; },
         [&](const QString& text) { all.language = text; }},
        word("window/theme", all.theme,
             {{"system", Theme::System}, {"light", Theme::Light}, {"dark", Theme::Dark}}),
        bytes("window/geometry", all.geometry),
        bytes("window/panels", all.panels),
        paths("window/recent", all.recentFiles),
    };
}

} // namespace

void Settings::addRecent(const std::filesystem::path& path) {
    std::erase(recentFiles, path);
    recentFiles.insert(recentFiles.begin(), path);
    recentFiles.resize(std::min(recentFiles.size(), mostRecentFiles));
}

Settings Settings::readFrom(const QString& fileName) {
    const QSettings file(fileName, QSettings::IniFormat);
    Settings settings;
    for (const Field& field : fieldsOf(settings)) {
        field.read(file.value(field.key).toString());
    }
    // In a file without those keys, a run has the same panes as a comparison.
    if (!file.contains("run/left")) {
        settings.run.methods = settings.view.methods;
    }
    return settings;
}

void Settings::writeTo(const QString& fileName) const {
    QSettings file(fileName, QSettings::IniFormat);
    file.setValue("version", std::max(settingsVersion, file.value("version").toInt()));
    Settings copy = *this;
    for (const Field& field : fieldsOf(copy)) {
        file.setValue(field.key, field.write());
    }
}

} // namespace turnstone::desktop
