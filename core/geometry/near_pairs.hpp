#pragma once

#include "core/base/vec.hpp"

#include <numeric>
#include <vector>

namespace earthmat {

/// Calls `visit(i, j)`, with i < j, for each pair of boxes that come within `reach` in both x and y.
template <class Visit>
void forEachNearPair(const std::vector<Box>& boxes, double reach, Visit visit) {
    std::vector<std::size_t> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return boxes[i].low.x; });
    for (std::size_t at = 0; at < order.size(); ++at) {
        const Box box = boxes[order[at]].grown(reach);
        for (std::size_t next = at + 1; next < order.size() && boxes[order[next]].low.x <= box.high.x;
             ++next) {
            const Box& other = boxes[order[next]];
            if (other.low.y <= box.high.y && other.high.y >= box.low.y)
                visit(std::min(order[at], order[next]), std::max(order[at], order[next]));
        }
    }
}

} // namespace earthmat
