#pragma once

#include "core/exchange/drawing.hpp"
#include "core/exchange/placement.hpp"

namespace earthmat {

/// The boundary that the XCLIP command gives one use of a block.
struct DxfClip {
    /// In its own coordinates. Empty if it cannot be read.
    std::vector<Vec2> boundary;
    /// Whether it hides its inside.
    bool inverted = false;
    /// The heights between which the block shows.
    double back = -std::numeric_limits<double>::infinity();
    double front = std::numeric_limits<double>::infinity();
    Placement toBlock;
};

class DxfClipper {
public:
    explicit DxfClipper(const DxfFile& file) : file_(file) {}

    /// Null if the insertion has none, or if it is switched off.
    const DxfClip* clipOf(const DxfEntity& insert);

    /// Leaves of a block, put in the drawing by `place`, only what shows, and counts the rest as skipped.
    /// What is on the boundary shows. A symbol or a text goes by its one point.
    void apply(const DxfClip& clip, const Placement& place, Drawing& block);

private:
    const DxfFile& file_;
    /// By the handle of the insertion's dictionary.
    std::map<std::string, std::optional<DxfClip>> known_;
    std::size_t work_ = 0;
    std::size_t pieces_ = 0;
};

} // namespace earthmat
