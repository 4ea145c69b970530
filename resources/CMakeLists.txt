qt_add_resources(compiled earthmat.qrc)
add_library(earthmat_resources OBJECT ${compiled})
# As an object of each program, since a linker drops from a static library whatever nothing refers to.
target_link_libraries(earthmat_resources PRIVATE Qt6::Core INTERFACE $<TARGET_OBJECTS:earthmat_resources>)
