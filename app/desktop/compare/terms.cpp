#include "app/desktop/compare/terms.h"

namespace turnstone::desktop {

QString Terms::psnr() {
    return tr(
        "PSNR (peak signal-to-noise ratio) says how alike two pictures are, in decibels. More "
        "is closer: 20 dB is plain to see, and 40 dB is hard to.");
}

QString Terms::ssim() {
    return tr("SSIM (structural similarity) compares shapes and textures. It is 1 if the pictures "
              "are identical.");
}

QString Terms::levels() {
    return tr("Errors are in levels of brightness. An 8-bit picture has 255 from black to white.");
}

QString Terms::fineDetail() {
    return tr("Fine detail is the differences between neighbouring pixels, so a blank background "
              "counts for nothing. Pixels that leave the canvas are counted apart.");
}

Advice Terms::adviceFor(PictureKind kind) {
    switch (kind) {
    case PictureKind::Page:
        return {tr("For a page like this, Area mapping keeps letters smooth. The method "
                   "“Reversible shears” does too, and can be undone."),
                {Method::Area, Method::Reversible}};
    case PictureKind::BlackAndWhitePage:
        return {tr("For a black-and-white page, Shear adds no grey and keeps the file small. Area "
                   "mapping is smoother."),
                {Method::Shear}};
    case PictureKind::Drawing:
        return {tr("For a drawing like this, the method “Bicubic” keeps edges smooth and crisp. "
                   "Shear adds no colours, but leaves steps."),
                {Method::Cubic}};
    case PictureKind::Sprite:
        return {tr("For a sprite like this, use the method “Pixel art”. Shear breaks thin lines, "
                   "and Area mapping smears them."),
                {Method::PixelArt}};
    case PictureKind::Photograph: break;
    }
    return {tr("For a photograph like this, use Area mapping, as Shear leaves jagged edges. The "
               "slower method “Sinc shears” keeps more detail."),
            {Method::Area, Method::Sinc}};
}

} // namespace turnstone::desktop
