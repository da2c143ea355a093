#include "app/desktop/compare/pane_content.h"

#include "app/desktop/compare/captions.h"

namespace turnstone::desktop {

ui::PaneContent contentOf(const Preview& preview, PaneId pane, const ViewOptions& options,
                          Showing showing) {
    const Scene& scene = preview.scene;
    const PaneFrames& frames = preview.frames[pane];
    const PaneResult& result = preview.results->panes[pane];
    const QString own = Captions::title(scene.methods[pane]);
    const QString other = Captions::referenceTitle(scene, pane);
    const Layout layout = scene.showsDifferenceIn(pane) ? options.layout : Layout::SideBySide;
    QStringList badges = Captions::badges(preview, pane);
    ui::PaneContent content{.frame = frames.shown, .tint = frames.lost, .loupe = frames.loupe};
    const bool flickers = options.flicker && scene.showsDifferenceIn(pane);
    if (flickers && showing == Showing::Reference && !frames.reference.image.isNull()) {
        content = {.frame = frames.reference};
        if (scene.comparesPanes()) {
            content.loupe = preview.frames[partnerOf(pane)].loupe;
        }
        badges << other;
    } else if (flickers) {
        badges << own;
    } else if (layout == Layout::Wipe) {
        content.wiped = frames.reference;
        badges << QString("%1 | %2").arg(own, other);
    } else if (layout == Layout::Overlay) {
        content.differences = frames.differences;
        badges << Captions::against(own, other);
    }
    content.badge = badges.join(" · ");
    content.footnote =
        (Captions::notes(scene, result) + Captions::runNotes(result, options)).join('\n');
    // Where one pane stands for two, it speaks for both.
    const bool speaksForPartner =
        scene.comparesPanes() && layout != Layout::SideBySide && !result.failure;
    content.failure = Captions::failure(
        speaksForPartner ? preview.results->panes[partnerOf(pane)].failure : result.failure);
    return content;
}

ui::Marks marksOf(const Preview& preview, PaneId pane, const ViewOptions& options) {
    ui::Marks marks{.guides = options.guides};
    if (const auto& run = preview.results->panes[pane].run) {
        marks.trails = run->trails;
        if (options.circle) {
            const QPointF near = run->center;
            const QPointF far = preview.results->bounds.bottomRight() - near;
            marks.circle = {near, std::max(0.0, std::min(std::min(near.x(), near.y()),
                                                         std::min(far.x(), far.y())))};
        }
    }
    return marks;
}

} // namespace turnstone::desktop
