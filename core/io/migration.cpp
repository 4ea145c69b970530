#include "core/io/migration.hpp"

#include "core/model/basis.hpp"
#include "core/model/version1_titles.hpp"
#include "core/standards/rules.hpp"

namespace earthmat {

namespace {

void keepMeaning(Design& design) {
    identifyFollowedChecks(design);
    if (design.criteria && rulesOf(design).has(Provision::HandToHandTable))
        design.criteria->handsByTouchLimit = true;
}

} // namespace

void migrateFromVersion1(Design& design) {
    keepMeaning(design);
    for (Alternative& alternative : design.alternatives) {
        Design kept = *alternative.design;
        keepMeaning(kept);
        // Each alternative was solved on its own basis, and may have been kept for that very difference.
        alternative.varies = basisDifferences(kept, design);
        alternative.design = std::make_shared<const Design>(std::move(kept));
    }
}

} // namespace earthmat
