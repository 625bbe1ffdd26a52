// Times the cases that main.cpp leaves out: other spellings of text, short batches, datums, GARS
// and GEOREF. As in main.cpp, each row is timed beside the fastest other library.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <deque>
#include <fstream>
#include <iterator>
#include <random>
#include <span>
#include <string>

#include <unigrid/batch.hpp>
#include <unigrid/geodesics.hpp>
#include <unigrid/geoid.hpp>
#include <unigrid/grids.hpp>

#include "benchmark.hpp"

namespace bench {
namespace {

using unigrid::LatLon;
using unigrid::Spacing;
using Set = unigrid::batch::InstructionSet;
namespace batch = unigrid::batch;

/// One row, ready to time.
struct Contest {
  Table in = random_points(Job::mgrs, point_count);
  Table peer_in = in;
  std::string_view peer_name = "GeographicLib";
  Convert peer;
  std::function<void(const Table&, Table&, Set)> many;  ///< if there is a batch call
  /// The call for one point, if the table shows a time for it.
  Convert one;
  std::function<bool(const Table& ours, const Table& peer)> agree;
  /// The texts that `in.views` point into, stored end to end as in a file or a data frame.
  std::string column;
};

struct Entry {
  std::string name;
  std::function<void(Contest&)> prepare;
};

bool same_texts(const Table& ours, const Table& peer) {
  for (std::size_t i = 0; i < ours.size(); ++i) {
    std::string text = ours.texts[i].str();
    std::erase(text, ' ');
    if (text != peer.chars[i].data()) return false;
  }
  return true;
}

bool same_places(const Table& ours, const Table& peer) {
  return worst_gap(Job::world, Way::inverse, ours, peer) < 1e-6;
}

void write_mgrs(Contest& row, int digits, Spacing spacing) {
  row.peer_in.digits = digits;
  row.peer = geographiclib_route(Job::mgrs, Way::forward);
  row.many = [=](const Table& in, Table& out, Set set) {
    batch::to_mgrs_text(in.a, in.b, out.texts, {.digits = digits, .spacing = spacing},
                        unigrid::wgs84, set);
  };
  row.one = [=](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      out.texts[i] = to_text(*to_mgrs(LatLon{in.a[i], in.b[i]}, digits), spacing);
    }
  };
  row.agree = same_texts;
}

/// `spell` gives a point's text. The peer reads no spaces, so it gets the same cell without them.
void read_mgrs(Contest& row, const std::function<std::string(LatLon)>& spell) {
  std::size_t size = 0;
  std::string& column = row.column;
  column.reserve(point_count * sizeof(unigrid::MgrsText));
  for (std::size_t i = 0; i < point_count; ++i, size = column.size()) {
    column += spell({row.in.a[i], row.in.b[i]});
    row.in.views[i] = std::string_view(column).substr(size);
    row.peer_in.views[i] = row.peer_in.texts[i] = to_text(*unigrid::parse_mgrs(row.in.views[i]));
  }
  row.peer = geographiclib_route(Job::mgrs, Way::inverse);
  row.many = [](const Table& in, Table& out, Set set) {
    our_batch(Job::mgrs, Way::inverse, set)(in, out);
  };
  row.one = our_single(Job::mgrs, Way::inverse);
  row.agree = same_places;
}

void read_mixed_mgrs(Contest& row) {
  std::mt19937 engine(2014);
  read_mgrs(row, [&](LatLon point) {
    const unigrid::Mgrs cell = *to_mgrs(point, engine() % 6);
    std::string text = to_text(cell, engine() % 2 == 0 ? Spacing::compact : Spacing::spaced).str();
    return text.front() == '0' && engine() % 2 == 0 ? text.substr(1) : text;
  });
}

void read_lower_case_mgrs(Contest& row) {
  read_mgrs(row, [](LatLon point) {
    std::string text = to_text(*to_mgrs(point)).str();
    for (char& c : text) c = static_cast<char>(std::tolower(c));
    return text;
  });
}

/// Pairs such as 44°31'48.000"N 110°16'12.000"W, by the call that detects the form.
void read_typed_angles(Contest& row) {
  row.column.reserve(point_count * sizeof(unigrid::Text));
  for (std::size_t i = 0, size = 0; i < point_count; ++i, size = row.column.size()) {
    row.column +=
        to_text(LatLon{row.in.a[i], row.in.b[i]}, {unigrid::Form::degrees_minutes_seconds})->view();
    row.peer_in.views[i] = row.in.views[i] = std::string_view(row.column).substr(size);
  }
  row.peer = geographiclib_typed_angles();
  row.one = [](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      const LatLon point = *to_lat_lon(*unigrid::parse_coordinate(in.views[i]));
      out.a[i] = point.lat;
      out.b[i] = point.lon;
    }
  };
  row.agree = same_places;
}

/// UTM forward in one zone, `size` points a call.
void short_batches(Contest& row, std::size_t size) {
  row.peer_in = row.in = random_points(Job::utm, point_count);
  for (std::vector<double>* angles : {&row.peer_in.a, &row.peer_in.b}) {
    for (double& angle : *angles) angle = unigrid::radians_from_degrees(angle);
  }
  row.peer_name = "PROJ";
  row.peer = proj_route(Job::utm, Way::forward);
  row.many = [size](const Table& in, Table& out, Set set) {
    for (std::size_t i = 0; i < in.size(); i += size) {
      batch::to_utm_ups(std::span(in.a).subspan(i, size), std::span(in.b).subspan(i, size),
                        in.zones[0], std::span(out.a).subspan(i, size),
                        std::span(out.b).subspan(i, size), unigrid::wgs84, set);
    }
  };
  row.agree = [](const Table& ours, const Table& peer) {
    return worst_gap(Job::utm, Way::forward, ours, peer) < 1e-6;
  };
}

/// Seven parameters, with heights, and with the test of the datum's area.
void datum_shift(Contest& row) {
  static constexpr unigrid::Datum from = *unigrid::find_datum("OGB-7");
  static constexpr unigrid::Datum to;
  for (std::size_t i = 0; i < point_count; ++i) {
    row.peer_in.a[i] = unigrid::radians_from_degrees(row.in.a[i] = 55 + row.in.a[i] / 18);
    row.peer_in.b[i] = unigrid::radians_from_degrees(row.in.b[i] = -3 + row.in.b[i] / 36);
  }
  row.peer_name = "PROJ";
  row.peer = proj_datum_shift();
  row.many = [](const Table& in, Table& out, Set set) {
    batch::shift_datum(in.a, in.b, in.c, from, to, out.a, out.b, out.c,
                       unigrid::OutsideArea::refuse, set);
  };
  row.one = [](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      const unigrid::Geodetic point =
          *shift_datum(unigrid::Geodetic{in.a[i], in.b[i], in.c[i]}, from, to);
      out.a[i] = point.lat;
      out.b[i] = point.lon;
      out.c[i] = point.height;
    }
  };
  row.agree = [](const Table& ours, Table peer) {
    for (std::vector<double>* angles : {&peer.a, &peer.b}) {
      for (double& angle : *angles) angle = unigrid::degrees_from_radians(angle);
    }
    return worst_gap(Job::geocentric, Way::inverse, ours, peer) < 1e-3;
  };
}

void british_grid(Contest& row) {
  static const unigrid::Grid grid = *unigrid::grid_from_epsg(27700);
  static const unigrid::Datum datum = grid.datum().value_or(unigrid::Datum());
  static constexpr unigrid::Datum gps;
  for (std::size_t i = 0; i < point_count; ++i) {  // over the grid's whole area
    row.peer_in.a[i] = unigrid::radians_from_degrees(row.in.a[i] = 55.4 + row.in.a[i] / 16);
    row.peer_in.b[i] = unigrid::radians_from_degrees(row.in.b[i] = -3.5 + row.in.b[i] / 33);
    row.peer_in.c[i] = 0;
  }
  row.peer_name = "PROJ";
  row.peer = proj_british_grid();
  row.many = [](const Table& in, Table& out, Set set) {
    batch::shift_datum(in.a, in.b, gps, datum, out.a, out.b, unigrid::OutsideArea::refuse, set);
    batch::forward(grid, out.a, out.b, out.a, out.b, set);
  };
  row.one = [](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      const unigrid::GridPoint point =
          *grid.forward(*shift_datum(unigrid::LatLon{in.a[i], in.b[i]}, gps, datum));
      out.a[i] = point.easting;
      out.b[i] = point.northing;
    }
  };
  row.agree = [](const Table& ours, const Table& peer) {
    return worst_gap(Job::utm, Way::forward, ours, peer) < 1e-3;
  };
}

/// GARS or GEOREF, given its two calls for one point and its two for a batch.
template <auto Make, auto Parse, class Write, class Read>
void graticule(Contest& row, Way way, int size, const Convert& peer, Write write, Read read) {
  row.peer = peer;
  if (way == Way::forward) {
    row.many = [=](const Table& in, Table& out, Set set) {
      write(in.a, in.b, out.texts, size, set);
    };
    row.one = [=](const Table& in, Table& out) {
      for (std::size_t i = 0; i < in.size(); ++i)
        out.texts[i] = to_text(*Make({in.a[i], in.b[i]}, size));
    };
    row.agree = same_texts;
    return;
  }
  for (std::size_t i = 0; i < point_count; ++i) {
    row.peer_in.views[i] = row.in.views[i] = row.in.texts[i] =
        to_text(*Make({row.in.a[i], row.in.b[i]}, size));
  }
  row.many = [=](const Table& in, Table& out, Set) { read(in.views, out.a, out.b); };
  row.one = [](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      const LatLon point = *to_lat_lon(*Parse(in.views[i]));
      out.a[i] = point.lat;
      out.b[i] = point.lon;
    }
  };
  row.agree = same_places;
}

void gars(Contest& row, Way way) {
  graticule<unigrid::to_gars, unigrid::parse_gars>(
      row, way, 5, geographiclib_gars(way, 2), [](auto&... all) { batch::to_gars_text(all...); },
      [](auto&... all) { batch::gars_to_lat_lon(all...); });
}

void georef(Contest& row, Way way, int digits) {
  graticule<unigrid::to_georef, unigrid::parse_georef>(
      row, way, digits, geographiclib_georef(way, digits),
      [](auto&... all) { batch::to_georef_text(all...); },
      [](auto&... all) { batch::georef_to_lat_lon(all...); });
}

bool are_close(const std::vector<double>& ours, const std::vector<double>& peer, double limit) {
  return std::equal(ours.begin(), ours.end(), peer.begin(),
                    [&](double a, double b) { return std::abs(a - b) < limit; });
}

/// The points are anywhere, or within a box of `degrees` a side.
void geodesics(Contest& row, double degrees) {
  for (std::size_t i = 0; i < point_count && degrees < 360; ++i) {
    row.in.a[i] = 48 + row.in.a[i] * degrees / 180;
    row.in.b[i] = 11 + row.in.b[i] * degrees / 360;
  }
  row.peer_in = row.in;
  row.peer = geographiclib_geodesics();
  row.many = [](const Table& in, Table& out, Set set) {
    const std::size_t size = in.size() - 1;
    batch::geodesics({in.a.data(), size}, {in.b.data(), size}, {&in.a[1], size}, {&in.b[1], size},
                     {out.a.data(), size}, {out.b.data(), size}, unigrid::wgs84, set);
  };
  row.one = [](const Table& in, Table& out) {
    for (std::size_t i = 0; i + 1 < in.size(); ++i) {
      const unigrid::Geodesic way =
          *unigrid::geodesic_between({in.a[i], in.b[i]}, {in.a[i + 1], in.b[i + 1]});
      out.a[i] = way.distance;
      out.b[i] = way.start_azimuth;
      out.c[i] = way.end_azimuth;
    }
  };
  row.agree = [](const Table& ours, const Table& peer) { return are_close(ours.a, peer.a, 1e-7); };
}

void geoid_heights(Contest& row) {
  std::ifstream file(proj_geoid_path(), std::ios::binary);
  row.column.assign(std::istreambuf_iterator<char>(file), {});
  const auto geoid = *unigrid::Geoid::from_bytes(std::as_bytes(std::span(row.column)));
  for (std::vector<double>* angles : {&row.peer_in.a, &row.peer_in.b}) {
    std::transform(angles->begin(), angles->end(), angles->begin(), unigrid::radians_from_degrees);
  }
  row.peer_name = "PROJ";
  row.peer = proj_geoid_heights();
  row.many = [geoid](const Table& in, Table& out, Set /*unused*/) {
    batch::height_at(geoid, in.a, in.b, out.c);
  };
  row.one = [geoid](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) out.c[i] = *geoid.height_at({in.a[i], in.b[i]});
  };
  row.agree = [](const Table& ours, const Table& peer) { return are_close(ours.c, peer.c, 1e-4); };
}

std::vector<Entry> entries() {
  std::vector<Entry> all;
  for (const Way way : {Way::forward, Way::inverse}) {
    for (int digits = 0; digits <= 5; ++digits) {
      for (const Spacing spacing : {Spacing::compact, Spacing::spaced}) {
        const auto spell = [=](LatLon point) {
          return to_text(*to_mgrs(point, digits), spacing).str();
        };
        all.push_back(
            {fmt::format("{} MGRS, {} digit{}, {}", way == Way::forward ? "write" : "read", digits,
                         digits == 1 ? "" : "s",
                         spacing == Spacing::compact ? "compact" : "spaced"),
             [=](Contest& row) {
               way == Way::forward ? write_mgrs(row, digits, spacing) : read_mgrs(row, spell);
             }});
      }
    }
  }
  all.push_back({"read MGRS, all those spellings mixed", read_mixed_mgrs});
  all.push_back({"read MGRS, 5 digits, lower case", read_lower_case_mgrs});
  all.push_back({"read degrees, minutes and seconds", read_typed_angles});
  all.push_back({"UTM forward, a batch of 1 point", [](Contest& row) { short_batches(row, 1); }});
  all.push_back({"UTM forward, a batch of 4 points", [](Contest& row) { short_batches(row, 4); }});
  all.push_back(
      {"UTM forward, a batch of 32 points", [](Contest& row) { short_batches(row, 32); }});
  all.push_back(
      {"UTM forward, a long batch", [](Contest& row) { short_batches(row, point_count); }});
  for (const Way way : {Way::forward, Way::inverse}) {
    const std::string verb = way == Way::forward ? "write" : "read";
    all.push_back({verb + " GARS, 5 minutes", [=](Contest& row) { gars(row, way); }});
    all.push_back({verb + " GEOREF, 2 digits", [=](Contest& row) { georef(row, way, 2); }});
    all.push_back({verb + " GEOREF, 4 digits", [=](Contest& row) { georef(row, way, 4); }});
  }
  all.push_back({"datum shift, seven parameters", datum_shift});
  all.push_back({"WGS 84 to EPSG:27700, with the shift", british_grid});
  all.push_back({"geodesics, anywhere", [](Contest& row) { geodesics(row, 360); }});
  all.push_back({"geodesics, within 100 km", [](Contest& row) { geodesics(row, 0.7); }});
  all.push_back({"geoid heights, EGM96", geoid_heights});
  return all;
}

/// Times one row once more. `times` keeps the best times so far: first the peer's, then the batch
/// call's with each instruction set, then that of the call for one point. Returns the row's line of
/// the table, or an empty string if the answers disagree.
std::string contest(const Entry& entry, const std::vector<Set>& sets, std::vector<double>& times) {
  Contest row;
  entry.prepare(row);
  const std::size_t batches = row.many ? sets.size() : 0;
  std::deque<Table> results(batches + 2, Table(point_count));
  std::vector<std::function<void()>> tasks{[&] { row.peer(row.peer_in, results[0]); }};
  for (std::size_t i = 0; i < batches; ++i) {
    tasks.emplace_back([&, i] { row.many(row.in, results[i + 1], sets[i]); });
  }
  if (row.one) tasks.emplace_back([&] { row.one(row.in, results.back()); });
  const std::vector<double> latest = best_times(tasks, point_count, rounds);
  times.resize(latest.size(), HUGE_VAL);
  for (std::size_t i = 0; i < times.size(); ++i) times[i] = std::min(times[i], latest[i]);

  std::string line = fmt::format("| {} | {} {:.0f} |", entry.name, row.peer_name, times[0]);
  for (std::size_t i = batches; i < sets.size(); ++i) line += " |";
  for (std::size_t i = 1; i < times.size(); ++i) {
    if (!row.agree(results[i], results[0])) return "";
    line += fmt::format(" {:.2f} ({:.1f}×) |", times[i], times[0] / times[i]);
  }
  return line + (row.one ? "\n" : " |\n");
}

}  // namespace

bool report_inputs(std::string_view filter) {
  std::vector<Entry> chosen = entries();
  std::erase_if(chosen,
                [&](const Entry& row) { return row.name.find(filter) == std::string::npos; });
  if (chosen.empty()) return true;
  const std::vector<Set> sets = all_sets();
  std::vector<std::vector<double>> times(chosen.size());
  std::string body;
  for (int pass = 0; pass < passes; ++pass) {
    body.clear();
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      const std::string line = contest(chosen[i], sets, times[i]);
      if (line.empty()) return false;
      body += line;
    }
  }
  print_table("Other inputs: ns a point (times the peer's speed)",
              "work | fastest peer |" + heads_of(sets) + " one point |", body);
  return true;
}

}  // namespace bench
