#include "core/io/assistant_json.hpp"
#include "core/io/basis_json.hpp"
#include "core/io/check_id_json.hpp"
#include "core/io/design_json.hpp"
#include "core/io/layout_json.hpp"
#include "core/io/line_library_json.hpp"
#include "core/io/records_json.hpp"
#include "core/io/report_json.hpp"
#include "core/io/soil_json.hpp"
#include "core/model/fields/walk.hpp"
#include "core/model/objects.hpp"
#include "core/model/version1_titles.hpp"
#include "core/standards/rules.hpp"

#include <QCryptographicHash>

namespace earthmat::fields {

namespace {

Json writeDesign(const Design& design);

struct FieldWriter {
    template <class Value, class Shape = Plain>
    static Json writeValue(const Value& value, const Shape& shape = {}) {
        if constexpr (isOptional<Value>) {
            return value ? writeValue(*value, shape) : Json();
        } else if constexpr (std::same_as<Shape, Png>) {
            return QByteArray(value.items().data(), static_cast<qsizetype>(value.size()))
                .toBase64()
                .toStdString();
        } else if constexpr (std::same_as<Shape, KeptDesign>) {
            return writeDesign(*value);
        } else if constexpr (isList<Value>) {
            return jsonList(value, [&](const auto& item) { return writeValue(item, shape); });
        } else if constexpr (isA<Shape, Row>) {
            Json numbers = Json::array();
            forEachEntry(shape.cells, [&](const auto& one) {
                if (Json number = writeValue(one.access.get(value), one.shape); !number.is_null())
                    numbers.push_back(std::move(number));
            });
            return numbers;
        } else if constexpr (isA<Shape, Choice>) {
            return shape.keyOf(value);
        } else if constexpr (std::is_arithmetic_v<Value> || std::same_as<Value, std::string>) {
            return value;
        } else {
            Json object = Json::object();
            writeEntries(tableOf<Value>, value, object);
            return object;
        }
    }

    template <class Entries, class Owner>
    static void writeEntries(const Entries& entries, const Owner& owner, Json& out) {
        forEachField(entries, owner, [&](const auto& one, const auto& holder) {
            if (one.isAlwaysWritten || !one.isBlankIn(holder))
                out[std::string(one.key)] = writeValue(one.access.get(holder), one.shape);
        });
    }
};

Json writeDesign(const Design& design) {
    Json out{{"format", designFormat}, {"version", designVersion}};
    FieldWriter::writeEntries(tableOf<Design>, design, out);
    return out;
}

} // namespace

} // namespace earthmat::fields

namespace earthmat {

namespace {

std::string layOut(const Json& document) {
    std::string text;
    for (const auto& entry : document.items()) {
        text += (text.empty() ? "{\n  \"" : ",\n  \"") + entry.key() + "\": ";
        if (!entry.value().is_array()) {
            text += entry.value().dump();
            continue;
        }
        for (const Json& item : entry.value())
            text += (&item == &entry.value().front() ? "[\n    " : ",\n    ") + item.dump();
        text += "\n  ]";
    }
    return text + "\n}\n";
}

/// A followed check's title is in the design's terms and the user's language, on which no fingerprint may
/// depend. Version 1's title takes its place where there is one, so that the fingerprint is version 1's too.
void dropWording(Risk& risk, const Design& design) {
    if (risk.followedCheck() == nullptr)
        return;
    const CheckId id = *risk.followedCheck();
    risk.follow(id, "followed");
    if (const std::optional<std::string> title = version1Title(id, design)) {
        risk.followNoCheck();
        risk.check = *title;
    }
}

} // namespace

std::string writeDesignJson(const Design& design) {
    return layOut(fields::writeDesign(design));
}

std::string writeLineLibraryJson(const LineLibrary& library) {
    Json out{{"format", lineLibraryFormat}, {"version", lineLibraryVersion}};
    fields::FieldWriter::writeEntries(fields::tableOf<LineLibrary>, library, out);
    return layOut(out);
}

std::string fingerprintOf(const Design& design) {
    Design inputs = design;
    inputs.title.clear();
    inputs.report = {};
    inputs.prices = {};
    inputs.search = {};
    inputs.sweeps.clear();
    inputs.display = {};
    inputs.alternatives.clear();
    inputs.backgrounds.clear();
    inputs.catalogue.clear();
    inputs.lineLibrary = {};
    inputs.notes = {};
    inputs.dimensions = {};
    inputs.routes = {};
    // The key is written for the rule that version 1 lacked, so that a file of that version keeps its
    // fingerprint.
    if (inputs.criteria)
        inputs.criteria->handsByTouchLimit =
            rulesOf(inputs).has(Provision::HandToHandTable) && !inputs.criteria->handsByTouchLimit;
    for (Risk& risk : inputs.risks)
        dropWording(risk, design);
    editObjects(inputs, allIds(inputs), [&]<class Object>(Object& object) {
        object.layer.clear();
        if constexpr (!KnownByName<Object>)
            object.name.clear();
        if (!design.bonded.contains(object.id))
            object.id.clear();
    });
    Json written = fields::writeDesign(inputs);
    // A report that has been signed must go on matching its design, in whichever version that is saved.
    written["version"] = 1;
    const QByteArray hash =
        QCryptographicHash::hash(QByteArray::fromStdString(written.dump()), QCryptographicHash::Sha256);
    return hash.toHex().left(12).insert(8, '-').insert(4, '-').toStdString();
}

Json toJson(const CheckId& id) {
    return fields::FieldWriter::writeValue(id);
}

void writeSoil(const Design& design, Json& out) {
    fields::FieldWriter::writeEntries(fields::soilFields, design, out);
}

void writeLayout(const Design& design, Json& out) {
    fields::FieldWriter::writeEntries(fields::layoutFields, design, out);
}

void writeBasis(const Design& design, Json& out) {
    fields::FieldWriter::writeEntries(fields::basisFields, design, out);
}

void writeAssistantSettings(const Design& design, Json& out) {
    fields::FieldWriter::writeEntries(fields::assistantFields, design, out);
}

void writeRecords(const Design& design, Json& out) {
    fields::FieldWriter::writeEntries(fields::recordFields, design, out);
}

Json writeLayers(const Soil& soil) {
    return fields::FieldWriter::writeValue(soil.layers);
}

Json writeReportSettings(const ReportSettings& settings) {
    return fields::FieldWriter::writeValue(settings);
}

} // namespace earthmat
