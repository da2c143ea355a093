// The properties of XMP that name sizes and places in the picture.
#include "app/io/metadata/exif.h"
#include "app/io/metadata/xml.h"
#include "app/io/metadata/xmp.h"

namespace turnstone::io {
namespace {

constexpr const char* tiffNamespace = "http://ns.adobe.com/tiff/1.0/";
constexpr const char* exifNamespace = "http://ns.adobe.com/exif/1.0/";
constexpr const char* mwgNamespace = "http://www.metadataworkinggroup.com/schemas/regions/";
constexpr const char* acdSeeNamespace = "http://ns.acdsee.com/regions/";
constexpr const char* microsoftNamespace = "http://ns.microsoft.com/photo/1.2/t/Region#";

QString shareText(double share) {
    constexpr int digits = 6;
    return QString::number(share, 'f', digits);
}

class XmpFollower {
public:
    XmpFollower(XmlDocument& document, Metadata& metadata)
        : document_(document), metadata_(metadata), movement_(metadata.movement) {}

    void follow() {
        setAll(tiffNamespace, "Orientation", static_cast<int>(metadata_.orientation));
        setAll(tiffNamespace, "ImageWidth", movement_.to.width);
        setAll(tiffNamespace, "ImageLength", movement_.to.height);
        setAll(exifNamespace, "PixelXDimension", movement_.to.width);
        setAll(exifNamespace, "PixelYDimension", movement_.to.height);
        if (movement_.isNone()) {
            return;
        }
        setAll(depthNamespace, "ImageWidth", movement_.to.width);
        setAll(depthNamespace, "ImageHeight", movement_.to.height);
        followResolution();
        for (const XmlNode& node : document_.nodes()) {
            followPlace(node);
        }
        omitAll("http://ns.adobe.com/xap/1.0/", "Thumbnails", nameOfThumbnail());
        omitAll("http://iptc.org/std/Iptc4xmpExt/2008-02-29/", "ImageRegion", nameOfRegions());
        omitAll("http://ns.google.com/photos/1.0/panorama/", nullptr,
                Text::tr("the panorama's projection"));
        omitAll("http://ns.google.com/photos/1.0/focus/", nullptr, nameOfSubjectArea());
    }

private:
    void setAll(const char* space, const char* name, int value) {
        for (const XmlNode* node : document_.all(space, name)) {
            document_.set(node, QString::number(value));
        }
    }

    void omitAll(const char* space, const char* name, const QString& inWords) {
        for (const XmlNode* node : document_.all(space, name)) {
            document_.remove(node);
            metadata_.omit(inWords);
        }
    }

    void followResolution() {
        const auto across = document_.all(tiffNamespace, "XResolution");
        const auto down = document_.all(tiffNamespace, "YResolution");
        if (across.empty() || down.empty() || across[0]->value == down[0]->value ||
            movement_.keepsAxes()) {
            return;
        }
        if (movement_.swapsAxes()) {
            document_.set(across[0], down[0]->value);
            document_.set(down[0], across[0]->value);
        } else { // The pixels have been made square, which the file's own resolution tells.
            document_.remove(across[0]);
            document_.remove(down[0]);
        }
    }

    void followPlace(const XmlNode& node) {
        const bool isRegion = node.space == mwgNamespace || node.space == acdSeeNamespace;
        if (isRegion && node.name == "AppliedToDimensions") {
            document_.set(node.below("w"), QString::number(movement_.to.width));
            document_.set(node.below("h"), QString::number(movement_.to.height));
        } else if (isRegion && node.name.endsWith("Area")) {
            followArea(node);
        } else if (node.is(microsoftNamespace, "Rectangle")) {
            followRectangle(node);
        } else if (node.is(exifNamespace, "SubjectArea") ||
                   node.is(exifNamespace, "SubjectLocation")) {
            followSubject(node);
        }
    }

    /// A region that has left the picture goes, name and all.
    std::optional<QRectF> followedRegion(const XmlNode& node, QRectF shares) {
        const std::optional<QRectF> moved = movement_.followShares(shares);
        if (!moved) {
            document_.remove(node.above("li") ? node.above("li") : &node);
            metadata_.omit(Text::tr("marked faces or regions that are no longer in their place"));
        }
        return moved;
    }

    /// By its middle and its sides.
    void followArea(const XmlNode& area) {
        const auto number = [&](const char* name) {
            return area.below(name) ? area.below(name)->value.toDouble() : 0;
        };
        QRectF shares(0, 0, number("w"), number("h"));
        shares.moveCenter({number("x"), number("y")});
        if (const auto moved = followedRegion(area, shares)) {
            document_.set(area.below("x"), shareText(moved->center().x()));
            document_.set(area.below("y"), shareText(moved->center().y()));
            document_.set(area.below("w"), shareText(moved->width()));
            document_.set(area.below("h"), shareText(moved->height()));
        }
    }

    /// By its corner and its sides.
    void followRectangle(const XmlNode& node) {
        const auto number = [&](int index) {
            return node.value.section(',', index, index).toDouble();
        };
        if (const auto moved = followedRegion(node, {number(0), number(1), number(2), number(3)})) {
            document_.set(&node, QStringList{shareText(moved->x()), shareText(moved->y()),
                                             shareText(moved->width()), shareText(moved->height())}
                                     .join(", "));
        }
    }

    void followSubject(const XmlNode& node) {
        const XmlNode* list = node.below("Seq");
        const std::vector<const XmlNode*> items = list ? list->children : node.children;
        std::vector<qint64> area(items.size());
        std::ranges::transform(items, area.begin(),
                               [](const XmlNode* item) { return item->value.toInt(); });
        area = followedSubjectArea(area, movement_);
        for (std::size_t i = 0; i < area.size(); ++i) {
            document_.set(items[i], QString::number(area[i]));
        }
        if (area.empty()) {
            document_.remove(&node);
            metadata_.omit(nameOfSubjectArea());
        }
    }

    XmlDocument& document_;
    Metadata& metadata_;
    const Movement& movement_;
};

} // namespace

void followInXmp(Metadata& metadata, Notices& notices) {
    for (QByteArray* packet : {&metadata.xmp, &metadata.extendedXmp}) {
        XmlDocument document(*packet);
        if (!packet->isEmpty() && !document.isUnderstood() && !metadata.movement.isNone()) {
            notices << Text::tr(
                "The XMP metadata cannot be understood. It is kept as it is, so any "
                "sizes or places in it are those of the old picture.");
        }
        XmpFollower(document, metadata).follow();
        *packet = document.bytes();
    }
}

} // namespace turnstone::io
