#include "app/desktop/documents/loaded_page.h"

#include "app/operations/square_pixels.h"

#include <turnstone/scale.h>

#include <QCoreApplication>

namespace turnstone::desktop {
namespace {

Size withLongerSide(QSizeF size, int side) {
    const QSize fitted = size.scaled(side, side, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    return {fitted.width(), fitted.height()};
}

} // namespace

LoadedPage::LoadedPage(app::SourcePtr from, int number, const Execution& execution, Formula drawnBy)
    : source(std::move(from)), index(number), pixels(source->read(index, execution.stop)),
      info(pixels->info()), display(*pixels), formula(drawnBy),
      kind(kindOf(pixels->image.view(), display)) {}

QSizeF LoadedPage::pixelSize(Orientation orientation) const {
    const Size square = app::squareSize(info.size, info.metadata.resolution);
    const QSizeF size(1.0 * square.width / info.size.width, 1.0 * square.height / info.size.height);
    return io::swapsAxes(orientation) ? size.transposed() : size;
}

QStringList LoadedPage::valuesAt(ImageView image, Position pixel) const {
    constexpr int digits = 6;
    QStringList texts;
    for (const double value : display.valuesAt(image, pixel)) {
        texts << (image.palette.empty() ? "" : "#") + QString::number(value, 'g', digits);
    }
    return texts;
}

std::shared_ptr<const Pyramid> LoadedPage::prepared(const app::Preparation& preparation,
                                                    const Execution& execution) const {
    const std::scoped_lock lock(mutex_);
    std::erase_if(prepared_, [&](const auto& entry) {
        return entry.first.orientation != preparation.orientation;
    });
    for (const auto& [key, pyramid] : prepared_) {
        if (key == preparation) {
            return pyramid;
        }
    }
    const Execution quietly{execution.parallelFor, execution.stop};
    const Picture full{app::prepared(pixels, preparation, quietly, source->limit()),
                       {},
                       preparation.stretchedSize ? QSizeF(1, 1)
                                                 : pixelSize(preparation.orientation)};
    return prepared_.emplace_back(preparation, std::make_shared<Pyramid>(full, quietly)).second;
}

QImage LoadedPage::overview(Orientation orientation, int side, const Execution& execution) const {
    const std::shared_ptr<const Pyramid> pyramid = prepared({orientation}, execution);
    const QSizeF whole = pyramid->full().bounds().size();
    const double longer = std::max(whole.width(), whole.height());
    const Size size = withLongerSide(whole, std::min(side, qRound(longer)));
    return display.toQImage(
        scaled(pyramid->draftFor(side / longer).image->view(), size, execution).view());
}

// Pixels wander about ten places whatever the size, which is lost on a picture larger than a pane.
std::optional<Size> LoadedPage::reducedSize() const {
    constexpr int longestAsItIs = 900;
    constexpr int reducedSide = 720;
    const Size square = app::squareSize(info.size, info.metadata.resolution);
    return std::max(square.width, square.height) > longestAsItIs
               ? std::optional(withLongerSide(QSizeF(square.width, square.height), reducedSide))
               : std::nullopt;
}

io::PagePtr LoadedPage::reducedCopy(const Execution& execution) const {
    const std::scoped_lock lock(mutex_);
    if (!reducedCopy_) {
        io::Page copy{scaled(pixels->image.view(), reducedSize().value(),
                             {execution.parallelFor, execution.stop}),
                      {.profile = info.metadata.profile, .samples = info.metadata.samples}};
        copy.metadata.omit(
            QCoreApplication::translate("LoadedPage", "the full-size picture and its metadata"),
            io::Omission::Weight::Picture);
        reducedCopy_ = std::make_shared<const io::Page>(std::move(copy));
    }
    return reducedCopy_;
}

} // namespace turnstone::desktop
