#pragma once

#include "core/base/vec.hpp"
#include "core/model/size_limit.hpp"

#include <QByteArray>

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace earthmat {

/// In the file, and again once its blocks are expanded.
inline constexpr SizeLimit entityLimit{2000000, marked("entities in the drawing")};
inline constexpr SizeLimit dxfLineLimit{40000000, marked("lines in the file")};
inline constexpr SizeLimit dxfValueLimit{10000, marked("bytes in one line")};

/// A code and its value: two lines of a DXF file.
struct DxfGroup {
    int code = 0;
    std::string_view value;
    /// The value's line in the file.
    std::size_t line = 0;

    /// Throws InputError, naming the line, if the value is not one.
    double number() const;
    /// With the format's escapes undone.
    std::string text() const;
};

struct DxfEntity {
    std::string_view type;
    std::size_t line = 0;
    std::span<const DxfGroup> groups;
    /// Of a POLYLINE.
    std::vector<DxfEntity> vertices;
    /// Of an INSERT.
    std::vector<DxfEntity> attributes;
    /// From the code 101 on. They use the same codes as the entity's own, with other meanings.
    std::span<const DxfGroup> embedded;

    double number(int code, double absent = 0) const;
    std::string text(int code) const;
    /// The point whose x has this code.
    Vec3 point(int code) const;
    bool hasFlag(unsigned bit) const;
};

struct DxfBlock {
    Vec3 base;
    std::vector<DxfEntity> entities;
};

/// A DXF file, parsed into entities that are not yet interpreted. Copies share the file's text.
struct DxfFile {
    /// The header's $INSUNITS; zero if it does not say.
    int unitsCode = 0;
    std::vector<DxfEntity> entities;
    /// By `foldedName`.
    std::map<std::string, DxfBlock> blocks;
    std::set<std::string> frozenLayers;

    /// What the entities point into.
    std::shared_ptr<const std::string> text;
    std::shared_ptr<const std::vector<DxfGroup>> groups;

    /// The records of the tables, by `foldedName`.
    std::map<std::string, DxfEntity> layers;
    std::map<std::string, DxfEntity> lineTypes;
    /// The header's $LTSCALE.
    double lineTypeScale = 1;
    /// By `foldedName`. Unlike a frozen layer, one that is off does not hide a block's parts on other layers.
    std::set<std::string> offLayers;
    /// Those that a block's clipping boundary may be kept in, by the `foldedName` of their handles.
    std::map<std::string, DxfEntity> objects;
};

/// Throws InputError naming the line and the cause; the caller names the file. A binary file has the lines
/// that it would have as ASCII.
DxfFile parseDxf(const QByteArray& bytes);

[[noreturn]] void refuseCutShortDxf();

/// The names of layers and blocks are the same in any letter case.
std::string foldedName(const std::string& name);

/// The inverse of `DxfGroup::text`: plain ASCII that every version of the format can hold.
std::string escapeDxfText(std::string_view text);

} // namespace earthmat
