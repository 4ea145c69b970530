#include "ui/paint/confidence_chart.hpp"
#include "ui/paint/sweep_chart.hpp"
#include "ui/report/sections.hpp"

namespace earthmat {

void addConfidence(Content& content, const Report& report) {
    content.chapter(say("Sensitivity"));
    content.section(say(phrase("Fault current and clearance time").inUs("Fault current and clearing time")));
    content.paragraph(say("The current and the duration of each fault were varied in turn, to find the "
                          "largest at which the design passes every check in every season."));
    std::vector<std::string> sentences;
    sentences.reserve(report.headroom.size());
    for (const Headroom& room : report.headroom)
        sentences.push_back(room.text());
    content.bullets(sentences);

    for (const SweepResult& swept : report.sweeps) {
        content.section(say(swept.title()));
        content.paragraph(say(swept.account()));
        addChart(content, say("{}, in the worst fault and season.", swept.title()), sweepChart(swept));
    }

    content.section(say("Soil model"));
    const Confidence& confidence = report.confidence;
    if (confidence.outcomes.empty())
        return content.paragraph(confidence.obstacle);
    content.paragraph(
        say("Many soil models fit the same readings. The design was solved in a sample of them, each with as "
            "many layers as the model in use and a fit that is as good as the best at about 95 % confidence. "
            "Sloping ground and uneven layers are not covered."));
    content.bullets(confidence.sentences(report.study.design.display.units));
    addChart(content, say("Results in soil models that fit the readings about equally well."),
             confidenceChart(confidence));
}

} // namespace earthmat
