#include "ui/document/live_fit.hpp"

#include "core/soil/fit.hpp"
#include "core/wording/message.hpp"

namespace earthmat {

namespace {

/// Whether they differ in which readings are used, and in nothing else.
bool onlyUseDiffers(Survey one, Survey other) {
    const bool same = one == other;
    for (Survey* survey : {&one, &other})
        for (Traverse& traverse : survey->traverses)
            for (SoilReading& reading : traverse.readings)
                reading.excluded = false;
    return !same && one == other;
}

} // namespace

LiveFit::LiveFit(Document& document) : document_(document) {
    connect(&document, &Document::designChanged, this, &LiveFit::follow);
    connect(&document, &Document::edited, this, [this](const Design& before) {
        if (!survey_.model.layers.empty() && onlyUseDiffers(before.survey, survey_))
            startFit(document_.revision());
    });
    for (const Worker* worker : {&fitter_, &appraiser_})
        connect(worker, &Worker::failed, this, [this](const QString& cause) {
            obstacle_ = say("The soil model cannot be fitted: {}.", cause);
            Q_EMIT changed();
        });
    follow();
}

void LiveFit::fit() {
    startFit(std::nullopt);
}

void LiveFit::startFit(std::optional<quint64> after) {
    obstacle_.clear();
    fitter_.start([this, after, survey = survey_](const Monitor& monitor) -> Worker::Delivery {
        return [this, after, model = fitSoil(survey, monitor)] {
            const auto change = [&](Design& design) { design.survey.model = model; };
            if (const auto cause = after ? document_.amend(*after, say("Fit Soil"), change)
                                         : document_.edit(say("Fit Soil"), change))
                obstacle_ = say("The soil model cannot be fitted: {}.", *cause);
            Q_EMIT changed();
        };
    });
    Q_EMIT changed();
}

void LiveFit::follow() {
    const Design& design = document_.design();
    if (design.survey == survey_ && wordingOf(design) == wording_)
        return;
    survey_ = design.survey;
    wording_ = wordingOf(design);
    fitter_.cancel();
    appraiser_.cancel();
    appraisal_.reset();
    obstacle_.clear();
    if (!survey_.model.layers.empty())
        appraiser_.start(
            [this, survey = survey_, units = wording_.units](const Monitor& monitor) -> Worker::Delivery {
                return [this, appraisal = appraise(survey, units, monitor)] {
                    appraisal_ = appraisal;
                    Q_EMIT changed();
                };
            });
    Q_EMIT changed();
}

} // namespace earthmat
