#include <turnstone/spin.h>

#include "image/checks.h"
#include "spin/embedding.h"
#include "spin/scorer.h"
#include "spin/silhouette.h"
#include "support/scratch.h"
#include "support/tasks.h"

#include <map>

namespace turnstone {
namespace {

const SpinRequest& checked(ImageView source, const SpinRequest& request) {
    if (request.steps < 1 || request.steps > maxSteps) {
        throw Error(ErrorCode::StepsOutOfRange,
                    "a run has from 1 to " + std::to_string(maxSteps) + " steps, not " +
                        std::to_string(request.steps),
                    {1, maxSteps});
    }
    const Canvas canvas = request.step.canvas;
    if (canvas != Canvas::Same && canvas != Canvas::Embed && canvas != Canvas::Wrap) {
        throw Error(ErrorCode::CanvasNotOffered, "a run needs canvas same, embed or wrap");
    }
    std::ignore = Rotation(source, request.step);
    return request;
}

Request reversed(Request step) {
    step.angle = -step.angle;
    return step;
}

} // namespace

class Spin::State {
public:
    using Frame = std::shared_ptr<const Image>;

    State(const SpinRequest& whole, Embedding start, SpinMemory memory)
        : request{start.step, whole.steps, whole.unwind}, home(start.home),
          staying(std::move(start.staying)),
          lostShare(1 - static_cast<double>(countWhite(staying.view())) /
                            (1.0 * home.width * home.height)),
          original(std::make_shared<const Image>(std::move(start.frame))),
          forwards(original->view(), step), backwards(original->view(), reversed(step)),
          scorer(original->view(), home, staying.view(), step.center.value()),
          frameLimit_(memory.frame), current_{0, original} {
        const auto frameBytes = static_cast<std::uint64_t>(
            paddedStride(info(forwards.format()).rowBytes(forwards.size().width)) *
            forwards.size().height);
        const auto affordable = static_cast<int>(
            std::min<std::uint64_t>(memory.checkpointBytes / frameBytes, lastStep()));
        interval_ = lastStep() / (affordable + 1) + 1;
        checkpoints_.insert(current_);
        scores.push_back({0, shears() ? std::optional(0.0) : std::nullopt});
    }

    [[nodiscard]] int lastStep() const { return request.lastStep(); }
    [[nodiscard]] bool shears() const {
        return info(step.method.value()).kind == MethodKind::Shears;
    }
    [[nodiscard]] bool unwindsAt(int number) const { return number > request.steps; }
    [[nodiscard]] Angle angleAt(int number) const {
        return step.angle.reduced() * (unwindsAt(number) ? 2 * request.steps - number : number);
    }

    Frame frame(int number, const Execution& execution) {
        if (number < 0 || number > lastStep()) {
            throw Error(ErrorCode::StepsOutOfRange, "the run has no step " + std::to_string(number),
                        {0, lastStep()});
        }
        const auto& checkpoint = *std::prev(checkpoints_.upper_bound(number));
        if (current_.first > number || current_.first < checkpoint.first) {
            current_ = checkpoint;
        }
        const int from = current_.first;
        while (current_.first < number) {
            advance(withoutProgress(execution));
            if (execution.progress) {
                execution.progress(static_cast<double>(current_.first - from) / (number - from));
            }
        }
        return current_.second;
    }

    SpinRequest request;
    const Request& step = request.step;
    Rect home;
    Image staying;
    double lostShare;
    Frame original;
    Rotation forwards; ///< These two give every step's geometry.
    Rotation backwards;
    SpinScorer scorer;
    std::vector<StepScore> scores;

private:
    void advance(const Execution& execution) {
        const int number = current_.first + 1;
        const Rotation rotation(current_.second->view(), unwindsAt(number) ? reversed(step) : step);
        current_ = {number, std::make_shared<const Image>(rotation.render(execution, frameLimit_))};
        if (number % interval_ == 0) {
            checkpoints_.insert(current_);
        }
        // A step is always first reached from the one before, so the scores grow in order.
        if (number == std::ssize(scores)) {
            StepScore score{scorer.errorOf(current_.second->view(), angleAt(number))};
            if (shears()) {
                scorer.follow(rotation);
                score.distance = scorer.distanceAt(angleAt(number));
            }
            scores.push_back(score);
        }
    }

    MemoryLimit frameLimit_;
    int interval_ = 1;
    std::map<int, Frame> checkpoints_;
    std::pair<int, Frame> current_;
};

Spin::Spin(ImageView source, const SpinRequest& request, const Execution& execution,
           SpinMemory memory)
    : state_(std::make_unique<State>(
          request, embed(source, checked(source, request), execution, memory.frame), memory)) {}

Spin::Spin(Spin&& other) noexcept = default;
Spin& Spin::operator=(Spin&& other) noexcept = default;
Spin::~Spin() = default;

int Spin::lastStep() const {
    return state_->lastStep();
}

Angle Spin::angleAt(int step) const {
    return state_->angleAt(step);
}

const Report& Spin::report() const {
    return state_->forwards.report();
}

Rect Spin::home() const {
    return state_->home;
}

ImageView Spin::staying() const {
    return state_->staying.view();
}

double Spin::lostShare() const {
    return state_->lostShare;
}

const SpinRequest& Spin::request() const {
    return state_->request;
}

std::shared_ptr<const Image> Spin::frame(int step, const Execution& execution) {
    return state_->frame(step, execution);
}

std::span<const StepScore> Spin::scores() const {
    return state_->scores;
}

Verdict Spin::verdict(const Execution& execution) {
    return state_->scorer.verdictOn(frame(lastStep(), execution)->view(), angleAt(lastStep()),
                                    withoutProgress(execution));
}

Recovery Spin::recovery(const Execution& execution) {
    return state_->scorer.recoveryIn(frame(lastStep(), execution)->view(), angleAt(lastStep()),
                                     withoutProgress(execution));
}

std::vector<Position> Spin::pathOf(Position pixel) const {
    std::vector<Position> path;
    std::optional<Position> now = pixel;
    if (!state_->shears() || !Rect::of(state_->original->size()).contains(pixel)) {
        return path;
    }
    for (int step = 1; now && step <= lastStep() + 1; ++step) {
        path.push_back(*now);
        now = (state_->unwindsAt(step) ? state_->backwards : state_->forwards).destinationOf(*now);
    }
    return path;
}

} // namespace turnstone
