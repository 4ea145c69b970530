#include "ui/document/document.hpp"

#include "core/base/input_error.hpp"
#include "core/io/project_file.hpp"
#include "core/model/validation.hpp"

namespace earthmat {

/// The one kind of undo step: the design before and after.
class Document::Snapshot : public QUndoCommand {
public:
    Snapshot(const QString& name, Document& document, Design after, ObjectIds selectedAfter)
        : QUndoCommand(name), document_(document), before_(document.design()), after_(std::move(after)),
          selectedBefore_(document.selection()), selectedAfter_(std::move(selectedAfter)) {}

    void undo() override { document_.setDesign(before_, selectedBefore_); }
    void redo() override { document_.setDesign(after_, selectedAfter_); }

private:
    Document& document_;
    Design before_;
    Design after_;
    ObjectIds selectedBefore_;
    ObjectIds selectedAfter_;
};

Document::Document() {
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    startNew();
}

Document::~Document() {
    history_.disconnect(); // it signals while being destroyed
}

void Document::select(ObjectIds ids) {
    if (ids == selection_)
        return;
    selection_ = std::move(ids);
    Q_EMIT selectionChanged();
}

std::optional<QString> Document::edit(const QString& name, const Change& change) {
    Design after = design();
    change(after);
    try {
        validate(after);
    } catch (const InputError& error) {
        return QString::fromStdString(error.cause());
    }
    assignIds(after);
    if (after == design())
        return std::nullopt;

    const ObjectIds idsBefore = allIds(design());
    ObjectIds added;
    ObjectIds stillSelected;
    for (const ObjectId& id : allIds(after)) {
        if (!idsBefore.contains(id))
            added.insert(id);
        if (selection_.contains(id))
            stillSelected.insert(id);
    }
    history_.push(new Snapshot(name, *this, std::move(after), added.empty() ? stillSelected : added));
    return std::nullopt;
}

void Document::setDesign(const Design& design, const ObjectIds& selection) {
    const bool reselected = selection != selection_;
    project_.design = design;
    selection_ = selection;
    ++revision_;
    Q_EMIT designChanged();
    if (reselected)
        Q_EMIT selectionChanged();
}

void Document::replace(Project project, const QString& path) {
    history_.clear();
    project_.attachments = std::move(project.attachments);
    path_ = path;
    assignIds(project.design);
    setDesign(project.design, {});
    Q_EMIT replaced();
    Q_EMIT fileStateChanged();
}

void Document::startNew() {
    replace({.design = {.criteria = Criteria{}}}, {});
}

void Document::saveAs(const QString& path) {
    saveProject(project_, path);
    path_ = path;
    history_.setClean();
    Q_EMIT fileStateChanged();
}

} // namespace earthmat
