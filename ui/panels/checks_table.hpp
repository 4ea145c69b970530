#pragma once

#include "ui/document/live_study.hpp"

#include <QTreeWidget>

namespace earthmat {

/// What is missing, the shown fault's checks, and the conditions and warnings. Greyed while out of date.
class ChecksTable : public QTreeWidget {
    Q_OBJECT

public:
    explicit ChecksTable(const LiveStudy& live, QWidget* parent = nullptr);

Q_SIGNALS:
    void checkChosen(const earthmat::Check& check);

private:
    void refresh();
    void addRemarks(const QString& kind, const std::vector<std::string>& remarks);
    void addCheck(const Check& check, int index);
    void choose(const QTreeWidgetItem* row);

    const LiveStudy& live_;
};

} // namespace earthmat
