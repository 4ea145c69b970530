#include "core/sheets/table_series.hpp"

namespace earthmat {

namespace {

using Indices = std::vector<std::size_t>;

constexpr std::array companionRoles{
    Role::HalfMn, Role::FullMn,    Role::Gap,        Role::GapFactor,  Role::PlaceB,       Role::PlaceM,
    Role::PlaceN, Role::Centre,    Role::ProbeDepth, Role::Multiplier, Role::TraverseName, Role::CurrentProbe,
    Role::Share,  Role::Reactance, Role::Frequency,  Role::LeadAngle};

/// Traverses side by side each have a block of columns, about a spacing of its own.
class Blocks {
public:
    explicit Blocks(const std::vector<ColumnMeaning>& columns) : columns_(columns) {
        spacings = columnsOf({Role::Spacing, Role::HalfAb, Role::FullAb, Role::PlaceA});
        if (spacings.empty())
            spacings = columnsOf({Role::Gap, Role::Share});
        const Indices measurements = columnsOf({Role::Resistance, Role::Voltage, Role::Resistivity});
        trailing_ = !measurements.empty() && measurements.front() < spacings.front() &&
                    measurements.back() < spacings.back();
    }

    Indices spacings;

    Indices within(std::size_t block, Role role) const {
        Indices found = columnsOf({role});
        std::erase_if(found, [&](std::size_t column) { return blockOf(column) != block; });
        return found;
    }

    /// One such column serves every block, and one for each may stand on either side of its spacing.
    Indices serving(std::size_t block, Role role) const {
        const Indices found = columnsOf({role});
        return found.size() <= 1                 ? found
               : found.size() == spacings.size() ? Indices{found[block]}
                                                 : within(block, role);
    }

private:
    Indices columnsOf(std::initializer_list<Role> roles) const {
        Indices found;
        for (std::size_t column = 0; column < columns_.size(); ++column)
            if (std::ranges::count(roles, columns_[column].role) > 0)
                found.push_back(column);
        return found;
    }

    /// Each spacing has the columns after it, or before it if the sheet starts with a measurement.
    std::size_t blockOf(std::size_t column) const {
        const auto before =
            static_cast<std::size_t>(std::ranges::lower_bound(spacings, column) - spacings.begin());
        return trailing_ ? std::min(before, spacings.size() - 1) : std::max<std::size_t>(before, 1) - 1;
    }

    const std::vector<ColumnMeaning>& columns_;
    bool trailing_ = false;
};

void addSeriesOfBlock(const SheetTable& table, const Blocks& blocks, std::size_t block,
                      std::vector<Series>& all) {
    const Indices resistances = blocks.within(block, Role::Resistance);
    const Indices voltages = blocks.within(block, Role::Voltage);
    const Indices currents = blocks.serving(block, Role::Current);
    const Indices resistivities = blocks.within(block, Role::Resistivity);
    const bool raw = !resistances.empty() || (!voltages.empty() && !currents.empty());
    const std::size_t count = !raw                  ? resistivities.size()
                              : resistances.empty() ? voltages.size()
                                                    : resistances.size();
    std::map<Role, Indices> companions;
    for (const Role role : companionRoles)
        companions[role] = blocks.serving(block, role);
    for (std::size_t k = 0; k < count; ++k) {
        const auto own = [&](const Indices& found) {
            return found.size() == count ? Series::Column(found[k]) : Series::Column();
        };
        Series series{.spacing = blocks.spacings[block],
                      .resistance = own(resistances),
                      .resistivity = own(resistivities)};
        if (own(voltages) && !currents.empty()) {
            series.voltage = own(voltages);
            series.current = currents[std::min(k, currents.size() - 1)];
        }
        for (const auto& [role, found] : companions)
            if (!found.empty() && std::ranges::count(blocks.spacings, found.front()) == 0)
                series.companions[role] = found[std::min(k, found.size() - 1)];
        if (!series.resistivity)
            series.sharedResistivities = resistivities;
        const SheetTable::Column& heading = table.columns[series.measured()];
        const bool ownTitle =
            heading.over != table.columns[blocks.spacings[0]].over || blocks.spacings.size() > 1;
        series.name = ownTitle && readHeading(heading.over).role == Role::Unknown && !heading.over.isEmpty()
                          ? heading.over
                      : count > 1 ? heading.text
                                  : QString();
        all.push_back(series);
    }
}

} // namespace

std::vector<Series> seriesOf(const SheetTable& table, const std::vector<ColumnMeaning>& columns) {
    const Blocks blocks(columns);
    std::vector<Series> all;
    for (std::size_t block = 0; block < blocks.spacings.size(); ++block)
        addSeriesOfBlock(table, blocks, block, all);
    return all;
}

std::vector<bool> columnsUsedBy(const std::vector<Series>& series, std::size_t columns) {
    std::vector<bool> used(columns);
    for (const Series& one : series) {
        for (const Series::Column column :
             {Series::Column(one.spacing), one.resistance, one.voltage, one.current, one.resistivity})
            if (column)
                used[*column] = true;
        for (const auto& [role, column] : one.companions)
            used[column] = true;
        for (const std::size_t column : one.sharedResistivities)
            used[column] = true;
    }
    return used;
}

} // namespace earthmat
