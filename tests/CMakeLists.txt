unigrid_require("the tests" UNIGRID_BUILD_TESTS Catch2)

add_library(unigrid_test INTERFACE)
target_include_directories(unigrid_test INTERFACE . ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(unigrid_test INTERFACE UNIGRID_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
if(Catch2_FOUND AND Catch2_VERSION VERSION_LESS 3)
  add_library(unigrid_test_main STATIC support/catch2_main.cpp)
  target_link_libraries(unigrid_test_main PUBLIC Catch2::Catch2)
  target_compile_features(unigrid_test_main PUBLIC cxx_std_20)
  target_compile_definitions(unigrid_test_main PUBLIC UNIGRID_CATCH_2 CATCH_CONFIG_FAST_COMPILE)
  if(NOT MSVC) # optimizing it would take half a minute, and test nothing more
    target_compile_options(unigrid_test_main PRIVATE -O0)
  endif()
  target_link_libraries(unigrid_test INTERFACE unigrid_program unigrid_test_main)
else()
  target_link_libraries(unigrid_test INTERFACE unigrid_program Catch2::Catch2WithMain)
endif()

add_subdirectory(validation)
unigrid_require("the tests other than the validation suite" UNIGRID_BUILD_TESTS fmt)

# The first rows of each exact table, for the compiler to convert.
foreach(table utm ups tm geocentric)
  file(STRINGS data/exact-${table}.tsv rows REGEX "^[-0-9]" LIMIT_COUNT 100)
  list(TRANSFORM rows REPLACE "\t" "L, ")
  list(JOIN rows "L},\n{" rows)
  file(CONFIGURE OUTPUT exact-${table}.inc CONTENT "{${rows}L}\n")
endforeach()

function(unigrid_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;ARGUMENTS")
  add_executable(test_${name} ${arg_SOURCES})
  target_link_libraries(test_${name} PRIVATE ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name} ${arg_ARGUMENTS})
endfunction()

# The tests of each of the library's folders are in the folder of the same name.
function(unigrid_test_sources result)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
unigrid_test_sources(one_point platform math core characters ellipsoid cartesian projection utm_ups
  gars_georef mgrs cells text print)
unigrid_test_sources(batches vectors batch datum grid geodesic geoid)
set(UNIGRID_TEST_FILTER "" CACHE STRING "Which of the tests for one point to run, in Catch2's terms")
unigrid_add_test(library LIBRARIES unigrid_test fmt::fmt-header-only SOURCES ${one_point}
  ARGUMENTS ${UNIGRID_TEST_FILTER})
unigrid_add_test(accuracy_and_batch LIBRARIES unigrid_test SOURCES accuracy.cpp ${batches})
set_target_properties(test_library test_accuracy_and_batch PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
if(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  find_package(Threads REQUIRED)
  unigrid_add_test(threads LIBRARIES unigrid_program Threads::Threads SOURCES consumers/threads.cpp)
endif()
add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/include/unigrid
  -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)

option(UNIGRID_TEST_PEERS "Compare with GeographicLib, PROJ and GEOTRANS, where they are installed" ON)
if(UNIGRID_TEST_PEERS)
  unigrid_find_peer(geographiclib geographiclib)
  unigrid_find_peer(proj proj)
  unigrid_find_geotrans()
  foreach(peer geographiclib proj geotrans)
    if(TARGET peer_${peer})
      file(GLOB sources CONFIGURE_DEPENDS peers/${peer}*.cpp)
      unigrid_add_test(${peer} LIBRARIES unigrid_test peer_${peer} SOURCES ${sources})
    else()
      message(STATUS "${peer} is not installed; its tests are skipped")
    endif()
  endforeach()
  find_path(UNIGRID_GEOTRANS_DATA 3_param.dat PATHS /usr/share/geotranz/data NO_DEFAULT_PATH)
  if(TARGET test_geotrans AND UNIGRID_GEOTRANS_DATA)
    target_compile_definitions(test_geotrans PRIVATE UNIGRID_HAS_GEOTRANS_DATA)
    set_tests_properties(geotrans PROPERTIES ENVIRONMENT MSPCCS_DATA=${UNIGRID_GEOTRANS_DATA})
  elseif(TARGET test_geotrans)
    message(STATUS "GEOTRANS's data is not installed; the test of its datums is skipped")
  endif()
endif()

if(TARGET unigrid_c)
  unigrid_add_test(c_interface LIBRARIES unigrid_test unigrid::c SOURCES c/interface.cpp)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CROSSCOMPILING AND UNIGRID_INSTALL)
    add_test(NAME installed_c COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER}
      ${CMAKE_CURRENT_SOURCE_DIR}/c/installed ${PROJECT_BINARY_DIR})
    set_tests_properties(installed_c PROPERTIES LABELS builds)
  endif()
  # The Python that has Dask may be the system's, and not the first on the path.
  foreach(python python3 /usr/bin/python3)
    execute_process(COMMAND ${python} -c "import distributed" RESULT_VARIABLE lacks_dask OUTPUT_QUIET ERROR_QUIET)
    if(NOT lacks_dask AND BUILD_SHARED_LIBS AND UNIX AND NOT CMAKE_CROSSCOMPILING)
      add_test(NAME dask COMMAND ${CMAKE_COMMAND} -E env UNIGRID_C=$<TARGET_FILE:unigrid_c>
        ${python} -B ${CMAKE_CURRENT_SOURCE_DIR}/c/test_dask.py)
      set_tests_properties(dask PROPERTIES LABELS builds TIMEOUT 300)
      break()
    endif()
  endforeach()
  if(NOT TEST dask)
    message(STATUS "The test of the Dask example is skipped: it needs Dask and -DBUILD_SHARED_LIBS=ON")
  endif()
endif()

if(TARGET unigrid_cli_stages)
  unigrid_test_sources(stages converter)
  unigrid_add_test(converter_stages LIBRARIES unigrid_test unigrid_cli_stages SOURCES ${stages})
endif()

find_package(Python3 COMPONENTS Interpreter)
if(TARGET unigrid_cli AND Python3_FOUND AND NOT CMAKE_HOST_WIN32)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR " " emulator)
  add_test(NAME converter WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/converter
    COMMAND ${CMAKE_COMMAND} -E env "UNIGRID=${emulator} '$<TARGET_FILE:unigrid_cli>'" ${Python3_EXECUTABLE} -B -m unittest)
endif()

# The figures are GeographicLib's, but for the old map (NGA.SIG.0012, 14.2) and the national grid
# (Ordnance Survey's own worked example).
function(unigrid_test_example name expected)
  if(TARGET example_${name})
    add_test(NAME example_${name} COMMAND example_${name} ${ARGN})
    set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
  endif()
endfunction()
unigrid_test_example(gps_track "^32 north 725178.347 5265063.501\n.*32 north 726871.536 5266130.563\nlength 2027 m\n$")
unigrid_test_example(position_report "^report 18T YQ 354 330\nsearch 18TYQ353329 .* 18TYQ355331\n$")
unigrid_test_example(old_map
  "^NAD 27 39.0000 -117.0000\nUSNG 11SND0000016568 .NAD 27.\nWGS 84 38.9999 -117.0009\n$")
unigrid_test_example(national_grid "^651409.903 313177.270\n$")
unigrid_test_example(robot_frame
  "^position 111.201 149.260 -9.997\nvelocity 0.669 0.000 -0.743\nwaypoint 48.0008993 11.0000000 520.001\n$")
string(JOIN "\n" gnss_fix # the headings and covariances follow from GeoConvert's convergence and scale
  "^zone 649187.875 5318235.614 500.000, heading 88.513, covariance of X and Y -0.207"
  "local 0.000 0.000 0.000, heading 90.000, covariance of X and Y -?0.000"
  "zone 723775.915 5320655.789 500.000, heading 87.770, covariance of X and Y -0.311"
  "local 74627.404 483.983 -435.780, heading 89.257, covariance of X and Y -0.104"
  "track ends at 723775.915 5320655.789\n$")
unigrid_test_example(gnss_fix "${gnss_fix}")
unigrid_test_example(point_cloud "^point 12345: latitude is outside [^\n]*\n32 north 652049.037 5207105.327\n$")
unigrid_test_example(draw_grid ">31V<.*>32V<.*>37X<.*</svg>\n$" norway)
if(TARGET example_count_by_cell AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME example_count_by_cell COMMAND sh -c
    "printf '48.8582 2.2945\\n0 0\\n31UDQ480110\\n' | '$<TARGET_FILE:example_count_by_cell>' 2")
  set_tests_properties(example_count_by_cell PROPERTIES PASS_REGULAR_EXPRESSION
    "\"31NAA6600\",\"key\":[0-9]+,\"count\":1}.*\"31UDQ4811\",\"key\":1070290029440358,\"count\":2}")
endif()

unigrid_add_test(surface LIBRARIES unigrid_program SOURCES consumers/surface.cpp)
unigrid_add_test(unoptimized LIBRARIES unigrid_program SOURCES consumers/unoptimized.cpp)
unigrid_add_test(embedded LIBRARIES unigrid_program SOURCES consumers/embedded.cpp)
if(NOT MSVC)
  target_compile_options(test_surface PRIVATE -fno-exceptions -fno-rtti)
  # A target's own options come before those of the targets that it links, and the last -O wins.
  add_library(unigrid_unoptimized INTERFACE)
  target_compile_options(unigrid_unoptimized INTERFACE -O0)
  target_link_libraries(test_unoptimized PRIVATE unigrid_unoptimized)
  # With no level asked for, tests/run saves a minute by not optimizing these small callers. The C
  # library and the converter that some of them call stay optimized, and tests/toolchains optimizes all.
  if(unigrid_optimization AND UNIGRID_BUILD_TESTS STREQUAL ON)
    foreach(target test_c_interface test_geotrans example_gps_track example_position_report example_old_map
        example_national_grid example_robot_frame example_draw_grid example_count_by_cell example_gnss_fix)
      if(TARGET ${target})
        target_link_libraries(${target} PRIVATE unigrid_unoptimized)
      endif()
    endforeach()
  endif()
  # Optimizing this would take a minute, and test nothing more.
  set_source_files_properties(consumers/surface.cpp PROPERTIES COMPILE_OPTIONS -O0)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL MSVC)
  # The tests make many calls in one constant expression. This is Clang's default limit, tenfold.
  target_compile_options(test_surface PRIVATE /constexpr:steps10485760)
  target_compile_options(unigrid_test INTERFACE /constexpr:steps10485760)
endif()

# These run the compiler themselves.
if(UNIX AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME mistakes COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER}
    ${CMAKE_CURRENT_SOURCE_DIR}/consumers/mistakes)
  add_test(NAME single_header COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER}
    ${CMAKE_CURRENT_SOURCE_DIR}/consumers/single_header)
  add_test(NAME consumers COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER}
    ${CMAKE_CURRENT_SOURCE_DIR}/consumers/run)
  set_tests_properties(single_header consumers PROPERTIES LABELS builds)
  if(TARGET unigrid_cli AND UNIGRID_INSTALL)
    add_test(NAME installed_converter COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/consumers/converter ${PROJECT_BINARY_DIR})
    set_tests_properties(installed_converter PROPERTIES LABELS builds)
  endif()
  if(TARGET unigrid_cli AND Python3_FOUND)
    add_test(NAME docs COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/docs.py
      ${CMAKE_CXX_COMPILER} $<TARGET_FILE:unigrid_cli>
      $<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>)
    set_tests_properties(docs PROPERTIES LABELS builds)
  endif()
endif()
