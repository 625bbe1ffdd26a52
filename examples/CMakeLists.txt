add_subdirectory(converter)
