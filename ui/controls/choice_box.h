#pragma once

#include <QComboBox>

#include <functional>

namespace turnstone::ui {

/// A combo box whose entries each have an explanation.
class ExplainedBox : public QComboBox {
    Q_OBJECT

public:
    explicit ExplainedBox(QWidget* parent = nullptr);

    [[nodiscard]] QString explanation() const { return currentData(Qt::UserRole).toString(); }
    /// Where room is short, it cuts a long entry off rather than widen the window.
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void addEntry(const QString& title, const QString& explanation);
};

/// The same, for choosing among values.
template <class Value>
class ChoiceBox : public ExplainedBox {
public:
    void add(Value value, const QString& title, const QString& explanation = {}) {
        values_.push_back(value);
        addEntry(title, explanation);
    }

    [[nodiscard]] Value value() const { return values_.at(currentIndex()); }

    void setValue(const Value& value) {
        const auto found = std::ranges::find(values_, value);
        setCurrentIndex(found == values_.end() ? -1 : static_cast<int>(found - values_.begin()));
    }

    /// Only the person's choices are reported.
    void onChosen(std::function<void(Value)> react) {
        connect(this, &QComboBox::activated, this,
                [this, react = std::move(react)] { react(value()); });
    }

private:
    std::vector<Value> values_;
};

} // namespace turnstone::ui
