#include "core/model/construction.hpp"

namespace earthmat {

namespace {

bool isBlankText(const std::string& text) {
    return text.find_first_not_of(" \t\r\n") == std::string::npos;
}

} // namespace

std::string Construction::waiverOf(ConstructionRule rule) const {
    const auto found = std::ranges::find(waivers, rule, &Waiver::rule);
    return found == waivers.end() || isBlankText(found->reason) ? std::string() : found->reason;
}

void Construction::waive(ConstructionRule rule, const std::string& reason) {
    std::erase_if(waivers, [rule](const Waiver& waiver) { return waiver.rule == rule; });
    if (!isBlankText(reason))
        waivers.push_back({rule, reason});
    std::ranges::sort(waivers, {}, &Waiver::rule);
}

ChecklistEntry Construction::entryFor(ChecklistItem item) const {
    const auto found = std::ranges::find(checklist, item, &ChecklistEntry::item);
    return found != checklist.end() ? *found : ChecklistEntry{item};
}

void Construction::enter(const ChecklistEntry& entry) {
    std::erase_if(checklist, [&](const ChecklistEntry& other) { return other.item == entry.item; });
    if (entry != ChecklistEntry{entry.item})
        checklist.push_back(entry);
    std::ranges::sort(checklist, {}, &ChecklistEntry::item);
}

} // namespace earthmat
