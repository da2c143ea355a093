#include "app/desktop/compare/view_bar.h"

#include "app/desktop/compare/captions.h"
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
    const auto addSwitch = [&](QBoxLayout& to, Command command) {
        QToolButton* button = actions.button(command, Qt::ToolButtonTextOnly);
        button->setAutoRaise(false);
        to.addWidget(button);
    };
    row->addSpacing(10);
    addSwitch(*row, Command::Flicker);
    row->addStretch();
    auto* switches = new QHBoxLayout(running_);
    switches->setContentsMargins({});
    for (const Command command : {Command::HoldUpright, Command::Circle, Command::FullSize}) {
        addSwitch(*switches, command);
    }
    row->addWidget(running_);
    actions.on(Command::Flicker, session.bench.toggler(&ViewOptions::flicker));
    actions.on(Command::Loupe, session.bench.toggler(&ViewOptions::loupe));
    actions.on(Command::AddPane, [this] { session_.bench.addPane(); });
    connectLayouts();

    reference_->setObjectName("reference");
    reference_->add(Reference::OtherPane, tr("With each other"),
                    tr("Where each method differs from that of pane A."));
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
                   session_.bench.set(&ViewOptions::reference, Reference::OtherPane);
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
    actions_[Command::Loupe].setChecked(options.loupe);
    actions_[Command::Loupe].setEnabled(options.layout == Layout::SideBySide);
    actions_[Command::AddPane].setEnabled(!session_.bench.methods().isFull());
    // With both shown for a moment, the window would widen.
    const bool runs = options.mode == Mode::Diffusion;
    (runs ? comparing_ : running_)->hide();
    (runs ? running_ : comparing_)->show();
    reference_->setValue(options.reference);
    const Scene scene = session_.bench.scene();
    stage_->setValue(scene.stage);
    stage_->setEnabled(scene.comparesPanes() && (stages_ > 0 || scene.stage > 0));
    actions_[Command::NextShear].setEnabled(stage_->isEnabled());
    overlay_->setVisible(options.layout == Layout::Overlay);
    overlay_->setOverlayStyle(options.overlay, topLevel_);
}

void ViewBar::showPreview() {
    const Preview& preview = session_.previewer.preview();
    const Scene& scene = preview.scene;
    stages_ = 0;
    for (const PaneId id : scene.methods.panes()) {
        stages_ = std::max(stages_, preview.results->panes[id].stages);
        if (const auto& differences = preview.frames[id].differences) {
            topLevel_ = differences->topLevel;
        }
    }
    const bool isOneDifference = scene.comparesPanes() && scene.showsDifferenceIn(PaneId::A);
    overlay_->legend().setNames(
        {isOneDifference ? Captions::title(scene.methods[PaneId::A]) : tr("The pane's result"),
         Captions::referenceTitle(scene, isOneDifference ? PaneId::A : PaneId::B)});
    showChoices();
}

QPixmap ViewBar::legend() const {
    return overlay_->isHidden() ? QPixmap() : overlay_->legend().grab();
}

} // namespace turnstone::desktop
