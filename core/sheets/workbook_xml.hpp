#pragma once

#include "core/io/archive.hpp"

#include <QXmlStreamReader>

#include <functional>
#include <map>

namespace earthmat {

/// The XML files in a workbook's zip. Their names match in any letter case, and with either slash.
class WorkbookParts {
public:
    explicit WorkbookParts(const Attachments& files);

    bool has(const QString& name) const;
    /// Calls `visit` at the start of each element that it has not read past. Throws InputError if the part is
    /// missing, damaged or past the limits.
    void forEachElement(const QString& name, const std::function<void(QXmlStreamReader&)>& visit);

private:
    std::map<QString, std::shared_ptr<const std::string>> parts_;
    std::size_t bytesRead_ = 0;
};

/// By its name alone, whichever namespace it is in.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

/// "2026-03-14" for "2026-03-14T00:00:00". Any other time is kept.
QString isoCellText(QString stamp);

} // namespace earthmat
