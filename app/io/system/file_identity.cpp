#include "app/io/system/file_identity.h"

#include "app/io/system/files.h"

#include <unistd.h>

namespace turnstone::io {

FileIdentity::FileIdentity(const std::filesystem::path& path, int standardStream) {
    struct stat status {};
    if ((isStandardStream(path) ? ::fstat(standardStream, &status)
                                : ::stat(path.c_str(), &status)) == 0) {
        volume_ = status.st_dev;
        node_ = status.st_ino;
        isDevice_ = S_ISCHR(status.st_mode);
        return;
    }
    std::error_code error;
    futureName_ = std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    if (error) {
        futureName_ = path;
    }
}

FileIdentity FileIdentity::ofInput(const std::filesystem::path& path) {
    return {path, STDIN_FILENO};
}

FileIdentity FileIdentity::ofOutput(const std::filesystem::path& path) {
    return {path, STDOUT_FILENO};
}

} // namespace turnstone::io
