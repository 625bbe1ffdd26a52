add_subdirectory(converter)

find_package(Threads REQUIRED)
foreach(name gps_track position_report old_map national_grid robot_frame point_cloud draw_grid
    count_by_cell)
  add_executable(example_${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE unigrid_program)
endforeach()
target_link_libraries(example_point_cloud PRIVATE Threads::Threads)
