#include "app/io/metadata/xmp.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace turnstone::io {
namespace {

constexpr const char* ownNamespace = "urn:turnstone:xmp:1:";
constexpr const char* emptyPacket =
    R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"></rdf:RDF></x:xmpmeta>)";
constexpr const char* packetEnd = "</rdf:RDF>";

/// A property may be written as an attribute or as an element.
void updateProperty(QString& xmp, const char* name, int value) {
    const QRegularExpression property(
        QString(R"((?<=[<\s])%1(?:\s*=\s*["']|>)\s*\K\d+)").arg(name));
    xmp.replace(property, QString::number(value));
}

} // namespace

// Latin-1 takes any bytes there and back unchanged.
QByteArray uprightXmp(const QByteArray& xmp, Size size) {
    if (xmp.isEmpty()) {
        return xmp;
    }
    QString text = QString::fromLatin1(xmp);
    updateProperty(text, "tiff:Orientation", 1);
    updateProperty(text, "tiff:ImageWidth", size.width);
    updateProperty(text, "tiff:ImageLength", size.height);
    updateProperty(text, "exif:PixelXDimension", size.width);
    updateProperty(text, "exif:PixelYDimension", size.height);
    text.remove(QRegularExpression(R"(<(x[am]p:Thumbnails)>.*?</\1>)",
                                   QRegularExpression::DotMatchesEverythingOption));
    return text.toLatin1();
}

// Parsed properly, since another program may have rewritten the packet in its own style.
OwnProperties ownProperties(const QByteArray& xmp) {
    OwnProperties properties;
    QXmlStreamReader reader(xmp);
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        for (const QXmlStreamAttribute& attribute : reader.attributes()) {
            if (attribute.namespaceUri() == QLatin1String(ownNamespace)) {
                properties[attribute.name().toString()] = attribute.value().toString();
            }
        }
        if (reader.namespaceUri() == QLatin1String(ownNamespace)) {
            const QString name = reader.name().toString();
            properties[name] = reader.readElementText();
        }
    }
    return properties;
}

QByteArray withOwnProperties(const QByteArray& xmp, const OwnProperties& properties) {
    QString text = QString::fromLatin1(xmp);
    text.remove(QRegularExpression(R"(<rdf:Description rdf:about="" xmlns:turnstone="[^>]*/>)"));
    text.remove(
        QRegularExpression(R"(\sturnstone:\w+=("[^"]*"|'[^']*')|<(turnstone:\w+)>[^<]*</\2>)"));
    if (properties.isEmpty()) {
        return text == emptyPacket ? QByteArray() : text.toLatin1();
    }
    QString description =
        QString(R"(<rdf:Description rdf:about="" xmlns:turnstone="%1")").arg(ownNamespace);
    for (auto property = properties.begin(); property != properties.end(); ++property) {
        description +=
            QString(R"( turnstone:%1="%2")").arg(property.key(), property->toHtmlEscaped());
    }
    text = text.contains(packetEnd) ? text : emptyPacket;
    return text.insert(text.lastIndexOf(packetEnd), description + "/>").toLatin1();
}

} // namespace turnstone::io
