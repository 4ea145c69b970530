#include "core/sheets/xls.hpp"

#include "core/sheets/biff_records.hpp"
#include "core/sheets/cell_format.hpp"
#include "core/sheets/worksheet_builder.hpp"

#include <QtEndian>
#include <librevenge-stream/librevenge-stream.h>

#include <bit>
#include <map>
#include <memory>

// The records are those of Microsoft's specification, [MS-XLS].

namespace earthmat {

namespace {

constexpr qsizetype mostXlsMegabytes = 64;
constexpr SizeLimit sharedTextLimit{2000000, marked("different texts")};
constexpr const char* compoundFileMark = "\xD0\xCF\x11\xE0";

namespace biff {
enum Record : unsigned {
    Formula = 0x06,
    End = 0x0a,
    Date1904 = 0x22,
    FilePass = 0x2f,
    CodePage = 0x42,
    ColInfo = 0x7d,
    BoundSheet = 0x85,
    MulRk = 0xbd,
    RichLabel = 0xd6,
    Xf = 0xe0,
    MergeCells = 0xe5,
    Sst = 0xfc,
    LabelSst = 0xfd,
    Number = 0x203,
    Label = 0x204,
    BoolErr = 0x205,
    String = 0x207,
    Row = 0x208,
    Rk = 0x27e,
    Format = 0x41e,
    Begin = 0x809
};
} // namespace biff

QByteArray workbookStreamOf(const QByteArray& bytes) {
    librevenge::RVNGStringStream file(reinterpret_cast<const unsigned char*>(bytes.constData()),
                                      static_cast<unsigned>(bytes.size()));
    std::map<QByteArray, unsigned> streams;
    for (unsigned i = 0, count = file.isStructured() ? file.subStreamCount() : 0; i < count; ++i)
        streams.emplace(QByteArray(file.subStreamName(i)).toLower(), i);
    if (streams.contains("encryptedpackage"))
        refuseLockedWorkbook();
    // A file that is saved for both Excel 95 and 97 has both.
    const auto found = streams.find(streams.contains("workbook") ? "workbook" : "book");
    if (found == streams.end() && !streams.empty())
        refuseOtherDocument();
    const std::unique_ptr<librevenge::RVNGInputStream> stream(
        found != streams.end() ? file.getSubStreamById(found->second) : nullptr);
    if (!stream)
        refuseDamagedWorkbook(say("its list of parts cannot be read"));
    unsigned long size = 0;
    const unsigned char* content = stream->read(bytes.size(), size);
    return {reinterpret_cast<const char*>(content), static_cast<qsizetype>(size)};
}

/// A number packed into 30 bits, as a whole number or the top of a double, and perhaps in hundredths.
double unpackedNumber(std::uint32_t packed) {
    const double value = (packed & 2U) != 0 ? static_cast<std::int32_t>(packed) >> 2
                                            : std::bit_cast<double>(std::uint64_t{packed & ~3U} << 32U);
    return (packed & 1U) != 0 ? value / 100 : value;
}

Cell booleanOrError(unsigned value, bool isError) {
    static const std::map<unsigned, const char*> errors{
        {0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"}, // not shown
        {0x17, "#REF!"},  {0x1d, "#NAME?"},  {0x24, "#NUM!"}};  // not shown
    if (!isError)
        return {value != 0 ? "TRUE" : "FALSE"};
    return {errors.contains(value) ? errors.at(value) : "#N/A"};
}

class XlsReader {
public:
    explicit XlsReader(QByteArray stream) : records_(std::move(stream)) {}

    std::vector<Sheet> read() {
        const unsigned first = records_.next();
        if ((first & 0xffU) != 0x09)
            refuseDamagedWorkbook(say("it does not begin as a workbook does"));
        const unsigned version = records_.word();
        constexpr unsigned wholeWorkbook = 5;
        if (first != biff::Begin || (version != 0x500 && version != 0x600) ||
            records_.word() != wholeWorkbook)
            throw InputError(say(
                "this is a worksheet of Excel 4 or earlier, which cannot be read; save it as .xlsx or .csv"));
        excel95_ = version == 0x500;
        useCodePage(1252);
        for (unsigned type = records_.next(); type != biff::End; type = records_.next())
            readShared(type);
        for (const Entry& entry : entries_)
            if (entry.hidden)
                sheets_.addHiddenSheet(entry.name);
            else
                readWorksheet(entry);
        return sheets_.finish();
    }

private:
    struct Entry {
        std::uint32_t offset = 0;
        bool hidden = false;
        QString name;
    };

    void useCodePage(unsigned page) {
        if (excel95_) // not shown
            records_.useEncoding(page == 10000 || page == 0x8000 ? "macintosh"
                                 : page == 0x8001 || page == 367 ? "cp1252"
                                                                 : "cp" + std::to_string(page));
    }

    void readShared(unsigned type) {
        if (type == biff::FilePass) {
            refuseLockedWorkbook();
        } else if (type == biff::CodePage) {
            useCodePage(records_.word());
        } else if (type == biff::Date1904) {
            dayZero_ = dayZeroOf(records_.word() != 0);
        } else if (type == biff::Format) {
            const unsigned id = records_.word();
            formats_[id] = CellFormat(records_.text(excel95_ ? records_.byte() : records_.word()));
        } else if (type == biff::Xf) {
            cellStyleLimit.check(styles_.size() + 1);
            records_.word();
            styles_.push_back(records_.word());
        } else if (type == biff::BoundSheet) {
            worksheetLimit.check(entries_.size() + 1);
            Entry entry{records_.doubleWord(), (records_.byte() & 3U) != 0};
            const bool hasCells = records_.byte() == 0;
            entry.name = records_.text(records_.byte());
            if (hasCells)
                entries_.push_back(entry);
        } else if (type == biff::Sst) {
            records_.doubleWord();
            const std::size_t count = records_.doubleWord();
            sharedTextLimit.check(strings_.size() + count);
            for (std::size_t i = 0; i < count; ++i)
                strings_ << records_.text(records_.word());
        }
    }

    void readWorksheet(const Entry& entry) {
        records_.seek(entry.offset);
        if (records_.next() != biff::Begin)
            refuseDamagedWorkbook(say("the worksheet “{}” is missing", entry.name));
        sheets_.begin(entry.name);
        // A chart on the worksheet lies deeper, and keeps its points in records like those of cells.
        for (int depth = 1; depth > 0;) {
            const unsigned type = records_.next();
            depth += type == biff::Begin ? 1 : type == biff::End ? -1 : 0;
            if (awaitsText_ && (type == biff::Formula || type == biff::End))
                sheets_.put(awaitsText_->row, awaitsText_->column, unsavedCell({}));
            if (type == biff::Formula || type == biff::End)
                awaitsText_.reset();
            if (depth == 1) {
                readLayout(type);
                readValue(type);
            }
        }
    }

    void readLayout(unsigned type) {
        if (type == biff::Row) {
            const std::size_t row = records_.word();
            records_.bytes(4);
            const unsigned height = records_.word();
            records_.bytes(4);
            const unsigned flags = records_.word();
            constexpr unsigned hidden = 0x20;
            constexpr unsigned ownHeight = 0x40;
            if ((flags & hidden) != 0 || (height == 0 && (flags & ownHeight) != 0))
                sheets_.hideRows(row, 1);
        } else if (type == biff::ColInfo) {
            const auto [first, count] = span();
            const unsigned width = records_.word();
            records_.word();
            if ((records_.word() & 1U) != 0 || width == 0)
                sheets_.hideColumns(first, count);
        } else if (type == biff::MergeCells) {
            for (unsigned left = records_.word(); left > 0; --left) {
                const auto [row, rows] = span();
                const auto [column, columns] = span();
                sheets_.merge({row, column, rows, columns});
            }
        }
    }

    /// The first index and the count, from a first and a last.
    std::pair<std::size_t, std::size_t> span() {
        const std::size_t first = records_.word();
        const std::size_t last = records_.word();
        return {first, last >= first ? last - first + 1 : 0};
    }

    struct Place {
        std::size_t row = 0;
        std::size_t column = 0;
        const CellFormat* format = nullptr;
    };

    Place place() { return withFormat({records_.word(), records_.word()}); }

    Place withFormat(Place at) {
        const std::size_t style = records_.word();
        if (style >= styles_.size() && !styles_.empty())
            refuseDamagedWorkbook(say("the format of {}{} is missing", columnName(at.column), at.row + 1));
        const unsigned id = styles_.empty() ? 0 : styles_[style];
        if (!formats_.contains(id))
            formats_[id] = CellFormat::builtIn(id);
        at.format = &formats_[id];
        return at;
    }

    void put(const Place& at, double number) {
        sheets_.put(at.row, at.column, at.format->cellOf(number, dayZero_));
    }
    void put(const Place& at, const QString& text) {
        sheets_.put(at.row, at.column, at.format->cellOf(text));
    }

    void readValue(unsigned type) {
        if (type == biff::Number) {
            const Place at = place();
            put(at, qFromLittleEndian<double>(records_.bytes(8).constData()));
        } else if (type == biff::Rk || type == biff::MulRk) {
            for (Place at = place();; at = withFormat({at.row, at.column + 1})) {
                put(at, unpackedNumber(records_.doubleWord()));
                if (records_.bytesLeft() < 6)
                    break;
            }
        } else if (type == biff::Label || type == biff::RichLabel) {
            const Place at = place();
            put(at, records_.text(records_.word()));
        } else if (type == biff::LabelSst) {
            const Place at = place();
            const qsizetype index = records_.doubleWord();
            if (index >= strings_.size())
                refuseDamagedWorkbook(say("the text of {}{} is missing", columnName(at.column), at.row + 1));
            put(at, strings_[index]);
        } else if (type == biff::BoolErr) {
            const Place at = place();
            const unsigned value = records_.byte();
            sheets_.put(at.row, at.column, booleanOrError(value, records_.byte() != 0));
        } else if (type == biff::Formula) {
            readFormula();
        } else if (type == biff::String && awaitsText_) {
            put(*awaitsText_, records_.text(records_.word()));
            awaitsText_.reset();
        }
    }

    void readFormula() {
        const Place at = place();
        const QByteArray result = records_.bytes(8);
        const bool calculatesOnLoad = (records_.word() & 3U) != 0;
        const bool isNumber = !result.endsWith("\xff\xff");
        const auto number = qFromLittleEndian<double>(result.constData());
        enum Kind : char { Text, Boolean, Error, Blank };
        if (isNumber && number == 0 && calculatesOnLoad)
            return sheets_.putDoubtful(at.row, at.column, at.format->cellOf(number, dayZero_), {});
        // A blank is to be expected of a formula that has "" in it.
        if (!isNumber && result[0] == Blank &&
            !records_.bytes(records_.bytesLeft()).contains(QByteArrayView("\x17\0", 2)))
            return sheets_.putDoubtful(at.row, at.column, {}, {});
        sheets_.noteRealResult();
        if (isNumber)
            put(at, number);
        else if (result[0] == Text)
            awaitsText_ = at;
        else if (result[0] != Blank)
            sheets_.put(at.row, at.column,
                        booleanOrError(static_cast<std::uint8_t>(result[2]), result[0] == Error));
    }

    BiffRecords records_;
    WorksheetBuilder sheets_;
    bool excel95_ = false;
    QDate dayZero_ = dayZeroOf(false);
    std::vector<Entry> entries_;
    QStringList strings_;
    std::map<unsigned, CellFormat> formats_;
    /// The id of each style's format.
    std::vector<unsigned> styles_;
    /// A formula whose result is text has it in a later record.
    std::optional<Place> awaitsText_;
};

} // namespace

bool isXls(const QByteArray& bytes) {
    // A first record of any version, and of a length that no text in UTF-16 begins with.
    return bytes.startsWith(compoundFileMark) ||
           (bytes.size() > 8 && bytes[0] == 9 && QByteArray("\0\2\4\10", 4).contains(bytes[1]) &&
            QByteArray("\4\6\10\20").contains(bytes[2]) && bytes[3] == 0);
}

std::vector<Sheet> readXls(const QByteArray& bytes) {
    if (bytes.size() > mostXlsMegabytes << 20)
        throw InputError(say("the file is larger than the limit of {} MB", mostXlsMegabytes));
    return XlsReader(bytes.startsWith(compoundFileMark) ? workbookStreamOf(bytes) : bytes).read();
}

} // namespace earthmat
