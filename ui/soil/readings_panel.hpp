#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

class QAction;
class QComboBox;

namespace earthmat {

class Field;
class ReadingsTable;

/// The table of readings, under the controls that choose, describe and remove a traverse.
class ReadingsPanel : public QWidget {
public:
    explicit ReadingsPanel(Document& document, QWidget* parent = nullptr);

    ReadingsTable& table() { return *table_; }
    void showTraverse(std::size_t traverse);

private:
    void refresh();
    /// The row for the date, the instrument and the weather.
    QWidget* makeDetails();
    /// Nothing happens while there is no traverse. False if the change is refused, which is announced.
    bool editShown(const QString& name, const std::function<void(std::vector<Traverse>&, Traverse&)>& change);

    Document& document_;
    std::size_t shown_ = 0;
    QComboBox* traverses_;
    Field* name_ = nullptr;
    QComboBox* array_;
    QWidget* controls_;
    ReadingsTable* table_;
    QAction* showDetails_ = nullptr;
    QWidget* details_ = nullptr;
    std::vector<std::pair<Field*, std::string Traverse::*>> detailFields_;
};

} // namespace earthmat
