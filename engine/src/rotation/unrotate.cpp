#include <turnstone/rotate.h>

#include "image/checks.h"
#include "image/result_format.h"
#include "orthogonal/orient_mapping.h"
#include "reversible/reversible_mapping.h"
#include "rotation/layout.h"
#include "support/tasks.h"

namespace turnstone {

Image unrotate(ImageView result, Size source, const Request& request, const Execution& execution,
               MemoryLimit limit) {
    checkSource(result);
    checkSize(source);
    if (request.method != Method::Reversible) {
        throw Error(ErrorCode::MethodNotOffered, "only method reversible can be undone");
    }
    if (request.canvas != Canvas::Expand && request.canvas != Canvas::Embed &&
        request.canvas != Canvas::Wrap) {
        throw Error(ErrorCode::CanvasNotOffered, "only canvas expand, embed or wrap can be undone");
    }
    ImageView shape = result;
    shape.size = source;
    const Layout layout = layOut(shape, request);
    if (layout.canvas.size() != result.size) {
        throw Error(ErrorCode::InvalidTarget, "that request gives a result of another size");
    }
    const Position topLeft = layout.canvas.topLeft();
    if (layout.technique == Technique::ReversibleShears) {
        return static_cast<const ReversibleMapping&>(*layout.mapping)
            .undo(result, topLeft, execution, limit);
    }
    // A multiple of 90° was only remapped.
    const Rect reach = layout.mapping->reach();
    Image picture(reach.size(), result.format, formatForMoving(result).palette, limit);
    OrientMapping(result.size, Orientation::Unchanged)
        .render({result,
                 picture.mutableView(),
                 {reach.x - topLeft.x, reach.y - topLeft.y},
                 {},
                 withoutProgress(execution)});
    const int quarters = Turn(source, request.angle, request.center).quarterTurns().value();
    return orient(picture.view(), orientationOfQuarterTurns(-quarters), execution);
}

} // namespace turnstone
