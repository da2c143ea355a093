#pragma once

#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

#include <functional>

namespace turnstone::ui {

enum class Severity {
    Done, ///< Goes away by itself.
    Notice,
    Failure
};

struct Message {
    Severity severity = Severity::Notice;
    QString text{};
    /// Something to do about it, offered as a button.
    QString offer{};
    std::function<void()> accept{};
    /// The message goes once this is false.
    std::function<bool()> isTrue{};
};

/// Tells the person something without stopping them. It lies over a picture, and takes no room from
/// it.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    explicit MessageBar(QWidget& parent);

    /// A widget within the parent.
    void lieOver(QWidget& picture);
    void post(Message message);
    /// Hides the message if it is no longer true.
    void review();
    /// Of the last message, even if it has gone.
    [[nodiscard]] QString text() const { return message_.text; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QWidget* picture_;
    Message message_;
    QLabel* label_;
    QPushButton* offer_;
    QTimer expiry_;
};

} // namespace turnstone::ui
