// Any bytes as a file: each page is read and written again. Refusing is fine; crashing is not.
#include "app/shared/edit.h"
#include "app/shared/spin_record.h"

#include <QBuffer>

namespace turnstone::fuzz {
namespace {

constexpr MemoryLimit smallLimit{1 << 20};

void readAndWrite(const QByteArray& bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    const io::ImageFile file(std::move(buffer));
    const int last = std::min(file.pageCount() - 1, 3);
    for (const io::FileFormat format :
         {file.format(), io::fileFormats()[bytes.size() % io::fileFormats().size()].format}) {
        app::saveEdited(file, last, {smallLimit}, {Orientation::QuarterTurnClockwise},
                        {"/dev/null", format, {.limit = smallLimit}}, {});
    }
    std::ignore = app::SpinRecord::readFrom(file.read(0, {smallLimit}));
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
