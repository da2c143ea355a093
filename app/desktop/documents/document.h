#pragma once

#include "app/desktop/documents/value_edit.h"
#include "app/operations/recipe.h"
#include "app/operations/source.h"

namespace turnstone::desktop {

/// An open file, or an image that is only in memory, with a recipe for each page. It holds no
/// pixels. Each page has its own history, so undo never changes a page that is not shown.
class Document : public QObject {
    Q_OBJECT

public:
    /// Every page starts with that recipe.
    Document(QString name, app::SourcePtr source, const app::Recipe& start);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] const app::SourcePtr& source() const { return source_; }
    /// Empty unless it is a file.
    [[nodiscard]] std::filesystem::path path() const;

    [[nodiscard]] const app::Recipes& recipes() const { return recipes_; }
    [[nodiscard]] QUndoStack& history(int page) { return histories_[page]; }
    void edit(int page, const QString& name, const app::Recipe& recipe, Gesture gesture);

    /// Whether any page's recipe has changed since it was opened or saved.
    [[nodiscard]] bool isModified() const;
    /// Notes that these recipes, which may since have been edited, were written to `target`.
    void noteSaved(const app::Recipes& recipes, std::optional<int> onlyPage,
                   const std::filesystem::path& target);
    /// Whether another program has changed the file. The source keeps the contents that it had.
    [[nodiscard]] bool hasChangedOnDisk() const { return io::FileStamp::of(path()) != stamp_; }

signals:
    void changed();

private:
    QString name_;
    app::SourcePtr source_;
    std::optional<io::FileStamp> stamp_;
    app::Recipes recipes_;
    app::Recipes saved_;
    std::map<int, QUndoStack> histories_;
};

using DocumentPtr = std::shared_ptr<Document>;

} // namespace turnstone::desktop
