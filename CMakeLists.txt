cmake_minimum_required(VERSION 3.25)
project(Earthmat VERSION 0.1.0 DESCRIPTION "Substation earthing design" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(EARTHMAT_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" ON)
option(CMAKE_UNITY_BUILD "Compile several files as one, which is three times as quick from clean" ON)
option(BUILD_TESTING "Build the tests" ON)
option(EARTHMAT_FUZZ "Build the readers for libFuzzer; needs Clang and the address sanitizer" OFF)
set(EARTHMAT_SANITIZE "" CACHE STRING "address, which takes in undefined behaviour, or thread")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg PrintSupport Charts)
find_package(QuaZip-Qt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(TBB REQUIRED)
find_package(GEOS 3.10 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Intl REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Revenge REQUIRED IMPORTED_TARGET librevenge-stream-0.0)

add_library(earthmat_options INTERFACE)
target_include_directories(earthmat_options INTERFACE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(earthmat_options INTERFACE QT_NO_KEYWORDS)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Missing initialisers are how designated initialisers take their defaults.
    target_compile_options(earthmat_options INTERFACE
        -Wall -Wextra -Wpedantic $<IF:$<CXX_COMPILER_ID:GNU>,-Wshadow=local,-Wno-shadow>
        -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
        -Woverloaded-virtual -Wno-missing-field-initializers -fno-math-errno
        $<$<BOOL:${EARTHMAT_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlapping copies inside std::string where there are none (GCC bug 105329).
    target_compile_options(earthmat_options INTERFACE -Wno-restrict)
endif()

if(EARTHMAT_SANITIZE STREQUAL "address")
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    # An index past a vector's size but within its capacity, or an empty optional, is otherwise missed.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
elseif(EARTHMAT_SANITIZE STREQUAL "thread")
    set(sanitizers -fsanitize=thread)
    add_compile_definitions(EARTHMAT_THREAD_SANITIZER)
elseif(EARTHMAT_SANITIZE)
    message(FATAL_ERROR "EARTHMAT_SANITIZE must be address or thread")
endif()
if(EARTHMAT_SANITIZE)
    add_compile_options(${sanitizers} -O1 -g1 -fno-omit-frame-pointer)
    add_link_options(${sanitizers})
    add_compile_definitions(EARTHMAT_SANITIZED)
endif()

# One static library for each folder, linking only what that folder may touch.
function(earthmat_library name)
    cmake_parse_arguments(ARG "MOC" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    add_library(earthmat_${name} STATIC ${ARG_SOURCES})
    target_link_libraries(earthmat_${name} PUBLIC earthmat_options ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    set_target_properties(earthmat_${name} PROPERTIES AUTOMOC ${ARG_MOC})
endfunction()

add_subdirectory(core)
if(EARTHMAT_SANITIZE)
    # Only the core needs to be quick, and instrumented code is slow to optimise.
    add_compile_options(-O0)
endif()
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()

add_subdirectory(installer)
