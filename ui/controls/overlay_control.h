#pragma once

#include "ui/canvas/overlay.h"
#include "ui/controls/choice_box.h"

#include <QSlider>
#include <QSpinBox>

namespace turnstone::ui {

/// The two pictures whose difference is shown: the first less the second.
struct ComparedNames {
    QString first;
    QString second;
};

/// What an overlay's colours stand for, in real levels.
class Legend : public QWidget {
    Q_OBJECT

public:
    explicit Legend(QWidget* parent = nullptr);

    void setScale(const OverlayStyle& style, int topLevel);
    void setNames(const ComparedNames& names);
    /// At the two ends of the bar.
    [[nodiscard]] std::pair<QString, QString> labels() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    OverlayStyle style_;
    int topLevel_ = 255;
    ComparedNames names_;
};

/// An overlay's opacity, gain and threshold, beside its legend.
class OverlayControl : public QWidget {
    Q_OBJECT

public:
    explicit OverlayControl(QWidget* parent = nullptr);

    void setOverlayStyle(const OverlayStyle& style, int topLevel);
    [[nodiscard]] Legend& legend() const { return *legend_; }

signals:
    void styleChosen(turnstone::ui::OverlayStyle style);

private:
    OverlayKind kind_ = OverlayKind::Heat;
    Legend* legend_;
    QSlider* opacity_;
    ChoiceBox<int>* gain_;
    QSpinBox* threshold_;
};

} // namespace turnstone::ui
