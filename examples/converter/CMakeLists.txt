unigrid_require_fmt()
set(CLI11_INSTALL OFF)
unigrid_require(CLI11 CLI11::CLI11 https://github.com/CLIUtils/CLI11.git v2.4.1)

add_executable(unigrid_cli block.cpp console.cpp encoding.cpp geojson.cpp headers.cpp layout.cpp
  lines.cpp main.cpp options.cpp reading.cpp records.cpp table.cpp)
target_link_libraries(unigrid_cli PRIVATE unigrid_program fmt::fmt-header-only CLI11::CLI11)
set_target_properties(unigrid_cli PROPERTIES OUTPUT_NAME unigrid RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# In a unity build these make a second half, for a second core.
set_target_properties(unigrid_cli PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(block.cpp geojson.cpp lines.cpp reading.cpp table.cpp PROPERTIES UNITY_GROUP converting)
set_source_files_properties(console.cpp encoding.cpp headers.cpp layout.cpp main.cpp options.cpp records.cpp
  PROPERTIES UNITY_GROUP preparing)
