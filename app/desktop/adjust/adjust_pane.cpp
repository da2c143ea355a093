#include "app/desktop/adjust/adjust_pane.h"

#include "app/desktop/compare/captions.h"

namespace turnstone::desktop {

AdjustPane::AdjustPane(Session& session, EditCommands& commands)
    : Pane(session.bench.view()), session_(session), commands_(commands) {
    constexpr std::chrono::milliseconds gridLingers(900);
    setObjectName("picture");
    setAccessibleName(tr("Picture"));
    moving_.setSingleShot(true);
    moving_.setInterval(gridLingers);

    Workbench* bench = &session.bench;
    connect(this, &Pane::resized, this, [this] {
        if (isVisible()) {
            session_.previewer.setPaneSize(viewport().size);
        }
    });
    connect(this, &Pane::dragBegan, bench, &Workbench::beginDrag);
    connect(this, &Pane::dragEnded, bench, &Workbench::endDrag);
    connect(&cropTool_, &ui::CropTool::frameChosen, this, [this, bench](QRectF frame) {
        bench->edit(tr("crop"), [&](PageEdit& edit) {
            if (edit.crop && crop_) {
                edit.crop->area = crop_->sharesOf(frame);
            }
        });
    });
    connect(&session.straightener, &Straightener::evidenceFound, this,
            [this, bench](const QList<QLineF>& lines) {
                evidenceOrientation_ = bench->recipe().orientation;
                evidenceTool_.show(lines);
                // The grid would hide it.
                moving_.stop();
                showChoices();
            });
    connect(bench, &Workbench::pageChanged, &evidenceTool_, &ui::EvidenceTool::clear);
    connect(&moving_, &QTimer::timeout, this, &AdjustPane::showChoices);
    connect(bench, &Workbench::changed, this, &AdjustPane::showChoices);
    connect(&session.previewer, &Previewer::previewChanged, this, &AdjustPane::showPicture);
}

void AdjustPane::showEvent(QShowEvent* /*event*/) {
    emit resized();
    showChoices();
    showPicture();
}

void AdjustPane::showChoices() {
    const Workbench& bench = session_.bench;
    const Angle angle = bench.recipe().request.angle;
    const auto [lastPage, lastAngle] = std::exchange(lastTurn_, {bench.page(), angle});
    if (!isVisible()) {
        return;
    }
    const bool wasMoving = moving_.isActive();
    if (lastPage.lock() == bench.page() && lastAngle != angle) {
        moving_.start();
    }
    // While the picture is catching up, the frame waits for it. That halves the painting.
    const Scene& shown = session_.previewer.preview().scene;
    if (!wasMoving || shown.page != bench.page() || shown.edit.recipe.request.angle == angle) {
        showTools();
    }
}

void AdjustPane::showTools() {
    const Workbench& bench = session_.bench;
    setMarks({.guides = bench.options().guides || moving_.isActive()});

    crop_.reset();
    if (bench.page() && bench.edit().crop) {
        // If the recipe cannot be followed, the preview says why.
        std::ignore = failureOf([&] { crop_ = placeCrop(bench.edit(), bench.page()->info); });
    }
    if (bench.recipe().orientation != evidenceOrientation_) {
        evidenceTool_.clear();
    }
    // It lies on the picture that is up, which may not have caught up with the angle yet.
    const Angle shownAngle = session_.previewer.preview().scene.edit.recipe.request.angle;
    evidenceTool_.setTurn(
        turnAbout(bench.center(), bench.options().flicker ? Angle() : shownAngle));
    std::vector<ui::Tool*> tools{&evidenceTool_};
    ui::Tool* chosen = commands_.chosenTool();
    if (crop_ && !bench.options().flicker) {
        cropTool_.setState({crop_->frame, crop_->limits, crop_->ratio, chosen == nullptr});
        tools.push_back(&cropTool_);
    }
    if (chosen != nullptr) {
        tools.push_back(chosen);
    }
    setTools(tools);
}

void AdjustPane::showPicture() {
    if (!isVisible()) {
        return;
    }
    showTools();
    const Preview& preview = session_.previewer.preview();
    const PaneFrames& frames = preview.frames[PaneId::A];
    const bool showsOriginal = !frames.reference.image.isNull();
    setContent({.frame = showsOriginal ? frames.reference : frames.shown,
                .badge = showsOriginal ? Captions::title(std::nullopt)
                                       : Captions::badges(preview, PaneId::A).join(" · "),
                .failure = session_.bench.failure() +
                           Captions::failure(preview.results->panes[PaneId::A].failure)});
}

} // namespace turnstone::desktop
