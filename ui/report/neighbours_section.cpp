#include "core/assessment/third_parties.hpp"
#include "core/results/probe_voltages.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

void addThirdParties(Content& content, const Study& study) {
    const Units units = study.design.display.units;
    std::vector<Row> rows{{say("Third party"), say("Result"), say("Potential and limit"),
                           say("Highest at, {}", siteUnit(units).symbol), say("Worst case")}};
    for (const auto& [party, worst] : thirdPartyFigures(study)) {
        rows.push_back({joined({verbatim(party->name), titleIn(thirdPartyKindNames, party->kind)}, "\n"),
                        resultCell(*worst.check), figuresText(*worst.check), placeCell(*worst.check, units),
                        caseLabel(study, worst.where)});
        rows.push_back({worst.check->note});
    }
    if (rows.size() == 1)
        return;
    content.section(say("Third parties"));
    content.paragraph(
        say("Each figure is the highest potential of the surface there, to remote earth. It does not include "
            "induced voltages, nor what a metallic service carries from the site."));
    content.table({28, 15, 21, 17, 19}, rows);
}

void addProbeResults(Content& content, const Study& study) {
    if (study.design.probes.empty())
        return;
    const std::vector<Case> cases = casesOf(study);
    const auto shareOf = [](double volts, std::optional<double> limit) {
        return std::pair(limit ? volts / *limit : 0, volts);
    };
    const bool several = cases.size() > 1;
    std::vector<Row> rows{{say("Probe"), say("Touch voltage"), say("Step voltage")}};
    bool anyOutOfReach = false;
    for (std::size_t i = 0; i < study.design.probes.size(); ++i) {
        const Case touch = worstCase(study, [&](const FaultResult& fault) {
            return shareOf(fault.probeVoltages[i].touch, fault.probeVoltages[i].limits.touch);
        });
        const Case step = worstCase(study, [&](const FaultResult& fault) {
            return shareOf(fault.probeVoltages[i].step.value_or(0), fault.probeVoltages[i].limits.step);
        });
        anyOutOfReach = anyOutOfReach || !touch.fault->probeVoltages[i].withinReach;
        rows.push_back(
            {say("“{}” {}", study.design.probes[i].name, study.design.probes[i].at),
             joined(
                 {touchAtProbe(touch.fault->probeVoltages[i]), several ? caseLabel(study, touch) : Message()},
                 "\n"),
             joined({stepAtProbe(step.fault->probeVoltages[i]), several ? caseLabel(study, step) : Message()},
                    "\n")});
    }
    if (anyOutOfReach)
        rows.push_back({say("A touch voltage in brackets is to the main electrode, at a place where no metal "
                            "is drawn within reach.")});
    content.section(say("Touch and step voltages at the probes"));
    content.table({40, 30, 30}, rows);
}

} // namespace earthmat
