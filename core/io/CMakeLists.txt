earthmat_library(io
    SOURCES archive.cpp design_reader.cpp design_writer.cpp files.cpp json_input.cpp project_file.cpp
            result_json.cpp
    PUBLIC earthmat_study Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json QuaZip::QuaZip)
