// NO-TRANSLATION: its strings are the format's codes.
#include "core/exchange/dxf_text.hpp"

#include "core/io/text_encoding.hpp"

#include <QRegularExpression>

#include <array>

namespace earthmat {

namespace {

constexpr const char* letterEscapes = R"(\\U\+[0-9A-Fa-f]{4}|\\M\+[1-5][0-9A-Fa-f]{4})";
constexpr const char* lineCodes = R"(|%%\d{3}|%%[cdpuokCDPUOK%]|\^[@-_ ])";
constexpr const char* paragraphCodes = R"(|\\S(?:\\.|[^;\\])*+;|\\[Ffp][^;]*+;)"
                                       R"(|\\[ACcHQTW][-+]?[\d.]*(?:[eE][-+]?\d+)?[xX]?;?)"
                                       R"(|\\[PNX~LlOoKk\\{}]|[{}])";

/// In one pass, so that what a code stands for is never taken for another code.
template <class Meaning>
QString withCodesReplaced(const QString& text, const QRegularExpression& codes, Meaning meaning) {
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : codes.globalMatch(text)) {
        plain += text.mid(done, match.capturedStart() - done);
        plain += meaning(match.captured(), plain);
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

QString escapedLetter(const QString& escape) {
    if (escape[1] == 'U')
        return QChar(escape.right(4).toUShort(nullptr, 16));
    // The fourth is Johab, which ICU lacks.
    constexpr std::array<std::string_view, 5> pages{"Shift_JIS", "Big5", "windows-949", "", "GBK"};
    const std::string page(pages.at(escape[3].digitValue() - 1));
    return page.empty()
               ? QString(QChar::ReplacementCharacter)
               : QString::fromStdString(decodeAs(QByteArray::fromHex(escape.right(4).toLatin1()), page));
}

QString percentSign(const QString& name) {
    if (name.size() == 3)
        return name.toInt() < ' ' ? QString() : QChar(name.toInt());
    const qsizetype sign = QString("cdp%").indexOf(name.toLower());
    return sign < 0 ? QString() : QString("Ø°±%").at(sign);
}

/// A fraction or a tolerance, on one line. With one part, it is a superscript or a subscript.
QString unstacked(const QString& stack, const QString& before) {
    static const QRegularExpression marks(QString(letterEscapes) + R"(|\\.|\^ ?|[/#])");
    const QString parts = withCodesReplaced(stack, marks, [](const QString& mark, const QString&) {
        return mark[0] != '\\' ? QString('\n') : mark.size() == 2 ? mark.right(1) : escapedLetter(mark);
    });
    const QStringList levels = parts.split('\n', Qt::SkipEmptyParts);
    // One and a half must not read as eleven halves.
    const bool apart = levels.size() > 1 && !before.isEmpty() && before.back().isDigit();
    return (apart ? " " : "") + levels.join('/');
}

QString meaningOfCode(const QString& code, const QString& before) {
    if (code.size() == 1)
        return {}; // a brace
    if (code[0] == '%')
        return percentSign(code.mid(2));
    if (code[0] == '^')
        return code[1] == ' ' ? "^" : code[1] == 'I' ? " " : code[1] == 'J' ? "\n" : "";
    switch (code[1].toLatin1()) {
    case 'U':
    case 'M':
        return escapedLetter(code);
    case 'P':
    case 'N':
    case 'X':
        return "\n";
    case '~':
        return " ";
    case '\\':
    case '{':
    case '}':
        return code.right(1);
    case 'S':
        return unstacked(code.mid(2).chopped(1), before);
    default:
        return {};
    }
}

} // namespace

std::string unescapedDxfText(std::string_view raw) {
    if (raw.find('\\') == std::string_view::npos)
        return std::string(raw);
    static const QRegularExpression escapes(letterEscapes);
    return withCodesReplaced(QString::fromUtf8(raw), escapes, meaningOfCode).toStdString();
}

std::string shownDxfText(std::string_view raw, bool paragraphs) {
    static const QRegularExpression inLine(QString(letterEscapes) + lineCodes);
    static const QRegularExpression inParagraphs(inLine.pattern() + paragraphCodes);
    return withCodesReplaced(QString::fromUtf8(raw), paragraphs ? inParagraphs : inLine, meaningOfCode)
        .toStdString();
}

} // namespace earthmat
