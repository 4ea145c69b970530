earthmat_library(document MOC
    SOURCES autosave.cpp disk_watch.cpp document.cpp drawing_defaults.cpp first_design.cpp kept_settings.cpp live_fit.cpp
            kind_titles.cpp live_study.cpp network_cursor.cpp own_templates.cpp record_cursor.cpp templates.cpp
            worker.cpp
    PUBLIC earthmat_editing earthmat_io Qt6::Gui)
