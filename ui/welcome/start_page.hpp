#pragma once

#include "ui/document/autosave.hpp"

#include <QWidget>

class QListWidget;
class QVBoxLayout;

namespace earthmat {

class FirstDesignForm;

/// A design that can be opened with one click.
struct Offer {
    QString name;
    QString path;
};

/// What the window shows before a design is open: a new one from a few numbers, recent files, the examples
/// and any work to recover.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

    void offer(const std::vector<Offer>& recent, const std::vector<Offer>& examples);

Q_SIGNALS:
    void started(const Design& design);
    void blankWanted();
    /// With no path, the user is to be asked for one.
    void openWanted(const QString& path);
    void recoveryWanted(const AbandonedWork& work);
    void tutorialWanted();
    void dismissed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeNewColumn();
    QWidget* makeOpenColumn(const QString& title, QListWidget& list, QWidget* button);
    void listAbandonedWork();
    void start();
    /// Keeps the title, the standard and the units.
    void startBlank();

    Document draft_;
    FirstDesignForm* form_ = nullptr;
    QListWidget* recent_;
    QListWidget* examples_;
    QVBoxLayout* abandoned_;
};

} // namespace earthmat
