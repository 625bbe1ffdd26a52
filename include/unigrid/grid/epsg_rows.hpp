// The rows of the tables in the folder epsg.
#pragma once

#include <cstdint>

#include "../datum/datum.hpp"

namespace unigrid::detail {

/// A box in hundredths of a degree.
struct EpsgArea {
  std::int16_t south;
  std::int16_t west;
  std::int16_t north;
  std::int16_t east;

  [[nodiscard]] UNIGRID_CONSTEXPR Bounds bounds() const noexcept {
    return {south / 100.0, west / 100.0, north / 100.0, east / 100.0};
  }
};

enum class EpsgMethod : std::uint8_t {
  tm,           ///< transverse Mercator
  tm_south,     ///< the same with a westing and a southing, to which the false origin is added
  ps_scale,     ///< polar stereographic with a scale at the pole: EPSG's variant A
  ps_parallel,  ///< with a standard parallel: variant B
  ps_origin,    ///< with a standard parallel on which the false origin lies: variant C
};

struct EpsgProjection {
  EpsgMethod method;
  double lat;  ///< of the origin, or the standard parallel
  double lon;  ///< from Greenwich
  double scale;
  double false_easting;  ///< in metres
  double false_northing;
  double unit;  ///< of the grid's coordinates, in metres
};

/// A row of `epsg_shifts`. Row 0 stands for no known shift, and has no accuracy. The other row with
/// the code 0 has an accuracy, and stands for the modern datums, which shift by nothing.
struct EpsgShift {
  std::uint16_t code = 0;  ///< of EPSG's transformation
  Helmert to_wgs84;        ///< as a position vector
  double accuracy = -1;    ///< in metres; negative if it is not known
};

struct EpsgDatum {
  std::uint16_t system;  ///< the EPSG code of the geographic system on this datum
  std::uint16_t shift;   ///< the index of the best shift for its whole area
  EpsgArea area;
  double a;
  double inverse_flattening;
  const char* names;  ///< with bars between them; the first is the usual one
};

struct EpsgGrid {
  std::uint16_t code;
  // These three are indices into the other tables.
  std::uint16_t projection;
  std::uint16_t datum;
  std::uint16_t shift;
  EpsgArea area;
  bool calls_northing_x;
  const char* name;
};

struct EpsgCodePair {
  std::uint16_t first;
  std::uint16_t second;
};

}  // namespace unigrid::detail
