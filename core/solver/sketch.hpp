#pragma once

#include "core/solver/converge.hpp"
#include "core/solver/factored_mesh.hpp"

namespace earthmat {

/// As the `sketch` of converge.hpp. It updates the solution of `factored` if that differs little, and
/// otherwise puts its own there.
std::optional<ConvergedSolution> sketch(const std::shared_ptr<const GreenFunction>& soil,
                                        const Network& network, const std::vector<VoltageSearch>& searches,
                                        std::shared_ptr<const FactoredMesh>& factored,
                                        const Monitor& monitor = {});

} // namespace earthmat
