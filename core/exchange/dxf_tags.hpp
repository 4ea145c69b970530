#pragma once

#include "core/exchange/drawing.hpp"
#include "core/exchange/dxf_sheet.hpp"
#include "core/model/design.hpp"

// What Earthmat writes on an entity so that it reads back as the same metal. Its place in plan is always
// taken from the entity, so that it can be moved in a CAD program.

namespace earthmat {

DxfTags tagsOf(const Conductor& conductor);
DxfTags tagsOf(const Rod& rod);
DxfTags tagsOf(const Plate& plate);
/// Less its grading conductor, which is written as the conductors it is.
DxfTags tagsOf(const Fence& fence);
DxfTags tagsOf(const Bond& bond);

/// For line work that only illustrates, such as posts, zones and dimensions. It never reads back as metal.
DxfTags detailTags();
bool isDetail(const DrawnItem& item);

/// Earthmat's own data on an entity and on its vertices, by key.
std::map<std::string, std::string> tagsOn(const DxfEntity& entity);

/// For an item that is only part of its entity, so that `objectOf` refuses what held for the whole.
void markAsCut(DrawnItem& item);

using TaggedObject = std::variant<Conductor, Rod, Plate, Fence, Bond>;

/// Without an id. Throws InputError, naming the line, if the tags are damaged or no longer fit the entity.
TaggedObject objectOf(const DrawnItem& item);

/// One for each point. They are not taken from z, which flattening or moving the drawing changes.
std::vector<double> tagDepths(const DrawnItem& item);

} // namespace earthmat
