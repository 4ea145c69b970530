#pragma once

namespace earthmat {

class MainWindow;

/// Gives the window its actions, with their shortcuts, in menus and on a toolbar.
void addMenusAndToolbar(MainWindow& window);

} // namespace earthmat
