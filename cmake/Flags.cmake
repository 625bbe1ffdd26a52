# The flags of GCC and Clang for all that this project compiles. None reaches a consumer of the library.
set(unigrid_warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${UNIGRID_WERROR}>:-Werror>)
# With no build type and no level asked for, build as most users do.
set(unigrid_optimization "")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
  set(unigrid_optimization -O2)
endif()
