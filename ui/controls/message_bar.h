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
};

/// Tells the person something without stopping them.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    void post(Message message);
    /// Of the last message, even if it has gone.
    [[nodiscard]] QString text() const { return message_.text; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Message message_;
    QLabel* label_;
    QPushButton* offer_;
    QTimer expiry_;
};

} // namespace turnstone::ui
