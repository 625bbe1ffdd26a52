# Joins a public header and all that it includes into one file, to be copied into another project:
#
#   cmake -DHEADER=mgrs.hpp -DOUTPUT=unigrid_mgrs.hpp -P cmake/SingleHeader.cmake
#
# The file starts with the licence, and with IOGP's notice if it holds EPSG's data. Each part has an
# include guard of its own, so one source file may include several such files of the same release.
cmake_minimum_required(VERSION 3.21)
file(REAL_PATH "${CMAKE_CURRENT_LIST_DIR}/../include/unigrid" library)

string(REGEX REPLACE "^(.*/)?unigrid/" "" HEADER "${HEADER}")
if(NOT HEADER MATCHES "^[a-z_]+[.]h(pp)?$" OR NOT EXISTS "${library}/${HEADER}")
  message(FATAL_ERROR "Give -DHEADER=NAME before -P, where NAME is a header directly in ${library}, such as mgrs.hpp.")
endif()
if("${OUTPUT}" STREQUAL "" OR IS_DIRECTORY "${OUTPUT}")
  message(FATAL_ERROR "Give -DOUTPUT=FILE before -P, where FILE is the file to write.")
endif()
# Links are followed only in a path that exists, so the folder is resolved as well as the file.
file(REAL_PATH "${OUTPUT}" output EXPAND_TILDE)
cmake_path(GET output PARENT_PATH output_folder)
file(REAL_PATH "${output_folder}" output_folder)
cmake_path(IS_PREFIX library "${output_folder}" NORMALIZE is_in_library)
if(is_in_library)
  message(FATAL_ERROR "${OUTPUT} is inside the library. Choose a file outside ${library}.")
endif()

# Sets `result` to the text of `header`, with each header that it includes written out in place.
# A header that has been written before is left out. `header` is a path from the library's folder.
function(expand header result)
  set(${result} "" PARENT_SCOPE)
  get_property(written GLOBAL PROPERTY written)
  if(header IN_LIST written)
    return()
  endif()
  set_property(GLOBAL APPEND PROPERTY written "${header}")

  file(READ "${library}/${header}" rest)
  string(REGEX REPLACE "(#pragma once|// IWYU pragma: [a-z_]*)\n" "" rest "${rest}")
  cmake_path(GET header PARENT_PATH folder)
  string(MAKE_C_IDENTIFIER "UNIGRID_PART_${header}" guard)
  string(TOUPPER "${guard}" guard)
  set(text "#ifndef ${guard}\n#define ${guard}\n")
  while(rest MATCHES "\n#include \"([a-z0-9_./]+)\"[^\n]*")
    set(line "${CMAKE_MATCH_0}")
    cmake_path(APPEND folder "${CMAKE_MATCH_1}" OUTPUT_VARIABLE included)
    cmake_path(NORMAL_PATH included)
    string(FIND "${rest}" "${line}" start)
    string(LENGTH "${line}" length)
    math(EXPR end "${start} + ${length}")
    string(SUBSTRING "${rest}" 0 ${start} before)
    string(SUBSTRING "${rest}" ${end} -1 rest)
    expand("${included}" part)
    string(APPEND text "${before}${part}")
  endwhile()
  set(${result} "\n${text}${rest}#endif /* ${guard} */" PARENT_SCOPE)
endfunction()

expand("${HEADER}" code)
file(STRINGS "${library}/core/version.hpp" version REGEX "version = ")
string(REGEX MATCH "[0-9]+[.][0-9]+[.][0-9]+" version "${version}")
file(READ "${library}/LICENSE" licence)
set(notices "unigrid ${version}: ${HEADER} as one file, joined by cmake/SingleHeader.cmake.\n\n${licence}")
get_property(written GLOBAL PROPERTY written)
if(written MATCHES "grid/epsg/")
  file(READ "${library}/grid/epsg/NOTICE" notice)
  string(APPEND notices "\nThe parts named UNIGRID_PART_GRID_EPSG_*, from the folder grid/epsg, have this notice:\n\n${notice}")
endif()
string(MAKE_C_IDENTIFIER "UNIGRID_JOINED_${version}" release)
file(WRITE "${output}" "/*\n${notices}*/

#if defined(UNIGRID_JOINED) && !defined(${release})
#error \"single files of two releases of unigrid are included together\"
#endif
#define UNIGRID_JOINED
#define ${release}
${code}
")
