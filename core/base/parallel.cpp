#include "core/base/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>

#include <optional>

namespace earthmat {

void setThreadLimit(int threads) {
    static std::optional<tbb::global_control> limit;
    limit.reset();
    if (threads > 0)
        limit.emplace(tbb::global_control::max_allowed_parallelism, threads);
}

void parallelFor(std::size_t count, const Monitor& monitor, const std::function<void(std::size_t)>& body) {
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t index) {
        monitor.checkpoint();
        body(index);
    });
}

} // namespace earthmat
