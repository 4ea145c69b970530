#include "core/io/files.hpp"

#include "core/base/input_error.hpp"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace earthmat {

QByteArray readFile(const QString& path) {
    if (QFileInfo(path).isDir())
        throw InputError("this is a folder, not a file");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError("cannot be opened: " + file.errorString().toStdString());
    // In pieces, since a pipe does not know its size.
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
        bytes += piece;
        if (std::max<qint64>(bytes.size(), file.size()) > mostFileBytes)
            throw InputError("the file is larger than the limit of " + std::to_string(mostFileMegabytes) +
                             " MB");
    }
    if (file.error() != QFile::NoError)
        throw InputError("cannot be read: " + file.errorString().toStdString());
    return bytes;
}

void writeFileAtomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Flushed here because commit() does not notice a failure in writing the last of the buffer.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit())
        throw InputError(path.toStdString(), "cannot be saved: " + file.errorString().toStdString());
}

std::string decodeText(const QByteArray& bytes, std::vector<std::string>& warnings, int codePage) {
    auto encoding = QStringDecoder::encodingForData(bytes);
    // Without a mark, UTF-16 shows by the zero half of its first character.
    if (!encoding && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        encoding = bytes[0] == '\0' ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringDecoder::Utf8), QStringDecoder::Flag::Stateless);
    const QString text = decoder(bytes);
    if (!decoder.hasError())
        return text.toStdString();
    if (encoding)
        throw InputError(std::string("the text is not valid ") + decoder.name());

    const std::string name = "Windows-" + std::to_string(codePage);
    warnings.push_back("The file is not UTF-8 and was read as " + name +
                       ": check accented letters in names.");
    QStringDecoder windows(name.c_str());
    return (windows.isValid() ? QString(windows(bytes)) : QString::fromLatin1(bytes)).toStdString();
}

} // namespace earthmat
