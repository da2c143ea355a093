// Three spaces meet here. Source coordinates are the unturned image's, in which every result has
// its place too. Device coordinates are a pane's real pixels, whatever the screen's scaling.
#pragma once

#include <QObject>
#include <QRectF>

#include <optional>

namespace turnstone::ui {

enum class Fit {
    WholePixels, ///< Above 100% the zoom is a whole number, so that all pixels are equal squares.
    Filling,     ///< That only from 400%, so that the picture fills the pane.
};

struct View {
    QPointF center{}; ///< The point of the source at the middle of a pane.
    double zoom = 1;  ///< Device pixels along one source pixel.

    [[nodiscard]] static View fitting(QRectF bounds, QSize deviceSize, Fit fit = Fit::WholePixels);

    bool operator==(const View&) const = default;
};

/// A view through a pane of some size. Source pixels start on whole device pixels.
struct Viewport {
    View view{};
    QSize size{};

    [[nodiscard]] QPointF toDevice(QPointF source) const { return origin() + source * view.zoom; }
    [[nodiscard]] QPointF toSource(QPointF device) const { return (device - origin()) / view.zoom; }
    [[nodiscard]] QRectF toDevice(QRectF source) const;
    [[nodiscard]] QRectF toSource(QRectF device) const;
    [[nodiscard]] QRectF visible() const { return toSource(QRectF({}, size)); }

private:
    [[nodiscard]] QPointF origin() const;
};

/// The one zoom and pan of all panes.
class SharedView : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] View view() const { return view_; }
    /// Whether the view follows the picture's size and the pane's.
    [[nodiscard]] bool isFitting() const { return fitting_; }

    void show(View view);
    void fit();
    /// What is being shown now, and the view that it was made for if that was to fit.
    void follow(QRectF bounds, std::optional<View> fitted);

    void panBy(QPointF devicePixels);
    /// `anchor` stays put. It is in device pixels from the middle of the pane.
    void zoomBy(int steps, QPointF anchor = {});

signals:
    /// The person wants another view.
    void moved();
    /// That, or the fit has followed the picture.
    void changed();

private:
    View view_;
    QRectF bounds_;
    bool fitting_ = true;
};

} // namespace turnstone::ui
