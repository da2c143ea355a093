#include "app/desktop/model/workbench.h"

namespace turnstone::desktop {

class Workbench::Edit : public QUndoCommand {
public:
    Edit(Workbench& bench, const QString& name, const Turning& after)
        : QUndoCommand(name), bench_(bench), before_(bench.turning_), after_(after),
          drag_(bench.drag_.value_or(-1)) {}

    void undo() override { bench_.apply(before_); }
    void redo() override { bench_.apply(after_); }
    [[nodiscard]] int id() const override { return drag_; }

    bool mergeWith(const QUndoCommand* later) override {
        after_ = static_cast<const Edit*>(later)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Workbench& bench_;
    Turning before_;
    Turning after_;
    int drag_;
};

Scene Workbench::scene() const {
    Scene scene{document_, turning_};
    if (options_.mode == Mode::Diffusion) {
        scene.moment = {step_, options_.attitude, traced_};
    } else {
        scene.basis = options_.basis;
        scene.stage = options_.basis == Basis::OtherSide ? options_.stage : 0;
    }
    return scene;
}

Size Workbench::sourceSize() const {
    return document_ ? orientedSize(document_->image().size, turning_.orientation) : Size();
}

void Workbench::start(DocumentPtr document, const Turning& turning) {
    history_.clear();
    turning_ = turning;
    options_.stage = 0;
    turnPageTo(std::move(document));
}

void Workbench::turnPageTo(DocumentPtr document) {
    document_ = std::move(document);
    step_ = 0;
    traced_.clear();
    if (options_.basis == Basis::Truth && (!document_ || document_->formula() == nullptr)) {
        options_.basis = Basis::OtherSide;
    }
    view_.fit();
    emit documentChanged();
    emit changed();
}

void Workbench::edit(const QString& name, const std::function<void(Turning&)>& change) {
    Turning after = turning_;
    change(after);
    if (after != turning_) {
        history_.push(new Edit(*this, name, after));
    }
}

void Workbench::setAngle(Angle angle) {
    edit(tr("angle"), [&](Turning& turning) { turning.request.angle = angle; });
}

void Workbench::setCenter(std::optional<Point> center) {
    edit(tr("centre"), [&](Turning& turning) { turning.request.center = center; });
}

void Workbench::apply(const Turning& turning) {
    if (turning.orientation != turning_.orientation) {
        traced_.clear();
    }
    turning_ = turning;
    step_ = 0;
    emit changed();
}

void Workbench::adjust(const std::function<void(ViewOptions&)>& change) {
    const ViewOptions before = options_;
    change(options_);
    if (options_.mode != before.mode) {
        view_.fit();
    }
    if (options_ != before) {
        emit changed();
    }
}

void Workbench::setStep(int step) {
    step = std::clamp(step, 0, turning_.run.lastStep());
    if (std::exchange(step_, step) != step) {
        emit changed();
    }
}

void Workbench::toggleTrace(Position pixel) {
    constexpr std::size_t mostTraces = 8;
    if (std::erase(traced_, pixel) == 0 && Rect::of(sourceSize()).contains(pixel)) {
        if (traced_.size() == mostTraces) {
            traced_.erase(traced_.begin());
        }
        traced_.push_back(pixel);
    }
    emit changed();
}

void Workbench::clearTraces() {
    traced_.clear();
    emit changed();
}

} // namespace turnstone::desktop
