// Which columns of a table hold the coordinate, by their headers.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "settings.hpp"

namespace converter {

/// One way of finding a coordinate in a row.
struct Candidate {
  std::vector<std::size_t> columns;
  std::optional<Format> from{};  ///< what the headers say of the form
  std::optional<unigrid::AxisOrder> order{};
  std::optional<unigrid::UtmLetter> letter{};
  std::string doubt{};  ///< why it must not be used unasked
};

/// None if the cells are not a header with a coordinate; more than one if there is doubt.
std::vector<Candidate> candidates_in_header(const Settings& settings,
                                            const std::vector<std::string>& names);

/// The columns that --columns gives, if all are among `names` or are numbers.
std::optional<Candidate> named_columns(const Settings& settings,
                                       const std::vector<std::string>& names);

/// `settings`, with what the headers add to them.
Settings settings_for(const Settings& settings, const Candidate& candidate);

/// Lower case, with nothing but letters and digits.
std::string plain_name(std::string_view name);

}  // namespace converter
