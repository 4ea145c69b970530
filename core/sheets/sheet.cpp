#include "core/sheets/sheet.hpp"

#include "core/io/delimited.hpp"
#include "core/io/text_encoding.hpp"
#include "core/sheets/cell_numbers.hpp"
#include "core/sheets/headings.hpp"
#include "core/sheets/workbooks.hpp"

#include <QRegularExpression>

namespace earthmat {

namespace {

constexpr qsizetype mostTextBytes = 8 << 20;
constexpr SizeLimit sheetCellLimit{2000000, marked("cells, counting the empty ones")};
constexpr SizeLimit filledCellLimit{200000, marked("filled cells")};
constexpr SizeLimit sheetLetterLimit{mostTextBytes, marked("letters in all cells")};
constexpr SizeLimit lineLengthLimit{100000, marked("letters in one row")};

void checkTextLength(qsizetype letters) {
    if (letters > mostTextBytes)
        throw InputError(say("the text is longer than the limit of {} MB", mostTextBytes >> 20));
}

/// Less the empty rows at its end, of which a spreadsheet may write very many. Throws past the limits.
QString filledLines(const QString& text) {
    const auto endsLine = [&](qsizetype at) { return text[at] == '\n' || text[at] == '\r'; };
    qsizetype end = text.size();
    while (end > 0 && (text[end - 1].isSpace() || text[end - 1] == ',' || text[end - 1] == ';'))
        --end;
    while (end < text.size() && !endsLine(end))
        ++end;
    std::size_t rows = 1;
    std::size_t length = 0;
    for (qsizetype at = 0; at < end; ++at) {
        length = endsLine(at) ? 0 : length + 1;
        if (lineLengthLimit.passedBy(length))
            lineLengthLimit.refuse(say("row {}", rows));
        if (endsLine(at) && (text[at] == '\r' || at == 0 || text[at - 1] != '\r'))
            sheetRowLimit.check(++rows);
    }
    return text.left(end);
}

/// Columns lined up by spaces, with tabs put in their place. A heading keeps its own spaces and its unit.
QString spacesAsTabs(const QString& text) {
    // Possessive, so that a long line takes no longer than its length.
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    static const QRegularExpression afterUnit(R"((?<=[)\]])\s+)");
    static const QRegularExpression beforeWord(R"(\s+(?![(\[]))");
    static const QRegularExpression beforeNumber(R"((?<!\s)\s++(?=[-+#.,]?\d|#))");
    static const QRegularExpression numbers(R"((^|\s)[-+]?[.,]?\d\S*+\s++(\S++\s++)?[-+#]?[.,]?\d)");
    static const QRegularExpression lastNumber(R"((?<=\d)\s++(?=[^\d\s]\S{3,}+[^\d]*+$))");
    QStringList lines = text.split(QRegularExpression("\r\n|\r|\n"));
    for (QString& line : lines) {
        line = line.trimmed();
        if (line.contains(numbers))
            line.replace(beforeNumber, "\t").replace(lastNumber, "\t").replace(wideGap, "\t");
        else
            line.replace(line.contains(wideGap)     ? wideGap
                         : line.contains(afterUnit) ? afterUnit
                                                    : beforeWord,
                         "\t");
    }
    return lines.join('\n');
}

/// How much like a field sheet the cells look: first by rows of numbers, then by headings that are
/// understood.
std::pair<int, int> likeness(const Cells& cells) {
    constexpr std::size_t rowsLookedAt = 200;
    std::pair<int, int> score;
    for (std::size_t row = 0; row < std::min(cells.size(), rowsLookedAt); ++row) {
        int numbers = 0;
        int headings = 0;
        for (const QString& text : cells[row].mid(0, 40)) {
            const bool number = scanNumber({text}).has_value();
            numbers += number ? 1 : 0;
            headings += !number && readHeading(text).role != Role::Unknown ? 1 : 0;
        }
        score.first += numbers > 1 ? 1 : 0;
        score.second = std::max(score.second, headings);
    }
    return score;
}

} // namespace

QString textOf(const SheetRow& row) {
    QStringList texts;
    for (const Cell& cell : row)
        if (!cell.text.isEmpty())
            texts << cell.text;
    return texts.join(' ');
}

void SheetTally::addCell(const QString& text) {
    filledCellLimit.check(filled_ += text.isEmpty() ? 0 : 1);
    sheetLetterLimit.check(letters_ += text.size());
}

void SheetTally::checkShape(std::size_t rows, std::size_t columns) const {
    sheetRowLimit.check(rows);
    sheetColumnLimit.check(columns);
    sheetCellLimit.check(cells_ + rows * columns);
}

void SheetTally::squareUp(Sheet& sheet) {
    std::size_t width = 0;
    for (SheetRow& row : sheet.rows) {
        while (!row.empty() && row.back().text.isEmpty())
            row.pop_back();
        width = std::max(width, row.size());
    }
    checkShape(sheet.rows.size(), width);
    cells_ += sheet.rows.size() * width;
    for (SheetRow& row : sheet.rows)
        row.resize(width);
}

Sheet sheetOfText(const QString& whole) {
    checkTextLength(whole.size());
    const QString text = filledLines(whole);
    Sheet sheet;
    Cells best;
    std::pair<int, int> bestScore{-1, -1};
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        if (!text.contains(separator) && bestScore.first >= 0)
            continue;
        Cells cells =
            separator == ' ' ? splitDelimited(spacesAsTabs(text), '\t') : splitDelimited(text, separator);
        // Spaces are in all sorts of text, so they must do far better than a real separator.
        const auto score = likeness(cells);
        const bool better = separator == ' ' ? score.first > 2 * bestScore.first ||
                                                   (score > bestScore && bestScore.second < 2)
                                             : score > bestScore && (score.second >= bestScore.second ||
                                                                     score.first > 2 * bestScore.first);
        if (better) {
            bestScore = score;
            best = std::move(cells);
            sheet.byCommas = separator == ',';
        }
    }
    SheetTally tally;
    for (QStringList& texts : best) {
        while (!texts.isEmpty() && texts.back().isEmpty())
            texts.removeLast();
        tally.checkShape(best.size(), texts.size());
        SheetRow& row = sheet.rows.emplace_back();
        for (const QString& cell : texts) {
            tally.addCell(cell);
            row.push_back({cell.simplified()});
        }
    }
    tally.squareUp(sheet);
    return sheet;
}

std::vector<Sheet> readSheets(const QByteArray& bytes) {
    return readSheets(bytes, {});
}

std::vector<Sheet> readSheets(const QByteArray& bytes, const std::string& encoding) {
    if (auto sheets = readWorkbook(bytes))
        return std::move(*sheets);
    // Two bytes for each letter, in UTF-16.
    checkTextLength(bytes.size() / 2 - 1);
    if (bytes.trimmed().isEmpty())
        throw InputError(say("the file is empty"));
    const std::string readAs = encoding.empty() ? encodingOf(bytes) : encoding;
    const QString text =
        QString::fromStdString(decodeAs(bytes, readAs)).remove(QChar(0xfeff)).remove(QChar(0x1a));
    if (text.contains(QChar(0)))
        throw InputError(encoding.empty() ? say("this is neither a text file nor a workbook")
                                          : say("the text is not valid {}", encoding));
    refuseMarkup(text);
    Sheet sheet = sheetOfText(text);
    if (encoding.empty() && !isUnicode(readAs))
        sheet.guessedEncoding = readAs;
    return {std::move(sheet)};
}

QString columnName(std::size_t column) {
    return (column < 26 ? QString() : columnName(column / 26 - 1)) +
           QChar(static_cast<int>('A' + column % 26));
}

} // namespace earthmat
