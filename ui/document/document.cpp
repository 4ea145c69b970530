#include "ui/document/document.hpp"

#include "core/base/input_error.hpp"
#include "core/editing/network_edits.hpp"
#include "core/editing/renaming.hpp"
#include "core/io/file_stamp.hpp"
#include "core/io/project_file.hpp"
#include "core/model/validation.hpp"
#include "ui/document/first_design.hpp"
#include "ui/document/kind_titles.hpp"

namespace earthmat {

namespace {

/// Those of this thread, which all hear when the wording in force changes.
std::set<Document*>& openDocuments() {
    thread_local std::set<Document*> documents;
    return documents;
}

void dropUnselectable(const Design& design, ObjectIds& ids) {
    forEachObject(design, [&]<class Object>(const Object& object) {
        if (!design.display.selectable(kindOf<Object>(), object.layer))
            ids.erase(object.id);
    });
}

/// Puts a kind or a layer among those that are hidden or locked, or takes it out, as one undo step.
template <class Key>
void toggleIn(Document& document, std::set<Key> Display::*list, const Key& key, const Message& objects,
              bool locking) {
    const bool was = (document.design().display.*list).contains(key);
    const QString name = locking ? (was ? say("Unlock {}", objects) : say("Lock {}", objects))
                                 : (was ? say("Show {}", objects) : say("Hide {}", objects));
    std::ignore = document.edit(name, [&](Design& design) {
        if ((design.display.*list).erase(key) == 0)
            (design.display.*list).insert(key);
    });
}

} // namespace

/// The one kind of undo step: the design before and after.
class Document::Snapshot : public QUndoCommand {
public:
    Snapshot(const QString& name, Document& document, Design after, ObjectIds selectedAfter)
        : QUndoCommand(name), document_(document), before_(document.design()), after_(std::move(after)),
          selectedBefore_(document.selection()), selectedAfter_(std::move(selectedAfter)),
          amends_(document.amending_) {}

    int id() const override { return 0; }
    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Snapshot*>(other);
        if (next == nullptr || !next->amends_)
            return false;
        after_ = next->after_;
        return true;
    }

    void undo() override { document_.setDesign(before_, selectedBefore_); }
    void redo() override { document_.setDesign(after_, selectedAfter_); }

private:
    Document& document_;
    Design before_;
    Design after_;
    ObjectIds selectedBefore_;
    ObjectIds selectedAfter_;
    bool amends_;
};

Document::Document() {
    openDocuments().insert(this);
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    startNew();
}

Document::~Document() {
    openDocuments().erase(this);
    history_.disconnect(); // it signals while being destroyed
}

void Document::select(ObjectIds ids) {
    dropUnselectable(design(), ids);
    if (ids == selection_)
        return;
    selection_ = std::move(ids);
    Q_EMIT selectionChanged();
}

std::optional<QString> Document::edit(const QString& name, const Change& change) {
    Design after = design();
    try {
        change(after);
        followRenaming(design(), after);
        noteEnteredEarths(design(), after);
        validate(after);
    } catch (const InputError& error) {
        return QString::fromStdString(error.cause());
    }
    const ObjectIds idsBefore = allIds(design());
    assignIds(after, idsBefore);
    if (after == design())
        return std::nullopt;

    ObjectIds added;
    ObjectIds stillSelected;
    forEachObject(after, [&]<class Object>(const Object& object) {
        if (!idsBefore.contains(object.id)) {
            added.insert(object.id);
            after.display.hidden.erase(kindOf<Object>()); // or it would be drawn unseen
            after.display.hiddenLayers.erase(object.layer);
        } else if (selection_.contains(object.id)) {
            stillSelected.insert(object.id);
        }
    });
    ObjectIds& selected = added.empty() ? stillSelected : added;
    dropUnselectable(after, selected);
    const Design before = design();
    auto* step = new Snapshot(name, *this, std::move(after), selected);
    amending_ = false;
    history_.push(step);
    Q_EMIT edited(before);
    return std::nullopt;
}

std::optional<QString> Document::amend(quint64 revision, const QString& name, const Change& change) {
    amending_ = revision == revision_;
    std::optional<QString> cause = edit(name, change);
    amending_ = false;
    return cause;
}

void Document::leadWording() {
    leadsWording_ = true;
    setWordingInForce(wordingOf(design()));
}

void Document::keepWorded(QObject* owner, const std::function<void()>& reword) {
    connect(this, &Document::wordingChanged, owner, reword);
    reword();
}

void Document::toggle(Kind kind, bool locking) {
    toggleIn(*this, locking ? &Display::locked : &Display::hidden, kind, titleOfAll(kind), locking);
}

void Document::toggleLayer(const std::string& layer, bool locking) {
    toggleIn(*this, locking ? &Display::lockedLayers : &Display::hiddenLayers, layer,
             phrase("Layer “{}”", layer), locking);
}

void Document::setDesign(const Design& design, const ObjectIds& selection) {
    const bool reselected = selection != selection_;
    const bool reworded = wordingOf(design) != wordingOf(project_.design);
    project_.design = design;
    selection_ = selection;
    ++revision_;
    if (leadsWording_)
        setWordingInForce(wordingOf(design));
    if (reworded && leadsWording_)
        for (Document* document : openDocuments())
            Q_EMIT document->wordingChanged();
    else if (reworded)
        Q_EMIT wordingChanged();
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
    setFile(path, fileStamp(path));
}

void Document::restore(Project project, const QString& path, const QByteArray& stamp) {
    replace(std::move(project), path);
    history_.resetClean();
    setFile(path, stamp);
}

void Document::startNew() {
    replace({blankDesign()}, {});
}

void Document::saveAs(const QString& path) {
    saveProject(project_, path);
    history_.setClean();
    setFile(path, fileStamp(path));
}

void Document::setFile(const QString& path, const QByteArray& stamp) {
    path_ = path;
    stamp_ = stamp;
    Q_EMIT stamped();
    Q_EMIT fileStateChanged();
}

bool Document::changedOnDisk() const {
    const QByteArray now = fileStamp(path_);
    return !now.isEmpty() && now != stamp_;
}

} // namespace earthmat
