#pragma once

#include "app/desktop/window/edit_commands.h"
#include "ui/canvas/pane.h"
#include "ui/tools/crop_tool.h"
#include "ui/tools/evidence_tool.h"

namespace turnstone::desktop {

/// The one large picture of the Adjust mode, with the crop frame over it.
class AdjustPane : public ui::Pane {
    Q_OBJECT

public:
    AdjustPane(Session& session, EditCommands& commands);

    [[nodiscard]] const ui::CropTool& cropTool() const { return cropTool_; }
    [[nodiscard]] const ui::EvidenceTool& evidenceTool() const { return evidenceTool_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showChoices();
    void showTools();
    void showPicture();

    Session& session_;
    EditCommands& commands_;
    ui::CropTool cropTool_;
    ui::EvidenceTool evidenceTool_;
    std::optional<PlacedCrop> crop_;
    std::pair<LoadedPagePtr::weak_type, Angle> lastTurn_;
    Orientation evidenceOrientation_ = Orientation::Unchanged;
    QTimer moving_; ///< Runs while the angle moves, and for a moment after.
};

} // namespace turnstone::desktop
