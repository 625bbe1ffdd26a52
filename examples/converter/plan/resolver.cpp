// Decides: one reading with nothing against it becomes the plan, and anything else a question.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/assumptions.hpp"
#include "plan/plan.hpp"
#include "plan/readings.hpp"
#include "plan/rivals.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

constexpr const char* several_readings = "more than one set of columns could be the coordinate";

bool works(const Candidate& candidate) { return candidate.trial.works(); }

/// The candidate with its height and its datum's column: one candidate for each possibility. No
/// height is sought if --columns is given, since that must name the height itself.
Candidates completed(Candidate candidate, const Survey& survey) {
  candidate.doubt.clear();
  const Settings& settings = *survey.settings;
  const bool seeks_height =
      settings.columns.empty() &&
      (settings.from == Format::geodetic || (settings.writes_heights() && !settings.usual_forms));
  const bool seeks_datum = needs_datum(settings, candidate.layout.has(Part::lat));
  Candidates found;
  for (const Candidate& c : seeks_height ? with_height(survey, candidate) : Candidates{candidate})
    extend(found, seeks_datum ? with_datum_column(survey, c) : Candidates{c});
  return found;
}

/// The question that offers `readings`. It reports a conflict instead if that leaves no offer, and
/// first asks for the zone of any metres in `unread` that no offer reads.
Question ask(std::string doubt, const Candidates& readings, const Candidates& unread,
             const Survey& survey) {
  Candidates offers;
  for (const Candidate& reading : readings) {
    if (reading.conflict.empty()) extend(offers, completed(reading, survey));
  }
  for (const Candidate& candidate : readings.empty() ? unread : readings) {
    if (offers.empty() && !candidate.conflict.empty()) return {candidate.conflict, {}, true};
  }
  for (const Candidate& metres : unread) {
    const auto reads_them = [&](const Candidate& c) {
      return (c.layout.has(Part::easting) || c.layout.has(Part::north_south)) &&
             shared_columns(metres, c) > 0;
    };
    if (!metres.trial.lacks_zone || std::ranges::any_of(offers, reads_them)) continue;
    if (survey.name(metres.main_column()).role == Role::easting)
      std::erase_if(offers,
                    [](const Candidate& c) { return c.bases.columns == Basis::assumption; });
    doubt = fmt::format(
        "{} and {} look like an easting and a northing in metres, but no column gives their zone; "
        "if they are UTM, add it, as in --zone 12north or --from EPSG:32612; for another grid, "
        "give --from its EPSG code, its PROJ string or its .prj file{}{}",
        column_label(survey, metres.main_column()), column_label(survey, metres.last_column()),
        offers.empty() ? "" : ". The table can also be read in another way: ",
        offers.empty() ? "" : doubt);
    break;
  }
  return question_with(std::move(doubt), std::move(offers), survey);
}

/// Why the header's `readings` do not amount to one that may be used; empty if they do.
std::string doubt_about(const Candidates& readings, const Candidates& named, const Survey& survey) {
  for (const Candidate& reading : readings) {
    if (!reading.doubt.empty()) return reading.doubt;
  }
  // Columns that are clearly named, but cannot be read, are not passed over for a mere hint.
  for (const Candidate& c : named) {
    if (c.evidence == Evidence::statement && readings[0].evidence < c.evidence &&
        c.trial.filled > 0 && !c.layout.has(Part::text))
      return c.trial.first_fault;
  }
  return readings.size() > 1 ? several_readings : contradiction(readings[0], survey);
}

/// The outcome where `readings`, some of the header's `named` candidates, fit the rows.
Outcome by_names(Candidates readings, const Candidates& named, const Survey& survey) {
  const Candidate own = readings[0];
  const std::string doubt = doubt_about(readings, named, survey);
  const bool is_weak =
      (own.evidence == Evidence::guess && !doubt.empty()) || has_unknown_word(own, survey);
  if (doubt.empty() && !is_weak) return Plan::make(own, survey);
  // A guess is offered beside a name only if it reads the same columns better, or if the name may
  // not be that of a position.
  Candidates unread = own.evidence == Evidence::guess ? named : Candidates{};
  for (const Candidate& guess : with_trials(guessed_candidates(survey), survey)) {
    if (works(guess) && ((is_weak && is_rival(guess, own, survey)) ||
                         (!doubt.empty() && mends(guess, named, survey))))
      readings.push_back(guess);
    if (own.evidence == Evidence::guess && guess.evidence == Evidence::hint)
      unread.push_back(guess);
  }
  if (doubt.empty() && readings.size() == 1) return Plan::make(own, survey);
  return ask(doubt.empty() ? several_readings : doubt, readings, unread, survey);
}

/// The outcome where none of `named` fits the rows. A guess is used only if the header states
/// nothing, and no other columns could hold another position.
Outcome by_cells(const Candidates& named, const Survey& survey) {
  const Candidates guessed = with_trials(guessed_candidates(survey), survey);
  Candidates unread =
      filtered(named, [](const Candidate& c) { return c.trial.lacks_zone || !c.conflict.empty(); });
  if (const Candidates mended =
          filtered(guessed, [&](const Candidate& c) { return mends(c, named, survey); });
      !mended.empty())
    return ask(named[0].trial.first_fault, filtered(mended, works),
               unread.empty() ? mended : unread, survey);
  const Candidates working = without_twins(filtered(guessed, works), survey);
  // A stated reading goes ahead though it reads nothing, so that each row says why it fails.
  const Candidates stated = filtered(named, [&](const Candidate& c) {
    return c.evidence == Evidence::statement ||
           (c.doubt.empty() && c.trial.filled == 0 && working.empty() &&
            named[0].evidence == c.evidence);
  });
  if (unread.empty() && stated.size() == 1 && stated[0].doubt.empty())
    return Plan::make(stated[0], survey);
  std::string doubt = stated.empty() ? "" : stated[0].trial.first_fault;
  if (doubt.empty() && !working.empty())
    doubt = working[0].doubt.empty() ? several_readings : working[0].doubt;
  if (doubt.empty())
    doubt =
        "no header names a coordinate (lat and lon; mgrs; zone, easting and northing), and no "
        "cells hold one";
  for (const Candidate& own : unread.empty() && stated.empty() ? working : Candidates{}) {
    if (!own.doubt.empty()) continue;
    const Candidates rivals =
        filtered(guessed, [&](const Candidate& c) { return is_rival(c, own, survey); });
    if (rivals.empty()) doubt = contradiction(own, survey);
    if (doubt.empty()) return Plan::make(own, survey);
    extend(unread, rivals);
  }
  extend(unread,
         filtered(guessed, [](const Candidate& c) { return c.evidence == Evidence::hint; }));
  return ask(doubt, working, unread, survey);
}

}  // namespace

Outcome Plan::make(const Candidate& candidate, const Survey& survey) {
  const Settings& settings = *survey.settings;
  const Candidates whole = completed(candidate, survey);
  if (whole.size() > 1 || !candidate.conflict.empty())
    return ask(whole[0].doubt, {candidate}, {}, survey);
  Plan plan(whole[0]);
  Candidate& reading = plan.reading_;
  reading.layout.height = stated_height_kind(survey, reading.layout);
  // PART=COLUMN is how the user answers a question, so with it only unknown words are noted.
  const bool is_answer =
      reading.bases.columns == Basis::option && reading.evidence == Evidence::statement;
  std::vector<std::string> assumed = is_answer ? Texts{} : parts_assumed(candidate, survey);
  if (const Texts words = words_left_over(reading, survey); !words.empty())
    assumed.push_back(
        fmt::format("not every word is understood in {}", fmt::join(words, ", or in ")));
  const std::string note = fmt::format("{}", fmt::join(assumed, "; "));
  if (!note.empty() && settings.refuses_guesses && !is_answer)
    return ask(note, alternatives_to(candidate, survey), {}, survey);
  if (!note.empty()) plan.notes_.push_back(note + "; reading " + reading_in_words(reading, survey));
  const std::vector<std::size_t> heights = height_columns(survey, reading);
  if (settings.writes_heights() && !heights.empty() && !reading.layout.has(Part::height) &&
      !is_answer) {
    plan.notes_.push_back(
        column_label(survey, heights[0]) + " is not taken as the height; " +
        (settings.usual_forms ? "--to ecef would take it" : "--columns can name it as height="));
  }
  return plan;
}

Outcome resolve(const Survey& survey, const Choice& choice) {
  if (survey.columns.empty() || survey.dialect.sentences)
    return Plan({.layout = {{{Part::text, 0}}},
                 .bases = {Basis::cells},
                 .trial = {.read = survey.rows.size()}});
  if (choice.columns.empty()) {
    Candidates named = with_trials(named_candidates(survey), survey);
    put_greatest_first(named, [](const Candidate& c) { return c.evidence; });
    const Candidates readings = standing(named, survey);
    return readings.empty() ? by_cells(named, survey) : by_names(readings, named, survey);
  }
  // The user has chosen the columns, so a doubt about them is only an assumption.
  const Candidates found = with_trials({chosen_candidate(survey, choice)}, survey);
  Candidate chosen = found.back();
  if (chosen.doubt.empty() && chosen.trial.works()) chosen.doubt = contradiction(chosen, survey);
  if (chosen.trial.lacks_zone) return ask(found[0].doubt, filtered(found, works), {chosen}, survey);
  const bool lists_height = choice.fields.empty() && chosen.layout.has(Part::height);
  return Plan::make(lists_height ? with_height_unit(survey, chosen).back() : chosen, survey);
}

}  // namespace converter
