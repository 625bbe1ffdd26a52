# The library unigrid::c. It is shared if BUILD_SHARED_LIBS is on, and otherwise static.
if(BUILD_SHARED_LIBS)
  set(unigrid_c_sources cmake/unigrid_c.cpp)
else()
  # One object file for each topic, so that a linker leaves out the topics that a program does not call.
  set(unigrid_c_definitions ${PROJECT_SOURCE_DIR}/include/unigrid/c_definitions.hpp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${unigrid_c_definitions})
  file(STRINGS ${unigrid_c_definitions} unigrid_c_topics REGEX "^#include \"c/")
  list(TRANSFORM unigrid_c_topics REPLACE ".*/(.*)[.]hpp.*" "\\1")
  set(unigrid_c_sources "")
  foreach(topic IN LISTS unigrid_c_topics)
    file(CONFIGURE OUTPUT c/${topic}.cpp CONTENT "#include <unigrid/c/${topic}.hpp>\n")
    list(APPEND unigrid_c_sources ${PROJECT_BINARY_DIR}/c/${topic}.cpp)
  endforeach()
endif()
add_library(unigrid_c ${unigrid_c_sources})
add_library(unigrid::c ALIAS unigrid_c)
# It does not link unigrid::unigrid, which would pass C++20 on to its users.
target_include_directories(unigrid_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(unigrid_c PRIVATE cxx_std_20)
set_target_properties(unigrid_c PROPERTIES OUTPUT_NAME unigrid-c EXPORT_NAME c
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON CXX_SCAN_FOR_MODULES OFF UNITY_BUILD OFF)
if(MSVC)
  target_compile_options(unigrid_c PRIVATE /utf-8 /bigobj /Gy /Gw)
else()
  target_compile_options(unigrid_c PRIVATE -fno-exceptions -fno-rtti -ffunction-sections -fdata-sections
    ${unigrid_warnings} ${unigrid_optimization})
endif()

# A C compiler that links the static library does not add these by itself.
set(unigrid_c_libraries ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER unigrid_c_libraries INCLUDE REGEX "^(stdc[+][+]|c[+][+]|m)$")
if(NOT BUILD_SHARED_LIBS)
  target_link_libraries(unigrid_c INTERFACE ${unigrid_c_libraries})
  list(TRANSFORM unigrid_c_libraries PREPEND " -l")
  list(JOIN unigrid_c_libraries "" unigrid_c_pc_libraries)
endif()

if(BUILD_SHARED_LIBS)
  target_compile_definitions(unigrid_c PRIVATE UNIGRID_C_EXPORT)
  # Hidden visibility alone would still export the instances of standard templates.
  if(APPLE)
    target_link_options(unigrid_c PRIVATE "LINKER:-exported_symbol,_unigrid_*")
  elseif(UNIX)
    target_link_options(unigrid_c PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/unigrid_c.map)
  endif()
endif()

if(UNIGRID_INSTALL)
  install(TARGETS unigrid_c EXPORT unigrid_c INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
    ARCHIVE COMPONENT unigrid_c LIBRARY COMPONENT unigrid_c RUNTIME COMPONENT unigrid_c)
  install(EXPORT unigrid_c NAMESPACE unigrid:: FILE unigridC.cmake DESTINATION ${unigrid_cmake_dir} COMPONENT unigrid_c)
  file(RELATIVE_PATH unigrid_c_pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(cmake/unigrid-c.pc.in unigrid-c.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/unigrid-c.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT unigrid_c)
endif()
