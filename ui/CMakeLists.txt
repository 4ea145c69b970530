foreach(part paint report document editor panels window)
    add_subdirectory(${part})
endforeach()
