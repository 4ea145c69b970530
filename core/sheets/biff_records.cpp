#include "core/sheets/biff_records.hpp"

#include "core/io/text_encoding.hpp"
#include "core/sheets/worksheet_builder.hpp"

#include <QtEndian>

namespace earthmat {

namespace {

constexpr unsigned biffContinue = 0x3c;

[[noreturn]] void refuseShortRecord() {
    refuseDamagedWorkbook(say("it is cut short"));
}

} // namespace

unsigned BiffRecords::readHeader() {
    if (end_ + 4 > stream_.size())
        refuseShortRecord();
    const char* header = stream_.constData() + end_;
    at_ = end_ + 4;
    end_ = at_ + qFromLittleEndian<quint16>(header + 2);
    if (end_ > stream_.size())
        refuseShortRecord();
    // No record belongs to two worksheets, so a whole workbook is passed over only once.
    passed_ += 4 + bytesLeft();
    if (passed_ > stream_.size())
        refuseDamagedWorkbook(say("its worksheets overlap"));
    return qFromLittleEndian<quint16>(header);
}

unsigned BiffRecords::next() {
    unsigned type = biffContinue;
    while (type == biffContinue)
        type = readHeader();
    return type;
}

void BiffRecords::continueRecord() {
    while (bytesLeft() == 0)
        if (readHeader() != biffContinue)
            refuseShortRecord();
}

QByteArray BiffRecords::bytes(qsizetype count) {
    QByteArray all;
    while (all.size() < count) {
        continueRecord();
        const qsizetype piece = std::min(count - all.size(), bytesLeft());
        all.append(stream_.constData() + at_, piece);
        at_ += piece;
    }
    return all;
}

std::uint8_t BiffRecords::byte() {
    continueRecord();
    return static_cast<std::uint8_t>(stream_.at(at_++));
}

std::uint16_t BiffRecords::word() {
    const unsigned low = byte();
    return static_cast<std::uint16_t>(low | static_cast<unsigned>(byte()) << 8U);
}

std::uint32_t BiffRecords::doubleWord() {
    const std::uint32_t low = word();
    return low | static_cast<std::uint32_t>(word()) << 16U;
}

QString BiffRecords::text(qsizetype letters) {
    if (!encoding_.empty())
        return letters == 0 ? QString() : QString::fromStdString(decodeAs(bytes(letters), encoding_));
    // Some programs write no flags for empty text at the end of a record.
    if (letters == 0 && bytesLeft() == 0)
        return {};
    unsigned flags = byte();
    const qsizetype fontRuns = (flags & 8U) != 0 ? word() : 0;
    const qsizetype pronunciation = (flags & 4U) != 0 ? doubleWord() : 0;
    QString all;
    while (all.size() < letters) {
        // Each record that continues the letters says anew how wide they are.
        if (bytesLeft() == 0)
            flags = byte();
        all += QChar((flags & 1U) != 0 ? word() : std::uint16_t{byte()});
    }
    bytes(4 * fontRuns + pronunciation);
    return all;
}

} // namespace earthmat
