foreach(part base model geometry soil solver standards study io exchange)
    add_subdirectory(${part})
endforeach()
