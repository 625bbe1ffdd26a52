// The datums that the input is on, and the shift from each to the output's.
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
      : settings_(&settings), log_(&log), ways_{{kept(settings.datum), kept(settings.to_datum)}} {}

  /// The number of the source on this datum, whose address must come from `kept`. Source 0 is on
  /// the datum that the options give.
  std::size_t number_of(const unigrid::Datum* datum) { return number_of({datum, ways_[0].to}); }
  /// The number for the solutions that shift `point` from this source: see `Datum::solution_at`.
  std::size_t serving(std::size_t source, unigrid::LatLon point);
  /// Whether `serving` can give another source than this one.
  [[nodiscard]] bool may_choose(std::size_t source) const;

  [[nodiscard]] std::size_t size() const { return ways_.size(); }
  [[nodiscard]] const unigrid::Datum& datum(std::size_t source) const {
    return *ways_[source].from;
  }
  [[nodiscard]] const unigrid::Ellipsoid& ellipsoid(std::size_t source) const {
    return source == 0 ? settings_->ellipsoid : datum(source).ellipsoid();
  }
  /// Whether its points have other latitudes and longitudes in the output.
  [[nodiscard]] bool is_shifted(std::size_t source) const {
    return settings_->shifts && datum(source) != *ways_[source].to;
  }
  /// Whether they have that, or other grid positions.
  [[nodiscard]] bool moves(std::size_t source) const;

  /// Shifts `points` in place, and says once how sure that is. Gives the cause for each point that
  /// fails, or nothing at all if none does.
  std::vector<std::string> shift(std::size_t source, std::span<unigrid::Geodetic> points);

  /// Says once how sure the way between two datums is, unless that is exact.
  void tell_uncertainty(const unigrid::Datum& from, const unigrid::Datum& to) const;
  /// The same from this source to the output.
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
