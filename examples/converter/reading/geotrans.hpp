// The header and the rows of a GEOTRANS coordinate file.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>

#include <unigrid/grids.hpp>

#include "reading/text.hpp"
#include "settings/settings.hpp"

namespace converter {

/// `line` without any comment and the spaces at its ends.
std::string_view geotrans_content(std::string_view line);

enum class HeaderLine : std::uint8_t { none, start, entry, end };

/// Classifies a line as it would be read in a header. `content` comes from `geotrans_content`.
HeaderLine kind_of_header_line(std::string_view content);

/// A header's entries so far. As in GEOTRANS, a later header keeps the system and the datum
/// unless it names others, and all else starts from the defaults.
class GeotransHeader {
 public:
  void take(std::string_view content);

  /// Returns `options`, changed to read the input that the header describes. Throws
  /// `std::runtime_error` with a message that names anything that is not supported.
  [[nodiscard]] Settings applied_to(Settings options) const;

  /// Whether the rows have a hemisphere and no zone.
  [[nodiscard]] bool is_ups() const;

 private:
  struct Entry {
    std::string key;  ///< as it was written
    std::string value;
  };

  void allow_only(std::initializer_list<std::string_view> parameters) const;
  [[nodiscard]] std::string text(const std::string& key, std::string_view otherwise = "") const;
  [[nodiscard]] double number(const std::string& key, double otherwise) const;
  [[nodiscard]] double angle(const std::string& key, double otherwise) const;
  [[nodiscard]] unigrid::PolarStereographicParameters polar_parameters() const;
  void place(Settings& settings) const;

  std::map<std::string, Entry> entries_;
  std::string stray_;  // the first line of the latest header that was not understood, if any
};

unigrid::Result<Reading> read_geotrans_row(const Settings& settings, bool is_ups,
                                           std::string_view content);

}  // namespace converter
