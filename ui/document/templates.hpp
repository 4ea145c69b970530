#pragma once

#include "core/model/design.hpp"
#include "core/model/ranges.hpp"

#include <span>

// The kinds of site that the start page can lay out from a few numbers.

namespace earthmat {

struct TemplateInput {
    /// Names its field.
    const char* key;
    /// These two are `marked`.
    std::string_view label;
    std::string_view help;
    Range range;
    /// What it starts as: a length that is round in each system, or the same count twice.
    double metres = 0;
    double feet = 0;

    bool isCount() const { return range.unit.empty(); }
};

using TemplateSizes = std::vector<double>;

struct DesignTemplate {
    /// It is `marked`.
    std::string_view title;
    std::vector<TemplateInput> inputs;
    /// Adds its objects, made like the drawing defaults.
    void (*layOut)(Design& design, const Design& patterns, const TemplateSizes& sizes);
    /// What the form starts with, until the designer gives the site's own.
    bool surfaced = false;
    double current = 0;
    double duration = 0;

    TemplateSizes usualSizes(Units units) const;
};

/// The first is a plain grid.
std::span<const DesignTemplate> designTemplates();

/// Puts the template's objects in place of the design's own.
void layOut(Design& design, const DesignTemplate& site, const TemplateSizes& sizes);

} // namespace earthmat
