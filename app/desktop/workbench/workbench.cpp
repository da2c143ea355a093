#include "app/desktop/workbench/workbench.h"

namespace turnstone::desktop {

Workbench::Workbench() {
    // This comes before all who listen.
    connect(this, &Workbench::changed, this, &Workbench::forgetWhatIsOutdated);
    othersChanged_.setSingleShot(true);
    connect(&othersChanged_, &QTimer::timeout, this, &Workbench::changed);
    connect(&pages_, &PageList::rowsInserted, &othersChanged_, qOverload<>(&QTimer::start));
    connect(&pages_, &PageList::rowsInserted, this,
            [this](const QModelIndex&, int first, int last) { extendSelection(first, last); });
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
                .methods = {method(), std::nullopt},
                .isAdjusting = true};
    }
    if (options_.mode == Mode::Diffusion) {
        Scene scene = runScene();
        scene.moment = {step_, options_.display, traced_};
        return scene;
    }
    return {.page = page_,
            .edit = edit(),
            .methods = options_.methods,
            .reference = options_.reference,
            .stage = options_.reference == Reference::OtherPane ? options_.stage : 0};
}

Scene Workbench::runScene() const {
    const Request& turn = recipe().request;
    const Request step{
        .fill = turn.fill, .center = turn.center, .light = turn.light, .oneBit = turn.oneBit};
    return {.page = page_,
            .edit = {{recipe().orientation, step}},
            .methods = run_.methods,
            .run = run_,
            .reducedSize = page_ && !options_.fullSize ? page_->reducedSize() : std::nullopt};
}

void Workbench::forgetWhatIsOutdated() {
    const Scene run = runScene();
    if (run.page != lastRun_.page ||
        run.edit.recipe.orientation != lastRun_.edit.recipe.orientation) {
        options_.loupeSpot.reset();
    }
    if (std::exchange(lastRun_, run) != run) {
        step_ = 0;
        traced_.clear();
    }
}

PaneId Workbench::chosenPane() const {
    // The first pane is the one to compare against, and in a run the one worth keeping.
    const PaneId usual = options_.mode == Mode::Diffusion ? PaneId::A : methods().panes().back();
    return options_.chosenPane && methods().isOpen(*options_.chosenPane) ? *options_.chosenPane
                                                                         : usual;
}

Size Workbench::pageSize() const {
    return page_ ? orientedSize(page_->info.size, recipe().orientation) : Size();
}

QRectF Workbench::bounds() const {
    const QSizeF pixel = page_ ? page_->pixelSize(recipe().orientation) : QSizeF();
    return {0, 0, pageSize().width * pixel.width(), pageSize().height * pixel.height()};
}

QPointF Workbench::center() const {
    return page_ ? resultScene().center() : QPointF();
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
    options_.stage = 0;
    options_.fullSize = false;
    if (options_.reference == Reference::Truth && (!page_ || page_->formula == nullptr)) {
        options_.reference = Reference::OtherPane;
    }
    view_.fit();
    emit pageChanged();
    emit changed();
}

void Workbench::edit(const QString& name, const std::function<void(PageEdit&)>& change) {
    if (page_) {
        PageEdit after = edit();
        change(after);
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
            page.document->editUnseen(page.index, name, after);
        }
    }
    edit(name, change);
}

void Workbench::extendSelection(int firstRow, int lastRow) {
    // One row alone is selected only because it is shown.
    if (selection_.isSelected(pages_.index(firstRow - 1)) &&
        selection_.selectedIndexes().size() > 1) {
        selection_.select({pages_.index(firstRow), pages_.index(lastRow)},
                          QItemSelectionModel::Select);
    }
}

void Workbench::editRun(const std::function<void(RunSettings&)>& change) {
    RunSettings after = run_;
    change(after);
    if (after != run_) {
        runHistory_.push(new ValueEdit<RunSettings>(tr("run settings"), run_, after,
                                                    [this](const RunSettings& run) {
                                                        run_ = run;
                                                        emit changed();
                                                    }));
    }
}

void Workbench::adjust(const std::function<void(ViewOptions&)>& change) {
    const ViewOptions before = options_;
    change(options_);
    if (options_.mode != before.mode) {
        options_.flicker = false;
        options_.chosenPane.reset();
    }
    options_.isPresenting = options_.isPresenting && options_.mode == Mode::Diffusion;
    if (options_.mode != before.mode || options_.fullSize != before.fullSize ||
        options_.isPresenting != before.isPresenting) {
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

void Workbench::editPanes(const std::function<void(PaneMethods&)>& change) {
    if (options_.mode == Mode::Diffusion) {
        editRun([&](RunSettings& run) { change(run.methods); });
    } else {
        adjust([&](ViewOptions& options) { change(options.methods); });
    }
}

void Workbench::setMethod(PaneId pane, std::optional<Method> method) {
    editPanes([&](PaneMethods& methods) { methods.set(pane, method); });
    choosePane(pane);
}

void Workbench::addPane() {
    for (const Method method : {Method::Cubic, Method::Nearest, Method::Shear, Method::Area}) {
        if (!methods().isFull() && !methods().has(method)) {
            return setMethod(allPanes.at(methods().count()), method);
        }
    }
}

void Workbench::closePane(PaneId pane) {
    if (methods().isOpen(pane) && methods().count() > PaneMethods::fewest) {
        editPanes([&](PaneMethods& methods) { methods.close(pane); });
    }
}

void Workbench::toggleTrace(Position pixel) {
    constexpr std::size_t mostTraces = 8;
    if (std::erase(traced_, pixel) == 0) {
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
