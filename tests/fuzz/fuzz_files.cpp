// Any bytes as a file: each page is read and written again. Refusing is fine; crashing is not.
#include "app/operations/save.h"
#include "app/operations/spin_record.h"

#include <QBuffer>

namespace turnstone::fuzz {
namespace {

constexpr MemoryLimit smallLimit{1 << 20};

void readAndWrite(const QByteArray& bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    const auto source = std::make_shared<app::Source>(
        std::make_unique<io::ImageFile>(std::move(buffer)), smallLimit);
    const int last = std::min(source->pageCount() - 1, 3);
    const io::FileFormat other = io::fileFormats()[bytes.size() % io::fileFormats().size()].format;
    const io::WriteOptions options{.edges = static_cast<io::JpegEdges>(bytes.size() % 3)};
    for (const io::FileFormat format : {source->file()->format(), other}) {
        // libheif's encoders are slow, and take no more from a file than its pixels.
        const bool isQuick = format != io::FileFormat::Avif && format != io::FileFormat::Heic;
        const Angle angle = Angle::fromDegrees(format == other ? 7 : 90);
        app::save(
            app::planSave(source, {{"/dev/null", isQuick ? format : io::FileFormat::Png, options},
                                   {{.request = {angle}}},
                                   last}));
    }
    std::ignore = app::SpinRecord::readFrom(source->describe(0));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t count) {
    try {
        readAndWrite(QByteArray(bytes, static_cast<qsizetype>(count)));
    } catch (const io::FileError&) {
    } catch (const Error&) {
    }
    return 0;
}

} // namespace turnstone::fuzz
