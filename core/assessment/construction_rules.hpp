#pragma once

#include "core/assessment/study_result.hpp"

// The rules of construction. A design that breaks one may still pass, but says so.

namespace earthmat {

inline constexpr double usualLongestMesh = 30;
inline constexpr double usualMeshRatio = 3;

/// In the order of `ConstructionRule`, for a study whose faults have been assessed. None without criteria.
std::vector<ConstructionFinding> constructionFindings(const Study& study);

/// Those of the depth, the rods, the meshes and the connections, which need only the drawing.
std::vector<ConstructionFinding> layoutFindings(const Design& design, const Network& network);

/// With its name, and no figure yet.
ConstructionFinding newFinding(const Design& design, ConstructionRule rule, std::string_view clause,
                               std::string_view unit);

/// For scripts: "met", "not met", "waived" or "not checked". It is `marked`.
std::string_view outcomeText(const ConstructionFinding& finding);

/// "0.400 m < 0.500 m"; or for connections, which are counted, "1 < 2".
Message figuresOf(const ConstructionFinding& finding);

/// Its figures, its place, its notes and its waiver, as sentences.
Message findingAccount(const ConstructionFinding& finding);

/// "Not met: Rod spacing. Waived: Depth of burial." Empty if none is broken.
Message brokenRules(const Study& study);

} // namespace earthmat
