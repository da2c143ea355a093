#pragma once

// Saving one document or many. It is all done from values, on a worker, so edits that are made
// meanwhile neither change the save nor get lost.
#include "app/desktop/documents/document.h"
#include "app/operations/batch.h"

namespace turnstone::desktop {

struct SaveItem {
    DocumentState document;
    std::filesystem::path target;
};

struct SaveJob {
    std::vector<SaveItem> items{};
    io::WriteOptions options{};
    std::optional<int> onlyPage{};
    /// For files other than the documents' own.
    app::Overwrite overwrite = app::Overwrite::Yes;
};

/// The questions that a save gives reason to ask.
enum class SaveChoice {
    Quality = 1,
    SourceQuality = 2,
    JpegEdges = 4,
    Compression = 8,
    Metadata = 16,
    FileTime = 32,
};
Q_DECLARE_FLAGS(SaveChoices, SaveChoice)

/// What a save will do or has done, in a person's words.
class SaveSummary {
    Q_DECLARE_TR_FUNCTIONS(SaveSummary)

public:
    void add(const SaveItem& item, const app::SavePlan& plan);
    void add(const SaveItem& item, const std::exception_ptr& failure);

    /// Such as "turned without loss, 3000 × 4000".
    [[nodiscard]] QString line() const;
    /// The same as a sentence, for a save that is still to come.
    [[nodiscard]] QString prediction() const { return tr("When saved: %1.").arg(line()); }
    /// With several files, each says how many it is true of.
    [[nodiscard]] QStringList notices() const;

    int files = 0;        ///< Not counting failures.
    QStringList losses;   ///< A line for each file that would be replaced by less.
    QStringList failures; ///< A line for each file.
    int targetsInUse = 0; ///< By other files than the documents' own.
    bool replacesOriginals = false;
    SaveChoices choices;

private:
    QString firstLine_;
    int pages_ = 0;
    int changed_ = 0;
    std::vector<std::pair<QString, int>> notices_;
};

/// What `item` asks of the source. The format goes by the target's name, or else is the source's.
[[nodiscard]] app::SaveRequest requestFor(const SaveJob& job, const SaveItem& item,
                                          const app::Source& source);

/// Writes nothing. With one item, its failure is thrown.
[[nodiscard]] SaveSummary planJob(const SaveJob& job, const Execution& execution);

/// With several items, one that fails does not stop the rest, and cancelling keeps those that are
/// done. `saved` is called on the workers' threads.
SaveSummary runJob(const SaveJob& job, const Execution& execution,
                   const std::function<void(const SaveItem&, const FileFacts&)>& saved);

} // namespace turnstone::desktop
