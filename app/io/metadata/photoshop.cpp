#include "app/io/metadata/photoshop.h"

#include <cmath>

namespace turnstone::io {
namespace {

constexpr int iptcResource = 0x0404;

struct Resource {
    QByteArray start; ///< Its signature, number and name.
    QByteArray data;

    [[nodiscard]] qint64 number() const { return bigEndianAt(start, 4, 2); }
    [[nodiscard]] QByteArray bytes() const {
        return start + bigEndian(data.size(), 4) + data + QByteArray(data.size() % 2, '\0');
    }
};

/// Keeps those for which `keeps` is true, as it leaves them. What cannot be understood stays too.
QByteArray filtered(const QByteArray& resources, const std::function<bool(Resource&)>& keeps) {
    constexpr int nameOffset = 6;
    const auto even = [](qint64 length) { return length + length % 2; };
    QByteArray kept;
    qint64 at = 0;
    while (resources.mid(at, 4) == "8BIM") {
        const qint64 lengthAt =
            at + nameOffset + even(1 + bigEndianAt(resources, at + nameOffset, 1));
        const qint64 length = bigEndianAt(resources, lengthAt, 4);
        if (lengthAt + 4 + length > resources.size()) {
            break;
        }
        if (Resource resource{resources.mid(at, lengthAt - at),
                              resources.mid(lengthAt + 4, length)};
            keeps(resource)) {
            kept += resource.bytes();
        }
        at = lengthAt + 4 + even(length);
    }
    return kept + resources.mid(at);
}

/// A path is a list of records. Those of its knots hold three points, each down and then across, in
/// shares of the picture with 24 bits after the point.
void followPath(QByteArray& path, const QTransform& shares) {
    constexpr int recordBytes = 26;
    constexpr double one = 1 << 24;
    for (qsizetype record = 0; record + recordBytes <= path.size(); record += recordBytes) {
        const qint64 kind = bigEndianAt(path, record, 2);
        const bool isKnot = kind == 1 || kind == 2 || kind == 4 || kind == 5;
        for (qsizetype at = record + 2; isKnot && at < record + recordBytes; at += 8) {
            const auto number = [&](qsizetype place) {
                return static_cast<qint32>(bigEndianAt(path, place, 4)) / one;
            };
            const QPointF moved = shares.map(QPointF(number(at + 4), number(at))) * one;
            path.replace(at, 8,
                         bigEndian(std::llround(moved.y()), 4) +
                             bigEndian(std::llround(moved.x()), 4));
        }
    }
}

} // namespace

void readPhotoshopResources(const QByteArray& resources, Metadata& metadata) {
    metadata.photoshop = filtered(resources, [&](const Resource& resource) {
        if (resource.number() == iptcResource && metadata.iptc.isEmpty()) {
            metadata.iptc = resource.data;
            return false;
        }
        return true;
    });
}

QByteArray photoshopResourcesWithIptc(const Metadata& metadata) {
    if (metadata.iptc.isEmpty()) {
        return metadata.photoshop;
    }
    const Resource iptc{"8BIM" + bigEndian(iptcResource, 2) + bigEndian(0, 2), metadata.iptc};
    return iptc.bytes() + filtered(metadata.photoshop, [&](const Resource& resource) {
               return resource.number() != iptcResource || !metadata.iptc.startsWith(resource.data);
           });
}

void followInPhotoshop(Metadata& metadata) {
    constexpr std::array thumbnails{0x0409, 0x040C};
    constexpr int guides = 0x0408;
    constexpr int slices = 0x041A;
    constexpr int workPath = 0x0401;
    constexpr int gridBytes = 16; // What the guides' resource holds when there are none.
    const Movement& movement = metadata.movement;
    metadata.photoshop = filtered(metadata.photoshop, [&](Resource& resource) {
        const qint64 number = resource.number();
        const bool isPath = number == workPath || (number >= 2000 && number <= 2997);
        if (isPath && movement.transform) {
            followPath(resource.data, movement.inShares());
        } else if (std::ranges::count(thumbnails, number) > 0) {
            metadata.omit(Text::tr("Photoshop's thumbnail"));
            return false;
        } else if (isPath || number == slices ||
                   (number == guides && resource.data.size() > gridBytes)) {
            metadata.omit(isPath ? Text::tr("Photoshop's paths")
                                 : Text::tr("Photoshop's guides or slices"));
            return false;
        }
        return true;
    });
}

} // namespace turnstone::io
