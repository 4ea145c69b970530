#include "core/exchange/result_export.hpp"

#include "core/base/input_error.hpp"
#include "core/base/parallel.hpp"
#include "core/base/rounding.hpp"
#include "core/base/text.hpp"
#include "core/exchange/dxf_tags.hpp"
#include "core/geometry/iso_lines.hpp"
#include "core/io/delimited.hpp"
#include "core/results/profile.hpp"
#include "core/wording/message.hpp"

#include <fmt/format.h>

namespace earthmat {

namespace {

constexpr double mostRasterPoints = 4e6;
/// Without it a spreadsheet would misread the accented letters in names.
constexpr const char* csvByteOrderMark = "\xEF\xBB\xBF";

std::string readingHeadings(const FaultResult& fault) {
    return std::string("x_m,y_m,potential_v,touch_v,touch_limit_v,step_v,step_limit_v") +
           (fault.field.hasImpedance() ? ",metal_potential_v\n" : "\n");
}

/// Readings at round coordinates, by row from the lowest y.
struct Raster {
    Box corners;
    std::size_t columns = 0;
    std::vector<VoltageProfile::Point> points;
};

Raster sampleRaster(const Study& study, const FaultResult& fault, std::optional<double> wanted,
                    const Monitor& monitor) {
    const Box site = siteGround(study);
    const double cell = wanted.value_or(roundNumberAbove(site.longerSide() / 250));
    const Vec2 first{std::floor(site.low.x / cell), std::floor(site.low.y / cell)};
    const Vec2 count = Vec2{std::ceil(site.high.x / cell) + 1, std::ceil(site.high.y / cell) + 1} - first;
    if (count.x * count.y > mostRasterPoints)
        throw InputError(say("a spacing of {} gives more than the limit of {} points; use a wider spacing",
                             asLength(cell).text(Wording{}), fixedText(mostRasterPoints, 0)));
    Raster raster{{cell * first, cell * (first + count - Vec2{1, 1})}, static_cast<std::size_t>(count.x)};
    raster.points.resize(static_cast<std::size_t>(count.x * count.y));
    parallelFor(static_cast<std::size_t>(count.y), monitor, [&](std::size_t row) {
        for (std::size_t column = 0; column < raster.columns; ++column) {
            const Vec2 at =
                toMicrometre(cell * (first + Vec2{static_cast<double>(column), static_cast<double>(row)}));
            raster.points[row * raster.columns + column] = {0, at, readSurface(study, fault, at)};
        }
    });
    return raster;
}

std::string quoted(const std::string& text) {
    return joinDelimited({{QString::fromStdString(text)}}, ',').chopped(1).toStdString();
}

std::string readingRow(const VoltageProfile::Point& point) {
    const auto limit = [](std::optional<double> volts) {
        return volts ? fmt::format("{:.6g}", *volts) : std::string();
    };
    const Reading& reading = point.reading;
    return fmt::format("{},{},{:.6g},{:.6g},{},{:.6g},{}{}\n", plainText(toMicrometre(point.at.x)),
                       plainText(toMicrometre(point.at.y)), reading.potential, reading.touch,
                       limit(reading.touchLimit), reading.step, limit(reading.stepLimit),
                       reading.metalPotential ? "," + limit(reading.metalPotential) : "");
}

std::string rasterCsv(const FaultResult& fault, const Raster& raster) {
    std::string text = csvByteOrderMark + readingHeadings(fault);
    for (const VoltageProfile::Point& point : raster.points)
        text += readingRow(point);
    return text;
}

std::string profilesCsv(const Study& study, const FaultResult& fault, const Monitor& monitor) {
    if (study.design.profiles.empty())
        throw InputError(say("the design has no profile line; draw one on the plan first"));
    std::string text = csvByteOrderMark + ("profile,distance_m," + readingHeadings(fault));
    for (const ProfileLine& line : study.design.profiles)
        for (const VoltageProfile::Point& point : sampleProfile(study, fault, line, monitor).points)
            text += fmt::format("{},{},{}", quoted(line.name), plainText(toMicrometre(point.distance)),
                                readingRow(point));
    return text;
}

/// The columns that conductor impedance adds to a row whose first end is `first`.
std::string liveColumns(const LiveConductor& conductor, Vec3 first) {
    const bool forward = distance(conductor.from, first) <= distance(conductor.to, first);
    return fmt::format(",{},{:.7g},{:.7g},{:.7g}", leaks(conductor.kind) ? 1 : 0,
                       forward ? conductor.fromPotential : conductor.toPotential,
                       forward ? conductor.toPotential : conductor.fromPotential,
                       forward ? conductor.current : -conductor.current);
}

std::string leakageCsv(const Study& study, const FaultResult& fault) {
    const std::vector<Segment>& segments = fault.field.mesh().segments;
    const std::vector<LiveConductor> live = fault.field.conductors();
    std::string text = csvByteOrderMark;
    text += "electrode,x1_m,y1_m,depth1_m,x2_m,y2_m,depth2_m,length_m,current_a,density_a_per_m";
    text += live.empty() ? "\n" : ",leaks,potential1_v,potential2_v,current_along_a\n";
    const auto addRow = [&](std::size_t i, std::size_t electrode, Vec3 a, Vec3 b, double density) {
        text +=
            fmt::format("{},{:.4f},{:.7g},{:.7g}{}\n", quoted(study.response->network.electrodes[electrode]),
                        fmt::join(std::array{a.x, a.y, a.z, b.x, b.y, b.z, distance(a, b)}, ","),
                        density * distance(a, b), density, live.empty() ? "" : liveColumns(live[i], a));
    };
    for (std::size_t i = 0; i < segments.size(); ++i)
        addRow(i, segments[i].electrode, segments[i].a, segments[i].b, leakageDensity(study, fault, i));
    for (std::size_t i = segments.size(); i < live.size(); ++i)
        addRow(i, live[i].electrode, live[i].from, live[i].to, 0);
    return text;
}

std::string contoursDxf(const Study& study, const FaultResult& fault, const Raster& raster,
                        const DrawingUnit& unit) {
    DxfSheet sheet(unit);
    sheet.useLayer("CONTOURS-TITLE", 7);
    sheet.addText(raster.corners.low, raster.corners.longerSide() / 80,
                  fault.withImpedance ? say("Surface potential for {}, at {}", caseOf(study, study, fault),
                                            fault.withImpedance->at)
                                      : say("Surface potential for {}", caseOf(study, study, fault)));
    const auto add = [&](const std::vector<Path>& lines, double volts) {
        for (const Path& line : lines) {
            std::vector<Vec3> points;
            for (const Vec2 point : line)
                points.push_back(atDepth(toMicrometre(point), 0));
            sheet.addPath(points, detailTags());
            if (lengthOf(line) > raster.corners.longerSide() / 5)
                sheet.addText(line[line.size() / 2], raster.corners.longerSide() / 120,
                              asVoltage(volts).asGiven().text());
        }
    };
    for (const HotZone& zone : fault.hotZones) {
        sheet.useLayer(hotZoneLayer(zone.voltage), 1);
        add(zone.outlines, zone.voltage);
    }
    if (fault.lowVoltageZone) {
        sheet.useLayer("LV-EARTH-KEEP-OUT", 6);
        add(fault.lowVoltageZone->outlines, std::round(fault.lowVoltageZone->voltage));
    }
    std::vector<float> potentials(raster.points.size());
    std::ranges::transform(raster.points, potentials.begin(),
                           [](const auto& point) { return static_cast<float>(point.reading.potential); });
    sheet.useLayer("POTENTIAL-CONTOURS", 5);
    const double rise = mappedRise(fault);
    const double step = roundNumberAbove(std::max(rise, 1e-6) / 20);
    for (int i = 1; i * step < rise; ++i)
        add(isoLines(potentials, raster.columns, raster.corners, i * step), i * step);
    return sheet.text();
}

/// VTK's XML for polygonal data: the surface as quadrilaterals at z = 0, and the metal as lines below it.
std::string fieldVtp(const Study& study, const FaultResult& fault, const Raster& raster) {
    const std::vector<Segment>& segments = fault.field.mesh().segments;
    const std::vector<LiveConductor> live = fault.field.conductors();
    const auto potentialAt = [&](std::size_t segment, Vec3 end) {
        if (live.empty())
            return fault.electrodePotentials[segments[segment].electrode];
        const LiveConductor& conductor = live[segment];
        return distance(conductor.from, end) <= distance(conductor.to, end) ? conductor.fromPotential
                                                                            : conductor.toPotential;
    };
    std::vector<double> points;
    std::array<std::vector<double>, 3> volts;
    // Zero where nothing is assessed.
    std::vector<double> touchLimits;
    std::vector<double> stepLimits;
    for (const VoltageProfile::Point& point : raster.points) {
        touchLimits.push_back(toMicrometre(point.reading.touchLimit.value_or(0)));
        stepLimits.push_back(toMicrometre(point.reading.stepLimit.value_or(0)));
        points.insert(points.end(), {point.at.x, point.at.y, 0});
        for (std::size_t k = 0; k < volts.size(); ++k)
            volts.at(k).push_back(toMicrometre(point.reading.of(mapQuantityNames.at(k).value)));
    }
    std::vector<double> lines;
    std::vector<double> leakage;
    for (const Segment& segment : segments) {
        for (const Vec3 end : {segment.a, segment.b}) {
            lines.push_back(static_cast<double>(volts[0].size()));
            points.insert(points.end(), {toMicrometre(end.x), toMicrometre(end.y), toMicrometre(-end.z)});
            for (std::size_t k = 0; k < volts.size(); ++k)
                volts.at(k).push_back(mapQuantityNames.at(k).value == MapQuantity::Potential
                                          ? potentialAt(leakage.size(), end)
                                          : 0);
        }
        leakage.push_back(leakageDensity(study, fault, leakage.size()));
    }
    touchLimits.resize(volts[0].size());
    stepLimits.resize(volts[0].size());
    std::vector<double> quads;
    for (std::size_t i = 0; i + raster.columns < raster.points.size(); ++i)
        if (i % raster.columns + 1 < raster.columns)
            for (const std::size_t corner : {i, i + 1, i + raster.columns + 1, i + raster.columns})
                quads.push_back(static_cast<double>(corner));
    leakage.resize(segments.size() + quads.size() / 4); // the cells are the lines and then the quadrilaterals
    std::vector<double> currents(leakage.size());
    for (std::size_t i = 0; i < std::min(segments.size(), live.size()); ++i)
        currents[i] = live[i].current;

    const auto array = [](std::string_view name, const std::vector<double>& values,
                          std::string_view type = "Float64", int components = 1) {
        return fmt::format(
            R"(<DataArray type="{}" Name="{}" NumberOfComponents="{}" format="ascii">{:.12g}</DataArray>)"
            "\n",
            type, name, components, fmt::join(values, " "));
    };
    const auto cells = [&](std::string_view kind, const std::vector<double>& corners, std::size_t each) {
        std::vector<double> ends;
        for (std::size_t end = each; end <= corners.size(); end += each)
            ends.push_back(static_cast<double>(end));
        return fmt::format("<{0}>\n{1}{2}</{0}>\n", kind, array("connectivity", corners, "Int64"),
                           array("offsets", ends, "Int64"));
    };
    return fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="PolyData" version="0.1">
<PolyData>
<Piece NumberOfPoints="{}" NumberOfLines="{}" NumberOfPolys="{}">
<PointData Scalars="potential_v">
{}{}{}</PointData>
<CellData>
{}</CellData>
<Points>
{}</Points>
{}{}</Piece>
</PolyData>
</VTKFile>
)",
                       volts[0].size(), segments.size(), quads.size() / 4, array("touch_v", volts[0]),
                       array("step_v", volts[1]),
                       array("potential_v", volts[2]) + array("touch_limit_v", touchLimits) +
                           array("step_limit_v", stepLimits),
                       array("leakage_a_per_m", leakage) +
                           (live.empty() ? "" : array("current_along_a", currents)),
                       array("points", points, "Float64", 3), cells("Lines", lines, 2), // not shown
                       cells("Polys", quads, 4));                                       // not shown
}

} // namespace

std::string exportResult(const Study& study, const FaultResult& fault, ResultExport what,
                         std::optional<double> cell, const Monitor& monitor) {
    const WordingScope scope(wordingOf(study.design));
    if (what == ResultExport::Profiles)
        return profilesCsv(study, fault, monitor);
    if (what == ResultExport::Leakage)
        return leakageCsv(study, fault);
    if (what == ResultExport::Contours)
        return exportContours(study, fault, drawingUnitOf(Units::Metric), cell, monitor);
    const Raster raster = sampleRaster(study, fault, cell, monitor);
    return what == ResultExport::Raster ? rasterCsv(fault, raster) : fieldVtp(study, fault, raster);
}

std::string exportContours(const Study& study, const FaultResult& fault, const DrawingUnit& unit,
                           std::optional<double> cell, const Monitor& monitor) {
    const WordingScope scope(wordingOf(study.design));
    return contoursDxf(study, fault, sampleRaster(study, fault, cell, monitor), unit);
}

} // namespace earthmat
