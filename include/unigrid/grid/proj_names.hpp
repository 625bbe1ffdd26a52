// The names that a PROJ string may use, with the figures that PROJ 9 gives them.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "../datum/datum.hpp"

namespace unigrid::detail {

/// One of PROJ's ellipsoids. It has either an inverse flattening `rf` or a semi-minor axis `b`, and
/// the other member is 0.
struct ProjEllipsoid {
  std::string_view name;
  double a;
  double rf;
  double b;
};

inline constexpr std::array<ProjEllipsoid, 46> proj_ellipsoids{{
    {"MERIT", 6378137, 298.257, 0},
    {"SGS85", 6378136, 298.257, 0},
    {"GRS80", 6378137, 298.257222101, 0},
    {"IAU76", 6378140, 298.257, 0},
    {"airy", 6377563.396, 299.3249646, 0},
    {"APL4.9", 6378137, 298.25, 0},
    {"NWL9D", 6378145, 298.25, 0},
    {"mod_airy", 6377340.189, 0, 6356034.446},
    {"andrae", 6377104.43, 300, 0},
    {"danish", 6377019.2563, 300, 0},
    {"aust_SA", 6378160, 298.25, 0},
    {"GRS67", 6378160, 298.247167427, 0},
    {"GSK2011", 6378136.5, 298.2564151, 0},
    {"bessel", 6377397.155, 299.1528128, 0},
    {"bess_nam", 6377483.865, 299.1528128, 0},
    {"clrk66", 6378206.4, 0, 6356583.8},
    {"clrk80", 6378249.145, 293.4663, 0},
    {"clrk80ign", 6378249.2, 293.4660212936269, 0},
    {"CPM", 6375738.7, 334.29, 0},
    {"delmbr", 6376428, 311.5, 0},
    {"engelis", 6378136.05, 298.2566, 0},
    {"evrst30", 6377276.345, 300.8017, 0},
    {"evrst48", 6377304.063, 300.8017, 0},
    {"evrst56", 6377301.243, 300.8017, 0},
    {"evrst69", 6377295.664, 300.8017, 0},
    {"evrstSS", 6377298.556, 300.8017, 0},
    {"fschr60", 6378166, 298.3, 0},
    {"fschr60m", 6378155, 298.3, 0},
    {"fschr68", 6378150, 298.3, 0},
    {"helmert", 6378200, 298.3, 0},
    {"hough", 6378270, 297, 0},
    {"intl", 6378388, 297, 0},
    {"krass", 6378245, 298.3, 0},
    {"kaula", 6378163, 298.24, 0},
    {"lerch", 6378139, 298.257, 0},
    {"mprts", 6397300, 191, 0},
    {"new_intl", 6378157.5, 0, 6356772.2},
    {"plessis", 6376523, 0, 6355863},
    {"PZ90", 6378136, 298.25784, 0},
    {"SEasia", 6378155, 0, 6356773.3205},
    {"walbeck", 6376896, 0, 6355834.8467},
    {"WGS60", 6378165, 298.3, 0},
    {"WGS66", 6378145, 298.25, 0},
    {"WGS72", 6378135, 298.26, 0},
    {"WGS84", 6378137, 298.257223563, 0},
    {"sphere", 6370997, 0, 6370997},
}};

struct ProjDatum {
  std::string_view name;
  std::string_view ellipsoid;
  /// In the position vector convention. If it is all zeros, the datum comes from `find_datum`.
  Helmert shift;
};

/// For NAD27 and potsdam PROJ uses grid files. The shift here for potsdam is EPSG's transformation
/// 1777.
inline constexpr std::array<ProjDatum, 10> proj_datums{{
    {"WGS84", "WGS84", {}},
    {"NAD83", "GRS80", {}},
    {"NAD27", "clrk66", {}},
    {"GGRS87", "GRS80", {-199.87, 74.79, 246.62}},
    {"potsdam", "bessel", {598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7}},
    {"carthage", "clrk80ign", {-263, 6, 431}},
    {"hermannskogel", "bessel", {577.326, 90.129, 463.919, 5.137, 1.474, 5.297, 2.4232}},
    {"ire65", "mod_airy", {482.53, -130.596, 564.557, -1.042, -0.214, -0.631, 8.15}},
    {"nzgd49", "intl", {59.47, -5.04, 187.44, 0.47, -0.1, 1.024, -4.5993}},
    {"OSGB36", "airy", {446.448, -125.157, 542.06, 0.1502, 0.247, 0.8421, -20.4894}},
}};

struct ProjUnit {
  std::string_view name;
  double metres;
};

inline constexpr double metres_per_survey_foot = 1200.0 / 3937;

inline constexpr std::array<ProjUnit, 21> proj_units{{
    {"m", 1},
    {"km", 1000},
    {"dm", 0.1},
    {"cm", 0.01},
    {"mm", 0.001},
    {"kmi", 1852},
    {"in", 0.0254},
    {"ft", 0.3048},
    {"yd", 0.9144},
    {"mi", 1609.344},
    {"fath", 1.8288},
    {"ch", 20.1168},
    {"link", 0.201168},
    {"us-in", metres_per_survey_foot / 12},
    {"us-ft", metres_per_survey_foot},
    {"us-yd", 3 * metres_per_survey_foot},
    {"us-ch", 66 * metres_per_survey_foot},
    {"us-mi", 5280 * metres_per_survey_foot},
    {"ind-yd", 0.91439523},
    {"ind-ft", 0.30479841},
    {"ind-ch", 20.11669506},
}};

/// A name, and the text that it stands for.
struct ProjText {
  std::string_view name;
  std::string_view text;
};

inline constexpr std::array<ProjText, 14> proj_meridians{{
    {"greenwich", "0"},
    {"lisbon", "9d07'54.862W"},
    {"paris", "2d20'14.025"},
    {"bogota", "74d04'51.3W"},
    {"madrid", "3d41'16.58W"},
    {"rome", "12d27'8.4"},
    {"bern", "7d26'22.5"},
    {"jakarta", "106d48'27.79"},
    {"ferro", "17d40'W"},
    {"brussels", "4d22'4.71"},
    {"stockholm", "18d3'29.8"},
    {"athens", "23d42'58.815"},
    {"oslo", "10d43'22.5"},
    {"copenhagen", "12d34'40.35"},
}};

/// The values of +proj that are no projection.
inline constexpr std::string_view unprojected_proj_names = "longlat latlong lonlat latlon geocent";

// A message is a string literal, so only the commoner projections and keys can be named in one. The
// error's position points at any other.
#define UNIGRID_OTHER_PROJECTION(name)  \
  ProjText{name, "the projection " name \
                 " is not transverse Mercator or polar stereographic; PROJ converts it"}
#define UNIGRID_OTHER_KEY(name) \
  ProjText{name, "the key " name " would change the result, and is not supported"}

inline constexpr std::array other_projections{
    UNIGRID_OTHER_PROJECTION("aea"),      UNIGRID_OTHER_PROJECTION("aeqd"),
    UNIGRID_OTHER_PROJECTION("cass"),     UNIGRID_OTHER_PROJECTION("cea"),
    UNIGRID_OTHER_PROJECTION("eqc"),      UNIGRID_OTHER_PROJECTION("gnom"),
    UNIGRID_OTHER_PROJECTION("krovak"),   UNIGRID_OTHER_PROJECTION("laea"),
    UNIGRID_OTHER_PROJECTION("lcc"),      UNIGRID_OTHER_PROJECTION("merc"),
    UNIGRID_OTHER_PROJECTION("moll"),     UNIGRID_OTHER_PROJECTION("nzmg"),
    UNIGRID_OTHER_PROJECTION("omerc"),    UNIGRID_OTHER_PROJECTION("ortho"),
    UNIGRID_OTHER_PROJECTION("pipeline"), UNIGRID_OTHER_PROJECTION("poly"),
    UNIGRID_OTHER_PROJECTION("robin"),    UNIGRID_OTHER_PROJECTION("sinu"),
    UNIGRID_OTHER_PROJECTION("somerc"),   UNIGRID_OTHER_PROJECTION("sterea"),
    UNIGRID_OTHER_PROJECTION("webmerc")};

inline constexpr std::array other_keys{UNIGRID_OTHER_KEY("approx"),   UNIGRID_OTHER_KEY("geoc"),
                                       UNIGRID_OTHER_KEY("lat_1"),    UNIGRID_OTHER_KEY("lat_2"),
                                       UNIGRID_OTHER_KEY("lon_wrap"), UNIGRID_OTHER_KEY("over")};

#undef UNIGRID_OTHER_PROJECTION
#undef UNIGRID_OTHER_KEY

/// The row of `table` with exactly this name, with case significant; or null.
template <class Row, std::size_t Count>
UNIGRID_CONSTEXPR const Row* row_named(const std::array<Row, Count>& table,
                                       std::string_view name) noexcept {
  for (const Row& row : table) {
    if (row.name == name) return &row;
  }
  return nullptr;
}

}  // namespace unigrid::detail
