#pragma once

#include <QGuiApplication>

#include <memory>

namespace earthmat::cli {

/// Fonts need a GUI application, though not a display. They can be used for as long as it lives.
std::unique_ptr<QGuiApplication> startFonts();

} // namespace earthmat::cli
