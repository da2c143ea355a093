#include "app/desktop/window/view_bar.h"

#include "ui/controls/labels.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>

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

ViewBar::ViewBar(Studio& studio, const Actions& actions)
    : studio_(studio), actions_(actions), comparing_(new QWidget), basis_(new ui::ChoiceBox<Basis>),
      stage_(new ui::ChoiceBox<int>), overlay_(new ui::OverlayControl) {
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
    connectFlicker(*flicker);

    connectLayouts();

    basis_->setObjectName("basis");
    basis_->add(Basis::OtherSide, tr("Left against right"), tr("Where the two methods differ."));
    basis_->add(Basis::RoundTrip, tr("Round trip"),
                tr("Each method turns the image and turns it back. Shears are always exact on "
                   "this, which flatters them."));
    basis_->add(
        Basis::Truth, tr("Against the truth"),
        tr("The zone plate and the star are formulas, so they can be drawn already turned."));
    basis_->onChosen([this](Basis basis) { chooseBasis(basis); });
    stage_->setObjectName("stage");
    const QString aboutStages = tr("Shows the image between the shears.");
    stage_->add(0, tr("Result"), aboutStages);
    stage_->add(1, tr("After shear 1"), aboutStages);
    stage_->add(2, tr("After shear 2"), aboutStages);
    stage_->onChosen([this](int stage) {
        studio_.bench.adjust([&](ViewOptions& options) { options.stage = stage; });
    });
    actions.on(Command::NextShear, [this] {
        studio_.bench.adjust([&](ViewOptions& options) {
            options.stage = options.stage + 1 < shears_ ? options.stage + 1 : 0;
        });
    });
    auto* fields = new QHBoxLayout(comparing_);
    fields->setContentsMargins({});
    ui::addField(*fields, tr("Compare"), basis_);
    ui::addField(*fields, tr("Show"), stage_);
    row->addWidget(comparing_);
    column->addWidget(overlay_);
    connect(overlay_, &ui::OverlayControl::styleChosen, this, [this](ui::OverlayStyle style) {
        studio_.bench.adjust([&](ViewOptions& options) { options.overlay = style; });
    });

    connect(&studio.bench, &Workbench::changed, this, &ViewBar::showChoices);
    connect(&studio.previewer, &Previewer::previewChanged, this, &ViewBar::showPreview);
    showPreview();
}

void ViewBar::connectLayouts() {
    for (const LayoutCommand& each : layoutCommands) {
        actions_.on(each.command, [this, each] {
            studio_.bench.adjust([&](ViewOptions& options) {
                options.layout = each.layout;
                options.overlay.kind = each.overlay.value_or(options.overlay.kind);
            });
        });
    }
}

void ViewBar::connectFlicker(QAbstractButton& button) {
    const QAction& action = actions_[Command::Flicker];
    button.setText(action.iconText());
    button.setToolTip(action.toolTip());
    connect(&button, &QAbstractButton::pressed, this, [this] { setFlicker(true); });
    connect(&button, &QAbstractButton::released, this, [this] { setFlicker(false); });
    connect(&action, &QAction::triggered, this, &ViewBar::setFlicker);
}

void ViewBar::setFlicker(bool isOn) {
    if (isOn) {
        QApplication::instance()->installEventFilter(this);
    } else {
        QApplication::instance()->removeEventFilter(this);
    }
    studio_.bench.adjust([&](ViewOptions& options) { options.flicker = isOn; });
}

bool ViewBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key =
        event->type() == QEvent::KeyRelease ? static_cast<QKeyEvent*>(event) : nullptr;
    if ((key != nullptr && !key->isAutoRepeat() &&
         key->key() == actions_[Command::Flicker].shortcut()[0].key()) ||
        event->type() == QEvent::ApplicationDeactivate) {
        setFlicker(false);
    }
    return false;
}

void ViewBar::chooseBasis(Basis basis) {
    const DocumentPtr& document = studio_.bench.document();
    if (basis != Basis::Truth || (document && document->formula() != nullptr)) {
        return studio_.bench.adjust([&](ViewOptions& options) { options.basis = basis; });
    }
    showChoices();
    emit told(
        {ui::Severity::Notice, tr("Only an image that is a formula has a truth to compare with."),
         tr("Open the zone plate"), [this] {
             studio_.bench.adjust([](ViewOptions& options) { options.basis = Basis::OtherSide; });
             studio_.opener.open(Sample::ZonePlate);
             connect(
                 &studio_.bench, &Workbench::documentChanged, this,
                 [this] { chooseBasis(Basis::Truth); }, Qt::SingleShotConnection);
         }});
}

void ViewBar::showChoices() {
    const ViewOptions& options = studio_.bench.options();
    for (const LayoutCommand& each : layoutCommands) {
        if (each.layout == options.layout &&
            each.overlay.value_or(options.overlay.kind) == options.overlay.kind) {
            actions_[each.command].setChecked(true);
        }
    }
    actions_[Command::Flicker].setChecked(options.flicker);
    comparing_->setVisible(options.mode == Mode::Rotate);
    basis_->setValue(options.basis);
    const Scene scene = studio_.bench.scene();
    stage_->setValue(scene.stage);
    stage_->setEnabled(scene.comparesSides() && (shears_ > 0 || scene.stage > 0));
    actions_[Command::NextShear].setEnabled(stage_->isEnabled());
    overlay_->setVisible(options.layout == Layout::Overlay);
    overlay_->setOverlayStyle(options.overlay, topLevel_);
}

void ViewBar::showPreview() {
    const Preview& preview = studio_.previewer.preview();
    shears_ = std::max(preview.subjects->sides.left.shears, preview.subjects->sides.right.shears);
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
