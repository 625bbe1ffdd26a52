// The datums that the input is on, and the shift from each to the output's.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <unigrid/datums.hpp>

#include "console/log.hpp"
#include "settings/settings.hpp"

namespace converter {

class Sources {
 public:
  Sources(const Settings& settings, Log& log)
      : settings_(&settings), log_(&log), datums_{settings.datum} {}

  /// The number for `datum`. That of the options is 0.
  std::size_t number_of(const unigrid::Datum& datum);
  [[nodiscard]] std::size_t size() const { return datums_.size(); }

  [[nodiscard]] const unigrid::Datum& datum(std::size_t source) const { return datums_[source]; }
  [[nodiscard]] const unigrid::Ellipsoid& ellipsoid(std::size_t source) const {
    return source == 0 ? settings_->ellipsoid : datums_[source].ellipsoid();
  }

  /// Whether its points have other latitudes and longitudes in the output.
  [[nodiscard]] bool is_shifted(std::size_t source) const {
    return settings_->shifts && datums_[source] != settings_->to_datum;
  }
  /// Whether they have that, or other grid positions.
  [[nodiscard]] bool moves(std::size_t source) const;

  /// Shifts `points` in place, and says once how sure that is. Gives the cause for each point that
  /// fails, or nothing at all if none does.
  std::vector<std::string> shift(std::size_t source, std::span<unigrid::Geodetic> points);

  /// Says once how sure the way from this source to the output is, unless that is exact.
  void tell_uncertainty(std::size_t source);

 private:
  const Settings* settings_;
  Log* log_;
  std::vector<unigrid::Datum> datums_;
};

}  // namespace converter
