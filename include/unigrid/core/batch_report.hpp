// What a batch call gives.
#pragma once

#include <cstddef>

#include "error.hpp"

namespace unigrid {
namespace batch {

/// How a batch went. True if every point was converted.
struct Report {
  std::size_t failed = 0;       ///< how many points were not converted
  std::size_t first_index = 0;  ///< the index of the first point that failed, if any did
  Error first_error{};

  UNIGRID_CONSTEXPR explicit operator bool() const noexcept { return failed == 0; }
};

}  // namespace batch

namespace detail {

/// Adds `count` failures to `report`, of which the first is at `index` and has this `error`. Calls
/// may come in any order: the report keeps the failure with the lowest index.
UNIGRID_CONSTEXPR void add_failures(batch::Report& report, std::size_t index, const Error& error,
                                    std::size_t count = 1) noexcept {
  if (count == 0) return;
  if (report.failed == 0 || index < report.first_index) {
    report.first_index = index;
    report.first_error = error;
  }
  report.failed += count;
}

}  // namespace detail
}  // namespace unigrid
