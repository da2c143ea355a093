#pragma once

#include <QByteArray>
#include <QString>

#include <deque>
#include <functional>
#include <map>

namespace turnstone::io {

/// An element or an attribute. XMP lets a property be either.
struct XmlNode {
    QString space; ///< The address of its namespace.
    QString name;
    QString value;
    const XmlNode* parent = nullptr;
    std::vector<const XmlNode*> children{};
    /// Its bytes, and those of its value or content.
    qsizetype begin = 0;
    qsizetype end = 0;
    qsizetype valueBegin = 0;
    qsizetype valueEnd = 0;

    [[nodiscard]] bool is(const char* inSpace, const char* named) const {
        return space == QLatin1String(inSpace) && name == QLatin1String(named);
    }
    /// The first with this name at any depth below it, in any namespace. Null if there is none.
    [[nodiscard]] const XmlNode* below(const char* named) const;
    /// The same upwards.
    [[nodiscard]] const XmlNode* above(const char* named) const;
};

/// An XML document in UTF-8. It is parsed by Qt, and then edited in its own bytes, so that all that
/// is not edited stays exactly as it was. One that is not well formed has no nodes.
class XmlDocument {
public:
    explicit XmlDocument(QByteArray bytes);
    XmlDocument(const XmlDocument&) = delete;
    XmlDocument& operator=(const XmlDocument&) = delete;
    ~XmlDocument() = default;

    [[nodiscard]] bool isUnderstood() const { return !nodes_.empty(); }
    /// In the order of the document. With no name, all of the namespace.
    [[nodiscard]] std::vector<const XmlNode*> all(const char* space,
                                                  const char* name = nullptr) const;
    [[nodiscard]] const std::deque<XmlNode>& nodes() const { return nodes_; }
    [[nodiscard]] QByteArray contentOf(const XmlNode& node) const;

    /// These do nothing for null. Edits show only in `bytes`.
    void set(const XmlNode* node, const QString& value);
    void remove(const XmlNode* node);
    /// `element` gains this as its last content.
    void append(const XmlNode& element, const QByteArray& markup);

    [[nodiscard]] QByteArray bytes() const;

private:
    struct Edit {
        qsizetype end;
        QByteArray text;
    };

    bool parse();
    void setContent(const XmlNode& node, const QByteArray& markup);

    QByteArray bytes_;
    std::deque<XmlNode> nodes_;
    std::map<qsizetype, Edit> edits_; ///< By where they begin.
};

} // namespace turnstone::io
