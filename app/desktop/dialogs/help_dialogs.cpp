#include "app/desktop/dialogs/help_dialogs.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMessageBox>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace turnstone::desktop {

void HelpDialogs::showShortcuts(QWidget& parent, const QMenuBar& menus) {
    auto* list = new QTreeWidget;
    list->setHeaderLabels({tr("Command"), tr("Keys")});
    list->setAccessibleName(tr("Keyboard shortcuts"));
    for (const QAction* menu : menus.actions()) {
        auto* group = new QTreeWidgetItem(list, {menu->iconText()});
        for (const QAction* action : menu->menu()->actions()) {
            if (!action->shortcut().isEmpty()) {
                new QTreeWidgetItem(group, {action->iconText(),
                                            QKeySequence::listToString(action->shortcuts(),
                                                                       QKeySequence::NativeText)});
            }
        }
    }
    auto* group = new QTreeWidgetItem(list, {tr("On a picture")});
    new QTreeWidgetItem(group, {tr("Move the view"), tr("Arrows")});
    new QTreeWidgetItem(group, {tr("Move the cursor"), tr("Shift+arrows")});
    new QTreeWidgetItem(group, {tr("Move the loupe or the divider"), tr("Ctrl+arrows")});
    new QTreeWidgetItem(group, {tr("Move the crop frame"), tr("Ctrl+arrows")});
    new QTreeWidgetItem(group, {tr("Resize the crop frame"), tr("Ctrl+Shift+arrows")});
    new QTreeWidgetItem(group, {tr("Trace the pixel"), tr("Enter")});
    new QTreeWidgetItem(group, {tr("Play or pause"), tr("Space")});
    new QTreeWidgetItem(list, {tr("Close a message, or cancel a long job"),
                               QKeySequence(Qt::Key_Escape).toString(QKeySequence::NativeText)});
    list->expandAll();
    list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);

    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(list->accessibleName());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(list);
    column->addWidget(buttons);
    dialog->resize(560, 520);
    dialog->show();
}

void HelpDialogs::showAbout(QWidget& parent) {
    const QStringList paragraphs{
        "<b>Turnstone " TURNSTONE_VERSION "</b>", tr("A workbench for image rotation."),
        tr("Rotation by shear and by area mapping follow Dan Bloomberg's description for "
           "Leptonica. Three shears are Alan Paeth's idea."),
        tr("The German and Chinese texts are machine-translated.")};
    QMessageBox::about(&parent, tr("About Turnstone"), "<p>" + paragraphs.join("</p><p>") + "</p>");
}

} // namespace turnstone::desktop
