#pragma once

#include "app/desktop/workbench/view_options.h"

#include <QAction>
#include <QMenuBar>
#include <QToolButton>

#include <map>
#include <set>

namespace turnstone::desktop {

enum class Command {
    Open,
    OpenFolder,
    Save,
    SaveAs,
    SaveAll,
    SaveAllToFolder,
    SavePane,
    ExportView,
    ExportAnimation,
    ExportPlot,
    Quit,
    Undo,
    Redo,
    Copy,
    CopyCommand,
    CopyPane,
    Paste,
    CopyPaneCommand,
    TurnAnticlockwise,
    TurnClockwise,
    FlipLeftRight,
    FlipTopBottom,
    NudgeAnticlockwise,
    NudgeClockwise,
    ResetAngle,
    Straighten,
    Crop,
    SwapCropSides,
    PanTool,
    TurnTool,
    LevelTool,
    PreviousPage,
    NextPage,
    StraightenAll,
    NextDoubtful,
    SelectAll,
    ApplyToSelected,
    ResetSelected,
    ShowOriginal,
    SideBySide,
    Wipe,
    HeatMap,
    SignedDifference,
    ChangedPixels,
    Flicker,
    Loupe,
    AddPane,
    NextShear,
    Grid,
    ZoomIn,
    ZoomOut,
    Fit,
    ActualSize,
    Inspector,
    Scoreboard,
    HowItWorks,
    Present,
    AdjustMode,
    CompareMode,
    DiffusionMode,
    Play,
    StepBack,
    StepForward,
    Loop,
    HoldUpright,
    Circle,
    FullSize,
    ClearTraces,
    UnwindFile,
    Shortcuts,
    About,
};

enum class Menu { File, Edit, Image, Pages, View, Diffusion, Help };

/// The one list of what a person can ask for. Menus, buttons, shortcuts and help are made from it.
class Actions : public QObject {
    Q_OBJECT

public:
    explicit Actions(QMenuBar& bar);

    [[nodiscard]] QAction& operator[](Command command) const { return *actions_.at(command); }
    [[nodiscard]] QMenu& operator[](Menu menu) const { return *menus_.at(menu); }

    /// Hides the commands of the other modes, which also frees their keys.
    void showMode(Mode mode) const;
    void on(Command command, std::function<void()> react) const;
    [[nodiscard]] QToolButton* button(Command command,
                                      Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) const;

private:
    struct Entry {
        Command command;
        QString text;
        QList<QKeySequence> keys{};
        const char* icon = nullptr;
        QString tip{};
    };
    enum class Kind { Plain, Switches, OneOf };

    void beginMenu(Menu menu, const QString& title);
    /// Entries that stand together, between separators.
    void addGroup(Kind kind, const std::vector<Entry>& entries, const std::set<Mode>& onlyIn = {});

    void addFileMenu();
    void addEditMenu();
    void addImageMenu();
    void addPagesMenu();
    void addViewMenu();
    void addDiffusionMenu();

    QMenuBar& bar_;
    QMenu* menu_ = nullptr; ///< The one being filled.
    std::map<Menu, QMenu*> menus_;
    std::map<Command, QAction*> actions_;
    std::map<QAction*, std::set<Mode>> modesOf_; ///< For those that are not in all.
};

} // namespace turnstone::desktop
