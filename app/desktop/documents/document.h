#pragma once

#include "app/desktop/documents/page_edit.h"
#include "app/desktop/documents/value_edit.h"

#include <set>

namespace turnstone::desktop {

class Document;

/// What is learnt of a file by opening it.
struct FileFacts {
    std::optional<io::FileStamp> stamp{};
    int pageCount = 1;
    bool isAnimation = false;

    [[nodiscard]] static FileFacts of(const app::Source& source);
};

/// A document as it stood, for a worker.
struct DocumentState {
    std::weak_ptr<Document> document{}; ///< To be locked only on the window's thread.
    QString name{};
    std::filesystem::path path{};
    app::SourcePtr source{}; ///< Null unless it is open.
    std::optional<io::FileStamp> stamp{};
    MemoryLimit limit{};
    PageEdits edits{};

    [[nodiscard]] app::SourcePtr open(io::Access access = io::Access::Direct) const;
};

enum class PageStatus { Untouched, Changed, Saved, Doubtful };

/// A file, or an image that is only in memory, with an edit for each page. It holds no pixels, and
/// a file is open only while it is needed, so thousands are cheap. Each page has its own history,
/// so undo never changes a page that is not shown.
///
/// An open file is a snapshot. Once it has been saved over, edits and undo go on from the original,
/// so saving again loses nothing more.
class Document : public QObject, public std::enable_shared_from_this<Document> {
    Q_OBJECT

public:
    enum class Kind { Work, Sample };
    static constexpr int allPages = -1;

    /// Every page starts with that recipe.
    Document(const std::filesystem::path& path, MemoryLimit limit, const app::Recipe& start);
    Document(QString name, app::SourcePtr source, const app::Recipe& start, Kind kind);

    [[nodiscard]] const QString& name() const { return state_.name; }
    /// Empty unless it is a file.
    [[nodiscard]] const std::filesystem::path& path() const { return state_.path; }
    [[nodiscard]] const app::SourcePtr& source() const { return state_.source; }
    /// One, until the file has been looked into.
    [[nodiscard]] int pageCount() const { return pageCount_; }
    /// Rises whenever its pages stand for other pixels.
    [[nodiscard]] int revision() const { return revision_; }
    [[nodiscard]] DocumentState state();

    [[nodiscard]] const PageEdits& edits() const { return state_.edits; }
    [[nodiscard]] QUndoStack& history(int page) { return histories_[edits().keyOf(page)]; }
    /// A new angle settles any doubt about the page.
    void edit(int page, const QString& name, const PageEdit& edit, Gesture gesture = Gesture::None);
    /// For a page that is not shown. Until the file has been looked into, its one page stands for
    /// all that it may have.
    void editUnseen(int page, const QString& name, const PageEdit& edit);
    /// What leaves a page as it is.
    [[nodiscard]] const PageEdit& unedited() const { return unedited_; }

    [[nodiscard]] PageStatus status(int page) const;
    void setDoubtful(int page, bool isDoubtful);
    /// Whether closing it would lose work.
    [[nodiscard]] bool isModified() const;
    /// Notes that these edits, which may since have changed, were written to `target`.
    void noteSaved(const PageEdits& written, std::optional<int> onlyPage,
                   const std::filesystem::path& target);
    /// Where a file was last saved whole, unless that was over itself.
    [[nodiscard]] const std::optional<std::filesystem::path>& savedAs() const { return savedAs_; }

    /// What a worker found in the file.
    void learn(const FileFacts& facts);
    /// Keeps the snapshot that is about to be shown. False if the edits were made for other
    /// contents.
    bool attach(app::SourcePtr source, const FileFacts& facts);
    /// Closes the file, unless unsaved edits need contents that it no longer has.
    void release();
    /// Closes it whatever has happened. Unsaved edits will apply to its new contents.
    void forgetContents();

    /// Whether another program has changed the file.
    [[nodiscard]] bool hasChangedOnDisk() const;
    /// Whether the edits apply to what the file holds now.
    [[nodiscard]] bool matchesDisk() const {
        return !path().empty() && !isSavedOver_ && !hasChangedOnDisk();
    }

signals:
    /// The page may be `allPages`.
    void changed(int page);
    void pageCountChanged(int before);

private:
    /// A step for the histories of pages that are not known yet. Their edit is the usual one.
    struct PendingStep {
        QString name;
        PageEdit before;
    };

    [[nodiscard]] bool isChanged(int page) const { return edits()[page] != saved_[page]; }
    void adopt(const FileFacts& facts);

    DocumentState state_;
    Kind kind_ = Kind::Work;
    int pageCount_ = 1;
    bool isCounted_ = false;
    std::optional<PendingStep> pending_;
    int revision_ = 0;
    bool isSavedOver_ = false;
    PageEdit unedited_;
    PageEdits saved_;
    std::optional<std::filesystem::path> savedAs_;
    std::set<int> written_;
    std::set<int> doubtful_;
    std::map<int, QUndoStack> histories_;
};

using DocumentPtr = std::shared_ptr<Document>;

/// One page of one document.
struct PageRef {
    DocumentPtr document{};
    int index = 0;

    [[nodiscard]] const PageEdit& edit() const { return document->edits()[index]; }
    bool operator==(const PageRef&) const = default;
};

} // namespace turnstone::desktop
