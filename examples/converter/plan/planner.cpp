#include "plan/planner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "plan/by_cells.hpp"
#include "plan/by_choice.hpp"
#include "plan/by_names.hpp"
#include "plan/datum_columns.hpp"
#include "plan/grid_columns.hpp"
#include "plan/height_columns.hpp"
#include "plan/other_readings.hpp"
#include "plan/repairs.hpp"
#include "plan/rivals.hpp"
#include "plan/text_columns.hpp"
#include "plan/wording.hpp"
#include "reading/datum_labels.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

constexpr std::size_t most_offers = 12;

class Planner {
 public:
  Planner(const Survey& survey, const Settings& settings, const Choice& choice)
      : survey_(&survey), settings_(&settings), choice_(&choice) {}

  /// Plans a table when there is no --columns. It goes by the header if that names a coordinate,
  /// and otherwise by the cells.
  [[nodiscard]] Outcome decide() const {
    if (survey_->dialect.sentences) return Decision{{.fields = {{Part::text, 0}}}, {}, true};
    const Candidates named =
        with_trials(candidates_by_names(*survey_, *settings_), *survey_, *settings_);
    const Candidates unread = filtered(named, [](const Candidate& c) { return c.trial.read == 0; });
    const Candidates plain =
        filtered(unread, [](const Candidate& c) { return c.rank == Rank::named; });
    if (Candidates best = survivors_of(named, *survey_, *settings_); !best.empty()) {
      // A weaker candidate may have survived only because clearly named columns could not be read.
      // Those columns must not be ignored silently, so their first error becomes a doubt.
      const Candidates passed = filtered(plain, [&](const Candidate& c) {
        return best.back().rank != Rank::named && c.trial.filled > 0 && !c.plan.has(Part::text);
      });
      if (!passed.empty()) cast_doubt(passed[0].trial.first_fault, best);
      return settle_or_ask(best, passed);
    }
    if (std::optional<Question> question = question_about_national(unread, true)) return *question;
    if (std::optional<Question> question = question_about_unread(unread)) return *question;
    if (plain.size() == 1 && plain[0].doubt.empty())
      return settled(plain[0]);  // go ahead, so that each row reports its own error
    if (!plain.empty()) return choose_columns("no row shows which columns are the coordinate");

    const Candidates guessed =
        with_trials(candidates_by_cells(*survey_, *settings_), *survey_, *settings_);
    const Candidates working =
        filtered(guessed, [](const Candidate& c) { return c.trial.works(); });
    if (!working.empty())
      return survey_->has_header() ? settle_or_ask(of_best_rank(working), {})
                                   : choose_without_header(working);
    if (std::optional<Question> question = question_about_national(guessed, false))
      return *question;
    if (std::optional<Question> question = question_about_unread(guessed)) return *question;
    const Candidates blank =
        of_best_rank(filtered(unread, [](const Candidate& c) { return c.doubt.empty(); }));
    if (blank.size() == 1 && blank[0].trial.filled == 0) return settled(blank[0]);
    return choose_columns(
        "no header names a coordinate (lat and lon; mgrs; zone, easting and northing), and no "
        "cells hold one");
  }

  /// Plans a table by --columns. Since the user has chosen the columns, a doubt becomes only a
  /// warning, and a row that cannot be read reports its own error.
  [[nodiscard]] Outcome plan_by_named_columns() const {
    Candidate candidate = chosen_candidate(*survey_, *settings_, *choice_);
    candidate.plan.zone = {};  // drop a zone taken from a header, as its hemisphere is a guess
    if (lacks_zone(candidate.plan, *settings_)) return zone_question(candidate);
    candidate.trial = try_plan(candidate.plan, *survey_, *settings_);
    if (choice_->fields.empty() && candidate.plan.has(Part::height)) {
      candidate = with_height_unit(*survey_, candidate).back();
    }
    Outcome outcome = settled(candidate);
    if (auto* decision = std::get_if<Decision>(&outcome);
        decision != nullptr && !candidate.doubt.empty()) {
      decision->warnings.push_back(fmt::format("{}; reading them as {}", candidate.doubt,
                                               options_for(decision->plan, *settings_)));
    }
    return outcome;
  }

 private:
  [[nodiscard]] Question choose_columns(std::string_view why) const {
    return {fmt::format("{}; choose with --columns, as in --columns lat=2,lon=3, among: {}", why,
                        list_of_columns(*survey_))};
  }

  [[nodiscard]] Question zone_question(const Candidate& grid) const {
    return {fmt::format(
        "{} and {} look like an easting and a northing, but no column gives their zone; "
        "if they are UTM, add it, as in --zone 12north or --from EPSG:32612; for another grid, "
        "give --from its EPSG code, its PROJ string or its .prj file",
        column_label(*survey_, grid.plan.find(Part::easting)->column),
        column_label(*survey_, grid.plan.find(Part::northing)->column))};
  }

  /// The text of `zone_question`, extended for a table that can also be read in another way, which
  /// needs no zone.
  [[nodiscard]] std::string zone_question_text(const Candidate& grid) const {
    return zone_question(grid).doubt + ". The table can also be read in another way";
  }

  /// The question to ask when the candidates read no row. It offers repairs that would make one of
  /// them work, or asks for a missing zone. Returns nothing if neither would help.
  [[nodiscard]] std::optional<Question> question_about_unread(const Candidates& unread) const {
    const Candidates grids = filtered(of_best_rank(unread), [&](const Candidate& c) {
      const Values& easting = survey_->values(c.main_column());
      return lacks_zone(c.plan, *settings_) &&
             (easting.largest > 360 || easting.filled == 0 || easting.mostly(Trait::easting));
    });
    for (const Candidate& candidate : unread) {
      const Candidates repairs = repairs_of(candidate, *survey_, *settings_);
      if (!repairs.empty())
        return ask(grids.empty() ? candidate.trial.first_fault : zone_question_text(grids[0]),
                   repairs);
    }
    return grids.empty() ? std::nullopt : std::optional(zone_question(grids[0]));
  }

  /// For a table that cannot be read in any other way, the question that offers to read a column as
  /// British or Irish references, if some column could hold them. With `by_header`, a column counts
  /// only if its header names a coordinate or a place, or if the header names an easting and a
  /// northing that lack a zone.
  [[nodiscard]] std::optional<Question> question_about_national(const Candidates& unread,
                                                                bool by_header) const {
    const Candidates grids =
        filtered(unread, [&](const Candidate& c) { return lacks_zone(c.plan, *settings_); });
    const Candidates offers =
        filtered(with_trials(national_candidates(*survey_, *settings_), *survey_, *settings_),
                 [&](const Candidate& c) {
                   const Role role = survey_->name(c.main_column()).role;
                   return c.trial.read > 0 && (!by_header || !grids.empty() || role == Role::text ||
                                               role == Role::place);
                 });
    if (offers.empty()) return std::nullopt;
    const std::string doubt =
        column_label(*survey_, offers[0].main_column()) +
        (offers[0].plan.form == Format::irish ? " could hold Irish grid references"
         : settings_->reading.vicinity
             ? " could hold British grid references, or short MGRS ones"
             : " could hold British grid references, or short MGRS ones, which would need --near");
    return ask(grids.empty() ? doubt : zone_question_text(grids[0]) + ": " + doubt, offers);
  }

  /// Settles on the survivors if they amount to one candidate with no doubt. Otherwise asks a
  /// question, which offers the survivors and any repairs of them or of the `unread` candidates.
  [[nodiscard]] Outcome settle_or_ask(const Candidates& survivors, Candidates unread) const {
    Candidates offers = distinct(survivors, *survey_);
    offers.resize(std::min(offers.size(), most_offers));
    std::string doubt;
    for (const Candidate& offer : offers) doubt = doubt.empty() ? offer.doubt : doubt;
    if (doubt.empty()) {
      doubt = offers.size() > 1 ? "more than one set of columns could be the coordinate"
                                : contradiction(offers[0], *survey_, *settings_);
    }
    if (doubt.empty()) return settled(offers[0]);
    Candidates repairs;
    extend(unread, offers);
    for (const Candidate& candidate : unread)
      extend(repairs, repairs_of(candidate, *survey_, *settings_));
    offers.insert(offers.size() == 1 ? offers.begin() : offers.end(), repairs.begin(),
                  repairs.end());
    return ask(doubt, offers);
  }

  /// Chooses among the working candidates of a table with no header. A candidate is accepted only
  /// if no other columns could hold a position, or all that could do so agree with it.
  [[nodiscard]] Outcome choose_without_header(const Candidates& working) const {
    Candidates survivors = of_best_rank(working);
    const Candidate own = distinct(survivors, *survey_)[0];
    const Candidates others = other_readings(own, *survey_, *settings_);
    // A position inside a link or an NMEA sentence has a lower rank, but still counts as a rival. A
    // bare grid zone does not, since a cell such as "2B" is more likely some other code.
    extend(survivors, filtered(working, [&](const Candidate& c) {
             return c.rank > own.rank && c.plan.has(Part::text) && c.trial.cell_size == 0;
           }));
    extend(survivors, filtered(others, [](const Candidate& c) { return c.trial.works(); }));
    const Candidates grids =
        filtered(others, [&](const Candidate& c) { return lacks_zone(c.plan, *settings_); });
    if (grids.empty()) return settle_or_ask(survivors, {});
    return ask(zone_question_text(grids[0]), distinct(survivors, *survey_));
  }

  /// Adds the height and the datum to the candidate, and returns one candidate for each
  /// possibility. No height is sought if --columns is given, since that must name the height
  /// itself.
  [[nodiscard]] Candidates completed(Candidate candidate) const {
    candidate.doubt.clear();
    const bool seeks_height = choice_->columns.empty() && needs_heights(*settings_);
    Candidates found;
    for (const Candidate& solid :
         seeks_height ? with_height(*survey_, *settings_, candidate) : Candidates{candidate}) {
      extend(found, needs_datum(*settings_, solid.plan.has(Part::lat)) ? with_datum(*survey_, solid)
                                                                       : Candidates{solid});
    }
    return found;
  }

  [[nodiscard]] Outcome settled(const Candidate& candidate) const {
    const Candidates whole = completed(candidate);
    if (whole.size() > 1) return ask(whole[0].doubt, {candidate});
    Decision decision{whole[0].plan, {}, candidate.trial.read > 0};
    Plan& plan = decision.plan;
    plan.height = stated_height_kind(*survey_, plan);
    const std::vector<std::size_t> heights = height_columns(*survey_, whole[0]);
    if (settings_->writes_heights() && !heights.empty() && !plan.has(Part::height) &&
        choice_->fields.empty()) {
      decision.warnings.push_back(fmt::format(
          "{} is not taken as the height; {}", column_label(*survey_, heights[0]),
          settings_->usual_forms ? "--to ecef would take it" : "--columns can name it as height="));
    }
    const std::string& in_header = survey_->name(whole[0].main_column()).possible_datum;
    const bool is_in_header = datum_in(in_header).kind == DatumKind::other;
    if ((is_in_header || !survey_->datum_above.empty()) && plan.datum.empty() &&
        !plan.has(Part::datum) && !settings_->states_datum &&
        needs_datum(*settings_, plan.has(Part::lat))) {
      decision.warnings.push_back(
          fmt::format("{} the datum {}, but the rows are taken as WGS 84; --datum would shift them",
                      is_in_header ? "the header may name" : "a line above the table names",
                      is_in_header ? in_header : survey_->datum_above));
    }
    return decision;
  }

  [[nodiscard]] Question ask(std::string doubt, const Candidates& candidates) const {
    Question question{std::move(doubt)};
    std::vector<Offer>& offers = question.offers;
    for (const Candidate& candidate : candidates) {
      for (const Candidate& whole : completed(candidate)) {
        Offer offer = offer_for(whole, *survey_, *settings_);
        const auto is_same = [&](const Offer& other) { return other.options == offer.options; };
        if (offers.size() < most_offers && std::none_of(offers.begin(), offers.end(), is_same))
          offers.push_back(std::move(offer));
      }
    }
    return question;
  }

  const Survey* survey_;
  const Settings* settings_;
  const Choice* choice_;
};

}  // namespace

Outcome make_plan(const Survey& survey, const Settings& settings, const Choice& choice) {
  if (survey.columns.empty()) return Decision{{.fields = {{Part::text, 0}}}};  // there is no table
  const Planner planner(survey, settings, choice);
  return choice.columns.empty() ? planner.decide() : planner.plan_by_named_columns();
}

}  // namespace converter
