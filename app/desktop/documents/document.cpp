#include "app/desktop/documents/document.h"

#include "app/io/system/file_identity.h"

namespace turnstone::desktop {

FileFacts FileFacts::of(const app::Source& source) {
    const io::ImageFile* file = source.file();
    if (file == nullptr) {
        return {};
    }
    return {file->stamp(), file->pageCount(),
            file->pageCount() > 1 && !info(file->format()).holds.testFlag(io::Holds::Pages) &&
                source.describe(0).metadata.frame.has_value()};
}

app::SourcePtr DocumentState::open(io::Access access) const {
    return source ? source : std::make_shared<app::Source>(path, limit, access);
}

Document::Document(const std::filesystem::path& path, MemoryLimit limit, const app::Recipe& start)
    : state_{.name = io::shown(path.filename()), .path = path, .limit = limit, .edits = {{start}}},
      unedited_{start} {
    unedited_.recipe.request.angle = {};
    saved_ = {unedited_};
}

Document::Document(QString name, app::SourcePtr source, const app::Recipe& start, Kind kind)
    : Document({}, source->limit(), start) {
    state_.name = std::move(name);
    pageCount_ = source->pageCount();
    isCounted_ = true;
    state_.source = std::move(source);
    kind_ = kind;
}

DocumentState Document::state() {
    DocumentState state = state_;
    state.document = weak_from_this();
    return state;
}

void Document::edit(int page, const QString& name, const PageEdit& edit, Gesture gesture) {
    const auto apply = [this, page](const PageEdit& value) {
        state_.edits.ofPage[edits().keyOf(page)] = value;
        emit changed(edits().isShared ? allPages : page);
    };
    if (const PageEdit& before = edits()[page]; edit != before) {
        if (edit.recipe.request.angle != before.recipe.request.angle) {
            doubtful_.erase(edits().keyOf(page));
        }
        history(page).push(new ValueEdit<PageEdit>(name, before, edit, apply, gesture));
    }
}

void Document::editUnseen(int page, const QString& name, const PageEdit& edit) {
    this->edit(page, name, edit);
    if (!isCounted_) {
        pending_ = {name, pending_ ? pending_->before : edits().usual};
        state_.edits.usual = edit;
    }
}

PageStatus Document::status(int page) const {
    if (doubtful_.contains(edits().keyOf(page))) {
        return PageStatus::Doubtful;
    }
    if (isChanged(page)) {
        return PageStatus::Changed;
    }
    return written_.contains(edits().keyOf(page)) ? PageStatus::Saved : PageStatus::Untouched;
}

void Document::setDoubtful(int page, bool isDoubtful) {
    if (isDoubtful) {
        doubtful_.insert(edits().keyOf(page));
    } else {
        doubtful_.erase(edits().keyOf(page));
    }
    emit changed(page);
}

bool Document::isModified() const {
    for (int page = edits().keyOf(pageCount_ - 1); page >= 0 && kind_ == Kind::Work; --page) {
        if (isChanged(page)) {
            return true;
        }
    }
    return false;
}

void Document::noteSaved(const PageEdits& written, std::optional<int> onlyPage,
                         const std::filesystem::path& target) {
    const bool isOwnFile =
        !path().empty() && io::FileIdentity::ofInput(path()) == io::FileIdentity::ofOutput(target);
    for (int page = 0; page <= edits().keyOf(pageCount_ - 1); ++page) {
        if (page == onlyPage.value_or(page) && written[page] != saved_[page]) {
            saved_.ofPage[page] = written[page];
            written_.insert(page);
        }
    }
    if (isOwnFile) {
        savedAs_.reset();
        state_.stamp = io::FileStamp::of(path());
        isSavedOver_ = true;
        if (!source()) {
            forgetContents();
        }
    } else if (!onlyPage && !path().empty()) {
        savedAs_ = target;
    }
    emit changed(allPages);
}

void Document::adopt(const FileFacts& facts) {
    if (const auto before = std::exchange(state_.stamp, facts.stamp);
        before && before != facts.stamp) {
        ++revision_;
    }
    state_.edits.isShared = saved_.isShared = facts.isAnimation;
    if (const int before = std::exchange(pageCount_, facts.pageCount); before != pageCount_) {
        emit pageCountChanged(before);
    }
    isCounted_ = true;
    if (const std::optional<PendingStep> step = std::exchange(pending_, {})) {
        const PageEdit given = std::exchange(state_.edits.usual, step->before);
        for (int page = 1; page < pageCount_; ++page) {
            edit(page, step->name, given);
        }
    }
}

void Document::learn(const FileFacts& facts) {
    if (!source() &&
        (!state_.stamp || (!isModified() && facts.stamp == io::FileStamp::of(path())))) {
        adopt(facts);
    }
}

bool Document::attach(app::SourcePtr source, const FileFacts& facts) {
    if (state_.source) {
        return true;
    }
    const bool suitsEdits = !state_.stamp || state_.stamp == facts.stamp || !isModified();
    state_.source = std::move(source);
    adopt(facts);
    return suitsEdits;
}

void Document::release() {
    if (matchesDisk()) {
        state_.source.reset();
    } else if (!path().empty() && !isModified()) {
        forgetContents();
    }
}

void Document::forgetContents() {
    // Edits that the file has been saved with must not be made a second time.
    if (std::exchange(isSavedOver_, false) || !isModified()) {
        state_.edits = {unedited_};
        histories_.clear();
    }
    saved_ = {unedited_};
    savedAs_.reset();
    state_.source.reset();
    state_.stamp.reset();
    ++revision_;
    emit changed(allPages);
}

bool Document::hasChangedOnDisk() const {
    return state_.stamp && io::FileStamp::of(path()) != state_.stamp;
}

} // namespace turnstone::desktop
