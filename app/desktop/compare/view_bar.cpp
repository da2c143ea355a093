#include "app/desktop/compare/view_bar.h"

#include "app/desktop/window/held_action.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>

namespace turnstone::desktop {
namespace {

struct LayoutCommand {
    Command command;
    Layout layout;
    std::optional<ui::OverlayKind> overlay{};
};

constexpr std::array layoutCommands{
    LayoutCommand{Command::SideBySide, Layout::SideBySide},
    LayoutCommand{Command::Wipe, Layout::Wipe},
    LayoutCommand{Command::HeatMap, Layout::Overlay, ui::OverlayKind::Heat},
    LayoutCommand{Command::SignedDifference, Layout::Overlay, ui::OverlayKind::Signed},
    LayoutCommand{Command::ChangedPixels, Layout::Overlay, ui::OverlayKind::Changed},
};

} // namespace

ViewBar::ViewBar(Session& session, const Actions& actions)
    : session_(session), actions_(actions), comparing_(new QWidget),
      reference_(new ui::ChoiceBox<Reference>), stage_(new ui::ChoiceBox<int>),
      overlay_(new ui::OverlayControl) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    column->addLayout(row);
    for (const LayoutCommand& each : layoutCommands) {
        row->addWidget(actions.button(each.command, Qt::ToolButtonTextOnly));
    }
    auto* flicker = new QToolButton;
    row->addSpacing(10);
    row->addWidget(flicker);
    row->addStretch();
    new HeldAction(actions[Command::Flicker], *flicker,
                   session.bench.setter(&ViewOptions::flicker));
    connectLayouts();

    reference_->setObjectName("reference");
    reference_->add(Reference::OtherSide, tr("Left against right"),
                    tr("Where the two methods differ."));
    reference_->add(Reference::RoundTrip, tr("Round trip"),
                    tr("Each method turns the image and turns it back. Shears are always exact on "
                       "this, which flatters them."));
    reference_->add(
        Reference::Truth, tr("Against the truth"),
        tr("The zone plate and the star are formulas, so they can be drawn already turned."));
    reference_->onChosen([this](Reference reference) { chooseReference(reference); });
    stage_->setObjectName("stage");
    const QString aboutStages = tr("Shows the image between the shears.");
    stage_->add(0, tr("Result"), aboutStages);
    stage_->add(1, tr("After shear 1"), aboutStages);
    stage_->add(2, tr("After shear 2"), aboutStages);
    stage_->onChosen(session_.bench.setter(&ViewOptions::stage));
    actions.on(Command::NextShear, [this] {
        session_.bench.adjust([&](ViewOptions& options) {
            options.stage = options.stage < stages_ ? options.stage + 1 : 0;
        });
    });
    auto* fields = new QHBoxLayout(comparing_);
    fields->setContentsMargins({});
    ui::addField(*fields, tr("Compare"), reference_);
    ui::addField(*fields, tr("Show"), stage_);
    row->addWidget(comparing_);
    column->addWidget(overlay_);
    connect(overlay_, &ui::OverlayControl::styleChosen, this,
            session_.bench.setter(&ViewOptions::overlay));

    connect(&session.bench, &Workbench::changed, this, &ViewBar::showChoices);
    connect(&session.previewer, &Previewer::previewChanged, this, &ViewBar::showPreview);
    showPreview();
}

void ViewBar::connectLayouts() {
    for (const LayoutCommand& each : layoutCommands) {
        actions_.on(each.command, [this, each] {
            session_.bench.adjust([&](ViewOptions& options) {
                options.layout = each.layout;
                options.overlay.kind = each.overlay.value_or(options.overlay.kind);
            });
        });
    }
}

void ViewBar::chooseReference(Reference reference) {
    const LoadedPagePtr& page = session_.bench.page();
    if (reference != Reference::Truth || (page && page->formula != nullptr)) {
        return session_.bench.set(&ViewOptions::reference, reference);
    }
    showChoices();
    emit told({ui::Severity::Notice,
               tr("Only an image that is a formula has a truth to compare with."),
               tr("Open the zone plate"), [this] {
                   session_.bench.set(&ViewOptions::reference, Reference::OtherSide);
                   session_.opener.open(Sample::ZonePlate);
                   connect(
                       &session_.bench, &Workbench::pageChanged, this,
                       [this] { chooseReference(Reference::Truth); }, Qt::SingleShotConnection);
               }});
}

void ViewBar::showChoices() {
    const ViewOptions& options = session_.bench.options();
    for (const LayoutCommand& each : layoutCommands) {
        if (each.layout == options.layout &&
            each.overlay.value_or(options.overlay.kind) == options.overlay.kind) {
            actions_[each.command].setChecked(true);
        }
    }
    actions_[Command::Flicker].setChecked(options.flicker);
    comparing_->setVisible(options.mode == Mode::Compare);
    reference_->setValue(options.reference);
    const Scene scene = session_.bench.scene();
    stage_->setValue(scene.stage);
    stage_->setEnabled(scene.comparesSides() && (stages_ > 0 || scene.stage > 0));
    actions_[Command::NextShear].setEnabled(stage_->isEnabled());
    overlay_->setVisible(options.layout == Layout::Overlay);
    overlay_->setOverlayStyle(options.overlay, topLevel_);
}

void ViewBar::showPreview() {
    const Preview& preview = session_.previewer.preview();
    stages_ = std::max(preview.results->sides.left.stages, preview.results->sides.right.stages);
    for (const Side side : bothSides) {
        if (const auto& differences = preview.frames[side].differences) {
            topLevel_ = differences->topLevel;
        }
    }
    showChoices();
}

QPixmap ViewBar::legend() const {
    return overlay_->isHidden() ? QPixmap() : overlay_->legend().grab();
}

} // namespace turnstone::desktop
