#pragma once

#include "app/desktop/documents/page_list.h"
#include "app/desktop/workbench/view_options.h"
#include "ui/canvas/view.h"

#include <QItemSelectionModel>
#include <QTimer>

namespace turnstone::desktop {

/// The state of the window. Widgets change it here, and show it again whenever it has changed.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench();

    [[nodiscard]] PageList& pages() { return pages_; }
    [[nodiscard]] QItemSelectionModel& selection() { return selection_; }
    /// The page that is shown.
    [[nodiscard]] const PageRef& current() const { return current_; }
    [[nodiscard]] const DocumentPtr& document() const { return current_.document; }
    /// Its pixels. Null if it could not be read, and then `failure` says why.
    [[nodiscard]] const LoadedPagePtr& page() const { return page_; }
    [[nodiscard]] const QString& failure() const { return failure_; }
    /// That page's. With no page, the one to start from.
    [[nodiscard]] const PageEdit& edit() const { return document() ? current_.edit() : start_; }
    [[nodiscard]] const app::Recipe& recipe() const { return edit().recipe; }
    /// The one that saving uses. None only if there is no page.
    [[nodiscard]] std::optional<Method> method() const;
    [[nodiscard]] const RunSettings& run() const { return run_; }
    [[nodiscard]] const ViewOptions& options() const { return options_; }
    /// Those of the mode.
    [[nodiscard]] const PaneMethods& methods() const {
        return options_.mode == Mode::Diffusion ? run_.methods : options_.methods;
    }
    /// The one that the scoreboard fills, and that commands for one pane act on.
    [[nodiscard]] PaneId chosenPane() const;
    [[nodiscard]] int step() const { return step_; }
    /// What the panes show. In the Adjust mode the crop is only drawn over it.
    [[nodiscard]] Scene scene() const;
    /// What saving the page would give, in pane A.
    [[nodiscard]] Scene resultScene() const { return {page_, edit(), {method()}}; }
    /// In the page's own pixels, after flips and quarter turns.
    [[nodiscard]] Size pageSize() const;
    /// The page, and its centre of rotation, in source coordinates.
    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] QPointF center() const;

    [[nodiscard]] ui::SharedView& view() { return view_; }
    /// That of what is shown: the page's recipe or, in the Diffusion mode, the run.
    [[nodiscard]] QUndoStack& history();

    void restore(const app::Recipe& start, const RunSettings& run, const ViewOptions& options);
    void show(PageRef current, LoadedPagePtr page, const QString& failure);

    /// One step of the history, under this name.
    void edit(const QString& name, const std::function<void(PageEdit&)>& change);
    /// In the Adjust mode, the same for each selected page too, in its own history.
    void editSelected(const QString& name, const std::function<void(PageEdit&)>& change);
    template <class Value>
    void edit(const QString& name, Value Request::*part, const Value& value) {
        edit(name, [&](PageEdit& page) { page.recipe.request.*part = value; });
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

    void choosePane(PaneId pane) { set(&ViewOptions::chosenPane, std::optional(pane)); }
    void setMethod(PaneId pane, std::optional<Method> method);
    /// With a method that is not shown yet.
    void addPane();
    void closePane(PaneId pane);

    /// Starts or stops following a pixel of the source through the run.
    void toggleTrace(Position pixel);
    void clearTraces();

signals:
    void pageChanged();
    /// That, or anything else.
    void changed();

private:
    /// To the further pages of a selected file, once they are found.
    void extendSelection(int firstRow, int lastRow);
    void editPanes(const std::function<void(PaneMethods&)>& change);
    /// Without its moment, and without all that only a single turn depends on.
    [[nodiscard]] Scene runScene() const;
    void forgetWhatIsOutdated();

    PageList pages_;
    QItemSelectionModel selection_{&pages_};
    PageRef current_;
    LoadedPagePtr page_;
    QString failure_;
    PageEdit start_;
    RunSettings run_;
    ViewOptions options_;
    Scene lastRun_; ///< The one that these two belong to.
    int step_ = 0;
    std::vector<Position> traced_;
    ui::SharedView view_;
    QUndoStack runHistory_;
    Gesture drag_ = Gesture::None;
    int drags_ = 0;
    QTimer othersChanged_; ///< Makes one signal of many changes to pages that are not shown.
};

} // namespace turnstone::desktop
