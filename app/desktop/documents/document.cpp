#include "app/desktop/documents/document.h"

#include "app/io/system/file_identity.h"

namespace turnstone::desktop {

Document::Document(QString name, app::SourcePtr source, const app::Recipe& start)
    : name_(std::move(name)), source_(std::move(source)),
      stamp_(io::FileStamp::of(path())), recipes_{start}, saved_{start} {}

std::filesystem::path Document::path() const {
    return source_->file() ? source_->file()->path() : std::filesystem::path();
}

void Document::edit(int page, const QString& name, const app::Recipe& recipe, Gesture gesture) {
    const auto apply = [this, page](const app::Recipe& value) {
        recipes_.ofPage[page] = value;
        emit changed();
    };
    if (recipe != recipes_[page]) {
        history(page).push(
            new ValueEdit<app::Recipe>(name, recipes_[page], recipe, apply, gesture));
    }
}

bool Document::isModified() const {
    return std::ranges::any_of(
        recipes_.ofPage, [this](const auto& page) { return page.second != saved_[page.first]; });
}

void Document::noteSaved(const app::Recipes& recipes, std::optional<int> onlyPage,
                         const std::filesystem::path& target) {
    if (onlyPage) {
        saved_.ofPage[*onlyPage] = recipes[*onlyPage];
    } else {
        saved_ = recipes;
    }
    if (io::FileIdentity::ofInput(path()) == io::FileIdentity::ofOutput(target)) {
        stamp_ = io::FileStamp::of(path());
    }
    emit changed();
}

} // namespace turnstone::desktop
