#include "core/exchange/grid_files.hpp"

#include "core/base/input_error.hpp"
#include "core/io/files.hpp"
#include "core/model/objects.hpp"
#include "core/model/ranges.hpp"
#include "core/model/sizes.hpp"
#include "core/model/validation.hpp"
#include "core/standards/conductor_sizing.hpp"
#include "core/standards/earth_current.hpp"
#include "core/wording/message.hpp"

#include <QDir>
#include <fmt/core.h>

namespace earthmat {

namespace {

constexpr qint64 mostGridMegabytes = 32;

/// GRID has no choice of metal. Its welded joints melt with this one, and its rule for the size is this
/// one's.
constexpr Material gridMetal = Material::HardCopper;
/// GRID's rule for the size, in mm² for each ampere of grid current, whatever the joints and the duration.
constexpr double gridAreaPerAmpere = 11.9e-3;

/// The words of one file in turn, as Pascal's `read` takes them. Each meaning is `marked`.
class GridWords {
public:
    explicit GridWords(const QString& path) : path_(path.toStdString()) {
        std::vector<std::string> unused;
        text_ = QString::fromStdString(
            namingFile(path, [&] { return decodeText(readFile(path, mostGridMegabytes), unused); }));
        // DOS ends a text file at Ctrl+Z.
        if (const qsizetype end = text_.indexOf(QChar(0x1a)); end >= 0)
            text_.truncate(end);
    }

    QString word(std::string_view meaning) {
        if (!advance())
            throw InputError(where(), say("the file ends before {}", fromMarked(meaning)));
        return word_;
    }

    double number(std::string_view meaning) {
        bool read = false;
        const double value = word(meaning).toDouble(&read);
        require(read && std::isfinite(value), meaning);
        return value;
    }

    std::size_t count(std::string_view meaning) {
        const double value = number(meaning);
        require(value >= 0 && value == std::round(value), meaning);
        if (value > static_cast<double>(objectLimit.most))
            objectLimit.refuse(where());
        return static_cast<std::size_t>(value);
    }

    Vec2 place(std::string_view meaning) { return {number(meaning), number(meaning)}; }

    /// About the word last read.
    void require(bool holds, std::string_view wanted) const {
        if (!holds)
            throw InputError(where(), say("expected {}, but found “{}”", fromMarked(wanted), word_.left(30)));
    }

    void requireEnd() {
        require(!advance(), marked("the end of the file, going by the counts on its first line"));
    }

    /// Of the word last read.
    std::string where() const { return say("{}: line {}", path_, line_); }

private:
    /// False at the end of the file.
    bool advance() {
        for (; next_ < text_.size() && text_.at(next_).isSpace(); ++next_)
            line_ += text_.at(next_) == '\n' ? 1 : 0;
        const qsizetype start = next_;
        while (next_ < text_.size() && !text_.at(next_).isSpace())
            ++next_;
        word_ = text_.mid(start, next_ - start);
        return next_ > start;
    }

    std::string path_;
    QString text_;
    qsizetype next_ = 0;
    /// The word last read, and its line.
    QString word_;
    int line_ = 1;
};

GridWords companion(const QFileInfo& dim, const QString& ending) {
    const QString wanted = dim.completeBaseName() + ending;
    QStringList found;
    for (const QString& name : dim.dir().entryList(QDir::Files))
        if (name.compare(wanted, Qt::CaseInsensitive) == 0)
            found << name;
    if (found.size() != 1)
        throw InputError(dim.filePath().toStdString(),
                         found.isEmpty() ? say("GRID's file {} is not in the same folder", wanted)
                                         : say("{} and {} are both in its folder; remove one of them",
                                               found[0], found[1]));
    return GridWords(dim.dir().filePath(found.front()));
}

double readDiameter(GridWords& in) {
    constexpr std::string_view meaning = marked("the conductors' diameter");
    const double diameter = in.number(meaning);
    in.require(diameter > 0, meaning);
    return diameter;
}

HeatingRules readJoints(GridWords& in) {
    const double hottest = in.number(marked("the joints' highest temperature"));
    const std::string hottestAt = in.where();
    constexpr std::string_view types = marked("the joint type, A, B or C");
    const QString type = in.word(types).toUpper();
    in.require(type == "A" || type == "B" || type == "C", types);
    HeatingRules rules{type == "A" ? Joint::Bolted : type == "B" ? Joint::Brazed : Joint::Welded};
    const Sizing usual = sizeConductor(Standard::Ieee80Of1986, rules, gridMetal, 1, 1);
    // GRID saves a zero if its default joints were never confirmed.
    if (hottest == 0 || hottest == usual.finalTemperature)
        return rules;
    if (hottest <= usual.initialTemperature || hottest > usual.finalTemperature)
        throw InputError(hottestAt, say("for joints of type {} the highest temperature must be over {} °C "
                                        "and at most {} °C, but it is {} °C",
                                        type, usual.initialTemperature, usual.finalTemperature, hottest));
    rules.finalTemperature = hottest;
    return rules;
}

/// Raises the heating current if the thermal rating would otherwise ask for less metal than GRID does, and
/// says which of them holds.
Message keepGridsSize(Design& design) {
    Fault& fault = design.faults.front();
    const double whole = heatingCurrent(fault, design.frequency).value();
    const double byGrid = gridAreaPerAmpere * fault.splitFactor * whole;
    const double byJoints = sizeConductor(design.criteria->standard, design.criteria->heating, gridMetal,
                                          whole, fault.backupTime())
                                .crossSection.value();
    if (byGrid <= byJoints)
        return phrase("GRID asks for conductors of {}, but the whole fault current needs {} with these "
                      "joints, and that is what is checked.",
                      asCrossSection(byGrid), asCrossSection(byJoints));
    fault.heatingCurrent = std::min(std::ceil(fault.current * byGrid / byJoints), ranges::current.highest);
    return phrase("GRID asks for conductors of {}, where these joints alone need {}. The fault's heating "
                  "current was set to {}, so that GRID's size is checked.",
                  asCrossSection(byGrid), asCrossSection(byJoints),
                  asCurrent(*fault.heatingCurrent).asGiven());
}

void readLayout(GridWords in, double diameter, Design& design) {
    const std::size_t alongX = in.count(marked("the number of conductors along x"));
    const std::size_t alongY = in.count(marked("the number of conductors along y"));
    const std::size_t rodCount = in.count(marked("the number of rods"));
    const double depth = in.number(marked("the depth"));
    std::vector<Conductor> conductors(alongX + alongY, {.section = Round{diameter}, .material = gridMetal});
    for (Conductor& conductor : conductors)
        conductor.points = {atDepth(in.place(marked("a conductor's start")), depth),
                            atDepth(in.place(marked("a conductor's end")), depth)};
    std::vector<Rod> rods(rodCount);
    for (Rod& rod : rods)
        rod = {.at = in.place(marked("a rod's position")),
               .top = depth,
               .length = in.number(marked("a rod's length")),
               .section = Round{diameter},
               .material = gridMetal};
    in.requireEnd();
    design.conductors = conductors;
    design.rods = rods;
}

void readSoil(GridWords in, Design& design) {
    const double upper = in.number(marked("the top soil's resistivity"));
    const Surfacing surfacing{in.number(marked("the resistivity of the surface layer")),
                              in.number(marked("the thickness of the surface layer"))};
    const double thickness = in.number(marked("the top soil's thickness"));
    const double lower = in.number(marked("the lower soil's resistivity"));
    in.number(marked("Cs")); // worked out again
    constexpr std::string_view models = marked("the soil model, A or B");
    const QString model = in.word(models).toUpper();
    in.require(model == "A" || model == "B", models);
    design.soil = model == "A" ? Soil{{{upper}}} : Soil{{{upper, thickness}, {lower}}};
    if (surfacing.resistivity != 0 && surfacing.thickness != 0)
        design.surface = surfacing;
}

Fault readFault(GridWords in) {
    Fault fault{.name = phrase("Earth fault").text(Wording{}), .xOverR = 20};
    fault.growthFactor = in.number(marked("the growth factor"));
    fault.current = in.number(marked("the fault current"));
    fault.splitFactor = in.number(marked("the split factor"));
    fault.duration = in.number(marked("the fault's duration"));
    fault.shockDuration = in.number(marked("the shock's duration"));
    return fault;
}

} // namespace

LoadedProject loadGridCase(const QString& dimPath) {
    const QFileInfo dim(dimPath);
    GridWords layout(dimPath);
    Design design{.title = dim.completeBaseName().toStdString(),
                  .frequency = 50,
                  .criteria = Criteria{Standard::Ieee80Of1986, 70}};
    GridWords metal = companion(dim, ".con");
    readLayout(std::move(layout), readDiameter(metal), design);
    design.criteria->heating = readJoints(metal);
    readSoil(companion(dim, ".sol"), design);
    design.faults = {readFault(companion(dim, ".cur"))};
    namingFile(dimPath, [&] { validate(design); });
    assignIds(design);
    const Message size = keepGridsSize(design);
    return {{design},
            {say("The case was opened with GRID's own assumptions: IEEE 80-1986, a body weight of 70 kg, 50 "
                 "Hz, X/R = 20 and hard-drawn copper. {}",
                 size)}};
}

} // namespace earthmat
