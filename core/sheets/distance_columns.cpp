#include "core/sheets/distance_columns.hpp"

#include "core/sheets/table_rows.hpp"
#include "core/soil/sounding.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

using Group = TableColumns::Indices;
using Roles = std::vector<Role>;

constexpr std::size_t mostDistances = 5;
constexpr std::size_t mostRowsTried = 60;
/// For a spacing that was converted and rounded.
constexpr double sameLength = 0.03;

bool mostOf(std::size_t count, std::size_t all) {
    return all > 0 && 5 * count >= 4 * all;
}

/// What each distance is, as so much of AB/2 and so much of MN/2.
Vec2 partsOf(Role role) {
    return role == Role::HalfAb   ? Vec2{1, 0}
           : role == Role::FullAb ? Vec2{2, 0}
           : role == Role::HalfMn ? Vec2{0, 1}
           : role == Role::FullMn ? Vec2{0, 2}
                                  : Vec2{1, -1};
}

struct Candidates {
    Roles roles;
    /// Its heading says only that it is some distance.
    bool vague = false;
    /// Alone, it would be the Wenner spacing.
    bool plain = false;
};

Candidates candidatesFor(const TableColumns& columns, std::size_t column) {
    // not shown
    static const QRegularExpression inner(R"(\b(inner|innen|interior|intern[oae]|potential|p1?)\b)");
    static const QRegularExpression outer(R"(\b(outer|aussen|exterior|extern[oae]|current|c1?)\b)");
    static const QRegularExpression halved(R"(\b(half|cent(er|re)|middle|mid ?point|mitte)\b)");
    static const QRegularExpression whole("spac|separa|abstand|ecart");
    static const QRegularExpression symbolL(R"(\bl$)");
    static const QRegularExpression symbolA(R"(^a$|\b(wenner|spacing a|a spacing)\b)");
    const Role role = columns[column].role;
    const QString& words = columns.heading(column).words;
    if (role != Role::Spacing)
        return {{role}};
    if (columns.settled(column))
        return {{Role::FullMn}, false, true};
    if (words.contains(inner) && !words.contains(outer))
        return {words.contains(halved)  ? Roles{Role::HalfMn}
                : words.contains(whole) ? Roles{Role::FullMn}
                                        : Roles{Role::FullMn, Role::HalfMn}};
    if (words.contains(outer) && !words.contains(inner))
        return {words.contains(halved)  ? Roles{Role::HalfAb}
                : words.contains(whole) ? Roles{Role::FullAb, Role::Gap}
                                        : Roles{Role::FullAb, Role::Gap, Role::HalfAb}};
    if (words.contains(halved))
        return {{Role::HalfAb, Role::HalfMn}};
    if (words.contains(symbolL))
        return {{Role::HalfAb, Role::FullAb}};
    if (words.contains(symbolA))
        return {{Role::FullMn, Role::Gap, Role::HalfAb}, true, true};
    return {{Role::FullMn, Role::Gap, Role::HalfAb, Role::FullAb, Role::HalfMn}, true, true};
}

/// The distances of each traverse that stands beside others: those with no measurement between them.
std::vector<Group> groupsOf(const TableColumns& columns) {
    std::vector<Group> groups(1);
    bool measured = false;
    for (const std::size_t i :
         columns.where([](Role role) { return isProbeDistance(role) || isMeasurement(role); })) {
        const bool distance = isProbeDistance(columns[i].role);
        if (distance && std::exchange(measured, false) && !groups.back().empty())
            groups.emplace_back();
        if (distance)
            groups.back().push_back(i);
        measured = !distance;
    }
    // Distances on both sides of the only measurements.
    if (groups.size() == 2 && !measured && columns.where(isMeasurement).front() > groups[0].back()) {
        std::ranges::copy(groups[1], std::back_inserter(groups[0]));
        groups.pop_back();
    }
    return groups;
}

/// For each row that has them all, the distances in metres as they are written.
std::vector<std::vector<double>> distancesIn(const TableColumns& columns, const Group& group) {
    std::vector<std::vector<double>> rows;
    std::vector<double> last(group.size());
    for (std::size_t index = 0; index < columns.table().rows.size() && rows.size() < mostRowsTried; ++index) {
        const TableRow row(columns.table(), columns.settings(), index);
        bool any = false;
        for (std::size_t k = 0; k < group.size(); ++k)
            if (const auto value = row.valueIfAny(group[k], ranges::halfMn)) {
                const Role role = columns[group[k]].role;
                last[k] = *value * (role == Role::FullAb || role == Role::FullMn ? 2 : 1);
                any = true;
            }
        if (any && std::ranges::min(last) > 0)
            rows.push_back(last);
    }
    return rows;
}

/// One way to take the columns, and the arrays that it makes of the rows.
struct Layout {
    Roles roles;
    /// The two columns, within the group, that the others follow from.
    std::size_t first = 0;
    std::size_t second = 0;
    std::vector<Spread> spreads;
    bool wenner = false;

    bool sameAs(const Layout& other) const {
        const auto alike = [](const Spread& a, const Spread& b) {
            return std::abs(a.halfAb / b.halfAb - 1) < 2 * sameLength &&
                   std::abs(a.halfMn / b.halfMn - 1) < 4 * sameLength;
        };
        return std::ranges::equal(spreads, other.spreads, alike);
    }
};

/// Nothing unless most rows make an array that all their distances agree on.
std::optional<Layout> layoutBy(const Roles& roles, const std::vector<std::vector<double>>& rows) {
    Layout layout{roles};
    const auto determinant = [&] {
        const Vec2 a = partsOf(roles[0]);
        const Vec2 b = partsOf(roles[layout.second]);
        return a.x * b.y - a.y * b.x;
    };
    while (layout.second < roles.size() && determinant() == 0)
        ++layout.second;
    if (layout.second == roles.size())
        return std::nullopt;
    const Vec2 a = partsOf(roles[0]);
    const Vec2 b = partsOf(roles[layout.second]);
    std::size_t sound = 0;
    std::size_t wenner = 0;
    for (const std::vector<double>& row : rows) {
        const Spread spread{(row[0] * b.y - a.y * row[layout.second]) / determinant(),
                            (a.x * row[layout.second] - row[0] * b.x) / determinant()};
        bool agrees = spread.halfMn > 0.002 * spread.halfAb && spread.halfMn < 0.7 * spread.halfAb;
        for (std::size_t k = 0; k < roles.size(); ++k)
            agrees = agrees && std::abs(dot(partsOf(roles[k]), Vec2{spread.halfAb, spread.halfMn}) / row[k] -
                                        1) < sameLength;
        if (agrees)
            layout.spreads.push_back(spread);
        sound += agrees ? 1 : 0;
        wenner += agrees && std::abs(spread.halfAb / (3 * spread.halfMn) - 1) < sameLength ? 1 : 0;
    }
    layout.wenner = mostOf(wenner, rows.size());
    return mostOf(sound, rows.size()) ? std::optional(layout) : std::nullopt;
}

/// Those that differ in more than name.
std::vector<Layout> layoutsOf(const std::vector<Candidates>& candidates,
                              const std::vector<std::vector<double>>& rows) {
    std::size_t ways = 1;
    for (const Candidates& one : candidates)
        ways *= one.roles.size();
    std::vector<Layout> layouts;
    for (std::size_t way = 0; way < ways; ++way) {
        Roles roles;
        for (std::size_t rest = way; const Candidates& one : candidates)
            roles.push_back(one.roles[std::exchange(rest, rest / one.roles.size()) % one.roles.size()]);
        if (const auto layout = layoutBy(roles, rows);
            layout &&
            std::ranges::none_of(layouts, [&](const Layout& other) { return other.sameAs(*layout); }))
            layouts.push_back(*layout);
    }
    return layouts;
}

/// The columns that a layout does not need become Ignored.
void apply(const Layout& layout, const Group& group, const std::vector<Candidates>& candidates,
           std::vector<ColumnMeaning>& meanings) {
    std::optional<std::size_t> spacing;
    for (std::size_t k = group.size(); layout.wenner && k-- > 0;)
        if (layout.roles[k] == Role::FullMn || layout.roles[k] == Role::Gap)
            spacing = !spacing || candidates[k].plain || !candidates[*spacing].plain ? k : spacing;
    for (std::size_t k = 0; k < group.size(); ++k)
        if (spacing ? k == spacing : k == layout.first || k == layout.second)
            meanings[group[k]].role = spacing ? Role::Spacing : layout.roles[k];
        else
            meanings[group[k]] = {Role::Ignored};
}

bool matchesResistivities(const TableColumns& columns, const Layout& layout, const Group& group,
                          const std::vector<Candidates>& candidates) {
    TableSettings trial = columns.settings();
    apply(layout, group, candidates, trial.columns);
    const TableReadings readings = readTable(columns.table(), trial);
    return !readings.crossChecks.empty() && !mismatchIn(readings.crossChecks).general;
}

/// An AB and an MN that are named as such need no working out.
bool settledByName(TableColumns& columns, const Group& group) {
    const auto count = [&](Role half, Role full) {
        return std::ranges::count_if(
            group, [&](std::size_t i) { return columns[i].role == half || columns[i].role == full; });
    };
    if (count(Role::HalfAb, Role::FullAb) != 1 || count(Role::HalfMn, Role::FullMn) != 1)
        return false;
    for (const std::size_t i : group)
        if (columns[i].role == Role::Spacing || columns[i].role == Role::Gap)
            columns.ignore(i);
    return true;
}

/// One distance that is not the Wenner spacing, written twice: in two units, or as AB and as AB/2.
bool settledAsRepeats(TableColumns& columns, const Group& group,
                      const std::vector<std::vector<double>>& rows) {
    const auto outer = [&](std::size_t i) {
        return columns[i].role == Role::HalfAb || columns[i].role == Role::FullAb;
    };
    Group rest;
    std::optional<std::size_t> first;
    for (std::size_t k = 0; k < group.size(); ++k) {
        const auto agrees = [&](const std::vector<double>& row) {
            return std::abs(row[k] / partsOf(columns[group[k]].role).x *
                                partsOf(columns[group[*first]].role).x / row[*first] -
                            1) < sameLength;
        };
        if (outer(group[k]) && first && mostOf(std::ranges::count_if(rows, agrees), rows.size()))
            columns.ignore(group[k]);
        else
            rest.push_back(group[k]);
        first = !first && outer(group[k]) ? k : first;
    }
    return rest.size() == 1 && group.size() > 1;
}

void settleGroup(TableColumns& columns, const Group& group, bool titledSchlumberger) {
    std::vector<Candidates> candidates;
    for (const std::size_t i : group)
        candidates.push_back(candidatesFor(columns, i));
    if (group.size() == 1) {
        if (columns[group[0]].role == Role::Spacing && !candidates[0].plain &&
            !(columns.settings().wenner && candidates[0].roles == Roles{Role::FullMn}))
            columns.askAbout(
                group, phrase("{} could be the Wenner spacing a, AB/2, AB or MN", columns.named(group)));
        return;
    }
    const auto rows = distancesIn(columns, group);
    std::vector<Layout> layouts =
        group.size() <= mostDistances ? layoutsOf(candidates, rows) : std::vector<Layout>();
    // One heading in two units is one distance, or else a mistake.
    for (std::size_t k = 1; k < group.size(); ++k)
        if (columns.heading(group[k]).words == columns.heading(group[k - 1]).words &&
            columns[group[k]].unit != columns[group[k - 1]].unit && !columns.settled(group[k]) &&
            !columns.settled(group[k - 1]) &&
            !mostOf(std::ranges::count_if(rows,
                                          [k](const std::vector<double>& row) {
                                              return std::abs(row[k] / row[k - 1] - 1) < sameLength;
                                          }),
                    rows.size()))
            layouts.clear();
    if (layouts.empty() && settledAsRepeats(columns, group, rows))
        return;
    const auto keep = [&](auto test) {
        if (std::ranges::any_of(layouts, test))
            std::erase_if(layouts, std::not_fn(test));
        return std::ranges::any_of(layouts, test);
    };
    const bool confirmed =
        keep([&](const Layout& one) { return matchesResistivities(columns, one, group, candidates); });
    // Distances do not keep Wenner's proportions in every row by chance.
    const bool wenner = !titledSchlumberger && keep([](const Layout& one) { return one.wenner; });
    if (layouts.size() != 1 ||
        !(confirmed || wenner || std::ranges::none_of(candidates, &Candidates::vague))) {
        columns.askAbout(group, phrase("it is not clear which probes the distances in {} are between",
                                       columns.named(group)));
        return;
    }
    apply(layouts[0], group, candidates, columns.settings().columns);
    std::vector<Message> meanings;
    for (const std::size_t i : group)
        if (columns[i].role != Role::Ignored)
            meanings.push_back(phrase("{} as “{}”", columns.named({i}), titleIn(roleNames, columns[i].role)));
    if (layouts[0].spreads.size() < rows.size())
        columns.note(message("distances_disagree",
                             "In some rows, the distances in {} do not agree with each other. Check them.",
                             columns.named(group)));
    columns.note(
        layouts[0].wenner
            ? message("distances_settled", "The distances make a Wenner array, taking {}.", listed(meanings))
            : message("distances_settled", "The distances make a Schlumberger array, taking {}.",
                      listed(meanings)));
}

} // namespace

void settleDistances(TableColumns& columns, bool titledSchlumberger) {
    for (const Group& group : groupsOf(columns))
        if (!std::ranges::all_of(group, [&](std::size_t i) { return columns.settled(i); }) &&
            !settledByName(columns, group))
            settleGroup(columns, group, titledSchlumberger);
}

} // namespace earthmat
