#pragma once

#include <QApplication>
#include <QTest>

namespace turnstone::test {

inline void moveMouse(QWidget& widget, QPoint to, Qt::MouseButtons held = {},
                      Qt::KeyboardModifiers keys = {}) {
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, keys);
    QApplication::sendEvent(&widget, &move);
}

/// With the left button, in several moves.
inline void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
    constexpr int moves = 5;
    QTest::mousePress(&widget, Qt::LeftButton, keys, from);
    for (int i = 1; i <= moves; ++i) {
        moveMouse(widget, from + (to - from) * i / moves, Qt::LeftButton, keys);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, keys, to);
}

inline void turnWheel(QWidget& widget, QPoint at, int notches) {
    QWheelEvent wheel(at, widget.mapToGlobal(at), {},
                      {0, notches * QWheelEvent::DefaultDeltasPerStep}, {}, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&widget, &wheel);
}

} // namespace turnstone::test
