#include "app/desktop/window/actions.h"

#include "app/desktop/window/icons.h"
#include "ui/controls/labels.h"

#include <QAbstractSpinBox>
#include <QActionGroup>
#include <QApplication>
#include <QRegularExpression>

namespace turnstone::desktop {
namespace {

/// With "; " between alternatives.
QList<QKeySequence> keys(const char* text) {
    return QKeySequence::listFromString(text);
}

const std::set adjustMode{Mode::Adjust};
const std::set diffusionMode{Mode::Diffusion};
const std::set editingModes{Mode::Adjust, Mode::Compare};
const std::set paneModes{Mode::Compare, Mode::Diffusion};

} // namespace

Actions::Actions(QMenuBar& bar) : bar_(bar) {
    addFileMenu();
    addEditMenu();
    addImageMenu();
    addPagesMenu();
    addViewMenu();
    addDiffusionMenu();
    beginMenu(Menu::Help, tr("&Help"));
    addGroup(Kind::Plain, {{Command::Shortcuts, tr("&Keyboard shortcuts"), keys("F1")},
                           {Command::About, tr("&About Turnstone")}});
}

void Actions::addFileMenu() {
    using enum Command;
    beginMenu(Menu::File, tr("&File"));
    addGroup(Kind::Plain, {{Open, tr("&Open…"), keys("Ctrl+O"), "open"},
                           {OpenFolder, tr("Open &folder…"), keys("Ctrl+Shift+O")}});
    addGroup(Kind::Plain, {{Save, tr("&Save"), keys("Ctrl+S"), "save"}});
    addGroup(Kind::Plain,
             {{SaveAs, tr("Save &as…"), keys("Ctrl+Shift+S")},
              {SaveAll, tr("Save a&ll…"), keys("Ctrl+Alt+S"), nullptr,
               tr("Replaces every file that has changes.")},
              {SaveAllToFolder, tr("Save all &to a folder…"), keys("Ctrl+Alt+Shift+S"), nullptr,
               tr("Writes every file there, and leaves the originals as they are.")}},
             editingModes);
    addGroup(Kind::Plain,
             {{SavePane, tr("Save the chosen pa&ne…"), {}, "save"},
              {ExportView, tr("Export &view…"), keys("Ctrl+E"), nullptr,
               tr("The panes as they look now, with labels.")}},
             paneModes);
    addGroup(Kind::Plain,
             {{ExportAnimation, tr("Export &animation…"), keys("Ctrl+Shift+E"), "export"},
              {ExportPlot, tr("Export &plot data…")}},
             diffusionMode);
    addGroup(Kind::Plain, {{UnwindFile, tr("Un&wind this file")}});
    addGroup(Kind::Plain, {{Quit, tr("&Quit"), keys("Ctrl+Q")}});
}

void Actions::addEditMenu() {
    using enum Command;
    beginMenu(Menu::Edit, tr("&Edit"));
    addGroup(Kind::Plain, {{Undo, tr("&Undo"), keys("Ctrl+Z"), "undo"},
                           {Redo, tr("&Redo"), keys("Ctrl+Shift+Z; Ctrl+Y"), "redo"}});
    addGroup(Kind::Plain, {{Copy, tr("Cop&y"), keys("Ctrl+C")},
                           {CopyCommand, tr("Copy as comman&d line")},
                           {Paste, tr("&Paste image"), keys("Ctrl+V")}});
    addGroup(Kind::Plain,
             {{CopyPane, tr("Copy the chosen pa&ne"), keys("Ctrl+Shift+C")},
              {CopyPaneCommand, tr("Copy the chosen pane as &command line")}},
             paneModes);
}

void Actions::addImageMenu() {
    using enum Command;
    beginMenu(Menu::Image, tr("&Image"));
    addGroup(Kind::Plain,
             {{TurnAnticlockwise, tr("Quarter turn &left"), keys("Ctrl+L"), "turn-left"},
              {TurnClockwise, tr("Quarter turn &right"), keys("Ctrl+R"), "turn-right"},
              {FlipLeftRight, tr("&Flip left to right"), keys("Ctrl+H"), "flip-left-right"},
              {FlipTopBottom, tr("Flip top to &bottom"), keys("Ctrl+Shift+H"), "flip-top-bottom"}},
             editingModes);
    addGroup(Kind::Plain,
             {{NudgeAnticlockwise, tr("Nudge &anticlockwise"), keys(",")},
              {NudgeClockwise, tr("Nudge &clockwise"), keys(".")},
              {ResetAngle, tr("R&eset angle"), keys("0"), "reset"},
              {Straighten, tr("&Straighten"), keys("A"), "straighten",
               tr("Finds the angle that levels a page, a print or a photograph.")}},
             editingModes);
    addGroup(Kind::Switches,
             {{Crop, tr("Cr&op"), keys("C"), "crop",
               tr("Shows a frame with handles. Only what is inside it is saved.")}},
             adjustMode);
    addGroup(Kind::Plain, {{SwapCropSides, tr("S&wap the crop's sides"), keys("X"), "swap"}},
             adjustMode);
    addGroup(Kind::OneOf,
             {{PanTool, tr("&Pan tool"), keys("H"), "pan", tr("Drag to move the view.")},
              {TurnTool, tr("&Turn tool"), keys("T"), "turn",
               tr("Drag to turn the picture. Shift is finer, and Ctrl snaps to 15°.")},
              {LevelTool, tr("Le&vel tool"), keys("L"), "level",
               tr("Draw a line along a horizon or an edge to level it.")}},
             editingModes);
    modesOf_[menu_->menuAction()] = editingModes;
}

void Actions::addPagesMenu() {
    using enum Command;
    beginMenu(Menu::Pages, tr("&Pages"));
    addGroup(Kind::Plain, {{PreviousPage, tr("&Previous"), keys("PgUp; Ctrl+PgUp")},
                           {NextPage, tr("&Next"), keys("PgDown; Ctrl+PgDown")}});
    addGroup(Kind::Plain,
             {{StraightenAll, tr("&Straighten all"), keys("Shift+A"), nullptr,
               tr("Finds the angle of every page that has none yet.")},
              {NextDoubtful, tr("Next &doubtful"), keys("N"), nullptr,
               tr("Takes this page as checked, and goes to the next whose angle is not sure.")}},
             adjustMode);
    addGroup(Kind::Plain,
             {{SelectAll, tr("Select &all"), keys("Ctrl+A")},
              {ApplyToSelected, tr("Apply &to the selected"), keys("Ctrl+D"), nullptr,
               tr("Gives the selected pages this one's angle, crop and other settings.")},
              {ResetSelected, tr("&Reset"), keys("Ctrl+Backspace"), nullptr,
               tr("Takes every change off the selected pages.")}},
             adjustMode);
}

void Actions::addViewMenu() {
    using enum Command;
    beginMenu(Menu::View, tr("&View"));
    addGroup(Kind::OneOf, {{AdjustMode, tr("Ad&just"), keys("J"), "adjust",
                            tr("Level, crop and save one picture or many.")},
                           {CompareMode, tr("Compa&re"), keys("R"), "compare",
                            tr("See how the methods differ, and which to use.")},
                           {DiffusionMode, tr("&Diffusion"), keys("D"), "diffusion",
                            tr("Turn it again and again, and then back.")}});
    addGroup(
        Kind::OneOf,
        {{SideBySide, tr("&Side by side"), keys("1")},
         {Wipe, tr("&Wipe"), keys("2"), nullptr, tr("Drag a divider between the two pictures.")},
         {HeatMap, tr("&Heat map"), keys("3"), nullptr,
          tr("Colours each pixel by how much it differs.")},
         {SignedDifference, tr("Sig&ned"), keys("4"), nullptr,
          tr("Shows which picture is darker at each pixel.")},
         {ChangedPixels, tr("&Changed"), keys("5"), nullptr,
          tr("Marks every pixel that differs at all.")}},
        paneModes);
    addGroup(Kind::Switches,
             {{Flicker, tr("Flic&ker"), keys("F"), nullptr,
               tr("Switches back and forth between the two pictures, so that differences seem to "
                  "move.")}},
             paneModes);
    addGroup(Kind::Switches,
             {{ShowOriginal, tr("Origi&nal"), keys("O"), "original",
               tr("Hold to see the picture as it was.")}},
             adjustMode);
    addGroup(Kind::Switches, {{Grid, tr("&Grid"), keys("G"), "grid",
                               tr("Lines fixed to the screen, to level things against.")}});
    addGroup(Kind::Plain,
             {{AddPane, tr("Add pan&e"), keys("N"), "add-pane",
               tr("Shows up to four methods at once.")}},
             paneModes);
    addGroup(Kind::Switches,
             {{Loupe, tr("Lo&upe"), keys("M"), "loupe",
               tr("Magnifies the same spot in every pane. Click the picture to move it.")}},
             {Mode::Compare});
    addGroup(Kind::Plain, {{NextShear, tr("Step &through the shears"), keys("S")}},
             {Mode::Compare});
    addGroup(Kind::Plain, {{ZoomIn, tr("Zoom &in"), keys("Ctrl++; Ctrl+=; +; ="), "zoom-in"},
                           {ZoomOut, tr("Zoom &out"), keys("Ctrl+-; -"), "zoom-out"},
                           {Fit, tr("&Fit"), keys("Ctrl+0"), "fit"},
                           {ActualSize, tr("&Actual pixels"), keys("Ctrl+1"), "actual-size"}});
    addGroup(Kind::Switches,
             {{Inspector, tr("Ins&pector"), keys("I"), "inspector",
               tr("The errors in detail, and where the pixel under the cursor came from.")},
              {Scoreboard, tr("Score&board"), keys("B"), "scoreboard",
               tr("Ranks every method on this picture, and says which to use.")}},
             {Mode::Compare});
    addGroup(Kind::Plain,
             {{HowItWorks, tr("How it wor&ks"), keys("W"), "how-it-works",
               tr("Shows shear and area mapping at work, step by step.")}},
             {Mode::Compare});
    addGroup(Kind::Plain, {{Present, tr("Presentati&on"), keys("F11"), "present",
                            tr("Shows the diffusion on the whole screen, for an audience.")}});
}

void Actions::addDiffusionMenu() {
    using enum Command;
    beginMenu(Menu::Diffusion, tr("&Diffusion"));
    addGroup(Kind::Plain,
             {{Play, tr("&Play or pause"), keys("P"), "play"},
              {StepBack, tr("Step &back"), keys(","), "step-back"},
              {StepForward, tr("Step &forward"), keys("."), "step-forward"}},
             diffusionMode);
    addGroup(Kind::Switches,
             {{Loop, tr("&Loop"), {}, "loop"},
              {HoldUpright, tr("Hold &upright"), keys("U"), nullptr,
               tr("Turns the display back, so that only the diffusion shows.")},
              {Circle, tr("&Circle"), keys("C"), nullptr,
               tr("Draws the largest circle that stays on the canvas.")},
              {FullSize,
               tr("Full si&ze"),
               {},
               nullptr,
               tr("A large picture runs as a reduced copy, on which the diffusion can be seen. "
                  "This runs every pixel of it instead, which is slower.")}},
             diffusionMode);
    addGroup(Kind::Plain, {{ClearTraces, tr("Clear &traces"), keys("X")}}, diffusionMode);
    modesOf_[menu_->menuAction()] = diffusionMode;
}

void Actions::beginMenu(Menu menu, const QString& title) {
    menu_ = menus_[menu] = bar_.addMenu(title);
}

void Actions::addGroup(Kind kind, const std::vector<Entry>& entries, const std::set<Mode>& onlyIn) {
    if (!menu_->isEmpty()) {
        menu_->addSeparator();
    }
    auto* group = kind == Kind::OneOf ? new QActionGroup(menu_) : nullptr;
    for (const Entry& entry : entries) {
        QAction* action = actions_[entry.command] = menu_->addAction(entry.text);
        if (!onlyIn.empty()) {
            modesOf_[action] = onlyIn;
        }
        action->setData(entry.text); // For those whose text is added to.
        action->setShortcuts(entry.keys);
        action->setCheckable(kind != Kind::Plain);
        action->setAutoRepeat(kind == Kind::Plain);
        action->setActionGroup(group);
        if (entry.icon != nullptr) {
            action->setIcon(iconNamed(entry.icon));
            // An icon would take the place of the check mark.
            action->setIconVisibleInMenu(kind == Kind::Plain);
        }
        // Without the mnemonic, which Chinese puts in brackets at the end.
        action->setIconText(QString(entry.text).remove(QRegularExpression(R"(\(&.\)|&)")));
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        const QString name = action->iconText() + (key.isEmpty() ? key : " (" + key + ')');
        action->setToolTip(entry.tip.isEmpty() ? name : ui::plainToolTip(name + '\n' + entry.tip));
    }
}

void Actions::showMode(Mode mode) const {
    for (const auto& [action, modes] : modesOf_) {
        action->setVisible(modes.contains(mode));
    }
}

void Actions::on(Command command, std::function<void()> react) const {
    connect(actions_.at(command), &QAction::triggered, this, [react = std::move(react)] {
        // A number that has been typed counts, even without Enter.
        if (auto* box = qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget())) {
            box->interpretText();
        }
        react();
    });
}

QToolButton* Actions::button(Command command, Qt::ToolButtonStyle style) const {
    auto* button = new QToolButton;
    button->setDefaultAction(actions_.at(command));
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    button->setAccessibleName(actions_.at(command)->iconText());
    return button;
}

} // namespace turnstone::desktop
