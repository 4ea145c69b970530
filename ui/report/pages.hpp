#pragma once

#include "ui/paint/plan_style.hpp"

#include <QPageLayout>

class QPagedPaintDevice;

namespace earthmat {

inline constexpr double unitsPerMillimetre = 96 / 25.4;

/// Sheets that are ready to paint, on a screen or on paper, in units of 1/96 inch from their top left
/// corners.
struct Pages {
    QPageLayout layout;
    QString title;
    std::vector<std::function<void(QPainter&)>> painters;
    /// Those of the text's characters that no font on this machine has.
    QString unprintable;

    QSizeF size() const { return unitsPerMillimetre * layout.fullRect(QPageLayout::Millimeter).size(); }
};

QFont paperFont(int pixels, bool bold = false);
PlanStyle paperStyle(Units units);

/// At true size, unless the device's paper is too small for that. Throws InputError if it cannot be printed
/// to.
void printPages(const Pages& pages, QPagedPaintDevice& device);

QByteArray pdfOf(const Pages& pages);
/// On other paper than their own.
QByteArray pdfOf(const Pages& pages, const QPageLayout& paper);

} // namespace earthmat
