#pragma once

#include "core/base/shared_list.hpp"
#include "core/model/criteria.hpp"
#include "core/model/fault.hpp"
#include "core/model/ground.hpp"
#include "core/model/layout.hpp"
#include "core/model/records.hpp"

#include <map>

namespace earthmat {

/// Everything a study needs, in SI units and degrees. A plain value that is cheap to copy.
struct Design {
    std::string title;
    double frequency = 50;
    Soil soil;
    std::optional<Surfacing> surface;
    SharedList<Grid> grids;
    SharedList<Conductor> conductors;
    SharedList<Rod> rods;
    SharedList<Probe> probes;
    std::vector<Fault> faults;
    std::vector<ParallelPath> parallelPaths;
    std::optional<Criteria> criteria;
    std::vector<Risk> risks;
    std::vector<EarthTest> earthTests;
    bool operator==(const Design&) const = default;
};

/// Files that travel with a design, by their name within the project file.
using Attachments = std::map<std::string, std::shared_ptr<const std::string>>;

struct Project {
    Design design;
    Attachments attachments;
};

} // namespace earthmat
