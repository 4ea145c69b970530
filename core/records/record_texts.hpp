#pragma once

#include "core/assessment/study_result.hpp"

// Hazards and tests in words, for the window, the report and the command line alike.

namespace earthmat {

/// Whether something is well, for a view to show by a sign and a colour.
enum class Status { Neutral, Good, Doubtful, Bad };

/// A cell or a sentence, with its status apart from its words.
struct StatedText {
    std::string text;
    Status status = Status::Neutral;

    StatedText(std::string words = {}, Status state = Status::Neutral)
        : text(std::move(words)), status(state) {}
    StatedText(const Words& words, Status state = Status::Neutral) : text(words), status(state) {}

    /// After "✔", "⚠" or "✘", if it has a status.
    std::string withSign() const;
};

/// The first row holds the headings.
using StatedTable = std::vector<std::vector<StatedText>>;

StatedTable hazardRows(const Study& study);
/// Its working, its shock, its spend and its acceptance.
std::vector<StatedText> hazardAccount(const Study& study, std::size_t index);
StatedTable testRows(const Study& study);
StatedTable findingRows(const TestResult& result);
/// What it is compared with, its forecast, its electrodes and its scaled voltages.
std::vector<StatedText> testAccount(const Study& study, std::size_t index);

// The same as plain text, with the signs in it.

using TextTable = std::vector<std::vector<std::string>>;

TextTable hazardTable(const Study& study);
std::vector<std::string> hazardSentences(const Study& study, std::size_t index);
std::vector<std::string> personSentences(const Study& study);
TextTable testTable(const Study& study);
TextTable findingTable(const TestResult& result);
std::vector<std::string> testSentences(const Study& study, std::size_t index);

} // namespace earthmat
