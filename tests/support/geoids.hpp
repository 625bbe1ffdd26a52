// Small files of geoids, made in memory.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <unigrid/geoid.hpp>

namespace test {

inline void put_big_endian(std::string& file, std::uint64_t bits, unsigned size) {
  for (unsigned byte = size; byte-- > 0;) file += static_cast<char>(bits >> (8 * byte));
}

/// The bytes of a GTX file. `samples` has the rows from south to north. Both the rows and the
/// columns are `step` degrees apart.
inline std::string gtx_file(unigrid::LatLon corner, double step,
                            const std::vector<std::vector<float>>& samples) {
  std::string file;
  for (const double number : {corner.lat, corner.lon, step, step})
    put_big_endian(file, std::bit_cast<std::uint64_t>(number), 8);
  put_big_endian(file, samples.size(), 4);
  put_big_endian(file, samples[0].size(), 4);
  for (const std::vector<float>& row : samples) {
    for (const float sample : row) put_big_endian(file, std::bit_cast<std::uint32_t>(sample), 4);
  }
  return file;
}

/// The bytes of a PGM file. `samples` has the rows from north to south. A sample `s` stands for a
/// height of -108 + 0.003 s metres.
inline std::string pgm_file(const std::vector<std::vector<unsigned>>& samples) {
  std::string file = "P5\n# A test\n#\n# Offset -108\n# Scale 0.003\n# Origin 90N 0E\n" +
                     std::to_string(samples[0].size()) + "   " + std::to_string(samples.size()) +
                     "\n65535\n";
  for (const std::vector<unsigned>& row : samples) {
    for (const unsigned sample : row) put_big_endian(file, sample, 2);
  }
  return file;
}

inline unigrid::Result<unigrid::Geoid> geoid_in(const std::string& file) {
  return unigrid::Geoid::from_bytes(std::as_bytes(std::span(file)));
}

}  // namespace test
