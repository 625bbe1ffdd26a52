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
  /// Adds an entry for a line that has no coordinate. `cause` is the error to report, or is empty
  /// for a line that is not an error, such as a blank one.
  void add_none(std::string_view cause, std::uint64_t line);
  void convert();

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] bool has_position(std::size_t index) const { return entries_[index].cause == 0; }

  /// Logs what was wrong or doubtful about an entry. True if it has a position.
  bool check(std::size_t index);
  /// Appends an entry to `out` in `format`; call `check` on it first. If it cannot be written, logs
  /// why and returns false.
  bool write(std::size_t index, Format format, std::string& out);

 private:
  struct Entry : Reading {
    Entry(const Reading& reading, std::uint64_t from_line, std::size_t from_source)
        : Reading(reading), line(from_line), source(from_source) {}

    std::uint64_t line;
    /// An index into `causes_`, which holds the error messages. Two values are special: 0 means
    /// that the entry has a position, and 1 that it has none but is not an error, as for a blank
    /// line.
    std::size_t cause = 0;
    std::size_t source;  ///< its number in `sources_`
    /// The point has been moved to another datum or ellipsoid, so the grid position or the
    /// reference in `coordinate` is out of date.
    bool moved = false;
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
  [[nodiscard]] unigrid::Result<unigrid::Text> text_with_height(std::size_t index,
                                                                Format format) const;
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
  Format batched_;  // the form, mgrs or usng, in which `references_` is written
  std::vector<Entry> entries_;
  std::vector<std::string> causes_{2};
  std::vector<unigrid::LatLon> points_;
  // `points_` before any datum shift. Only `national_of` needs them..
  std::vector<unigrid::LatLon> unshifted_;
  std::vector<unigrid::UtmUps> grids_;
  std::vector<unigrid::MgrsText> references_;
  std::vector<std::uint64_t> keys_;
  bool warned_of_tiles_ = false;
};

}  // namespace converter
