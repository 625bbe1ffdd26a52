// The reading that --columns gives.
#pragma once

#include "plan/candidate.hpp"
#include "plan/choice.hpp"

namespace converter {

/// The candidate for the columns that --columns gives. If it names their parts, as in
/// "lat=2,lon=3", they are taken exactly as given. If it only lists them, as in "2,3", whatever
/// their headers and neighbours clearly add is included, such as a unit or a hemisphere. Any doubt
/// about those additions is left in the candidate's `doubt`.
/// Throws `UsageError` if a column does not exist, or the parts do not suit --from.
Candidate chosen_candidate(const Survey& survey, const Settings& settings, const Choice& choice);

/// A list of the table's columns for a message: their names, or the first row's cells if there is
/// no header.
std::string list_of_columns(const Survey& survey);

}  // namespace converter
