// Writes known positions as tables in random layouts, with decoy columns and awkward names.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include <cmath>
#include <concepts>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include "support.hpp"

namespace test {

struct RandomTable {
  std::string text;
  std::string options;
  std::vector<LatLon> points;
  char delimiter = ',';
};

class TableMaker {
 public:
  explicit TableMaker(std::uint64_t seed) : random_(seed) {}

  RandomTable make() {
    table_ = {.text = "",
              .options = "",
              .points = {},
              .delimiter = pick({',', ',', ',', ';', '\t', '|', ' '})};
    decimal_comma_ = table_.delimiter == ';' && chance(2);
    has_header_ = !chance(8);
    choose_points();
    const int form = random_.whole(0, 11);
    const Group own = form < 3    ? signed_angles()
                      : form < 8  ? parted_angles()
                      : form < 10 ? grid()
                                  : one_text();
    std::vector<Group> groups{own};
    std::vector<int> used;
    for (int count = random_.whole(0, 4); count > 0; --count) {
      const int kind = random_.whole(0, has_header_ ? 14 : 4);
      if (std::find(used.begin(), used.end(), kind) != used.end()) continue;
      used.push_back(kind);
      groups.insert(groups.begin() + random_.whole(0, static_cast<int>(groups.size())),
                    decoy(kind));
    }
    Group columns;
    for (const Group& group : groups) columns.insert(columns.end(), group.begin(), group.end());
    write(columns);
    return table_;
  }

 private:
  using Column = std::vector<std::string>;  // its name, then its cells
  using Group = std::vector<Column>;
  using Names = std::pair<std::string, std::string>;

  bool chance(int one_in) { return random_.whole(1, one_in) == 1; }
  template <class T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[random_.whole(0, static_cast<int>(choices.size()) - 1)];
  }
  template <std::invocable<LatLon> Cell>
  Column column(const std::string& name, Cell cell) {
    Column cells{name};
    for (const LatLon& point : table_.points) cells.emplace_back(cell(point));
    return cells;
  }
  [[nodiscard]] std::string number(double value, int decimals) const {
    std::string text = fmt::format("{:.{}f}", value, decimals);
    if (decimal_comma_) std::replace(text.begin(), text.end(), '.', ',');
    return text;
  }

  /// Anywhere on Earth, or close together in one zone, and then often within a degree of an axis.
  void choose_points() {
    is_local_ = !chance(3);
    const LatLon middle{random_.whole(chance(6) ? -1 : -55, chance(6) ? 0 : 55) + 0.5,
                        random_.whole(chance(6) ? -1 : -180, chance(6) ? 0 : 179) + 0.5};
    for (int count = pick({1, 2, 3, 8, 25}); count > 0; --count) {
      table_.points.push_back(is_local_ ? LatLon{middle.lat + random_.real(-0.4, 0.4),
                                                 middle.lon + random_.real(-0.4, 0.4)}
                                        : LatLon{random_.real(-79, 83), random_.real(-179, 179)});
    }
  }

  /// Joins the two groups of columns, in a random order if there is a header. With no header the
  /// latitude comes first, because a reader has only that convention to go by.
  Group in_either_order(Group lat, Group lon) {
    if (has_header_ && chance(2)) std::swap(lat, lon);
    lat.insert(lat.end(), lon.begin(), lon.end());
    return lat;
  }

  Group signed_angles() {
    const auto names = pick<Names>({{"lat", "lon"},
                                    {"Latitude", "Longitude"},
                                    {"decimalLatitude", "decimalLongitude"},
                                    {"GPSLatitude", "GPSLongitude"},
                                    {"Breite", "Länge"},
                                    {"site_lat", "site_lng"},
                                    {"Lat (°N)", "Long (°E)"},
                                    {"Lat (°N)", "Lon (°W)"},
                                    {"Y", "X"},
                                    {"POINT_Y", "POINT_X"},
                                    {"nest_lat", "nest_lon"},
                                    {"szerokość", "długość"},
                                    {"Latitud", "Longitud"}});
    const bool says_west = names.second == "Lon (°W)" && table_.points[0].lon < 0;
    return in_either_order({column(names.first, [&](LatLon p) { return number(p.lat, 6); })},
                           {column(says_west || names.second != "Lon (°W)" ? names.second : "Lon",
                                   [&](LatLon p) { return number(p.lon, 6); })});
  }

  struct Parting {
    int parts = 1;
    bool named = true;  // each part's header repeats the axis
    int sides = 0;      // 0 for signs, 1 for letters after, 2 for letters before, 3 for the header
    std::string side_name;
    bool spelled = false;
  };

  /// The degrees, minutes or seconds; counted in thousandths of a second, so that they add up.
  [[nodiscard]] std::string part_of(double angle, int index, const Parting& parting) const {
    const long long all = std::llround(std::abs(angle) * 3'600'000);
    const long long size = index == 0 ? 3'600'000 : index == 1 ? 60'000 : 1000;
    const long long rest = index == 0 ? all : all % (size * 60);
    const std::string sign = index == 0 && parting.sides == 0 && angle < 0 ? "-" : "";
    return sign +
           (index + 1 < parting.parts
                ? std::to_string(rest / size)
                : number(static_cast<double>(rest) / static_cast<double>(size), 6 - 2 * index));
  }

  Group parted_angle(const Parting& parting, double LatLon::* axis, const std::string& name,
                     const Names& letters) {
    const auto part = [&](LatLon p, int index) { return part_of(p.*axis, index, parting); };
    const std::string stem = parting.named ? name + "_" : "";
    const bool is_negative = table_.points[0].*axis < 0;
    const std::string direction =
        parting.sides == 3 ? " " + (is_negative ? letters.second : letters.first) : "";
    Group group{column(name + (parting.named && parting.parts > 1 ? "_deg" : "") + direction,
                       [&](LatLon p) { return part(p, 0); })};
    for (int index = 1; index < parting.parts; ++index) {
      group.push_back(
          column(stem + (index == 1 ? "min" : "sec"), [&](LatLon p) { return part(p, index); }));
    }
    if (parting.sides == 1 || parting.sides == 2) {
      group.insert(parting.sides == 1 ? group.end() : group.begin(),
                   column(stem + parting.side_name, [&](LatLon p) {
                     return (p.*axis < 0 ? letters.second : letters.first)
                         .substr(0, parting.spelled ? 9 : 1);
                   }));
    }
    return group;
  }

  Group parted_angles() {
    const Parting parting{random_.whole(1, 3), chance(2),
                          random_.whole(0, is_local_ && has_header_ ? 3 : 2),
                          pick({"dir", "Hemisphere", "Ref", "strona"}), chance(3)};
    const auto names =
        pick<Names>({{"lat", "lon"}, {"Latitude", "Longitude"}, {"Latitud", "Longitud"}});
    const bool spanish = names.first == "Latitud" && (parting.spelled || parting.sides == 3);
    Group lat = parted_angle(parting, &LatLon::lat, names.first,
                             spanish ? Names{"Norte", "Sur"} : Names{"North", "South"});
    Group lon = parted_angle(parting, &LatLon::lon, names.second,
                             spanish ? Names{"Este", "Oeste"} : Names{"East", "West"});
    return in_either_order(std::move(lat), std::move(lon));
  }

  Group grid() {
    const auto names = pick<Names>({{"Easting", "Northing"},
                                    {"UTM_E", "UTM_N"},
                                    {"X", "Y"},
                                    {"Este (m)", "Norte (m)"},
                                    {"Rechtswert", "Hochwert"}});
    const bool grouped = chance(4);
    const auto metres = [&](double value) {
      std::string text = number(value, 1);
      for (std::size_t at = text.size() - 2; grouped && at > 3;)
        text.insert(at -= 3, 1, decimal_comma_ ? '.' : ',');
      return text;
    };
    const auto zone = [](LatLon p) { return to_utm_ups(p)->zone; };
    Group group = in_either_order(
        {column(names.first, [&](LatLon p) { return metres(to_utm_ups(p)->easting); })},
        {column(names.second, [&](LatLon p) { return metres(to_utm_ups(p)->northing); })});
    const int kind = random_.whole(is_local_ ? 0 : 2, 4);
    const Zone first = zone(table_.points[0]);
    if (kind == 0)
      table_.options = fmt::format("--zone {}{}", first.number(),
                                   first.hemisphere() == north ? "north" : "south");
    if (kind == 1) table_.options = fmt::format("--from EPSG:{}", first.epsg());
    if (kind == 2)
      group.insert(group.begin(),
                   column("Hemisphere", [](LatLon p) { return p.lat < 0 ? "south" : "north"; }));
    if (kind >= 2) {
      group.insert(group.begin(), column(pick({"Zone", "UTM zone"}), [&](LatLon p) {
                     const char band = to_mgrs(p)->band();
                     const std::string letter = kind == 3 && band != 'S' ? std::string(1, band)
                                                : p.lat < 0              ? " south"
                                                                         : " north";
                     return std::to_string(zone(p).number()) + (kind == 2 ? "" : letter);
                   }));
    }
    return group;
  }

  Group one_text() {
    decimal_comma_ = false;
    switch (random_.whole(0, has_header_ ? 5 : 3)) {
      case 0:
        return {column(pick({"MGRS", "grid ref", "where"}),
                       [](LatLon p) { return to_text(*to_mgrs(p)).str(); })};
      case 1:
        return {
            column(pick({"WKT", "geom"}), [](LatLon p) { return to_text(p, {Form::wkt})->str(); })};
      case 2:
        return {column("Position",
                       [](LatLon p) { return to_text(p, {Form::degrees_minutes})->str(); })};
      case 3:
        return {column("geometry.coordinates",
                       [](LatLon p) { return fmt::format("[{:.6f}, {:.6f}]", p.lon, p.lat); })};
      case 4:
        return {column(pick({"X,Y", "lon/lat"}),
                       [](LatLon p) { return fmt::format("{:.6f}, {:.6f}", p.lon, p.lat); })};
      default:
        return {column(pick({"Coordinates", "LatLong"}),
                       [](LatLon p) { return fmt::format("{:.6f}, {:.6f}", p.lat, p.lon); })};
    }
  }

  Group decoy(int kind) {
    const auto words = [&](const char* name, std::initializer_list<const char*> choices) {
      return column(name, [&](LatLon /*point*/) { return pick(choices); });
    };
    const auto numbers = [&](const std::string& name, double low, double high, int decimals) {
      return column(name,
                    [&](LatLon /*point*/) { return number(random_.real(low, high), decimals); });
    };
    const auto errors = pick<Names>(
        {{"lat_error", "lon_error"}, {"sd_lat", "sd_lon"}, {"lat_wobble", "lon_wobble"}});
    int row = 0;
    switch (kind) {
      case 0:
        return {column(pick({"id", "#", "Point"}),
                       [&](LatLon /*point*/) { return std::to_string(++row); })};
      case 1:
        return {words(
            pick({"name", "Location", "long_name"}),
            {"Cedar Point", "Lat Long Ranch", "wet; muddy", "a, b", "MGRS", "Northing", "X"})};
      // These three pairs pass for a latitude and a longitude where there is no header.
      case 2: return {numbers("dip", -90, -45, 1), numbers("azimuth", 0, 180, 1)};
      case 3: return {numbers("speed", 0, 30, 2), numbers("course", 0, 180, 2)};
      case 4: return {numbers("sd_east", 0, 0.05, 3), numbers("sd_north", 0, 0.05, 3)};
      case 11: return {numbers(errors.first, 0, 9, 1), numbers(errors.second, 0, 9, 1)};
      case 12: return {words(pick({"wind_dir", "aspect", "heading"}), {"N", "S", "E", "W"})};
      case 13: return {words("Datum", {"20.12.2026", "2026-01-05"})};
      case 5: return {words(pick({"datum", "geodeticDatum"}), {"WGS84", "NAD83", "EPSG:4326"})};
      case 6: return {numbers("min", 0, 15, 1), numbers("max", 15, 40, 1)};
      case 7: return {numbers(pick({"temp", "depth", "speed"}), 0, 50, random_.whole(0, 2))};
      case 8: return {numbers("elevation_ft", 0, 9000, 0)};
      case 9: return {words(pick({"time_zone", "Fire zone"}), {"-7", "CET", "Urban"})};
      case 10: return {words("size", {"S", "M", "L"})};
      default: return {numbers("coordinateUncertaintyInMeters", 1, 500, 0)};
    }
  }

  void align(Column& cells) {
    const auto length = [](const std::string& cell) {
      return static_cast<std::size_t>(std::count_if(cell.begin(), cell.end(), [](char c) {
        return (static_cast<unsigned char>(c) & 0xC0U) != 0x80;
      }));
    };
    std::size_t width = 0;
    for (const std::string& cell : cells) width = std::max(width, length(cell));
    const bool to_left = chance(2);
    for (std::string& cell : cells)
      cell.insert(to_left ? cell.size() : 0, width - length(cell), ' ').push_back(' ');
  }

  void write(Group columns) {
    const bool shouts = chance(5);
    for (Column& cells : columns) {
      for (char& c : cells[0])
        c = shouts && c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
      if (table_.delimiter == ' ') align(cells);
      for (std::string& cell : cells) {
        if (table_.delimiter != ' ' && cell.find(table_.delimiter) != std::string::npos)
          cell = fmt::format("\"{}\"", cell);
      }
    }
    table_.text = pick({"", "", "", "# lat and lon by receiver\n", "Sites, by location\n\n"});
    if (!has_header_ && !table_.text.starts_with('#')) table_.text.clear();
    for (std::size_t row = has_header_ ? 0 : 1; row <= table_.points.size(); ++row) {
      for (const Column& cells : columns) table_.text += cells[row] + table_.delimiter;
      table_.text.back() = '\n';
      if (chance(20)) table_.text += row == 0 ? "--------\n" : "# a break, for lunch\n";
    }
  }

  Random random_;
  RandomTable table_;
  bool decimal_comma_ = false;
  bool has_header_ = true;
  bool is_local_ = true;
};

}  // namespace test
