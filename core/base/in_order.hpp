#pragma once

#include "core/base/parallel.hpp"

#include <atomic>
#include <thread>

namespace earthmat {

/// As `parallelFor`, for a few long tasks: they start in order, and the share that is done is reported.
inline void forEachInOrder(std::size_t count, const Monitor& monitor,
                           const std::function<void(std::size_t)>& body) {
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<std::size_t> started = 0;
    std::atomic<std::size_t> done = 0;
    parallelFor(count, monitor, [&](std::size_t) {
        body(started++);
        const double share = static_cast<double>(++done) / static_cast<double>(count);
        if (std::this_thread::get_id() == caller)
            monitor.report(share);
    });
}

} // namespace earthmat
