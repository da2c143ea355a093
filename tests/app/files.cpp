#include "tests/app/files.h"

#include "app/io/system/files.h"
#include "app/text/saving.h"
#include "app/text/wording.h"

#include <turnstone/compare.h>

#include <QDir>
#include <QJsonDocument>
#include <QProcess>

namespace turnstone::test {

QStringList Folder::names() const {
    return QDir(folder_.path())
        .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
}

Path sample(const Path& name) {
    return Path(TURNSTONE_SOURCES) / "tests/app/inputs" / name;
}

QByteArray bytesOf(const Path& path) {
    return io::openForReading(path)->readAll();
}

void writeBytes(const Path& path, const QByteArray& bytes) {
    io::writeWhole(path, bytes);
}

io::Destination to(const Path& path, const io::WriteOptions& options) {
    return {path, io::formatForName(path).value(), options};
}

io::Notices save(const Path& path, ImageView image, const io::Metadata& metadata,
                 const io::WriteOptions& options) {
    return io::writeImageFile(to(path, options), {Image::copyOf(image), metadata});
}

void savePages(const Path& path, int count, const std::function<io::Page(int)>& pageAt) {
    io::ImageWriter writer(to(path), count);
    for (int index = 0; index < count; ++index) {
        writer.add(pageAt(index));
    }
    writer.commit();
}

void saveThreePages(const Path& path) {
    constexpr std::array formats{PixelFormat::Grey1, PixelFormat::Rgb8, PixelFormat::Grey16};
    savePages(path, 3, [&](int index) {
        Random random(index + 1);
        return io::Page{randomImage(random, {30 + 10 * index, 20 + index}, formats.at(index))};
    });
}

io::Page load(const Path& path, int page) {
    return io::ImageFile(path).read(page);
}

Saved saveFile(const Path& from, const app::SaveRequest& request) {
    const app::SavePlan saved =
        app::save(app::planSave(std::make_shared<app::Source>(from), request));
    return {app::summaryOf(saved), app::noticesOn(saved)};
}

Saved turnFile(const Path& from, const Path& into, const Request& request) {
    return saveFile(from, {to(into), {{.request = request}}});
}

QString failureOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (...) {
        return app::causeOf(std::current_exception());
    }
}

Image gradient(Size size) {
    return drawImage(size, PixelFormat::Rgb8, [&](Position at) {
        return Samples{255 * at.x / size.width, 255 * at.y / size.height, 90};
    });
}

int largestError(ImageView first, ImageView second) {
    return first.size == second.size ? Comparison(first, second).score().maxError : INT32_MAX;
}

double meanError(ImageView first, ImageView second) {
    return first.size == second.size ? Comparison(first, second).score().meanError : INT32_MAX;
}

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(out).object();
}

Outcome runProgram(const QString& program, const QStringList& arguments, const Folder& folder,
                   const QByteArray& input) {
    QProcess process;
    process.setWorkingDirectory(io::shown(folder / ""));
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Outcome runShell(const QString& script, const Folder& folder, const QByteArray& input) {
    return runProgram("bash", {"-c", "PATH=$0:$PATH; " + script, TURNSTONE_PROGRAMS}, folder,
                      input);
}

double peakMebibytesOf(const QString& words, const Folder& folder) {
    const Outcome outcome = runShell("env time -f %M turnstone-cli " + words, folder);
    if (outcome.status != 0) {
        throw std::runtime_error(outcome.err.toStdString());
    }
    return outcome.err.trimmed().section('\n', -1).toDouble() / 1024;
}

Tags tagsOf(const Path& path) {
    const Outcome outcome = runProgram(
        "exiftool", {"-a", "-u", "-n", "-G1", "-args", "-e", "-x", "System:all", io::shown(path)},
        Folder());
    Tags tags;
    for (const QString& line : QString::fromUtf8(outcome.out).split('\n', Qt::SkipEmptyParts)) {
        QString& value = tags[line.section('=', 0, 0).mid(1)];
        value += (value.isEmpty() ? "" : ", ") + line.section('=', 1);
    }
    if (tags.isEmpty()) {
        throw std::runtime_error("ExifTool read nothing: " + outcome.err.toStdString());
    }
    return tags;
}

Image decodedByAnother(const Path& path, int page, Size size, PixelFormat format) {
    const bool isAnimated = io::formatForName(path) == io::FileFormat::Gif ||
                            io::formatForName(path) == io::FileFormat::WebP;
    QStringList arguments{"-quiet"};
    if (isAnimated) {
        arguments << io::shown(path) << "-alpha"
                  << "set"
                  << "-coalesce"
                  << "("
                  << "-clone" << QString::number(page) << ")"
                  << "-delete"
                  << "0--2";
    } else {
        arguments << QString("%1[%2]").arg(io::shown(path)).arg(page);
    }
    if (io::formatForName(path) == io::FileFormat::Heic) {
        arguments << "-colorspace"
                  << "sRGB"; // It may be left as YCbCr.
    }
    // Else it would convert the levels of a file with a gamma of one.
    if (format != PixelFormat::Cmyk16) {
        arguments << "-set"
                  << "colorspace"
                  << "sRGB";
    }
    arguments << "-auto-orient"
              << "-depth"
              << "16"
              << "-endian" << (QSysInfo::ByteOrder == QSysInfo::BigEndian ? "MSB" : "LSB")
              << (format == PixelFormat::Cmyk16 ? "cmyk:-" : "rgba:-");
    const Outcome outcome = runProgram("convert", arguments, Folder());
    const std::ptrdiff_t stride = info(format).rowBytes(size.width);
    if (outcome.out.size() != stride * size.height) {
        throw std::runtime_error("ImageMagick's convert gave no image of that size: " +
                                 outcome.err.toStdString());
    }
    return Image::copyOf(
        {reinterpret_cast<const std::uint8_t*>(outcome.out.constData()), size, stride, format});
}

} // namespace turnstone::test
