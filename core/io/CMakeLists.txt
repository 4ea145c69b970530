earthmat_library(io
    SOURCES archive.cpp
            delimited.cpp design_reader.cpp design_schema.cpp design_writer.cpp file_stamp.cpp files.cpp json_input.cpp
            linework.cpp metal_rows.cpp metal_table.cpp migration.cpp network_results_json.cpp project_file.cpp
            result_json.cpp
            record_results_json.cpp test_table.cpp text_encoding.cpp typed_text.cpp json_size.cpp destination.cpp
    PUBLIC earthmat_editing earthmat_study Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json QuaZip::QuaZip ICU::uc ICU::i18n)
