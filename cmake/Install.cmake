# The headers, the CMake and pkg-config files, and the packages. All can be moved once installed.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(unigrid_cmake_dir ${CMAKE_INSTALL_DATADIR}/cmake/unigrid)
install(DIRECTORY include/unigrid DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS unigrid EXPORT unigrid INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT unigrid NAMESPACE unigrid:: FILE unigridConfig.cmake DESTINATION ${unigrid_cmake_dir})
write_basic_package_version_file(unigridConfigVersion.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/unigridConfigVersion.cmake DESTINATION ${unigrid_cmake_dir})

file(RELATIVE_PATH unigrid_pc_to_include
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/unigrid.pc.in unigrid.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/unigrid.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_CONTACT "The unigrid authors")
  set(CPACK_PACKAGE_FILE_NAME unigrid-${PROJECT_VERSION})
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_DEBIAN_PACKAGE_NAME libunigrid-dev)
  set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  include(CPack)
endif()
