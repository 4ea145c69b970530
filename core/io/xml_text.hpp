#pragma once

#include <QString>

namespace earthmat {

/// With a space for each character that XML cannot hold, even escaped.
inline QString fitForXml(QString text) {
    for (QChar& letter : text)
        if ((letter.unicode() < 0x20 && letter != '\n') || letter.unicode() >= 0xfffe)
            letter = ' ';
    return text;
}

} // namespace earthmat
