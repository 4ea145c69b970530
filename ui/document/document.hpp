#pragma once

#include "core/model/objects.hpp"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace earthmat {

/// The open project, with its selection and its undo history.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Design&)>;

    /// Starts as a new design: no soil, metal or fault, to be assessed by IEEE 80.
    Document();
    ~Document() override;

    const Project& project() const { return project_; }
    const Design& design() const { return project_.design; }

    /// Goes up with every change of the design, undoing included.
    quint64 revision() const { return revision_; }

    /// Empty until the project has been saved.
    const QString& path() const { return path_; }
    /// The `fileStamp` of that file when it was opened or last saved.
    const QByteArray& stamp() const { return stamp_; }
    /// Whether saving would overwrite what another program has written since.
    bool changedOnDisk() const;
    bool modified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

    const ObjectIds& selection() const { return selection_; }
    /// Objects of a hidden or locked kind are left out.
    void select(ObjectIds ids);

    /// Makes a change as one undo step. New objects get ids, and become the selection.
    /// A change that throws InputError or would make the design invalid is not made, and its cause is
    /// returned.
    [[nodiscard]] std::optional<QString> edit(const QString& name, const Change& change);
    /// The same for what follows from the edit that gave this revision. If that is still the latest, the two
    /// are undone as one.
    [[nodiscard]] std::optional<QString> amend(quint64 revision, const QString& name, const Change& change);

    /// From now on its design's terminology and units are in force on this thread. It is for the one document
    /// that the window shows.
    void leadWording();
    /// Calls `reword` now, and again whenever the terminology or the units change while `owner` lives.
    void keepWorded(QObject* owner, const std::function<void()>& reword);

    /// Locks or unlocks a kind of object; or else hides or shows it.
    void toggle(Kind kind, bool locking);
    void toggleLayer(const std::string& layer, bool locking);

    void replace(Project project, const QString& path);
    /// The same, as changes that are not yet saved to a file that had this stamp.
    void restore(Project project, const QString& path, const QByteArray& stamp);
    void startNew();

    /// Throws InputError if the file cannot be written.
    void saveAs(const QString& path);

Q_SIGNALS:
    /// This design's wording has changed, or that of the document which leads. It comes before
    /// `designChanged`.
    void wordingChanged();
    void designChanged();
    /// After `designChanged`, if it came of an edit and not of undoing or opening.
    void edited(const Design& before);
    void selectionChanged();
    /// Another project took this one's place.
    void replaced();
    /// The path, or whether there is unsaved work.
    void fileStateChanged();
    /// The file was opened or saved.
    void stamped();

private:
    class Snapshot;

    void setFile(const QString& path, const QByteArray& stamp);
    void setDesign(const Design& design, const ObjectIds& selection);

    Project project_;
    QString path_;
    QByteArray stamp_;
    quint64 revision_ = 0;
    ObjectIds selection_;
    QUndoStack history_;
    bool leadsWording_ = false;
    bool amending_ = false;
};

} // namespace earthmat
