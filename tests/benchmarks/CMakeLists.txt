unigrid_require("the benchmark" UNIGRID_BUILD_BENCHMARKS fmt)
unigrid_find_peer(geographiclib geographiclib)
unigrid_find_peer(proj proj)
unigrid_find_geotrans()
find_package(Boost CONFIG REQUIRED)
find_package(Threads REQUIRED)

add_executable(unigrid_benchmark main.cpp c_interface.cpp cases.cpp inputs.cpp keys.cpp ours.cpp scaling.cpp
  peer_boost.cpp peer_geographiclib.cpp peer_geotrans.cpp peer_proj.cpp)
target_link_libraries(unigrid_benchmark PRIVATE unigrid_program unigrid::c fmt::fmt-header-only Threads::Threads
  peer_geographiclib peer_proj peer_geotrans Boost::headers)
