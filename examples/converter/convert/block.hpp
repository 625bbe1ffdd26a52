// Converts the coordinates of many lines together, on the library's vector path.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/unigrid.hpp>

#include "console/log.hpp"
#include "convert/sources.hpp"
#include "input/records.hpp"
#include "reading/text.hpp"
#include "settings/settings.hpp"

namespace converter {

class Block {
 public:
  /// Small enough to stay in the processor's cache.
  static constexpr std::size_t capacity = 512;

  Block(const Settings& settings, Log& log)
      : settings_(&settings),
        log_(&log),
        sources_(settings, log),
        batched_(settings.writes(Format::mgrs) ? Format::mgrs : Format::usng) {}

  void clear();
  /// `text` is what it was read from, for the message if it is an error.
  void add(const unigrid::Result<Reading>& reading, std::string_view text, const Record& record);
  /// Holds a place for a line with no coordinate: for a `cause`, or because it is blank.
  void add_none(std::string_view cause, std::uint64_t line);
  void convert();

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] bool has_position(std::size_t index) const { return entries_[index].cause == 0; }

  /// Logs what was wrong or doubtful about an entry. True if it has a position.
  bool check(std::size_t index);
  /// Appends a checked entry in `format`, or logs why it cannot and gives false.
  bool write(std::size_t index, Format format, std::string& out);

 private:
  struct Entry : Reading {
    Entry(const Reading& reading, std::uint64_t from_line, std::size_t from_source)
        : Reading(reading), line(from_line), source(from_source) {}

    std::uint64_t line;
    std::size_t cause = 0;  ///< an index into `causes_`, where 0 is none and 1 a blank line
    std::size_t source;     ///< its number in `sources_`
    bool moved = false;     ///< to another datum or ellipsoid, so that `coordinate` no longer holds
  };

  [[nodiscard]] std::size_t source_of(const Reading& reading);
  void locate(std::size_t source);
  void check_area(Entry& entry, unigrid::LatLon point) const;
  void shift(std::size_t source);
  bool write_form(std::size_t index, Format format, std::string& out);
  bool write_key(std::size_t index, std::string& out);
  [[nodiscard]] bool is_above_sea(const Entry& entry) const {
    return (entry.height_kind == HeightKind::unstated ? settings_->height : entry.height_kind) ==
           HeightKind::sea_level;
  }
  [[nodiscard]] unigrid::Result<unigrid::Geodetic> place_of(std::size_t index, Format format) const;
  [[nodiscard]] unigrid::Result<unigrid::Text> range_of(std::size_t index) const;
  [[nodiscard]] unigrid::Result<unigrid::Text> solid_of(std::size_t index, Format format) const;
  bool write_geojson(std::size_t index, std::string& out);
  void refuse(Entry& entry, std::string cause);
  [[nodiscard]] unigrid::Result<unigrid::UtmUps> grid_of(std::size_t index) const;
  [[nodiscard]] bool has_own_grid(std::size_t index) const;
  [[nodiscard]] unigrid::Result<unigrid::Mgrs> cell_of(std::size_t index, Format format) const;
  [[nodiscard]] unigrid::MgrsOptions mgrs_options(Format format) const;
  [[nodiscard]] unigrid::Result<unigrid::MgrsText> reference_of(std::size_t index,
                                                                Format format) const;
  [[nodiscard]] unigrid::Result<unigrid::MgrsText> national_of(std::size_t index,
                                                               Format format) const;
  [[nodiscard]] unigrid::Result<unigrid::ScaleConvergence> distortion_of(std::size_t index) const;
  [[nodiscard]] unigrid::Result<unigrid::Text> numbers_of(std::size_t index, Format format) const;
  [[nodiscard]] const unigrid::Grid* grid_for(Format format) const;

  const Settings* settings_;
  Log* log_;
  Sources sources_;
  Format batched_;  // the form of `references_`
  std::vector<Entry> entries_;
  std::vector<std::string> causes_{2};
  std::vector<unigrid::LatLon> points_;
  std::vector<unigrid::LatLon> unshifted_;  // on the sources' datums; only for `national_of`
  std::vector<unigrid::UtmUps> grids_;
  std::vector<unigrid::MgrsText> references_;
  std::vector<std::uint64_t> keys_;
  bool warned_of_tiles_ = false;
};

}  // namespace converter
