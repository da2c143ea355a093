#include "app/io/metadata/xmp.h"

#include "app/io/metadata/xml.h"

#include <QCryptographicHash>

namespace turnstone::io {
namespace {

constexpr const char* ownNamespace = "urn:turnstone:xmp:1:";
constexpr const char* noteNamespace = "http://ns.adobe.com/xmp/note/";
constexpr const char* gainMapNamespace = "http://ns.adobe.com/hdr-gain-map/1.0/";
constexpr const char* cameraNamespace = "http://ns.google.com/photos/1.0/camera/";
constexpr std::array containerNamespaces{"http://ns.google.com/photos/1.0/container/",
                                         "http://ns.google.com/photos/dd/1.0/container/"};
constexpr const char* deviceNamespace = "http://ns.google.com/photos/dd/1.0/device/";
/// These hold whole image files, in Base64.
constexpr std::array pictureNamespaces{depthNamespace, "http://ns.google.com/photos/1.0/image/"};

/// How a JPEG segment starts that announces a gain map.
constexpr const char* gainMapNotice = "urn:iso:std:iso:ts:21496";

constexpr const char* emptyPacket =
    R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"></rdf:RDF></x:xmpmeta>)";

void editPackets(Metadata& metadata, const std::function<void(XmlDocument&)>& edit) {
    for (QByteArray* packet : {&metadata.xmp, &metadata.extendedXmp}) {
        XmlDocument document(*packet);
        edit(document);
        *packet = document.bytes();
    }
}

void removeAll(XmlDocument& document, const char* space, const char* name = nullptr) {
    for (const XmlNode* node : document.all(space, name)) {
        document.remove(node);
    }
}

/// None if the packet has no place for them.
std::optional<QByteArray> withDescriptions(const QByteArray& packet,
                                           const QByteArray& descriptions) {
    XmlDocument document(packet.isEmpty() ? QByteArray(emptyPacket) : packet);
    const auto roots = document.all(rdfNamespace, "RDF");
    if (roots.empty()) {
        return std::nullopt;
    }
    document.append(*roots.front(), descriptions);
    const QByteArray result = document.bytes();
    return XmlDocument(result).isUnderstood() ? std::optional(result) : std::nullopt;
}

/// A packet that cannot take them makes way for a new one.
void addProperties(Metadata& metadata, const char* prefix, const char* space,
                   const OwnProperties& properties) {
    QString description =
        QString(R"(<rdf:Description rdf:about="" xmlns:%1="%2")").arg(prefix, space);
    for (auto property = properties.begin(); property != properties.end(); ++property) {
        description +=
            QString(R"( %1:%2="%3")").arg(prefix, property.key(), property->toHtmlEscaped());
    }
    const QByteArray markup = description.toUtf8() + "/>";
    const std::optional<QByteArray> packet = withDescriptions(metadata.xmp, markup);
    if (!packet) {
        metadata.omit(nameOfDamagedPart());
    }
    metadata.xmp = packet ? *packet : withDescriptions({}, markup).value();
}

/// The list items of the directory.
std::vector<const XmlNode*> itemsIn(const XmlDocument& document) {
    std::vector<const XmlNode*> items;
    for (const char* space : containerNamespaces) {
        for (const XmlNode* item : document.all(space, "Item")) {
            items.push_back(item);
        }
    }
    return items;
}

bool holdsPicture(const XmlNode& node) {
    return node.name == "Data" || node.name == "Confidence";
}

} // namespace

OwnProperties ownProperties(const Metadata& metadata) {
    OwnProperties properties;
    const XmlDocument document(metadata.xmp.contains(ownNamespace) ? metadata.xmp : QByteArray());
    for (const XmlNode* node : document.all(ownNamespace)) {
        properties[node->name] = node->value;
    }
    return properties;
}

void setOwnProperties(Metadata& metadata, const OwnProperties& properties) {
    XmlDocument document(metadata.xmp);
    for (const XmlNode* node : document.all(ownNamespace)) {
        const auto isOurs = [](const XmlNode* other) {
            return other->space == ownNamespace || other->is(rdfNamespace, "about");
        };
        const bool isAlone =
            node->parent != nullptr && std::ranges::all_of(node->parent->children, isOurs);
        document.remove(isAlone ? node->parent : node);
    }
    metadata.xmp = document.bytes() == emptyPacket ? QByteArray() : document.bytes();
    if (!properties.isEmpty()) {
        addProperties(metadata, "turnstone", ownNamespace, properties);
    }
}

void joinExtendedXmp(Metadata& metadata) {
    if (metadata.extendedXmp.isEmpty()) {
        return;
    }
    const XmlDocument extended(std::exchange(metadata.extendedXmp, {}));
    editPackets(metadata, [](XmlDocument& document) {
        removeAll(document, noteNamespace, "HasExtendedXMP");
    });
    const auto roots = extended.all(rdfNamespace, "RDF");
    if (const auto joined =
            roots.empty() ? std::nullopt
                          : withDescriptions(metadata.xmp, extended.contentOf(*roots.front()))) {
        metadata.xmp = *joined;
    } else {
        metadata.omit(nameOfDamagedPart());
    }
}

QByteArray splitExtendedXmp(Metadata& metadata, qsizetype longest) {
    if (metadata.xmp.size() > longest) {
        joinExtendedXmp(metadata);
        const OwnProperties own = ownProperties(metadata);
        setOwnProperties(metadata, {});
        metadata.extendedXmp = std::exchange(metadata.xmp, {});
        setOwnProperties(metadata, own);
    }
    if (metadata.extendedXmp.isEmpty()) {
        return {};
    }
    QByteArray name =
        QCryptographicHash::hash(metadata.extendedXmp, QCryptographicHash::Md5).toHex().toUpper();
    XmlDocument document(metadata.xmp);
    if (const auto notes = document.all(noteNamespace, "HasExtendedXMP"); notes.empty()) {
        addProperties(metadata, "xmpNote", noteNamespace, {{"HasExtendedXMP", name}});
    } else {
        document.set(notes.front(), name);
        metadata.xmp = document.bytes();
    }
    return name;
}

QList<ContainerItem> containerItems(const Metadata& metadata) {
    QList<ContainerItem> items;
    for (const QByteArray& packet : {metadata.xmp, metadata.extendedXmp}) {
        const XmlDocument document(packet);
        for (const XmlNode* item : itemsIn(document)) {
            const auto text = [&](const char* name) {
                return item->below(name) ? item->below(name)->value : QString();
            };
            items.append({text("Semantic") + text("DataURI"), text("Length").toUInt(),
                          text("Padding").toUInt()});
        }
    }
    return items;
}

void pointXmpAtAttachments(Metadata& metadata) {
    int number = 0;
    editPackets(metadata, [&](XmlDocument& document) {
        for (const XmlNode* item : itemsIn(document)) {
            for (const Attachment& attachment : metadata.attachments) {
                if (attachment.containerItem == number) {
                    document.set(item->below("Length"), QString::number(attachment.bytes.size()));
                }
            }
            ++number;
        }
    });
}

void omitAttachments(Metadata& metadata) {
    if (metadata.attachments.isEmpty()) {
        return;
    }
    for (const Attachment& attachment : std::exchange(metadata.attachments, {})) {
        const bool isPicture =
            attachment.kind == Attachment::Kind::Map || attachment.kind == Attachment::Kind::Fixed;
        metadata.omit(attachment.name,
                      isPicture ? Omission::Weight::Picture : Omission::Weight::Detail);
    }
    metadata.rawParts.removeIf(
        [](const RawPart& part) { return part.data.startsWith(gainMapNotice); });
    editPackets(metadata, [](XmlDocument& document) {
        removeAll(document, containerNamespaces[0], "Directory");
        removeAll(document, deviceNamespace);
        removeAll(document, gainMapNamespace);
        for (const XmlNode* node : document.all(cameraNamespace)) {
            if (node->name.startsWith("MotionPhoto") || node->name.startsWith("MicroVideo")) {
                document.remove(node);
            }
        }
    });
}

void changePicturesInXmp(Metadata& metadata,
                         const std::function<QByteArray(const QByteArray&)>& change) {
    editPackets(metadata, [&](XmlDocument& document) {
        for (const char* space : pictureNamespaces) {
            for (const XmlNode* node : document.all(space)) {
                if (holdsPicture(*node)) {
                    const QByteArray picture = QByteArray::fromBase64(node->value.toLatin1());
                    const QByteArray changed = change(picture);
                    document.set(changed == picture ? nullptr : node, changed.toBase64());
                }
            }
        }
    });
}

void omitPicturesInXmp(Metadata& metadata) {
    editPackets(metadata, [&](XmlDocument& document) {
        for (const char* space : pictureNamespaces) {
            for (const XmlNode* node : document.all(space)) {
                document.remove(node);
                if (holdsPicture(*node)) {
                    metadata.omit(nameOfDepthMap(), Omission::Weight::Picture);
                }
            }
        }
    });
}

} // namespace turnstone::io
