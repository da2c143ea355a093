#include "ui/tools/evidence_tool.h"

#include "ui/canvas/pane_painter.h"

#include <algorithm>
#include <chrono>
#include <functional>
#include <utility>

namespace turnstone::ui {

EvidenceTool::EvidenceTool() {
    constexpr std::chrono::milliseconds lingers(2500);
    expiry_.setSingleShot(true);
    expiry_.setInterval(lingers);
    connect(&expiry_, &QTimer::timeout, this, &EvidenceTool::clear);
}

void EvidenceTool::show(const QList<QLineF>& lines) {
    // More would hide the picture.
    constexpr qsizetype mostLines = 40;
    lines_ = lines;
    std::ranges::stable_sort(lines_, std::greater(), &QLineF::length);
    lines_.resize(std::min(lines_.size(), mostLines));
    expiry_.start();
    emit changed();
}

void EvidenceTool::clear() {
    if (!std::exchange(lines_, {}).isEmpty()) {
        emit changed();
    }
}

void EvidenceTool::setTurn(const QTransform& turn) {
    if (std::exchange(turn_, turn) != turn && !lines_.isEmpty()) {
        emit changed();
    }
}

QList<QLineF> EvidenceTool::lines() const {
    QList<QLineF> turned;
    for (const QLineF& line : lines_) {
        turned << turn_.map(line);
    }
    return turned;
}

void EvidenceTool::paint(PanePainter& painter) const {
    for (const QLineF& line : lines()) {
        painter.line(line);
    }
}

} // namespace turnstone::ui
