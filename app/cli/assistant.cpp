#include "app/cli/assistant.hpp"

#include "app/cli/console.hpp"
#include "core/assistant/confidence.hpp"
#include "core/assistant/headroom.hpp"
#include "core/assistant/optimiser.hpp"
#include "core/assistant/remedies.hpp"

#include "core/assistant/many_cases.hpp"
#include "core/io/files.hpp"
#include "core/io/json_output.hpp"
#include "core/io/project_file.hpp"
#include "core/io/result_json.hpp"

#include <fmt/core.h>

namespace earthmat::cli {

namespace {

Json quantitiesJson(const Quantities& quantities) {
    return {{"conductor_length", quantities.conductor},
            {"rod_length", quantities.rod},
            {"rods", quantities.rods},
            {"joints", quantities.joints},
            {"surfacing_volume", quantities.surfacing},
            {"backfill_volume", quantities.backfill}};
}

Json candidateJson(const Candidate& candidate) {
    Json out{{"cost", candidate.cost}, {"margin", candidate.margin}, {"resistance", candidate.resistance}};
    out.update(quantitiesJson(candidate.quantities));
    out.erase("surfacing_volume");
    out["breaks"] = jsonList(candidate.breaches,
                             [](const Breach& breach) { return nameIn(practiceNames, breach.rule).key; });
    out["changes"] = say(candidate.changes);
    return out;
}

/// The layout's own result, as `solve` would print it, with the search under "optimise".
Json optimumJson(const Optimum& optimum) {
    Json out = optimum.best ? Json::parse(writeResultJson(optimum.best->study))
                            : Json{{"format", "earthmat-result"},
                                   {"version", 1},
                                   {"verdict", optimum.original ? "fail" : "incomplete"}};
    out["optimise"] = {{"found", optimum.best.has_value()},
                       {"binding", optimum.best ? optimum.best->candidate.binding : optimum.obstacle},
                       {"tried", optimum.search.tried},
                       {"original", optimum.original ? candidateJson(*optimum.original) : Json()},
                       {"best", optimum.best ? candidateJson(optimum.best->candidate) : Json()},
                       {"front", jsonList(optimum.search.front, candidateJson)}};
    return out;
}

Json remedyJson(const Remedy& remedy) {
    const auto figures = [](const Check& check) {
        return Json{{"max", valueOrNull(check.value)}, {"limit", valueOrNull(check.limit)}};
    };
    return {{"key", remedy.key},
            {"title", remedy.title},
            {"verdict", keyOf(remedy.verdict)},
            {"remarks", remedy.remarks},
            {"epr", remedy.rise},
            {"touch", figures(remedy.touch)},
            {"step", figures(remedy.step)},
            {"added", quantitiesJson(remedy.added)},
            {"cost", valueOrNull(remedy.cost)},
            {"parts", remedy.parts},
            {"serves", remedy.serves()}};
}

Json confidenceJson(const Confidence& confidence) {
    const auto spread = [](const ValueSpread& values) {
        return Json{{"lowest", values.lowest}, {"median", values.median}, {"highest", values.highest}};
    };
    if (confidence.outcomes.empty())
        return {};
    return {{"soils", confidence.outcomes.size()},
            {"passing", confidence.passing},
            {"resistance", spread(confidence.resistance)},
            {"touch", spread(confidence.touch)},
            {"next_spacing", valueOrNull(confidence.nextSpacing)},
            {"narrowing", confidence.narrowing}};
}

Json headroomJson(const Headroom& room) {
    return {{"fault", room.fault},
            {"largest_current", valueOrNull(room.largestCurrent)},
            {"longest_duration", valueOrNull(room.longestDuration)}};
}

Message candidateText(const Candidate& candidate) {
    return phrase("{}, with a margin of {}: {}", costText(candidate.cost, candidate.design),
                  asPercent(candidate.margin, 1),
                  quantitiesText(candidate.quantities, candidate.design.display.units));
}

Message outcomeOf(const Remedy& remedy) {
    return remedy.verdict == Verdict::Pass && !remedy.serves()
               ? phrase("passes, but falls short of what is asked")
               : fromMarked(headlineOf(remedy.verdict));
}

void printRemedy(const Remedy& remedy, const Design& design) {
    const std::string added = quantitiesText(remedy.added, design.display.units);
    printLine(say("{}: {}", remedy.title, outcomeOf(remedy)));
    printLine("  " +
              say("Touch voltage {}, step voltage {}", figuresOf(remedy.touch), figuresOf(remedy.step)));
    printLine("  " + (remedy.cost && design.prices.given()
                          ? say("Adds {}, at a cost of {}", added, costText(*remedy.cost, design))
                          : say("Adds {}", added)));
    for (const std::string& remark : {remedy.shortfall, remedy.unpriced})
        if (!remark.empty())
            printLine("  " + remark);
}

SearchRules withFlags(SearchRules rules, const OptimiseFlags& flags) {
    rules.margin = flags.marginPercent ? *flags.marginPercent / 100 : rules.margin;
    for (const auto& [rule, flag] : {std::pair(&rules.largestMesh, flags.largestMesh),
                                     {&rules.longestRod, flags.longestRod},
                                     {&rules.targetResistance, flags.targetResistance},
                                     {&rules.equipmentReach, flags.equipmentReach},
                                     {&rules.deepest, flags.deepest},
                                     {&rules.largestDifference, flags.largestDifference}})
        *rule = flag ? flag : *rule;
    if (flags.relaxed.contains(Practice::MeshLength))
        rules.largestMesh = flags.largestMesh;
    rules.relaxed.insert(flags.relaxed.begin(), flags.relaxed.end());
    rules.varies.insert(flags.varies.begin(), flags.varies.end());
    rules.aims.insert(flags.aims.begin(), flags.aims.end());
    rules.inEverySoil = rules.inEverySoil || flags.inEverySoil;
    return rules;
}

/// Names each remedy on standard error as it is found, since the list comes only when its order is known.
std::function<void(const RemedyList&)> printedRemedies(const Design& design) {
    return [wording = wordingOf(design), said = std::set<std::string>()](const RemedyList& found) mutable {
        for (const Remedy& remedy : found.remedies) {
            const Message news = !remedy.provisional
                                     ? phrase("found: {}: {}", remedy.title, outcomeOf(remedy))
                                 : remedy.promising ? phrase("checking: {}", remedy.title)
                                                    : Message();
            if (const std::string line = news.text(wording); !line.empty() && said.insert(line).second)
                fmt::print(stderr, "{}\n", line);
        }
    };
}

} // namespace

int optimise(const Arguments& arguments, const OptimiseFlags& flags) {
    const QString output = QString::fromStdString(arguments.output);
    // Said now, and not after the search.
    if (!isProjectPath(output) && !isBareDesignPath(output))
        throw InputError(arguments.output, say("the name must end in .earthmat or .json"));
    Project project = openProject(arguments.input);
    project.design.search = withFlags(project.design.search, flags);
    const Optimum optimum = namingFile(QString::fromStdString(arguments.input),
                                       [&] { return earthmat::optimise(project.design, printedProgress()); });
    if (optimum.best) {
        std::ranges::for_each(optimum.best->study.warnings, printWarning);
        if (const std::string caution = optimum.best->candidate.caution(); !caution.empty())
            printWarning(caution);
        project.design = optimum.best->study.asDrawn();
        saveProject(project, output);
    }
    if (arguments.json) {
        fmt::print("{}\n", optimumJson(optimum).dump(2));
    } else if (optimum.best) {
        printStudy(optimum.best->study, false);
        printLine("\n" + say(counted(optimum.search.tried, "The search tried {} layout.",
                                     "The search tried {} layouts.")));
        printLine(say("As drawn: {}", candidateText(optimum.original.value())));
        printLine(say("Cheapest: {}", candidateText(optimum.best->candidate)));
        if (const std::string account = optimum.best->candidate.account(optimum.original); !account.empty())
            printLine(account);
        printLine(say("Wrote {}", arguments.output));
    } else {
        printLine(optimum.obstacle);
        printLine(say("Nothing was written."));
    }
    return optimum.best ? exitDone : exitNotPassed;
}

int advise(const Arguments& arguments, const OptimiseFlags& flags) {
    Design design = openProject(arguments.input).design;
    design.search = withFlags(design.search, flags);
    if (arguments.terminology)
        design.display.terminology = arguments.terminology;
    setWordingInForce(wordingOf(design));
    const Monitor progress = printedProgress();
    const auto inFile = [&](const auto& work) {
        return namingFile(QString::fromStdString(arguments.input), work);
    };
    const RemedyList found =
        inFile([&] { return findRemedies(design, progress.part(0, 0.6), printedRemedies(design)); });
    ResponseCache cache;
    const Study study = inFile([&] { return decidingStudyOf(design, progress.part(0.6, 0.7), &cache); });
    std::ranges::for_each(study.warnings, printWarning);
    const std::vector<Headroom> headroom = findHeadroom(design, progress.part(0.7, 0.8), &cache);
    const Confidence confidence = findConfidence(design, progress.part(0.8, 1), &cache);
    if (arguments.json) {
        const Json out{{"format", "earthmat-advice"},
                       {"version", 1},
                       {"verdict", keyOf(study.verdict)},
                       {"remedies", jsonList(found.remedies, remedyJson)},
                       {"useless", found.useless},
                       {"notes", found.notes},
                       {"headroom", jsonList(headroom, headroomJson)},
                       {"confidence", confidenceJson(confidence)}};
        fmt::print("{}\n", out.dump(2));
    } else {
        printLine(sayMarked(headlineOf(study.verdict)) + ". " + verdictReason(study) + "\n");
        for (const Remedy& remedy : found.remedies)
            printRemedy(remedy, design);
        for (const std::string& title : found.useless)
            printLine(say("Tried, with no improvement: {}", title));
        for (const std::string& note : found.notes)
            printLine(note);
        for (const Headroom& room : headroom)
            printLine(room.text());
        for (const std::string& sentence :
             headroom.empty() ? std::vector<std::string>() : confidence.sentences(design.display.units))
            printLine(sentence);
    }
    return study.verdict == Verdict::Pass ? exitDone : exitNotPassed;
}

} // namespace earthmat::cli
