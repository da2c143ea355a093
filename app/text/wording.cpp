#include "app/text/wording.h"

#include "app/io/adapt.h"

#include <QLocale>

namespace turnstone::app {
namespace {

/// The engine's tables mark their text for this context.
QString fromEngine(const char* text) {
    return QCoreApplication::translate("Engine", text);
}

QString techniqueText(Technique technique) {
    switch (technique) {
    case Technique::Copy: return Words::tr("exact copy");
    case Technique::QuarterTurn: return Words::tr("exact quarter turn");
    case Technique::HalfTurn: return Words::tr("exact half turn");
    case Technique::OneShear: return Words::tr("1 shear");
    case Technique::TwoShears: return Words::tr("2 shears");
    case Technique::ThreeShears: return Words::tr("3 shears");
    case Technique::ThreeShearsInPlace: return Words::tr("3 shears in place");
    case Technique::AreaMapping: return Words::tr("area mapping in sixteenths");
    case Technique::FastAreaMapping: return Words::tr("area mapping in quarters");
    case Technique::NearestPixel: return Words::tr("nearest pixel");
    case Technique::Cubic: return Words::tr("bicubic blend");
    case Technique::ExactAreaMapping: return Words::tr("exact area mapping");
    case Technique::ReversibleShears: return Words::tr("3 reversible shears");
    case Technique::PixelArt: return Words::tr("pixel art, with its lines drawn again");
    case Technique::SincShears: break;
    }
    return Words::tr("3 sinc shears");
}

QString engineErrorText(const Error& error) {
    const auto figures = error.figures();
    const auto filled = [&](QString text) {
        for (const std::int64_t figure : figures) {
            text = text.arg(figure);
        }
        return text;
    };
    switch (error.code()) {
    case ErrorCode::EmptyImage: return filled(Words::tr("an image of %1 × %2 has no pixels"));
    case ErrorCode::SideTooLong:
        return filled(Words::tr("an image of %1 × %2 is past the limit of %3 px a side"));
    case ErrorCode::OverMemoryLimit:
        return filled(Words::tr("an image of %1 × %2 needs %3 MiB, past the limit of %4 MiB"));
    case ErrorCode::InvalidAngle: return Words::tr("the angle is not a finite number");
    case ErrorCode::AngleOutOfRange:
        return filled(Words::tr("this method cannot turn by more than %1° either way"));
    case ErrorCode::InvalidCenter:
        return filled(
            Words::tr("the centre must be a finite point within %1 px of the top left corner"));
    case ErrorCode::CanvasNotOffered: return Words::tr("the canvas wrap needs a shear method");
    case ErrorCode::FormatNotOffered:
        return Words::tr("the method reversible takes images of up to 8 bits a channel");
    case ErrorCode::CropNotOffered:
        return Words::tr("a crop cannot be undone, so the method reversible does not offer one");
    case ErrorCode::NothingToCrop: return Words::tr("the image is too thin to crop at this angle");
    case ErrorCode::StepsOutOfRange:
        return filled(Words::tr("the number of steps must be from %1 to %2"));
    case ErrorCode::Cancelled: return Words::tr("cancelled");
    default: return Words::tr("a fault in Turnstone (%1)").arg(error.what());
    }
}

} // namespace

QString title(Method method) {
    return fromEngine(info(method).title);
}

QString summary(Method method) {
    return fromEngine(info(method).summary);
}

QString title(Canvas canvas) {
    return fromEngine(info(canvas).title);
}

QString summary(Canvas canvas) {
    return fromEngine(info(canvas).summary);
}

QString cueText(SkewCue cue) {
    switch (cue) {
    case SkewCue::Text: return Words::tr("the text");
    case SkewCue::Lines: return Words::tr("the straight lines");
    case SkewCue::Outline: return Words::tr("the outline");
    case SkewCue::Verticals: return Words::tr("the verticals");
    case SkewCue::Horizon: break;
    }
    return Words::tr("the horizon");
}

QString whatWasDone(const Report& report) {
    QString text = techniqueText(report.technique);
    if (report.withHalfTurn) {
        text = Words::tr("%1 and a half turn").arg(text);
    }
    if (report.light == Light::Linear) {
        text = Words::tr("%1, in linear light").arg(text);
    }
    if (report.oneBit == OneBit::Threshold) {
        text = Words::tr("%1, thresholded to 1 bit").arg(text);
    }
    return text;
}

io::Notices noticesOn(const Report& report) {
    io::Notices notices;
    if (report.format != report.sourceFormat) {
        const QString text =
            report.technique == Technique::ReversibleShears
                ? Words::tr("Expanded from %1 to %2, which the reversible method needs.")
            : report.fill == FillUse::AddedChannels
                ? Words::tr("Expanded from %1 to %2, to hold the fill.")
                : Words::tr("Expanded from %1 to %2, for blending.");
        notices << text.arg(io::formatTitle(report.sourceFormat), io::formatTitle(report.format));
    }
    if (report.fill == FillUse::AddedToPalette) {
        notices << Words::tr("The palette gained an entry for the fill.");
    } else if (report.fill == FillUse::Nearest) {
        notices << Words::tr("The image cannot hold the fill, so its nearest colour was used.");
    }
    return notices;
}

QString numberText(double value, int decimals) {
    return QLocale().toString(value, 'f', decimals);
}

QString sizeText(Size size) {
    return QString("%1 × %2").arg(size.width).arg(size.height);
}

QString angleText(Angle angle) {
    constexpr double steps = 1e4;
    return QLocale().toString(std::round(angle.degrees() * steps) / steps + 0.0, 'f',
                              QLocale::FloatingPointShortest) +
           "°";
}

QString decibelText(double psnr) {
    return std::isinf(psnr) ? Words::tr("exact") : numberText(psnr, 1) + " dB";
}

QString bytesText(std::int64_t bytes) {
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

QString millisecondsText(double milliseconds) {
    return numberText(milliseconds, milliseconds < 1 ? 2 : milliseconds < 100 ? 1 : 0) + " ms";
}

QString percentText(double share) {
    constexpr double least = 0.1;
    if (share == 0 || share == 1) {
        return numberText(100 * share, 0) + "%";
    }
    return (100 * share < least ? "<" : "") +
           numberText(std::clamp(100 * share, least, 100 - least), 1) + "%";
}

QString causeOf(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return engineErrorText(error);
    } catch (const std::bad_alloc&) {
        return io::Text::tr("there is not enough memory");
    } catch (const std::system_error& error) {
        // So it goes when a library finds no room for a new thread's stack.
        return error.code() == std::errc::resource_unavailable_try_again
                   ? io::Text::tr("there is not enough memory")
                   : QString::fromUtf8(error.what());
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

bool isCancellation(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Error& error) {
        return error.code() == ErrorCode::Cancelled;
    } catch (...) {
        return false;
    }
}

} // namespace turnstone::app
