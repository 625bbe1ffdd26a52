// The datums that the input is on, and the shift from each to the output's datum. A source is one
// such pair of datums. Sources are numbered, so that all the rows of one can be shifted in a batch.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <unigrid/datums.hpp>

#include "console/log.hpp"
#include "reading/datums.hpp"
#include "settings/settings.hpp"

namespace converter {

class Sources {
 public:
  Sources(const Settings& settings, Log& log)
      : settings_(&settings),
        log_(&log),
        ways_{{interned(settings.datum), interned(settings.to_datum)}} {}

  /// The number of the source on this datum, whose address must come from `interned`. Source 0 is
  /// on the datum that the options give.
  std::size_t number_of(const unigrid::Datum* datum) { return number_of({datum, ways_[0].to}); }
  /// The number of the source to use for `point` in place of `source`. A datum such as NAD27 has
  /// several regional solutions, and the point may need another than the mean one: see
  /// `Datum::solution_at`.
  std::size_t source_at(std::size_t source, unigrid::LatLon point);
  /// Whether `source_at` can give another source than this one.
  [[nodiscard]] bool may_choose(std::size_t source) const;

  [[nodiscard]] std::size_t size() const { return ways_.size(); }
  [[nodiscard]] const unigrid::Datum& datum(std::size_t source) const {
    return *ways_[source].from;
  }
  [[nodiscard]] const unigrid::Ellipsoid& ellipsoid(std::size_t source) const {
    return source == 0 ? settings_->ellipsoid : datum(source).ellipsoid();
  }
  /// Whether the points of this source need a datum shift, which changes their latitudes and
  /// longitudes.
  [[nodiscard]] bool is_shifted(std::size_t source) const {
    return settings_->shifts && datum(source) != *ways_[source].to;
  }
  /// Whether the points of this source need a datum shift or go to another ellipsoid. Either
  /// changes their grid positions.
  [[nodiscard]] bool moves(std::size_t source) const;

  /// Shifts `points` in place, and logs the uncertainty of the shift once. Returns an empty vector
  /// if all succeed. Otherwise it has a message for each point, which is empty unless that point
  /// failed.
  std::vector<std::string> shift(std::size_t source, std::span<unigrid::Geodetic> points);

  /// Logs the uncertainty of the shift between two datums, once, unless the shift is exact.
  void tell_uncertainty(const unigrid::Datum& from, const unigrid::Datum& to) const;
  /// Logs the uncertainty of the shift from this source to the output's datum, in the same way.
  void tell_uncertainty(std::size_t source) const {
    tell_uncertainty(*ways_[source].from, *ways_[source].to);
  }

 private:
  struct Way {
    const unigrid::Datum* from;
    const unigrid::Datum* to;
    friend bool operator==(const Way&, const Way&) = default;
  };

  std::size_t number_of(Way way);

  const Settings* settings_;
  Log* log_;
  std::vector<Way> ways_;
};

}  // namespace converter
