#pragma once

#include "app/desktop/rendering/frames.h"
#include "app/desktop/rendering/run_pair.h"

namespace turnstone::desktop {

/// Where the panes look.
struct ViewRequest {
    std::optional<ui::View> view{}; ///< With none, the whole picture is fitted in.
    QSize size{};                   ///< In device pixels.
    bool withDifferences = false;
    /// When the sides are compared with each other, these come free.
    bool withReferences = false;

    bool operator==(const ViewRequest&) const = default;
};

enum class Quality { Draft, True };

struct PaneFrames {
    ui::Frame shown{};
    ui::Frame reference{};
    std::shared_ptr<const ui::Differences> differences{}; ///< Never of a draft.
};

struct Preview {
    Scene scene{};
    std::shared_ptr<const PaneResults> results = std::make_shared<const PaneResults>();
    ui::View view{};
    Quality quality = Quality::True;
    PerSide<PaneFrames> frames{};
};

/// Makes previews, and keeps what the next one may need again. One thread uses it at a time.
class Renderer {
public:
    /// Where no draft would be quicker, it gives the true result.
    [[nodiscard]] Preview render(const Scene& scene, const ViewRequest& look, Quality least,
                                 const Execution& execution);

private:
    [[nodiscard]] Preview prepareRun(const Scene& scene, const ViewRequest& look,
                                     const Execution& execution);
    [[nodiscard]] Preview prepareTurn(const Scene& scene, const ViewRequest& look, double detail,
                                      Quality least, const Execution& execution);

    void keepPace(std::chrono::nanoseconds frameTime);

    Scene scene_;
    /// The share of the screen's resolution that drafts have while the picture turns.
    double movingDetail_ = 1;
    std::shared_ptr<const PaneResults> trueResults_; ///< Of that scene, once they have been made.
    std::optional<RunPair> run_;
};

} // namespace turnstone::desktop
