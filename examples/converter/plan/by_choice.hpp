// The reading that --columns gives.
#pragma once

#include "plan/candidate.hpp"
#include "plan/choice.hpp"

namespace converter {

/// Parts that are named are taken just as they are. Columns that are only listed get what their
/// headers and neighbours plainly add; a doubt about that remains as the candidate's.
/// Throws `UsageError` if a column is not there, or the parts do not suit --from.
Candidate chosen_candidate(const Survey& survey, const Settings& settings, const Choice& choice);

/// The table's names, or without a header its first cells, for a message.
std::string list_of_columns(const Survey& survey);

}  // namespace converter
