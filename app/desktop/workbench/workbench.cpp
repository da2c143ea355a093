#include "app/desktop/workbench/workbench.h"

namespace turnstone::desktop {

Workbench::Workbench() {
    othersChanged_.setSingleShot(true);
    connect(&othersChanged_, &QTimer::timeout, this, &Workbench::changed);
    connect(&pages_, &PageList::rowsInserted, &othersChanged_, qOverload<>(&QTimer::start));
    connect(&selection_, &QItemSelectionModel::selectionChanged, &othersChanged_,
            qOverload<>(&QTimer::start));
    connect(&pages_, &PageList::dataChanged, this,
            [this](const QModelIndex& first, const QModelIndex& last) {
                const int row = pages_.rowOf(current_);
                row >= first.row() && row <= last.row() ? emit changed() : othersChanged_.start();
            });
}

std::optional<Method> Workbench::method() const {
    return page_ ? recipe().request.method.value_or(defaultMethod(page_->info.format))
                 : std::optional<Method>();
}

Scene Workbench::scene() const {
    if (options_.mode == Mode::Adjust) {
        return {.page = page_,
                .edit = {edit().uncropped()},
                .methods = {method()},
                .isAdjusting = true};
    }
    Scene scene{page_, edit(), options_.methods, run_};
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
    const Point center = edit().uncropped().request.center.value_or(pageSize().middle());
    const QSizeF pixel = page_ ? page_->pixelSize(recipe().orientation) : QSizeF();
    return {center.x * pixel.width(), center.y * pixel.height()};
}

QUndoStack& Workbench::history() {
    return page_ && options_.mode != Mode::Diffusion ? document()->history(current_.index)
                                                     : runHistory_;
}

void Workbench::restore(const app::Recipe& start, const RunSettings& run,
                        const ViewOptions& options) {
    start_ = {start};
    run_ = run;
    options_ = options;
}

void Workbench::show(PageRef current, LoadedPagePtr page, const QString& failure) {
    current_ = std::move(current);
    page_ = std::move(page);
    failure_ = failure;
    step_ = 0;
    traced_.clear();
    options_.stage = 0;
    if (options_.reference == Reference::Truth && (!page_ || page_->formula == nullptr)) {
        options_.reference = Reference::OtherSide;
    }
    view_.fit();
    emit pageChanged();
    emit changed();
}

void Workbench::edit(const QString& name, const std::function<void(PageEdit&)>& change) {
    if (page_) {
        PageEdit after = edit();
        change(after);
        step_ = 0;
        traced_.clear();
        document()->edit(current_.index, name, after, drag_);
    }
}

void Workbench::editSelected(const QString& name, const std::function<void(PageEdit&)>& change) {
    const bool showsSelection = page_ && options_.mode == Mode::Adjust;
    for (const QModelIndex& index :
         showsSelection ? selection_.selectedIndexes() : QModelIndexList()) {
        if (const PageRef& page = pages_.at(index.row()); page != current_) {
            PageEdit after = page.edit();
            change(after);
            page.document->edit(page.index, name, after);
        }
    }
    edit(name, change);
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
        options_.flicker = false;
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
