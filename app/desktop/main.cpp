#include "app/desktop/desktop.h"
#include "app/io/system/signals.h"
#include "app/operations/values.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <iostream>

namespace turnstone::desktop {
namespace {

enum ExitStatus { Failed = 1, WrongUsage = 2 };

constexpr const char* usage = R"(Usage: turnstone [FILE|FOLDER...] [OPTIONS]
Levels, crops and saves images, and shows how methods of rotation differ.

  --mode MODE       adjust, compare or diffusion. By default the last one used,
                    or adjust for a folder or several files.
  --angle DEG       Clockwise, such as 12, -3.5 or 0.05rad.
  --left METHOD     A method that 'turnstone-cli --help' lists, or original.
  --right METHOD
  --max-memory MIB  The limit for one image; by default 2048.
  --help, --version
)";

std::invalid_argument badValue(const QCommandLineParser& parser, const QString& option,
                               const QString& expected) {
    return std::invalid_argument(QString("--%1 needs %2, not '%3'")
                                     .arg(option, expected, parser.value(option))
                                     .toStdString());
}

std::optional<std::optional<Method>> methodIn(const QCommandLineParser& parser,
                                              const QString& option) {
    if (!parser.isSet(option)) {
        return std::nullopt;
    }
    const std::optional<Method> method = methodNamed(parser.value(option).toStdString());
    if (!method && parser.value(option) != "original") {
        throw badValue(parser, option, "a method, such as shear or area");
    }
    return std::make_optional(method);
}

/// `words` are as the system gave them, since a file's name need not be valid text.
Launch launchFrom(const QCommandLineParser& parser, std::span<char*> words) {
    Launch launch{.methods = {{methodIn(parser, "left"), methodIn(parser, "right")}}};
    if (parser.isSet("angle") && !(launch.angle = app::parseAngle(parser.value("angle")))) {
        throw badValue(parser, "angle", "a finite angle");
    }
    if (parser.isSet("max-memory")) {
        launch.limit.bytes = std::uint64_t{parser.value("max-memory").toUInt()} << 20;
        if (launch.limit.bytes == 0) {
            throw badValue(parser, "max-memory", "a whole number above zero");
        }
    }
    if (parser.isSet("mode")) {
        const auto* const named = std::ranges::find(modeNames, parser.value("mode"),
                                                    &std::pair<const char*, Mode>::first);
        if (named == modeNames.end()) {
            throw badValue(parser, "mode", "adjust, compare or diffusion");
        }
        launch.mode = named->second;
    } else if (launch.methods[PaneId::A] || launch.methods[PaneId::B]) {
        launch.mode = Mode::Compare;
    }
    auto word = words.begin();
    for (const QString& name : parser.positionalArguments()) {
        word = std::find_if(word, words.end(),
                            [&](const char* each) { return io::shown(each) == name; });
        launch.files.emplace_back(*word++);
    }
    return launch;
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               std::not_fn(qEnvironmentVariableIsEmpty));
#else
    return true;
#endif
}

// Arguments are read before Qt starts, so that help and errors need no display.
int runProgram(int argc, char** argv) {
    QStringList words;
    std::transform(argv, argv + argc, std::back_inserter(words),
                   [](const char* word) { return io::shown(word); });
    QCommandLineParser parser;
    parser.addOptions(
        {QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version")});
    for (const char* name : {"mode", "angle", "left", "right", "max-memory"}) {
        parser.addOption({name, {}, "value"});
    }
    if (!parser.parse(words)) {
        throw std::invalid_argument(parser.errorText().toStdString());
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        std::cout << (parser.isSet("help") ? usage : "turnstone " TURNSTONE_VERSION "\n");
        return 0;
    }
    const Launch launch = launchFrom(parser, {argv + 1, argv + argc});
    if (!hasDisplay()) {
        std::cerr << "turnstone: there is no display to open the window on. The command line needs "
                     "none:\n"
                     "  turnstone-cli --help    (in a checkout: ./run cli --help)\n";
        return Failed;
    }

    io::stopOnSignals({});
    const QApplication application(argc, argv);
    QApplication::setApplicationName("turnstone");
    QApplication::setDesktopFileName("turnstone");
    const Desktop desktop(QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) +
                              "/turnstone.ini",
                          launch);
    return QApplication::exec();
}

} // namespace
} // namespace turnstone::desktop

int main(int argc, char** argv) {
    try {
        return turnstone::desktop::runProgram(argc, argv);
    } catch (const std::invalid_argument& error) {
        std::cerr << "turnstone: " << error.what() << "\nTry 'turnstone --help'.\n";
        return turnstone::desktop::WrongUsage;
    }
}
