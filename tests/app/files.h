// Files and programs for tests.
#pragma once

#include "app/operations/save.h"
#include "tests/support/images.h"

#include <QJsonObject>
#include <QTemporaryDir>

namespace turnstone::test {

using Path = std::filesystem::path;

/// Goes away with all that is in it.
class Folder {
public:
    [[nodiscard]] Path operator/(const Path& name) const {
        return io::toPath(folder_.path()) / name;
    }
    /// Hidden files too, in order.
    [[nodiscard]] QStringList names() const;

private:
    QTemporaryDir folder_;
};

/// One of the small files in tests/app/inputs.
[[nodiscard]] Path sample(const Path& name);

[[nodiscard]] QByteArray bytesOf(const Path& path);
void writeBytes(const Path& path, const QByteArray& bytes);

/// The format goes by the name.
[[nodiscard]] io::Destination to(const Path& path, const io::WriteOptions& options = {});
io::Notices save(const Path& path, ImageView image, const io::Metadata& metadata = {},
                 const io::WriteOptions& options = {});
void savePages(const Path& path, int count, const std::function<io::Page(int index)>& pageAt);
/// Three, of different size and depth.
void saveThreePages(const Path& path);
[[nodiscard]] io::Page load(const Path& path, int page = 0);

/// What a person is told of a save.
struct Saved {
    QString done;
    io::Notices notices;
};

/// Reads, turns and writes, as both programs do.
Saved saveFile(const Path& from, const app::SaveRequest& request);
Saved turnFile(const Path& from, const Path& into, const Request& request);

/// What a person would be told of the failure of `action`. Empty if there is none.
[[nodiscard]] QString failureOf(const std::function<void()>& action);

/// Smooth, so that JPEG changes it little, and different at each corner.
[[nodiscard]] Image gradient(Size size);
[[nodiscard]] int largestError(ImageView first, ImageView second);
[[nodiscard]] double meanError(ImageView first, ImageView second);

struct Outcome {
    int status = -1;
    QByteArray out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
};

[[nodiscard]] Outcome runProgram(const QString& program, const QStringList& arguments,
                                 const Folder& folder, const QByteArray& input = {});
/// In `folder`, with turnstone-cli on the path.
[[nodiscard]] Outcome runShell(const QString& script, const Folder& folder,
                               const QByteArray& input = {});

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool isSanitized = true;
#else
inline constexpr bool isSanitized = false;
#endif

/// The most memory that turnstone-cli holds with these arguments. Throws if it fails.
[[nodiscard]] double peakMebibytesOf(const QString& words, const Folder& folder);

/// What ExifTool reads in a file, by "Group:Name". Numbers are plain, and lists are joined by ", ".
using Tags = QMap<QString, QString>;
[[nodiscard]] Tags tagsOf(const Path& path);

/// One page or frame as ImageMagick decodes it: upright, and as `Rgba16` or `Cmyk16`.
[[nodiscard]] Image decodedByAnother(const Path& path, int page, Size size,
                                     PixelFormat format = PixelFormat::Rgba16);

} // namespace turnstone::test
