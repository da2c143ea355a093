#pragma once

#include <QUndoCommand>

#include <functional>

namespace turnstone::desktop {

/// The edits that carry the same number make one step of undo.
enum class Gesture { None = -1 };

/// One step of undo, which stores a value as it was before and after.
template <class Value>
class ValueEdit : public QUndoCommand {
public:
    ValueEdit(const QString& name, Value before, Value after,
              std::function<void(const Value&)> apply, Gesture gesture = Gesture::None)
        : QUndoCommand(name), before_(std::move(before)), after_(std::move(after)),
          apply_(std::move(apply)), gesture_(gesture) {}

    void undo() override { apply_(before_); }
    void redo() override { apply_(after_); }
    [[nodiscard]] int id() const override { return static_cast<int>(gesture_); }

    bool mergeWith(const QUndoCommand* later) override {
        after_ = static_cast<const ValueEdit*>(later)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Value before_;
    Value after_;
    std::function<void(const Value&)> apply_;
    Gesture gesture_;
};

} // namespace turnstone::desktop
