#include "app/desktop/documents/loaded_page.h"

#include "app/operations/square_pixels.h"

namespace turnstone::desktop {

LoadedPage::LoadedPage(app::SourcePtr from, int number, const Execution& execution, Formula drawnBy)
    : source(std::move(from)), index(number), pixels(source->read(index, execution.stop)),
      info(pixels->info()), display(*pixels), formula(drawnBy) {}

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

} // namespace turnstone::desktop
