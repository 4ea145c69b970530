#pragma once

#include "ui/document/tool_kinds.hpp"
#include "ui/editor/tool.hpp"

namespace earthmat {

// Each gives null for a kind that is not its own.

/// Tools that add objects through points.
std::unique_ptr<Tool> makeDrawingTool(ToolKind kind, const ToolContext& context);
/// Equipment with its doors and mats, concrete, and rows of piles.
std::unique_ptr<Tool> makePlantTool(ToolKind kind, const ToolContext& context);
/// Notes, dimensions, measuring and fitting a background.
std::unique_ptr<Tool> makeMarkupTool(ToolKind kind, const ToolContext& context);
/// A hazard, and a test's lead route.
std::unique_ptr<Tool> makeRecordTool(ToolKind kind, const ToolContext& context);
/// The places of the fault that is shown.
std::unique_ptr<Tool> makeFaultTool(ToolKind kind, const ToolContext& context);
/// Tools that work on the line under the pointer.
std::unique_ptr<Tool> makePickingTool(ToolKind kind, const ToolContext& context);
/// Tools that move or copy the selection, and Paste.
std::unique_ptr<Tool> makeTransformTool(ToolKind kind, const ToolContext& context);

/// As the options' rule for rods says.
std::vector<Rod> rodsByRule(const Path& path, const ToolOptions& options, const Rod& pattern);

} // namespace earthmat
