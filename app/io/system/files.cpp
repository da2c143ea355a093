#include "app/io/system/files.h"

#include "app/io/messages.h"

#include <QTemporaryFile>

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace turnstone::io {
namespace {

namespace fs = std::filesystem;

FileError systemError() {
    return FileError(qt_error_string(errno));
}

void checkCall(int result) {
    if (result < 0) {
        throw systemError();
    }
}

/// QFile gives no cause for a write that gets only part of the way, as on a disk that fills up, and
/// forgets an error at the next write.
class CandidFile : public QFile {
protected:
    qint64 writeData(const char* bytes, qint64 count) override {
        if (failure_.isEmpty() && QFile::writeData(bytes, count) != count) {
            failure_ = qt_error_string(errno);
        }
        setErrorString(failure_);
        return failure_.isEmpty() ? count : -1;
    }

private:
    QString failure_;
};

std::unique_ptr<QFile> adopt(int descriptor, QIODevice::OpenMode mode) {
    checkCall(descriptor);
    auto file = std::make_unique<CandidFile>();
    if (mode.testFlag(QIODevice::WriteOnly)) {
        mode |= QIODevice::Unbuffered;
    }
    if (!file->open(descriptor, mode, QFile::AutoCloseHandle)) {
        ::close(descriptor);
        throw FileError(file->errorString());
    }
    return file;
}

std::unique_ptr<QFile> scratchFile() {
    auto file = std::make_unique<QTemporaryFile>();
    if (!file->open()) {
        throw FileError(Text::tr("cannot make a temporary file: %1").arg(file->errorString()));
    }
    return file;
}

void copyRest(QFile& from, QFile& to) {
    constexpr int chunkBytes = 1 << 20;
    QByteArray chunk(chunkBytes, Qt::Uninitialized);
    for (qint64 count = 0; (count = from.read(chunk.data(), chunk.size())) != 0;) {
        if (count < 0) {
            throw FileError(from.errorString());
        }
        if (to.write(chunk.data(), count) != count || !to.flush()) {
            throw FileError(to.errorString());
        }
    }
}

/// Access control lists are among them. One that the folder has handed down must go if the old file
/// had none. Only root may set some, so one that cannot be set is passed over.
void copyExtendedAttributes(const fs::path& from, int to) {
    constexpr int mostBytes = 1 << 16; // The kernel's limit for a list of names and for a value.
    constexpr const char* accessList = "system.posix_acl_access";
    ::fremovexattr(to, accessList);
    QByteArray names(mostBytes, '\0');
    QByteArray value(mostBytes, '\0');
    names.truncate(std::max<ssize_t>(0, ::listxattr(from.c_str(), names.data(), mostBytes)));
    for (const QByteArray& name : names.split('\0')) {
        const ssize_t bytes = ::getxattr(from.c_str(), name.constData(), value.data(), mostBytes);
        if (bytes >= 0 && ::fsetxattr(to, name.constData(), value.constData(), bytes, 0) != 0 &&
            (name == accessList || name.startsWith("user."))) {
            throw FileError(Text::tr("its extended attributes cannot be kept (%1)")
                                .arg(qt_error_string(errno)));
        }
    }
}

void refuseFolder(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        throw FileError(Text::tr("it is a folder"));
    }
}

/// Unlike fs::canonical, this also follows a link to a file that is not there yet.
fs::path followLinks(fs::path path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int links = 0; links < mostLinks && fs::is_symlink(path, error); ++links) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

} // namespace

std::unique_ptr<QIODevice> openForReading(const fs::path& path, Access access) {
    const bool isStream = isStandardStream(path);
    if (!isStream) {
        refuseFolder(path);
    }
    auto file = adopt(isStream ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC),
                      QIODevice::ReadOnly);
    if (access == Access::Direct && !isStream && !file->isSequential()) {
        return file;
    }
    auto copy = scratchFile();
    copyRest(*file, *copy);
    copy->seek(0);
    return copy;
}

std::optional<FileStamp> FileStamp::of(const fs::path& path) {
    struct stat status {};
    std::error_code ignored;
    return ::stat(path.c_str(), &status) == 0
               ? std::optional(
                     FileStamp{status.st_ino, status.st_size, fs::last_write_time(path, ignored)})
               : std::nullopt;
}

OutputFile::OutputFile(const fs::path& path) : target_(path) {
    std::error_code ignored;
    if (isStandardStream(path) || fs::is_other(path, ignored)) {
        file_ = scratchFile();
        return;
    }
    refuseFolder(path);
    target_ = followLinks(path);
    openBeside();
}

void OutputFile::openBeside() {
    struct stat old {};
    const bool replaces = ::stat(target_.c_str(), &old) == 0;
    if (replaces) {
        // A rename would succeed even over a file that its owner has made read-only.
        checkCall(::access(target_.c_str(), W_OK));
    } else if (errno != ENOENT) {
        throw systemError();
    }
    temporary_.emplace(target_.parent_path(), [&](const fs::path& name) {
        constexpr mode_t ownerOnly = 0600;
        constexpr mode_t asUmaskAllows = 0666;
        file_ = adopt(::open(name.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC,
                             replaces ? ownerOnly : asUmaskAllows),
                      QIODevice::ReadWrite);
    });
    if (replaces) {
        // Only root may give a file away, but anyone may keep a group that they belong to.
        if (::fchown(file_->handle(), old.st_uid, old.st_gid) != 0) {
            std::ignore = ::fchown(file_->handle(), static_cast<uid_t>(-1), old.st_gid);
        }
        copyExtendedAttributes(target_, file_->handle());
        ::fchmod(file_->handle(), old.st_mode & ALLPERMS);
    }
}

void OutputFile::copyToStream() {
    const auto stream =
        adopt(isStandardStream(target_) ? ::dup(STDOUT_FILENO)
                                        : ::open(target_.c_str(), O_WRONLY | O_CLOEXEC),
              QIODevice::WriteOnly);
    file_->seek(0);
    copyRest(*file_, *stream);
}

void OutputFile::commit(std::optional<fs::file_time_type> modified) {
    // An empty write fails if any earlier one has.
    if (file_->write("", 0) < 0 || file_->error() != QFile::NoError || !file_->flush()) {
        throw FileError(file_->errorString());
    }
    if (!temporary_) {
        copyToStream();
        return;
    }
    if (modified) {
        fs::last_write_time(temporary_->path(), *modified);
    }
    // Without this, a power cut could leave the new name on a file with no contents.
    checkCall(::fsync(file_->handle()));
    checkCall(::rename(temporary_->path().c_str(), target_.c_str()));
}

HiddenPath hiddenFolderIn(const fs::path& parent) {
    return {parent, [](const fs::path& name) { checkCall(::mkdir(name.c_str(), S_IRWXU)); }};
}

void writeWhole(const fs::path& path, QByteArrayView bytes) {
    OutputFile file(path);
    if (file.device().write(bytes.data(), bytes.size()) != bytes.size()) {
        throw FileError(file.device().errorString());
    }
    file.commit();
}

} // namespace turnstone::io
