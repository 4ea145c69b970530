foreach(part base model geometry soil solver standards study io)
    add_subdirectory(${part})
endforeach()
