#pragma once

#include "app/desktop/documents/document.h"
#include "app/desktop/workbench/view_options.h"
#include "ui/canvas/view.h"

namespace turnstone::desktop {

/// The state of the window. Widgets change it here, and show it again whenever it has changed.
class Workbench : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const DocumentPtr& document() const { return document_; }
    /// The page of it that is shown.
    [[nodiscard]] const LoadedPagePtr& page() const { return page_; }
    /// That page's. With no page, the one to start from.
    [[nodiscard]] const app::Recipe& recipe() const;
    [[nodiscard]] const RunSettings& run() const { return run_; }
    [[nodiscard]] const ViewOptions& options() const { return options_; }
    [[nodiscard]] int step() const { return step_; }
    [[nodiscard]] Scene scene() const;
    /// In the page's own pixels, after flips and quarter turns.
    [[nodiscard]] Size pageSize() const;
    /// The page, and its centre of rotation, in source coordinates.
    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] QPointF center() const;

    [[nodiscard]] ui::SharedView& view() { return view_; }
    /// That of what is shown: the page's recipe or, in the Diffusion mode, the run.
    [[nodiscard]] QUndoStack& history();

    void restore(const app::Recipe& start, const RunSettings& run, const ViewOptions& options);
    void show(DocumentPtr document, LoadedPagePtr page);

    /// One step of the history, under this name.
    void edit(const QString& name, const std::function<void(app::Recipe&)>& change);
    template <class Value>
    void edit(const QString& name, Value Request::*part, const Value& value) {
        edit(name, [&](app::Recipe& recipe) { recipe.request.*part = value; });
    }
    void editRun(const std::function<void(RunSettings&)>& change);
    void setAngle(Angle angle) { edit(tr("angle"), &Request::angle, angle); }
    void setCenter(std::optional<Point> center) { edit(tr("centre"), &Request::center, center); }
    /// The edits between these two make one step.
    void beginDrag() { drag_ = Gesture{++drags_}; }
    void endDrag() { drag_ = Gesture::None; }

    void adjust(const std::function<void(ViewOptions&)>& change);
    template <class Value>
    void set(Value ViewOptions::*option, const Value& value) {
        adjust([&](ViewOptions& options) { options.*option = value; });
    }
    /// Slots that do that.
    template <class Value>
    [[nodiscard]] auto setter(Value ViewOptions::*option) {
        return [this, option](const Value& value) { set(option, value); };
    }
    [[nodiscard]] auto toggler(bool ViewOptions::*option) {
        return [this, option] { set(option, !(options_.*option)); };
    }
    void setStep(int step);

    /// Starts or stops following a pixel of the source through the run.
    void toggleTrace(Position pixel);
    void clearTraces();

signals:
    void pageChanged();
    /// That, or anything else.
    void changed();

private:
    DocumentPtr document_;
    LoadedPagePtr page_;
    app::Recipe start_;
    RunSettings run_;
    ViewOptions options_;
    int step_ = 0;
    std::vector<Position> traced_;
    ui::SharedView view_;
    QUndoStack runHistory_;
    Gesture drag_ = Gesture::None;
    int drags_ = 0;
};

} // namespace turnstone::desktop
