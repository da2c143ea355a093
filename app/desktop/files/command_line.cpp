#include "app/desktop/files/command_line.h"

#include "app/desktop/files/results.h"
#include "app/shared/values.h"

#include <QDir>
#include <QRegularExpression>

namespace turnstone::desktop {
namespace {

QStringList optionsFor(const Request& request) {
    QStringList words{"--angle", app::exactText(request.angle.degrees())};
    if (request.method) {
        words << "--method" << info(*request.method).name << "--canvas"
              << info(request.canvas).name;
    }
    if (request.fill) {
        words << "--fill" << quotedForShell(app::exactText(*request.fill).toStdString());
    }
    if (request.center) {
        words << "--center" << app::exactText(*request.center);
    }
    if (request.light == Light::Linear) {
        words << "--linear-light";
    }
    if (request.oneBit == OneBit::Threshold) {
        words << "--threshold";
    }
    return words;
}

} // namespace

QString quotedForShell(const std::string& word) {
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

QString commandLineFor(const Scene& scene, Side side) {
    const FilePage& page = scene.document->page().value();
    const std::optional<Method> method = scene.turning.methods[side];
    const bool isRun = scene.moment && method;
    QStringList words{"turnstone-cli", isRun ? "spin" : "rotate", quotedForShell(page.path),
                      quotedForShell(suggestedPath(scene))};
    if (isRun) {
        const SpinRequest run = scene.turning.runFor(*method);
        // In the midst of winding, that is as far as it goes. Otherwise it is the whole run.
        const int step = scene.moment->step;
        const bool isWinding = step > 0 && step <= run.steps;
        words << optionsFor(run.step) << "--steps" << QString::number(isWinding ? step : run.steps);
        if (run.unwind == Unwind::Yes && !isWinding) {
            words << "--unwind";
        }
    } else {
        words << optionsFor(editFor(scene, side).request);
    }
    if (scene.turning.orientation != Orientation::Unchanged) {
        words << "--orient" << app::exactText(scene.turning.orientation);
    }
    if (page.count > 1) {
        words << "--page" << QString::number(page.index + 1);
    }
    return words.join(' ');
}

std::filesystem::path pathBeside(const Document& document, const std::string& ending) {
    const std::optional<FilePage>& page = document.page();
    const std::filesystem::path stem = page ? page->path.parent_path() / page->path.stem()
                                            : io::toPath(QDir::current().filePath(document.name()));
    return stem.native() + ending;
}

std::filesystem::path suggestedPath(const Scene& scene) {
    const std::optional<FilePage>& page = scene.document->page();
    if (!page || scene.moment) {
        return pathBeside(*scene.document, scene.moment ? "-spun.png" : "-turned.png");
    }
    const io::FileFormat format = page->file->format();
    return pathBeside(*scene.document,
                      "-turned" + (io::formatForName(page->path) == format
                                       ? page->path.extension().native()
                                       : '.' + info(format).suffixList().front().toStdString()));
}

} // namespace turnstone::desktop
