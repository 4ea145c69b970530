#pragma once

#include <QString>

#include <string_view>

namespace earthmat {

/// The core's UTF-8 text as Qt's.
inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Text as rich text that shows it as typed, markup and line breaks included.
inline QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

} // namespace earthmat
