#include "app/desktop/workbench/workbench.h"

namespace turnstone::desktop {

const app::Recipe& Workbench::recipe() const {
    return page_ ? document_->recipes()[page_->index] : start_;
}

Scene Workbench::scene() const {
    Scene scene{page_, recipe(), options_.methods, run_};
    if (options_.mode == Mode::Diffusion) {
        scene.moment = {step_, options_.display, traced_};
    } else {
        scene.reference = options_.reference;
        scene.stage = options_.reference == Reference::OtherSide ? options_.stage : 0;
    }
    return scene;
}

Size Workbench::pageSize() const {
    return page_ ? orientedSize(page_->info.size, recipe().orientation) : Size();
}

QRectF Workbench::bounds() const {
    const QSizeF pixel = page_ ? page_->pixelSize(recipe().orientation) : QSizeF();
    return {0, 0, pageSize().width * pixel.width(), pageSize().height * pixel.height()};
}

QPointF Workbench::center() const {
    const Point center = recipe().request.center.value_or(pageSize().middle());
    const QSizeF pixel = page_ ? page_->pixelSize(recipe().orientation) : QSizeF();
    return {center.x * pixel.width(), center.y * pixel.height()};
}

QUndoStack& Workbench::history() {
    return page_ && options_.mode != Mode::Diffusion ? document_->history(page_->index)
                                                     : runHistory_;
}

void Workbench::restore(const app::Recipe& start, const RunSettings& run,
                        const ViewOptions& options) {
    start_ = start;
    run_ = run;
    options_ = options;
}

void Workbench::show(DocumentPtr document, LoadedPagePtr page) {
    if (document_) {
        document_->disconnect(this);
    }
    document_ = std::move(document);
    connect(document_.get(), &Document::changed, this, &Workbench::changed);
    page_ = std::move(page);
    step_ = 0;
    traced_.clear();
    options_.stage = 0;
    if (options_.reference == Reference::Truth && page_->formula == nullptr) {
        options_.reference = Reference::OtherSide;
    }
    view_.fit();
    emit pageChanged();
    emit changed();
}

void Workbench::edit(const QString& name, const std::function<void(app::Recipe&)>& change) {
    if (page_) {
        app::Recipe after = recipe();
        change(after);
        step_ = 0;
        traced_.clear();
        document_->edit(page_->index, name, after, drag_);
    }
}

void Workbench::editRun(const std::function<void(RunSettings&)>& change) {
    RunSettings after = run_;
    change(after);
    if (after != run_) {
        runHistory_.push(new ValueEdit<RunSettings>(tr("run settings"), run_, after,
                                                    [this](const RunSettings& run) {
                                                        run_ = run;
                                                        step_ = 0;
                                                        emit changed();
                                                    }));
    }
}

void Workbench::adjust(const std::function<void(ViewOptions&)>& change) {
    const ViewOptions before = options_;
    change(options_);
    if (options_.methods != before.methods) {
        step_ = 0;
    }
    if (options_.mode != before.mode) {
        view_.fit();
    }
    if (options_ != before) {
        emit changed();
    }
}

void Workbench::setStep(int step) {
    step = std::clamp(step, 0, run_.lastStep());
    if (std::exchange(step_, step) != step) {
        emit changed();
    }
}

void Workbench::toggleTrace(Position pixel) {
    constexpr std::size_t mostTraces = 8;
    if (std::erase(traced_, pixel) == 0 && bounds().contains(pixel.x + 0.5, pixel.y + 0.5)) {
        if (traced_.size() == mostTraces) {
            traced_.erase(traced_.begin());
        }
        traced_.push_back(pixel);
    }
    emit changed();
}

void Workbench::clearTraces() {
    traced_.clear();
    emit changed();
}

} // namespace turnstone::desktop
