unigrid_require_fmt()
set(CLI11_INSTALL OFF)
unigrid_require(CLI11 CLI11::CLI11 https://github.com/CLIUtils/CLI11.git v2.4.2)

# All but the command line, so that the tests and the fuzzer can drive it.
add_library(unigrid_converter STATIC block.cpp console.cpp encoding.cpp geojson.cpp headers.cpp
  layout.cpp lines.cpp reading.cpp records.cpp table.cpp)
target_include_directories(unigrid_converter PUBLIC .)
target_link_libraries(unigrid_converter PUBLIC unigrid_program fmt::fmt-header-only)

add_executable(unigrid_cli main.cpp options.cpp)
target_link_libraries(unigrid_cli PRIVATE unigrid_converter CLI11::CLI11)
set_target_properties(unigrid_cli PROPERTIES OUTPUT_NAME unigrid RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
