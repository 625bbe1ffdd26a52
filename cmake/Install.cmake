# Installs the headers, and the CMake and pkg-config files. All can be moved once installed.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME unigrid_headers)
set(unigrid_cmake_dir ${CMAKE_INSTALL_DATADIR}/cmake/unigrid)
install(DIRECTORY include/unigrid DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS unigrid EXPORT unigrid INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT unigrid NAMESPACE unigrid:: FILE unigridHeaders.cmake DESTINATION ${unigrid_cmake_dir})
write_basic_package_version_file(unigridConfigVersion.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES cmake/unigridConfig.cmake ${PROJECT_BINARY_DIR}/unigridConfigVersion.cmake DESTINATION ${unigrid_cmake_dir})

file(RELATIVE_PATH unigrid_pc_to_include
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/unigrid.pc.in unigrid.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/unigrid.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
