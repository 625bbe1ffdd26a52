# What the project's own programs share. None of it reaches a consumer of the library.
include(FetchContent)

set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

add_library(unigrid_program INTERFACE)
target_link_libraries(unigrid_program INTERFACE unigrid::unigrid)
if(MSVC)
  target_compile_options(unigrid_program INTERFACE /W4 /utf-8 $<$<BOOL:${UNIGRID_WERROR}>:/WX>)
else()
  target_compile_options(unigrid_program INTERFACE
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${UNIGRID_WERROR}>:-Werror>)
  # With no build type and no level asked for, build as most users do.
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    target_compile_options(unigrid_program INTERFACE -O2)
  endif()
endif()

# Uses an installed package, or else fetches the pinned release.
macro(unigrid_require package target repository tag)
  if(NOT TARGET ${target})
    find_package(${package} CONFIG QUIET)
  endif()
  if(NOT TARGET ${target})
    message(STATUS "${package} is not installed; fetching ${tag}")
    FetchContent_Declare(${package} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON)
    FetchContent_MakeAvailable(${package})
  endif()
endmacro()

macro(unigrid_require_fmt)
  set(FMT_INSTALL OFF)
  set(FMT_SYSTEM_HEADERS ON)
  unigrid_require(fmt fmt::fmt-header-only https://github.com/fmtlib/fmt.git 10.1.1)
endmacro()

# Makes the target peer_<name> if pkg-config knows the module. Peers serve tests and benchmarks only.
function(unigrid_find_peer name module)
  find_package(PkgConfig QUIET)
  if(TARGET peer_${name} OR NOT PkgConfig_FOUND OR CMAKE_CROSSCOMPILING)
    return()
  endif()
  pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${module})
  if(${name}_FOUND)
    add_library(peer_${name} ALIAS PkgConfig::${name})
  endif()
endfunction()

# GEOTRANS's shared library has undefined symbols, and its headers include each other by bare name.
function(unigrid_find_geotrans)
  find_library(UNIGRID_GEOTRANS_LIBRARY libgeotranz.a)
  find_path(UNIGRID_GEOTRANS_INCLUDE DtccApi.h PATH_SUFFIXES geotranz/dtcc)
  if(TARGET peer_geotrans OR NOT UNIGRID_GEOTRANS_LIBRARY OR NOT UNIGRID_GEOTRANS_INCLUDE)
    return()
  endif()
  file(GLOB_RECURSE entries LIST_DIRECTORIES true ${UNIGRID_GEOTRANS_INCLUDE}/*)
  list(FILTER entries EXCLUDE REGEX "\\.h$")
  add_library(peer_geotrans INTERFACE)
  target_include_directories(peer_geotrans SYSTEM INTERFACE ${UNIGRID_GEOTRANS_INCLUDE} ${entries})
  target_link_libraries(peer_geotrans INTERFACE ${UNIGRID_GEOTRANS_LIBRARY})
endfunction()
