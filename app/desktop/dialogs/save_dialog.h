#pragma once

#include "app/desktop/dialogs/form_dialog.h"
#include "app/desktop/files/results.h"
#include "ui/controls/choice_box.h"

#include <QCheckBox>
#include <QLabel>
#include <QSpinBox>

namespace turnstone::desktop {

/// Asks only what matters for this image and this format.
class SaveDialog : public FormDialog {
    Q_OBJECT

public:
    SaveDialog(QWidget& parent, const Scene& scene, Side side, io::Destination destination);

    [[nodiscard]] bool hasSomethingToAsk() const { return !isEmpty(); }
    [[nodiscard]] Pages pages() const;
    [[nodiscard]] io::Destination destination() const;

signals:
    void optionChosen();

private:
    void addPages(int count, bool canKeepAll);
    void addQuality(bool canBeLossless);
    void addCompression();
    void addWarning(const io::Metadata& metadata, PixelFormat pixels);

    io::Destination destination_;
    ui::ChoiceBox<Pages>* pages_ = nullptr;
    QCheckBox* lossless_ = nullptr;
    QSpinBox* quality_ = nullptr;
    ui::ChoiceBox<std::optional<io::TiffCompression>>* compression_ = nullptr;
    QCheckBox* strip_ = nullptr;
};

} // namespace turnstone::desktop
