#include "core/exchange/dxf_file.hpp"

#include "core/base/input_error.hpp"
#include "core/exchange/dxf_binary.hpp"
#include "core/exchange/dxf_text.hpp"
#include "core/io/files.hpp"
#include "core/wording/message.hpp"

#include <QRegularExpression>
#include <fmt/core.h>

#include <charconv>

namespace earthmat {

namespace {

constexpr SizeLimit dxfVertexLimit{4000000, marked("vertices of polylines")};
constexpr SizeLimit dxfBlockLimit{200000, marked("blocks")};

std::string lineName(std::size_t line) {
    return say("line {}", line);
}

/// Enough to know it by in a message.
std::string startOf(std::string_view text) {
    return fmt::format("{:.30}", text);
}

template <class Number>
std::optional<Number> readNumber(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// Takes the next line off the text, without the spaces around it unless they count.
std::string_view takeLine(std::string_view& rest, bool spacesCount = false) {
    const std::size_t end =
        std::ranges::find_if(rest, [](char letter) { return letter == '\r' || letter == '\n'; }) -
        rest.begin();
    std::string_view line = rest.substr(0, end);
    rest.remove_prefix(std::min(rest.size(), end + (rest.substr(end).starts_with("\r\n") ? 2 : 1)));
    if (spacesCount)
        return line;
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return line.substr(0, line.find_last_not_of(" \t") + 1);
}

std::size_t linesIn(std::string_view text) {
    std::size_t count = 1;
    for (std::size_t i = 1; i < text.size(); ++i)
        count += text[i] == '\r' || (text[i] == '\n' && text[i - 1] != '\r') ? 1 : 0;
    return count;
}

/// Up to and including the one that ends the file.
std::vector<DxfGroup> readGroups(std::string_view rest) {
    const std::size_t lines = linesIn(rest);
    dxfLineLimit.check(lines);
    std::vector<DxfGroup> groups;
    groups.reserve(lines / 2 + 2);
    for (std::size_t line = 1; !rest.empty(); line += 2) {
        std::string_view codeText = takeLine(rest);
        for (; codeText.empty() && !rest.empty(); ++line)
            codeText = takeLine(rest);
        if (codeText.empty())
            break;
        const auto code = readNumber<int>(codeText);
        if (!code)
            throw InputError(lineName(line),
                             say("expected a DXF group code, but found “{}”", startOf(codeText)));
        // A long MTEXT is cut into groups anywhere, even at a space.
        const bool runsOn = *code == 3 || (*code == 1 && !groups.empty() && groups.back().code == 3);
        groups.push_back({*code, takeLine(rest, runsOn), line + 1});
        if (dxfValueLimit.passedBy(groups.back().value.size()))
            dxfValueLimit.refuse(lineName(line + 1));
        if (*code == 0 && groups.back().value == "EOF")
            return groups;
    }
    if (groups.empty() || groups.back().value != "ENDSEC")
        refuseCutShortDxf();
    groups.push_back({0, "EOF"});
    return groups;
}

struct DxfTally {
    std::size_t entities = 0;
    std::size_t vertices = 0;
};

void addEntity(std::vector<DxfEntity>& list, const DxfEntity& entity, DxfTally& tally) {
    if (entity.type == "VERTEX" && !list.empty()) {
        dxfVertexLimit.check(++tally.vertices);
        list.back().vertices.push_back(entity);
    } else if (entity.type == "ATTRIB" && !list.empty() && list.back().type == "INSERT") {
        entityLimit.check(++tally.entities);
        list.back().attributes.push_back(entity);
    } else if (entity.type != "SEQEND" && entity.type != "ATTRIB") {
        entityLimit.check(++tally.entities);
        list.push_back(entity);
    }
}

int codePageOf(const QByteArray& bytes) {
    static const QRegularExpression stated(R"(\$DWGCODEPAGE\s+3\s+ANSI_(\d{3,4}))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = stated.match(QString::fromLatin1(bytes.left(4096)));
    return match.hasMatch() ? match.captured(1).toInt() : 1252;
}

template <class Number>
Number settingIn(const DxfEntity& header, std::string_view setting, Number absent) {
    const auto name = std::ranges::find(header.groups, setting, &DxfGroup::value);
    return header.groups.end() - name > 1 ? readNumber<Number>((name + 1)->value).value_or(absent) : absent;
}

void addTableRecord(DxfFile& file, const DxfEntity& record, DxfTally& tally) {
    if (record.type != "LAYER" && record.type != "LTYPE")
        return;
    entityLimit.check(++tally.entities);
    const std::string name = foldedName(record.text(2));
    (record.type == "LAYER" ? file.layers : file.lineTypes)[name] = record;
    if (record.type == "LAYER" && record.hasFlag(1))
        file.frozenLayers.insert(name);
    if (record.type == "LAYER" && record.number(62) < 0)
        file.offLayers.insert(name);
}

void addObjectRecord(DxfFile& file, const DxfEntity& record, DxfTally& tally) {
    if (record.type != "DICTIONARY" && record.type != "SPATIAL_FILTER" && record.type != "XRECORD")
        return;
    entityLimit.check(++tally.entities);
    if (const std::string handle = record.text(5); !handle.empty())
        file.objects[foldedName(handle)] = record;
}

DxfEntity recordOf(const DxfGroup& start, std::span<const DxfGroup> groups) {
    const auto embedded = std::ranges::find(groups, 101, &DxfGroup::code);
    return {start.value, start.line, {groups.begin(), embedded}, {}, {}, {embedded, groups.end()}};
}

std::string textOfDxf(const QByteArray& bytes) {
    std::vector<std::string> unused; // older drawings are meant to be in a code page
    return decodeText(bytes, unused, codePageOf(bytes));
}

} // namespace

double DxfGroup::number() const {
    const auto read = readNumber<double>(value);
    if (!read || !std::isfinite(*read))
        throw InputError(lineName(line), say("expected a number, but found “{}”", startOf(value)));
    return *read;
}

std::string DxfGroup::text() const {
    return unescapedDxfText(value);
}

std::string escapeDxfText(std::string_view text) {
    std::string escaped;
    const QString letters = QString::fromStdString(std::string(text));
    for (qsizetype i = 0; i < letters.size(); ++i) {
        const unsigned code = letters[i].unicode();
        // Carets and per cent signs start codes of their own, and readers trim the spaces at either end.
        const bool plain = code == ' '
                               ? i > 0 && i + 1 < letters.size()
                               : code > ' ' && code < 127 && code != '\\' && code != '^' && code != '%';
        escaped += plain ? std::string(1, static_cast<char>(code)) : fmt::format("\\U+{:04X}", code);
    }
    return escaped;
}

double DxfEntity::number(int code, double absent) const {
    const auto group = std::ranges::find(groups, code, &DxfGroup::code);
    return group != groups.end() ? group->number() : absent;
}

std::string DxfEntity::text(int code) const {
    const auto group = std::ranges::find(groups, code, &DxfGroup::code);
    return group != groups.end() ? group->text() : std::string();
}

Vec3 DxfEntity::point(int code) const {
    return {number(code), number(code + 10), number(code + 20)};
}

bool DxfEntity::hasFlag(unsigned bit) const {
    return (static_cast<unsigned>(std::clamp(number(70), 0.0, 65535.0)) & bit) != 0;
}

std::string foldedName(const std::string& name) {
    return QString::fromStdString(name).toCaseFolded().toStdString();
}

void refuseCutShortDxf() {
    throw InputError(say("the drawing is cut short, so some conductors or rods may be missing; save it "
                         "again from the CAD program"));
}

DxfFile parseDxf(const QByteArray& bytes) {
    if (bytes.startsWith("AC10"))
        throw InputError(
            say("this is a DWG drawing. Open it in the CAD program and use Save As to make a DXF"));
    if (QByteArrayView(bytes).trimmed().isEmpty())
        throw InputError(say("the file is empty"));

    DxfFile file;
    file.text =
        std::make_shared<std::string>(textOfDxf(isBinaryDxf(bytes) ? asciiOfBinaryDxf(bytes) : bytes));
    file.groups = std::make_shared<std::vector<DxfGroup>>(readGroups(*file.text));
    const auto nextRecord = [&](auto from) {
        return std::ranges::find(from, file.groups->end(), 0, &DxfGroup::code);
    };

    DxfTally tally;
    std::string section;
    std::vector<DxfEntity>* target = nullptr;
    for (auto start = nextRecord(file.groups->begin()); start->value != "EOF";
         start = nextRecord(start + 1)) {
        const DxfEntity entity = recordOf(*start, {start + 1, nextRecord(start + 1)});
        if (entity.type == "SECTION") {
            section = entity.text(2);
            target = section == "ENTITIES" ? &file.entities : nullptr;
            if (section == "HEADER") {
                file.unitsCode = settingIn(entity, "$INSUNITS", 0);
                file.lineTypeScale = settingIn(entity, "$LTSCALE", 1.0);
            }
        } else if (entity.type == "BLOCK" && section == "BLOCKS") {
            DxfBlock& block = file.blocks[foldedName(entity.text(2))];
            dxfBlockLimit.check(file.blocks.size());
            block.base = entity.point(10);
            target = &block.entities;
        } else if (section == "TABLES") {
            addTableRecord(file, entity, tally);
        } else if (section == "OBJECTS") {
            addObjectRecord(file, entity, tally);
        } else if (entity.type == "ENDBLK" || entity.type == "ENDSEC") {
            target = nullptr;
        } else if (target != nullptr) {
            addEntity(*target, entity, tally);
        }
    }
    return file;
}

} // namespace earthmat
