foreach(part paint report document editor panels charts sheets soil results assistant records network view3d
        welcome window)
    add_subdirectory(${part})
endforeach()
