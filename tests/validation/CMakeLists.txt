# The library against NGA.SIG.0012, with one file for each section. It needs only Catch2.
file(GLOB sections CONFIGURE_DEPENDS *.cpp)
if(NOT DEFINED CMAKE_UNITY_BUILD) # one file at a time takes several times as long
  set(CMAKE_UNITY_BUILD ON)
endif()
add_executable(validation ${sections})
target_link_libraries(validation PRIVATE unigrid_test)
set_target_properties(validation PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
add_test(NAME validation COMMAND validation)
set_tests_properties(validation PROPERTIES LABELS validation)

# With no level asked for, optimizing would take far longer than it saves. tests/toolchains optimizes.
# The option comes from a linked target so that it follows the -O2 of `unigrid_test`, and wins.
if(unigrid_optimization AND NOT MSVC)
  add_library(validation_unoptimized INTERFACE)
  target_compile_options(validation_unoptimized INTERFACE -O0)
  target_link_libraries(validation PRIVATE unigrid_program validation_unoptimized)
endif()
