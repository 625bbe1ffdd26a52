// The ways of reading a table. These functions only list candidates; `resolve` alone decides.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "plan/candidate.hpp"
#include "plan/choice.hpp"

namespace converter {

/// The candidates that the header suggests and that suit --from.
Candidates named_candidates(const Survey& survey);

/// The candidates that the cells alone suggest, the finest first. They have a doubt, unless their
/// cells describe themselves, or the table has no header and they are in the conventional order.
Candidates guessed_candidates(const Survey& survey);

/// The candidate for --columns. Parts that it names, as in "lat=2,lon=3", are taken exactly as
/// given. If it only lists columns, as in "2,3", whatever their headers and neighbours clearly add
/// is included. Throws `UsageError` if a column does not exist, or the parts do not suit --from.
Candidate chosen_candidate(const Survey& survey, const Choice& choice);

/// The candidates with their degrees in these columns, each with any minutes, seconds, hemisphere,
/// direction and unit. If there are several, they all have a doubt, and the last assumes the least.
Candidates angle_candidates(const Survey& survey, std::size_t lat, std::size_t lon);

/// The candidates for an easting and a northing, one for each way of finding their zone.
Candidates grid_candidates(const Survey& survey, std::size_t easting, std::size_t northing);

/// The candidate that reads each cell of `column` as a whole coordinate.
Candidate text_candidate(const Survey& survey, std::size_t column);

/// A layout that reads `columns` as the parts from `first` on, in the units of their headers.
Layout lengths_layout(const Survey& survey, Part first, std::span<const std::size_t> columns);

/// Whether the cells are like those of a UTM easting and northing in metres.
bool holds_metres(const Values& easting, const Values& northing);

/// The columns that are most likely the candidate's height.
std::vector<std::size_t> height_columns(const Survey& survey, const Candidate& candidate);

/// The candidate with its height, if it has one; or a doubtful one for each possible height.
Candidates with_height(const Survey& survey, const Candidate& candidate);

/// Adds the unit of the height to a candidate whose last field is its height. If the unit is in
/// doubt, returns several candidates, of which the last assumes the least.
Candidates with_height_unit(const Survey& survey, const Candidate& candidate);

/// What the table's headers or its title say that the layout's heights are above.
HeightKind stated_height_kind(const Survey& survey, const Layout& layout);

/// The candidate with the column of its datum, if it has one; or several with a doubt, if columns
/// that disagree could each be that.
Candidates with_datum_column(const Survey& survey, const Candidate& candidate);

/// Compares what the options, the headers, the titles and the cells claim of the candidate's grid
/// and datum. Stores the agreed grid and datum in it, or sets its `conflict`.
void add_claims(const Survey& survey, Candidate& candidate);

}  // namespace converter
