#include "core/sheets/table_interpreter.hpp"

#include "core/base/text.hpp"
#include "core/model/ranges.hpp"
#include "core/sheets/distance_columns.hpp"
#include "core/sheets/plausibility.hpp"
#include "core/sheets/sheet_wording.hpp"
#include "core/sheets/stated_values.hpp"
#include "core/soil/sounding.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

/// What a wrong unit would explain of written resistivities that are so many times the calculated ones.
Message likelyCauseOf(double factor) {
    const auto about = [factor](double value) { return std::abs(std::log(factor / value)) < 0.06; };
    return about(metresPerFoot) ? phrase("as they would be if the spacings were really in feet")
           : about(1 / metresPerFoot)
               ? phrase(
                     "as they would be if the spacings were really in metres, or the resistivities in Ω·ft")
           : about(100) ? phrase("as they would be if they were really in Ω·cm")
           : about(100 * metresPerFoot)
               ? phrase("as they would be if they were really in Ω·cm and the spacings in feet")
               : phrase("so either a unit is wrong or one of the two must be left out");
}

class SoundingInterpreter {
public:
    SoundingInterpreter(const SheetTable& table, const SheetOptions& options,
                        const std::vector<ColumnMeaning>& given, SheetReadings& out)
        : table_(table), options_(options), columns_(table, options, given, out),
          settings_(columns_.settings()), titles_(titleWordsOf(table)) {
        settings_.wenner = titles_.contains("wenner") && !titles_.contains("schlumberger");
    }

    TableReadings read() {
        columns_.settleMultiplier();
        settlePlaces();
        settleGapFactor();
        dropWhatIsNotNeeded();
        const Indices unnamed = columns_.settleUnnamed(Role::Resistivity);
        columns_.settleUnits();
        columns_.checkScale();
        const Indices open = columns_.settleDecimalSigns();
        TableReadings readings;
        if (!columns_.doubted() && hasReadings()) {
            settleProbeDepth();
            settleDistances(columns_, titles_.contains("schlumberger"));
        }
        if (!columns_.doubted() && settleArray()) {
            settleDecimalSign(open);
            readings = readTable(table_, settings_);
            settleProfile(readings);
            checkUnnamed(unnamed, readings);
            crossCheck(readings);
            checkGeometricFactors(readings);
        }
        for (const std::size_t column : columns_.doubted() ? unnamed : Indices())
            columns_[column] = {};
        columns_.finish(readings.columnsUsed, readings.rowsUsed);
        return readings;
    }

private:
    using Indices = TableColumns::Indices;

    /// The four positions say everything, so distances that were worked out from them are not needed.
    void settlePlaces() {
        const Indices places = columns_.where(isPlace);
        if (places.empty())
            return;
        for (const Role role : {Role::PlaceA, Role::PlaceB, Role::PlaceM, Role::PlaceN})
            if (!columns_.has(role))
                return columns_.ask(
                    phrase("there must be a column for the position of each of the four probes"));
        for (const std::size_t i : columns_.where([](Role role) {
                 return isProbeDistance(role) || role == Role::GapFactor || role == Role::Centre;
             }))
            columns_.ignore(i);
        // not shown
        static const QRegularExpression across(R"(^(y ?[abmn]|[abmn] ?y|y ?[cp][12]|[cp][12] ?y)$)");
        for (std::size_t i = 0; i < table_.columns.size(); ++i)
            if (columns_.heading(i).words.contains(across) && !columns_.settled(i) && !columns_.constant(i))
                return columns_.ask(phrase("{} varies, so the positions may not be distances along the line",
                                           columns_.named({i})));
        const auto numbered = [&](std::size_t i) {
            return columns_.lacksUnit(i) &&
                   std::ranges::all_of(columns_.numbers(i), [](const CellNumber& number) {
                       return number.withPoint == std::round(number.withPoint);
                   });
        };
        if (options_.electrodeSpacing) {
            settings_.placeStep = *options_.electrodeSpacing;
            for (const std::size_t i : places)
                columns_[i].unit = unitsFor(Role::Spacing).data();
        } else if (std::ranges::all_of(places, numbered) &&
                   !(columns_.hasRaw() && columns_.has(Role::Resistivity))) {
            columns_.ask(
                phrase(
                    "{} could hold the probes' positions, in a unit that is not given, or only their numbers",
                    columns_.named(places)),
                "--electrode-spacing", "--length-unit");
        }
    }

    /// A column "n" may number the rows, or give the gap between the probes as so many times a.
    void settleGapFactor() {
        for (const std::size_t i : columns_.having(Role::GapFactor)) {
            const Indices spacings = columns_.having(Role::Spacing);
            std::set<double> distinct;
            for (const CellNumber& number :
                 spacings.empty() ? std::vector<CellNumber>() : columns_.numbers(spacings[0]))
                distinct.insert(number.withPoint);
            const bool ones =
                columns_.constant(i) && !columns_.numbers(i).empty() && columns_.numbers(i)[0].withPoint == 1;
            const bool rowNumbers =
                !spacings.empty() && columns_.counts(i) && 2 * distinct.size() > columns_.numbers(i).size();
            if (columns_.settled(i) || spacings.empty() ||
                columns_.where(isProbeDistance).size() > spacings.size() || ones || rowNumbers)
                columns_.ignore(i);
            else if (!titles_.contains("schlumberger") &&
                     !(columns_.hasRaw() && columns_.has(Role::Resistivity)) && !otherArrayNamed(table_))
                columns_.askAbout({i}, phrase("{} could be the factor n of a Wenner–Schlumberger array, or "
                                              "of another that cannot be fitted",
                                              columns_.named({i})));
        }
    }

    void dropWhatIsNotNeeded() {
        columns_.dropRepeats();
        for (const std::size_t i : columns_.having(Role::ProbeDepth))
            if (columns_.heading(i).bareDepth && !columns_.constant(i))
                columns_.ignore(
                    i,
                    message("depth_not_of_probes",
                            "The depth in {} varies from row to row, so it is not taken as the probe depth.",
                            columns_.named({i})));
        // Where the array stood matters only if it was moved and set out again in the same way.
        for (const std::size_t i : columns_.having(Role::Centre))
            if (const Indices spacings = columns_.where(locatesReading);
                spacings.empty() || columns_.constant(i) || !repeats(spacings[0]))
                columns_.ignore(i);
        if (options_.quantity && columns_.hasRaw() && columns_.has(Role::Resistivity))
            for (const std::size_t i : columns_.where(isMeasurement))
                if ((columns_[i].role == Role::Resistivity) != (options_.quantity == Role::Resistivity))
                    columns_.ignore(i);
        columns_.dropUncheckableRatio();
    }

    bool repeats(std::size_t column) const {
        std::set<double> seen;
        return std::ranges::any_of(columns_.numbers(column), [&](const CellNumber& number) {
            return !seen.insert(number.withPoint).second;
        });
    }

    bool hasReadings() {
        const Indices spacings = columns_.where(locatesReading);
        if (spacings.empty())
            columns_.ask(phrase("no heading says which column holds the probe spacing"));
        else if (!columns_.hasRaw() && !columns_.has(Role::Resistivity))
            columns_.ask(phrase("no column holds a resistance, a voltage and a current, or a resistivity"));
        else if (const auto array = otherArrayNamed(table_);
                 array && !columns_.settled(spacings[0]) && !columns_.has(Role::PlaceA))
            columns_.ask(phrase(
                "the sheet says “{}”, but only Wenner and Schlumberger readings can be fitted", *array));
        else if (isProfileAtOneSpacing(spacings))
            columns_.ask(phrase(
                "the sheet seems to be a profile at one spacing, which cannot be fitted, with the place "
                "along the line in {}",
                columns_.named(spacings)));
        return !columns_.doubted();
    }

    bool isProfileAtOneSpacing(const Indices& spacings) const {
        // not shown
        static const QRegularExpression oneSpacing(
            R"((constant|fixed) (sep|spac)|profiling|\b(a ?=|spacing[ :=]+)\s*\d)");
        return spacings.size() == 1 && !columns_.settled(spacings[0]) && titles_.contains(oneSpacing) &&
               columns_[spacings[0]].role == Role::Spacing &&
               columns_.heading(spacings[0]).words.startsWith("dist");
    }

    /// From the user or a title, and then from any row of text that changes it.
    void settleStatedMn(const SheetUnit* ofSpacings) {
        const auto halfOf = [&](const Stated& stated) {
            if (stated.value && !ranges::halfMn.objection(*stated.value / 2))
                columns_.note(message("mn_from_title",
                                      "The potential probe spacing (MN) is taken as {}, from “{}”.",
                                      asLength(*stated.value), stated.text));
            else
                columns_.ask(phrase("the potential probe spacing (MN) is not clear from “{}”, and needs a "
                                    "column of its own unless it is constant",
                                    stated.text),
                             "--mn");
            return stated.value.value_or(0) / 2;
        };
        if (options_.mn)
            settings_.halfMn = *options_.mn / 2;
        else if (const auto stated = statedMn(table_, ofSpacings))
            settings_.halfMn = halfOf(*stated);
        for (const auto& [row, stated] : statedChangesOfMn(table_, ofSpacings))
            settings_.halfMnFrom[row] = halfOf(stated);
        for (const std::size_t i : columns_.where(isMeasurement))
            if (const auto stated = mnIn(table_.columns[i].text, ofSpacings))
                settings_.halfMnOf[i] = halfOf(*stated);
    }

    bool settleArray() {
        // not shown
        static const QRegularExpression multipleOfA(R"(^(3 ?a|1 5 ?a|3 ?a ?/ ?2)$)");
        settings_.wenner = settings_.wenner ||
                           columns_.heading(columns_.where(locatesReading)[0]).words.contains(multipleOfA);
        const bool remarked = remarksAmong(table_).join(' ').contains("schlum");
        const Indices plain = columns_.having(Role::Spacing);
        const bool complete = columns_.has(Role::PlaceA) || columns_.has(Role::GapFactor) ||
                              columns_.has(Role::HalfMn) || columns_.has(Role::FullMn) ||
                              (columns_.has(Role::Gap) && !columns_.where(isSpacing).empty());
        if (complete && options_.mn)
            columns_.note(message("mn_not_used", "The sheet gives the potential probe spacing (MN) for each "
                                                 "reading, so the one that was entered is not used."));
        if (!complete && (plain.empty() || options_.mn || !settings_.wenner))
            settleStatedMn(columns_[columns_.where(locatesReading)[0]].unit);
        const bool stated = !settings_.halfMnOf.empty() || settings_.halfMn || !settings_.halfMnFrom.empty();
        const bool resolved = !plain.empty() && (columns_.settled(plain[0]) || columns_.has(Role::GapFactor));
        if (!plain.empty() &&
            ((options_.mn && !complete) || (!resolved && remarked) ||
             (!resolved && (stated || titles_.contains("schlumberger")) && !titles_.contains("wenner"))))
            columns_.askAbout(
                plain, phrase("the readings seem to be from a Schlumberger array, so {} could be AB/2, AB or "
                              "the Wenner spacing a",
                              columns_.named(plain)));
        else if (plain.empty() && !complete && !stated && !settings_.wenner && !columns_.doubted() &&
                 (columns_.hasRaw() || columns_.has(Role::Gap)))
            columns_.ask(phrase("the potential probe spacing (MN) is needed to convert these resistances to "
                                "resistivities"),
                         "--columns", "--mn");
        return !columns_.doubted();
    }

    void settleProbeDepth() {
        const std::optional<Stated> stated = statedProbeDepth(table_);
        if (options_.probeDepth || !stated || columns_.has(Role::ProbeDepth) || !columns_.hasRaw()) {
            settings_.probeDepth = options_.probeDepth.value_or(0);
        } else if (stated->value && stated->unit != nullptr &&
                   !ranges::probeDepth.objection(*stated->value)) {
            settings_.probeDepth = *stated->value;
            columns_.note(message("probe_depth_from_title",
                                  "The probe depth, {} {}, is taken from the sheet's title.",
                                  figureText(*stated->value / stated->unit->size), stated->unit->symbol));
        } else {
            columns_.note(message("probe_depth_unread", "The title mentions a probe depth that could not be "
                                                        "read, so the readings are not corrected for it."));
        }
    }

    /// By which reading of the numbers is plausible.
    void settleDecimalSign(Indices open) {
        std::erase_if(open, [&](std::size_t i) { return columns_[i].role == Role::Ignored; });
        if (open.empty())
            return;
        TableSettings withComma = settings_;
        for (const std::size_t i : open)
            withComma.signs[i] = DecimalSign::Comma;
        const TableReadings byPoint = readTable(table_, settings_);
        const TableReadings byComma = readTable(table_, withComma);
        const auto agrees = [](const TableReadings& readings) {
            return !mismatchIn(readings.crossChecks).general && !mismatchIn(readings.ratioChecks).general;
        };
        const std::size_t most =
            std::max(observationsOf(byPoint.traverses).size(), observationsOf(byComma.traverses).size());
        const bool same = byPoint.traverses == byComma.traverses;
        const bool point = (same || plausible(byPoint, most)) && (agrees(byPoint) || !agrees(byComma));
        const bool comma = (same || plausible(byComma, most)) && (agrees(byComma) || !agrees(byPoint));
        const auto hasCommas = [&](std::size_t i) {
            return std::ranges::any_of(columns_.numbers(i), [](const CellNumber& number) {
                return number.withComma < number.withPoint;
            });
        };
        if (comma && !point)
            settings_.signs = withComma.signs;
        else if (point == comma && !same && (!table_.byCommas || std::ranges::any_of(open, hasCommas)))
            columns_.askDecimalSign(open[0]);
    }

    void settleProfile(TableReadings& readings) {
        constexpr std::size_t mostSoundings = 20;
        // not shown
        static const QRegularExpression titled(
            R"(\b(2 ?-?d|ert)\b|tomograph|imaging|profiling|pseudo ?-?section)");
        std::set<double> centres;
        bool moved = false;
        for (const auto& [setting, places] : readings.centres) {
            centres.insert(places.begin(), places.end());
            moved = moved || places.size() > 1;
        }
        if (!moved) {
            if (titles_.contains(titled))
                columns_.note(message("profile",
                                      "The title speaks of a 2D profile. The fit assumes horizontal layers, "
                                      "so it hides any change in the soil along the line."));
            return;
        }
        TableSettings apart = settings_;
        apart.byCentre = true;
        TableReadings soundings =
            centres.size() <= mostSoundings ? readTable(table_, apart) : TableReadings();
        const bool split = !soundings.traverses.empty() &&
                           std::ranges::all_of(soundings.traverses,
                                               [](const Traverse& one) { return one.readings.size() >= 3; });
        columns_.note(sentences(
            {message("profile",
                     "The sheet is a 2D profile, with the array moved to {} places along the line, and not "
                     "one sounding.",
                     centres.size()),
             split
                 ? phrase("Each place becomes a traverse of its own. Fit each one, and design for the worst.")
                 : phrase("One layered model averages them all, and hides any change in the soil along the "
                          "line.")}));
        if (split)
            readings = std::move(soundings);
    }

    void checkUnnamed(const Indices& unnamed, const TableReadings& readings) {
        if (unnamed.empty())
            return;
        if (std::ranges::all_of(readings.traverses, tooSteepForResistances))
            columns_.note(message("resistivity_assumed",
                                  "The figures in {} are taken as apparent resistivity. As resistances, they "
                                  "would increase with spacing faster than any soil allows.",
                                  columns_.named(unnamed)));
        else
            columns_.ask(phrase("{} could hold resistance or apparent resistivity", columns_.named(unnamed)),
                         "--quantity");
    }

    void crossCheck(const TableReadings& readings) {
        const auto asymmetric =
            static_cast<std::size_t>(std::ranges::count(readings.leftOut, "not_symmetric", &LeftOut::id));
        if (asymmetric > 0 && readings.traverses.empty())
            columns_.ask(phrase("the positions in {} are not those of a Wenner or Schlumberger array, and no "
                                "other can be fitted",
                                columns_.named(columns_.where(isPlace))));
        columns_.checkResistances(readings.ratioChecks);
        const Mismatch off = mismatchIn(readings.crossChecks);
        if (off.general)
            columns_.ask(
                phrase(
                    "the resistivities in {} are about {} times those calculated from the measurements, {}",
                    columns_.named(columns_.having(Role::Resistivity)), Quantity{off.factor},
                    likelyCauseOf(off.factor)),
                "--quantity", "--columns");
        else if (!off.places.isEmpty())
            columns_.note(message("resistivity_disagrees",
                                  "The resistivity written in {} does not match the measurement beside it. "
                                  "The measurement is used.",
                                  off.places.join(", ")));
        if (readings.mnAssumed)
            columns_.note(message("mn_assumed", "No potential probe spacing (MN) is given, so those probes "
                                                "are assumed to be very close together."));
    }

    /// A sheet's own K shows a wrong unit or a wrong MN as a written resistivity would.
    void checkGeometricFactors(const TableReadings& readings) {
        // not shown
        static const QRegularExpression heading(
            R"(^(k|kf|k factor|geometri\w* (factor|constant)( k)?|2 ?(pi|π) ?a)$)");
        const Indices spacings = columns_.where(locatesReading);
        for (std::size_t i = 0;
             i < table_.columns.size() && readings.crossChecks.empty() && spacings.size() == 1; ++i) {
            if (columns_.settled(i) || !columns_.hasRaw() || !columns_.heading(i).words.contains(heading))
                continue;
            std::vector<double> ratios;
            for (const auto& [row, factor] : readings.geometricFactors)
                if (const auto written = scanNumber(table_.rows[row][i]);
                    written && !written->ambiguous() && written->withPoint > 0)
                    ratios.push_back(written->withPoint / factor);
            if (ratios.size() < 3)
                continue;
            std::ranges::sort(ratios);
            const double usual = ratios[ratios.size() / 2];
            // It may be in any unit, but must keep in step with the spacings, bar a slip at either extreme.
            const bool feet = std::abs(std::log(usual / metresPerFoot)) < 0.03 ||
                              std::abs(std::log(usual / (100 * metresPerFoot))) < 0.03;
            if (feet || ratios[ratios.size() - 2] > 1.5 * ratios[1])
                columns_.ask(
                    phrase("the geometric factors in {} do not match the spacings, {}", columns_.named({i}),
                           feet ? likelyCauseOf(metresPerFoot) : phrase("so MN or the array must be wrong")));
        }
    }

    const SheetTable& table_;
    const SheetOptions& options_;
    TableColumns columns_;
    TableSettings& settings_;
    QString titles_;
};

} // namespace

TableReadings interpretTable(const SheetTable& table, const SheetOptions& options,
                             const std::vector<ColumnMeaning>& given, SheetReadings& out) {
    return SoundingInterpreter(table, options, given, out).read();
}

} // namespace earthmat
