#include "core/exchange/dxf_binary.hpp"

#include "core/exchange/dxf_file.hpp"

#include <QDataStream>
#include <QIODevice>
#include <fmt/core.h>

namespace earthmat {

namespace {

constexpr QByteArrayView binarySentinel("AutoCAD Binary DXF\r\n\x1a\0", 22); // not shown

enum class Stored { Text, Byte, Short, Long, Huge, Real, Chunk };

/// From "Group Code Value Types" in Autodesk's DXF Reference.
Stored storedAs(int code) {
    struct CodeRange {
        int first;
        int last;
        Stored as;
    };
    using enum Stored;
    static constexpr std::array<CodeRange, 20> kinds{{
        {10, 59, Real},    {60, 79, Short},     {90, 99, Long},     {110, 149, Real},    {160, 169, Huge},
        {170, 179, Short}, {210, 239, Real},    {270, 289, Short},  {290, 299, Byte},    {310, 319, Chunk},
        {370, 389, Short}, {400, 409, Short},   {420, 429, Long},   {440, 449, Long},    {450, 459, Long},
        {460, 469, Real},  {1004, 1004, Chunk}, {1010, 1059, Real}, {1060, 1070, Short}, {1071, 1071, Long},
    }};
    const auto* kind = std::ranges::lower_bound(kinds, code, {}, &CodeRange::last);
    return kind != kinds.end() && kind->first <= code ? kind->as : Text;
}

template <class Number>
Number nextBinary(QDataStream& in) {
    Number number{};
    in >> number;
    return number;
}

std::string nextBinaryValue(QDataStream& in, const QByteArray& bytes, int code) {
    switch (storedAs(code)) {
    case Stored::Byte:
        return std::to_string(nextBinary<quint8>(in));
    case Stored::Short:
        return std::to_string(nextBinary<qint16>(in));
    case Stored::Long:
        return std::to_string(nextBinary<qint32>(in));
    case Stored::Huge:
        return std::to_string(nextBinary<qint64>(in));
    case Stored::Real:
        return fmt::format("{}", nextBinary<double>(in));
    case Stored::Chunk:
        in.skipRawData(nextBinary<quint8>(in));
        return {};
    case Stored::Text:
        break;
    }
    const char* start = bytes.constData() + in.device()->pos(); // a QByteArray always ends in a zero
    const std::size_t length = std::strlen(start);
    if (dxfValueLimit.passedBy(length))
        dxfValueLimit.refuse(say("byte {}", in.device()->pos()));
    in.skipRawData(static_cast<int>(length) + 1);
    return QByteArray(start).replace('\r', "^M").replace('\n', "^J").toStdString();
}

} // namespace

bool isBinaryDxf(const QByteArray& bytes) {
    return bytes.startsWith(binarySentinel.first(18));
}

QByteArray asciiOfBinaryDxf(const QByteArray& bytes) {
    if (!bytes.startsWith(binarySentinel))
        throw InputError(say("the binary DXF is damaged at its start; save it again from the CAD program"));
    // A file starts with the code 0, or 999 for a comment. Up to Release 12 a code is one byte, or else 255
    // and then two.
    const QByteArray start = bytes.mid(binarySentinel.size(), 2);
    const bool wideCodes = start == QByteArray(2, '\0') || start == "\xe7\x03";
    constexpr int widens = 255;
    constexpr int highestCode = 1071;

    QDataStream in(bytes);
    in.setByteOrder(QDataStream::LittleEndian);
    in.skipRawData(binarySentinel.size());
    QByteArray text;
    for (std::size_t lines = 2; !in.atEnd(); lines += 2) {
        dxfLineLimit.check(lines);
        const qint64 place = in.device()->pos();
        const int narrow = wideCodes ? widens : nextBinary<quint8>(in);
        const int code = narrow == widens ? nextBinary<quint16>(in) : narrow;
        if (code > highestCode)
            throw InputError(say("byte {}", place),
                             say("expected a DXF group code, but found “{}”", std::to_string(code)));
        const std::string value = nextBinaryValue(in, bytes, code);
        if (in.status() != QDataStream::Ok)
            refuseCutShortDxf();
        text += fmt::format("{}\n{}\n", code, value).c_str();
        if (code == 0 && value == "EOF")
            return text;
    }
    refuseCutShortDxf();
}

} // namespace earthmat
