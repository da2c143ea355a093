// Labels that never take their text for markup, since it may come from a file.
#pragma once

#include <QLabel>

class QBoxLayout;

namespace turnstone::ui {

[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QLabel* wrappedLabel(const QString& text = {});
[[nodiscard]] QLabel* bold(QLabel* label);

/// Tooltips guess whether text is markup. This is shown just as it is, and wrapped.
[[nodiscard]] QString plainToolTip(const QString& text);

/// Adds a label and its field to a row, and gives the field that name for screen readers.
void addField(QBoxLayout& row, const QString& name, QWidget* field, int stretch = 0);

/// One line that gives way when room is short, and keeps its whole text in a tooltip.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    /// The tooltip goes on with the explanation.
    void setLine(const QString& text, const QString& explanation = {});
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace turnstone::ui
