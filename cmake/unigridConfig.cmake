include(${CMAKE_CURRENT_LIST_DIR}/unigridHeaders.cmake)
# The target unigrid::c, if that library is installed.
include(${CMAKE_CURRENT_LIST_DIR}/unigridC.cmake OPTIONAL)
