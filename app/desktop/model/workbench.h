#pragma once

#include "app/desktop/model/view_options.h"
#include "ui/canvas/view.h"

#include <QUndoStack>

namespace turnstone::desktop {

/// The state of the window. Widgets change it here, and show it again whenever it has changed.
class Workbench : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const DocumentPtr& document() const { return document_; }
    [[nodiscard]] const Turning& turning() const { return turning_; }
    [[nodiscard]] const ViewOptions& options() const { return options_; }
    [[nodiscard]] int step() const { return step_; }
    [[nodiscard]] Scene scene() const;
    /// After flips and quarter turns.
    [[nodiscard]] Size sourceSize() const;

    [[nodiscard]] ui::SharedView& view() { return view_; }
    [[nodiscard]] QUndoStack& history() { return history_; }

    /// With no history.
    void start(DocumentPtr document, const Turning& turning);
    /// Another page of the same file, which is turned as this one was.
    void turnPageTo(DocumentPtr document);

    /// One step of the history, under this name.
    void edit(const QString& name, const std::function<void(Turning&)>& change);
    void setAngle(Angle angle);
    void setCenter(std::optional<Point> center);
    /// The edits between these two make one step.
    void beginDrag() { drag_ = ++drags_; }
    void endDrag() { drag_.reset(); }

    void adjust(const std::function<void(ViewOptions&)>& change);
    void setStep(int step);

    /// Starts or stops following a pixel of the source through the run.
    void toggleTrace(Position pixel);
    void clearTraces();

signals:
    void documentChanged();
    /// That, or anything else.
    void changed();

private:
    class Edit;
    void apply(const Turning& turning);

    DocumentPtr document_;
    Turning turning_;
    ViewOptions options_;
    int step_ = 0;
    std::vector<Position> traced_;
    ui::SharedView view_;
    QUndoStack history_;
    std::optional<int> drag_;
    int drags_ = 0;
};

} // namespace turnstone::desktop
