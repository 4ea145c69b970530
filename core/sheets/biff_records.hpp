#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace earthmat {

/// Steps through the records of an .xls workbook, and through the fields of each. A record runs on into the
/// CONTINUE records after it. Reading past its end throws InputError.
class BiffRecords {
public:
    explicit BiffRecords(QByteArray stream) : stream_(std::move(stream)) {}

    /// Moves to the next record, and returns its type.
    unsigned next();
    /// The next record is then the one at this offset.
    void seek(std::uint32_t offset) { end_ = at_ = offset; }

    /// Without those that continue it.
    qsizetype bytesLeft() const { return end_ - at_; }
    QByteArray bytes(qsizetype count);
    std::uint8_t byte();
    std::uint16_t word();
    std::uint32_t doubleWord();

    /// Excel 95 has text in a code page, and later versions in Unicode.
    void useEncoding(std::string name) { encoding_ = std::move(name); }
    /// Text of so many letters, less its fonts and pronunciation.
    QString text(qsizetype letters);

private:
    unsigned readHeader();
    void continueRecord();

    QByteArray stream_;
    qsizetype at_ = 0;
    qsizetype end_ = 0;
    qsizetype passed_ = 0;
    std::string encoding_;
};

} // namespace earthmat
