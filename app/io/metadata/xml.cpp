#include "app/io/metadata/xml.h"

#include <QXmlStreamReader>

namespace turnstone::io {
namespace {

/// Walks from tag to tag in step with the parser, which knows what they mean but not where they
/// are.
class TagFinder {
public:
    struct Attribute {
        qsizetype begin;
        qsizetype valueBegin;
        qsizetype valueEnd;
    };

    explicit TagFinder(const QByteArray& text) : text_(text) {}

    /// False if there is none.
    bool next() {
        for (begin = text_.indexOf('<', end); begin >= 0 && skipOtherMarkup();) {
            begin = text_.indexOf('<', end);
        }
        attributes.clear();
        qsizetype nameBegin = -1;
        for (end = begin + 1; begin >= 0 && end > 0 && end < text_.size(); ++end) {
            const char next = text_[end];
            if (next == '>') {
                ++end;
                return true;
            }
            if (nameBegin < 0 && QChar::isSpace(static_cast<uchar>(next)) && next > 0) {
                nameBegin = end;
            } else if (next == '"' || next == '\'') {
                const Attribute found{std::exchange(nameBegin, -1), end + 1,
                                      text_.indexOf(next, end + 1)};
                const QByteArray name =
                    text_.mid(found.begin, end - found.begin).split('=')[0].trimmed();
                if (name != "xmlns" && !name.startsWith("xmlns:")) {
                    attributes.push_back(found);
                }
                end = found.valueEnd;
            }
        }
        return false;
    }

    [[nodiscard]] bool closesItself() const { return text_[end - 2] == '/'; }

    qsizetype begin = 0;
    qsizetype end = 0;
    std::vector<Attribute> attributes; ///< But for those that declare namespaces.

private:
    bool skipOtherMarkup() {
        const QByteArrayView rest = QByteArrayView(text_).sliced(begin);
        const char* closing = rest.startsWith("<!--")        ? "-->"
                              : rest.startsWith("<![CDATA[") ? "]]>"
                              : rest.startsWith("<?")        ? "?>"
                                                             : nullptr;
        if (closing) {
            end = text_.indexOf(closing, begin + 2);
            end = end < 0 ? text_.size() : end;
            return true;
        }
        return false;
    }

    const QByteArray& text_;
};

} // namespace

const XmlNode* XmlNode::below(const char* named) const {
    std::deque<const XmlNode*> waiting(children.begin(), children.end());
    for (; !waiting.empty(); waiting.pop_front()) {
        if (waiting.front()->name == QLatin1String(named)) {
            return waiting.front();
        }
        std::ranges::copy(waiting.front()->children, std::back_inserter(waiting));
    }
    return nullptr;
}

const XmlNode* XmlNode::above(const char* named) const {
    const XmlNode* node = parent;
    while (node && node->name != QLatin1String(named)) {
        node = node->parent;
    }
    return node;
}

XmlDocument::XmlDocument(QByteArray bytes) : bytes_(std::move(bytes)) {
    if (!parse()) {
        nodes_.clear();
    }
}

bool XmlDocument::parse() {
    constexpr std::size_t deepest = 64;
    QXmlStreamReader reader(QString::fromUtf8(bytes_));
    TagFinder tag(bytes_);
    std::vector<XmlNode*> open;
    const auto add = [&](XmlNode node) -> XmlNode& {
        XmlNode& added = nodes_.emplace_back(std::move(node));
        if (!open.empty()) {
            added.parent = open.back();
            open.back()->children.push_back(&added);
        }
        return added;
    };
    // Padding may follow the root, so reading stops at its end. Entities of a document's own are
    // never expanded.
    while (nodes_.empty() || !open.empty()) {
        switch (reader.readNext()) {
        case QXmlStreamReader::StartElement: {
            const QXmlStreamAttributes attributes = reader.attributes();
            if (!tag.next() || std::ssize(tag.attributes) != attributes.size() ||
                open.size() == deepest) {
                return false;
            }
            open.push_back(&add({reader.namespaceUri().toString(),
                                 reader.name().toString(),
                                 {},
                                 {},
                                 {},
                                 tag.begin,
                                 tag.closesItself() ? tag.end : 0,
                                 tag.end,
                                 tag.end}));
            for (qsizetype i = 0; const TagFinder::Attribute& place : tag.attributes) {
                const QXmlStreamAttribute& attribute = attributes[i++];
                add({attribute.namespaceUri().toString(),
                     attribute.name().toString(),
                     attribute.value().toString(),
                     {},
                     {},
                     place.begin,
                     place.valueEnd + 1,
                     place.valueBegin,
                     place.valueEnd});
            }
            break;
        }
        case QXmlStreamReader::EndElement:
            if (open.back()->end == 0 && tag.next()) {
                open.back()->valueEnd = tag.begin;
                open.back()->end = tag.end;
            }
            open.pop_back();
            break;
        case QXmlStreamReader::Characters:
            if (!open.empty()) {
                open.back()->value += reader.text();
            }
            break;
        case QXmlStreamReader::Invalid:
        case QXmlStreamReader::EndDocument:
        case QXmlStreamReader::DTD: return false;
        default: break;
        }
    }
    return true;
}

std::vector<const XmlNode*> XmlDocument::all(const char* space, const char* name) const {
    std::vector<const XmlNode*> found;
    for (const XmlNode& node : nodes_) {
        if (name ? node.is(space, name) : node.space == QLatin1String(space)) {
            found.push_back(&node);
        }
    }
    return found;
}

QByteArray XmlDocument::contentOf(const XmlNode& node) const {
    return bytes_.mid(node.valueBegin, node.valueEnd - node.valueBegin);
}

void XmlDocument::setContent(const XmlNode& node, const QByteArray& markup) {
    if (node.valueBegin < node.end) {
        edits_[node.valueBegin] = {node.valueEnd, markup};
        return;
    }
    // An element that closes itself needs an end tag.
    const QByteArray name =
        bytes_.mid(node.begin + 1, node.end - node.begin - 3).simplified().split(' ')[0];
    edits_[node.end - 2] = {node.end, '>' + markup + "</" + name + '>'};
}

void XmlDocument::set(const XmlNode* node, const QString& value) {
    if (node && node->value != value) {
        setContent(*node, value.toHtmlEscaped().replace('\'', "&apos;").toUtf8());
    }
}

void XmlDocument::remove(const XmlNode* node) {
    if (node) {
        edits_[node->begin] = {node->end, {}};
    }
}

void XmlDocument::append(const XmlNode& element, const QByteArray& markup) {
    if (element.valueBegin < element.end) {
        edits_[element.valueEnd] = {element.valueEnd, markup};
    } else {
        setContent(element, markup);
    }
}

QByteArray XmlDocument::bytes() const {
    QByteArray result;
    qsizetype copied = 0;
    for (const auto& [begin, edit] : edits_) {
        // An edit within something that has been removed goes with it.
        if (begin >= copied) {
            result += bytes_.mid(copied, begin - copied) + edit.text;
            copied = edit.end;
        }
    }
    return result + bytes_.mid(copied);
}

} // namespace turnstone::io
