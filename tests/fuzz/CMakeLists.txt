unigrid_require("the fuzzers" UNIGRID_BUILD_FUZZERS fmt)
set(converter ${PROJECT_SOURCE_DIR}/examples/converter)
file(GLOB converter_sources CONFIGURE_DEPENDS ${converter}/*/*.cpp)
list(FILTER converter_sources EXCLUDE REGEX "/command/[a-z]+.cpp$")

add_executable(fuzz_parsers parsers.cpp)
add_executable(fuzz_batches batches.cpp)
add_executable(fuzz_tables tables.cpp ${converter_sources})
target_include_directories(fuzz_tables PRIVATE ${converter})
target_compile_definitions(fuzz_tables PRIVATE UNIGRID_NO_VECTORS)  # a quicker build of the same readers
foreach(target fuzz_parsers fuzz_batches fuzz_tables)
  set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
  # The stack's depth varies with its address, which would make each run differ.
  target_compile_options(${target} PRIVATE ${sanitizers} -fno-sanitize-coverage=stack-depth -D_GLIBCXX_ASSERTIONS)
  target_link_options(${target} PRIVATE ${sanitizers})
  target_link_libraries(${target} PRIVATE unigrid_program fmt::fmt-header-only)
endforeach()
