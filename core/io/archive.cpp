#include "core/io/archive.hpp"

#include "core/io/files.hpp"
#include "core/model/size_limit.hpp"

#include <QBuffer>
#include <QtEndian>
#include <quazip.h>
#include <quazipfile.h>

namespace earthmat {

namespace {

constexpr SizeLimit zipEntryLimit{10000, marked("files in the zip")};

void checkUnpackedSize(quint64 bytes) {
    if (bytes > mostFileBytes)
        throw InputError(say("the zip unpacks to more than the limit of {} MB", mostFileMegabytes));
}

/// By the zip's own list, before anything is unpacked. No file is then let grow past its listed size.
void checkListedSizes(QuaZip& zip) {
    std::size_t count = 0;
    quint64 bytes = 0;
    QuaZipFileInfo64 info;
    for (bool more = zip.goToFirstFile(); more && zip.getCurrentFileInfo(&info); more = zip.goToNextFile()) {
        zipEntryLimit.check(++count);
        checkUnpackedSize(info.uncompressedSize);
        checkUnpackedSize(bytes += info.uncompressedSize);
    }
    if (zip.getZipError() != UNZ_OK)
        throw InputError(say("the zip's list of files is damaged"));
}

std::string unpackCurrent(QuaZip& zip, const std::string& name) {
    QuaZipFile file(&zip);
    QuaZipFileInfo64 info;
    if (!zip.getCurrentFileInfo(&info) || (info.flags & 1U) != 0 || !file.open(QIODevice::ReadOnly))
        throw InputError(
            name,
            say("this file cannot be unpacked; it is damaged, encrypted or compressed in an unusual way"));
    std::string content;
    content.reserve(info.uncompressedSize);
    const auto pieceSize = static_cast<qint64>(std::min<quint64>(info.uncompressedSize + 1, 1 << 20));
    for (QByteArray piece;
         content.size() <= info.uncompressedSize && !(piece = file.read(pieceSize)).isEmpty();)
        content.append(piece.constData(), piece.size());
    file.close();
    if (file.getZipError() != UNZ_OK || content.size() != info.uncompressedSize)
        throw InputError(name, say("this file is damaged; its content does not match its checksum"));
    return content;
}

/// With names in UTF-8, QuaZip has each file's own header ask for version 6.3 but its list ask for 1.0
/// or 2.0, and some programs refuse a zip in which they differ.
void matchVersionsNeeded(QByteArray& bytes, const std::vector<qint64>& headers) {
    QBuffer buffer(&bytes);
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdUnzip);
    const QList<QuaZipFileInfo64> listed = zip.getFileInfoList64();
    zip.close();
    for (qsizetype i = 0; i < listed.size(); ++i)
        qToLittleEndian(listed[i].versionNeeded, bytes.data() + headers.at(i) + 4);
}

} // namespace

bool isZip(const QByteArray& bytes) {
    return bytes.startsWith("PK");
}

Attachments unpackZip(QByteArray bytes) {
    QBuffer buffer(&bytes);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip))
        throw InputError(say("the zip is damaged or cut short"));
    checkListedSizes(zip);
    Attachments files;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        const std::string name = zip.getCurrentFileName().toStdString();
        if (name.ends_with('/'))
            continue;
        if (!files.emplace(name, std::make_shared<std::string>(unpackCurrent(zip, name))).second)
            throw InputError(name, say("the zip holds two files of this name"));
    }
    if (zip.getZipError() != UNZ_OK)
        throw InputError(say("the zip's list of files is damaged"));
    return files;
}

QByteArray packZip(const Attachments& files, const std::string& mediaType) {
    zipEntryLimit.check(files.size());
    quint64 unpacked = 0;
    for (const auto& file : files)
        checkUnpackedSize(unpacked += file.second->size());
    QByteArray bytes;
    QBuffer buffer(&bytes);
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    zip.setDataDescriptorWritingEnabled(mediaType.empty());
    bool whole = zip.open(QuaZip::mdCreate);
    std::vector<qint64> headers;
    const auto add = [&](const std::string& name, const std::string& content, bool packed) {
        headers.push_back(bytes.size());
        QuaZipNewInfo info(QString::fromStdString(name));
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile file(&zip);
        const auto size = static_cast<qint64>(content.size());
        whole = whole &&
                file.open(QIODevice::WriteOnly, info, nullptr, 0, packed ? Z_DEFLATED : 0,
                          packed ? Z_DEFAULT_COMPRESSION : 0) &&
                file.write(content.data(), size) == size;
        file.close();
        whole = whole && file.getZipError() == ZIP_OK;
    };
    if (!mediaType.empty())
        add("mimetype", mediaType, false);
    for (const auto& [name, content] : files)
        add(name, *content, true);
    zip.close();
    if (!whole || zip.getZipError() != ZIP_OK)
        throw std::runtime_error(say("the project could not be packed"));
    matchVersionsNeeded(bytes, headers);
    return bytes;
}

} // namespace earthmat
