#pragma once

#include "app/desktop/rendering/frames.h"
#include "app/desktop/rendering/pace.h"
#include "app/desktop/rendering/run_set.h"

namespace turnstone::desktop {

/// Where the panes look.
struct ViewRequest {
    std::optional<ui::View> view{}; ///< With none, the whole picture is fitted in.
    QSize size{};                   ///< In device pixels.
    bool withDifferences = false;
    /// When the panes are compared with each other, these come free.
    bool withReferences = false;
    bool withLoupes = false;
    /// Theirs, on the unturned picture. With none, they go where the methods differ most.
    std::optional<QPointF> spot{};

    bool operator==(const ViewRequest&) const = default;
};

enum class Quality { Draft, True };

struct PaneFrames {
    ui::Frame shown{};
    ui::Frame reference{};
    std::shared_ptr<const ui::Differences> differences{}; ///< Never of a draft.
    ui::Frame lost{};                                     ///< At the end of a run.
    std::optional<ui::Loupe> loupe{};
};

struct Preview {
    Scene scene{};
    std::shared_ptr<const PaneResults> results = std::make_shared<const PaneResults>();
    ui::View view{};
    Quality quality = Quality::True;
    double detail = 1; ///< The share of the screen's resolution that the frames have.
    PerPane<PaneFrames> frames{};
    /// In the Compare mode: the loupe's spot on the unturned picture, even if it is hidden.
    std::optional<QPointF> spot{};
};

/// Makes previews, and keeps what the next one may need again. One thread uses it at a time.
class Renderer {
public:
    /// Where no draft would be quicker, it gives the true result.
    [[nodiscard]] Preview render(const Scene& scene, const ViewRequest& look, Quality least,
                                 const Execution& execution);

private:
    enum class Motion { Still, Moving };

    [[nodiscard]] Preview pictures(const Scene& scene, const ViewRequest& look, Quality least,
                                   const Execution& execution);
    [[nodiscard]] Preview prepareRun(const ViewRequest& look, const Execution& execution);
    [[nodiscard]] Preview prepareTurn(const ViewRequest& look, Quality least, Motion motion,
                                      const Execution& execution);
    [[nodiscard]] QPointF tellingSpot(const Scene& scene, const Execution& execution);

    Scene scene_;
    Pace pace_;
    std::shared_ptr<const PaneResults> trueResults_; ///< Of that scene, once they have been made.
    std::optional<RunSet> run_;                      ///< It outlasts a visit to another mode.
    /// Without loupes, so that moving those redraws nothing else.
    std::pair<ViewRequest, Preview> last_;
    /// Found once for a page, since a loupe that jumps cannot be compared with what it showed.
    std::optional<QPointF> tellingSpot_;
};

} // namespace turnstone::desktop
