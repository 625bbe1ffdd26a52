#include "plan/planner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <concepts>
#include <tuple>
#include <utility>

#include "plan/by_cells.hpp"
#include "plan/by_choice.hpp"
#include "plan/by_names.hpp"
#include "plan/extras.hpp"
#include "plan/grid_columns.hpp"
#include "plan/repairs.hpp"
#include "plan/wording.hpp"
#include "reading/labels.hpp"
#include "reading/rows.hpp"

namespace converter {
namespace {

constexpr std::size_t most_offers = 12;
constexpr std::size_t most_trials = 200;

/// Two spellings of one position differ by less, even where one has only whole seconds.
constexpr double same_place = 30;

template <std::predicate<const Candidate&> Test>
Candidates those(const Candidates& candidates, Test test) {
  Candidates kept;
  std::copy_if(candidates.begin(), candidates.end(), std::back_inserter(kept), test);
  return kept;
}

void extend(Candidates& candidates, const Candidates& more) {
  candidates.insert(candidates.end(), more.begin(), more.end());
}

Candidates of_best_rank(const Candidates& candidates) {
  Rank best = Rank::fallback;
  for (const Candidate& candidate : candidates) best = std::min(best, candidate.rank);
  return those(candidates, [&](const Candidate& candidate) { return candidate.rank == best; });
}

class Planner {
 public:
  Planner(const Survey& survey, const Settings& settings)
      : survey_(&survey), settings_(&settings) {}

  [[nodiscard]] Outcome decide() const {
    const Candidates named = tried(candidates_by_names(*survey_, *settings_));
    Candidates alive = those(named, [](const Candidate& c) {
      return c.trial.works() || (c.rank == Rank::named && c.trial.read > 0);
    });
    if (std::any_of(alive.begin(), alive.end(),
                    [](const Candidate& c) { return c.rank == Rank::named && c.trial.works(); })) {
      alive = those(alive, [](const Candidate& c) { return c.trial.works(); });
    }
    const Candidates dead = those(named, [](const Candidate& c) { return c.trial.read == 0; });
    if (!alive.empty()) return among_named(alive, dead);
    if (std::optional<Question> question = about_dead(dead)) return *question;
    // The header is plain, so the rows get their own errors.
    const Candidates plain = those(dead, [](const Candidate& c) { return c.rank == Rank::named; });
    if (plain.size() == 1 && plain[0].doubt.empty()) return settled(plain[0], true);

    const Candidates guessed = tried(candidates_by_cells(*survey_, *settings_));
    alive = those(guessed, [](const Candidate& c) { return c.trial.works(); });
    if (!alive.empty() && plain.empty()) return among(of_best_rank(alive), {});
    if (std::optional<Question> question = about_dead(guessed); question && plain.empty())
      return *question;
    const Candidates left =
        of_best_rank(those(dead, [](const Candidate& c) { return c.doubt.empty(); }));
    if (left.size() == 1 && left[0].trial.filled == 0) return settled(left[0], true);
    if (survey_->rows.empty() && named.size() == 1) return settled(named[0], true);
    return Question{fmt::format("{}; choose with --columns, as in --columns lat=2,lon=3, among: {}",
                                plain.empty() ? "no header names a coordinate (lat and lon; mgrs; "
                                                "zone, easting and northing), and no cells hold one"
                                              : "no row shows which columns are the coordinate",
                                list_of_columns(*survey_))};
  }

  /// The user has said which columns, so a doubt is only a warning and each row shows its own
  /// error.
  [[nodiscard]] Outcome follow(const Choice& choice) const {
    Candidate candidate = chosen_candidate(*survey_, *settings_, choice);
    if (lacks_zone(candidate.plan)) return zone_question(candidate);
    candidate.trial = try_plan(candidate.plan, *survey_, *settings_);
    if (choice.fields.empty() && candidate.plan.has(Part::height)) {
      candidate = with_height_unit(*survey_, candidate).back();
    }
    if (candidate.plan.zone.is_valid()) {  // only the header names it, and not its hemisphere
      if (!settings_->reading.zone.is_valid()) return zone_question(candidate);
      candidate.plan.zone = {};
    }
    const std::string doubt = std::exchange(candidate.doubt, {});
    Outcome outcome = settled(candidate, false);
    if (auto* decision = std::get_if<Decision>(&outcome); decision != nullptr && !doubt.empty()) {
      decision->warnings.push_back(
          fmt::format("{}; reading them as {}", doubt, options_for(decision->plan, *settings_)));
    }
    return outcome;
  }

 private:
  [[nodiscard]] Candidates tried(Candidates candidates) const {
    candidates.resize(std::min(candidates.size(), most_trials));
    for (Candidate& candidate : candidates)
      candidate.trial = try_plan(candidate.plan, *survey_, *settings_);
    return candidates;
  }

  [[nodiscard]] const Name& name_of(const Candidate& candidate) const {
    return survey_->name(candidate.main_column());
  }

  [[nodiscard]] bool lacks_zone(const Plan& plan) const {
    return plan.has(Part::easting) && !plan.has(Part::zone) && !plan.zone.is_valid() &&
           !settings_->reading.zone.is_valid() && settings_->from < Format::ecef;
  }

  [[nodiscard]] Question zone_question(const Candidate& grid) const {
    return {fmt::format(
        "{} and {} look like an easting and a northing, but no column gives their zone; "
        "if they are UTM, add it, as in --zone 12north or --from EPSG:32612",
        column_label(*survey_, grid.plan.find(Part::easting)->column),
        column_label(*survey_, grid.plan.find(Part::northing)->column))};
  }

  [[nodiscard]] bool is_grid_without_zone(const Candidate& candidate) const {
    if (!lacks_zone(candidate.plan)) return false;
    const Values& easting = survey_->values(candidate.main_column());
    return easting.largest > 360 || easting.filled == 0 || easting.mostly(Trait::easting);
  }

  /// For candidates that read nothing: what would mend them, if anything would.
  [[nodiscard]] std::optional<Question> about_dead(const Candidates& dead) const {
    for (const Candidate& candidate : dead) {
      const Candidates repairs = repairs_of(candidate, *survey_, *settings_);
      if (!repairs.empty()) {
        return ask(lacks_zone(candidate.plan)
                       ? "the columns are named as metres, but their numbers are not"
                       : candidate.trial.first_fault,
                   repairs);
      }
    }
    const bool has_zones = std::any_of(dead.begin(), dead.end(),
                                       [](const Candidate& c) { return c.rank == Rank::named; });
    for (const Candidate& candidate : dead) {
      if (!has_zones && is_grid_without_zone(candidate)) return zone_question(candidate);
    }
    return std::nullopt;
  }

  /// Whether the numbers are more like errors or offsets than like a position.
  [[nodiscard]] bool looks_like_errors(const Candidate& candidate) const {
    const Field* lat = candidate.plan.find(Part::lat);
    if (lat == nullptr || candidate.plan.fields.size() > 2 || !name_of(candidate).has_unknown_word)
      return false;
    const Values& y = survey_->values(lat->column);
    const Values& x = survey_->values(candidate.plan.find(Part::lon)->column);
    const double largest = std::max(x.largest, y.largest);
    const bool is_rough =
        std::max(x.decimals, y.decimals) <= 1 && !x.any(Trait::negative) && !y.any(Trait::negative);
    return y.mostly(Trait::number) && largest < (is_rough ? 30 : 3);
  }

  /// A word that is not understood spoils a header where anything else could be the coordinate.
  void add_rivals_of_unknown(const Candidates& alive, const Candidates& dead,
                             Candidates& best) const {
    const Candidate own = best[0];
    const std::string doubt =
        column_label(*survey_, own.main_column()) + " has a word that is not understood";
    if (looks_like_errors(own) || std::any_of(dead.begin(), dead.end(), [&](const Candidate& c) {
          return is_grid_without_zone(c) && c.trial.filled > 0 &&
                 survey_->values(own.main_column()).decimals < 3;
        })) {
      cast_doubt(doubt, best);
    }
    Candidates rivals = those(alive, [&](const Candidate& c) { return c.rank > own.rank; });
    const auto decimals = [&](const Field& field) {
      return survey_->values(field.column).decimals;
    };
    const auto is_finer = [&](const Field& field) {
      const Values& values = survey_->values(field.column);
      const std::size_t least = own.plan.has(Part::lat_minutes)
                                    ? 99
                                    : std::max<std::size_t>(decimals(own.plan.fields[0]) + 2, 4);
      return !own.plan.uses(field.column) &&
             (values.mostly(Trait::number) ? decimals(field) >= least
                                           : least == 4 && !values.mostly(Trait::aside));
    };
    extend(rivals, those(tried(candidates_by_cells(*survey_, *settings_)), [&](const Candidate& c) {
             return c.trial.works() &&
                    std::all_of(c.plan.fields.begin(), c.plan.fields.end(), is_finer);
           }));
    std::erase_if(rivals, [&](const Candidate& c) {
      return agree(c.trial, own.trial, same_place + c.trial.cell_size);
    });
    if (rivals.empty()) return;
    for (Candidate& rival : rivals) rival.doubt = doubt;
    best.insert(best.begin(), rivals.begin(), rivals.end());
    cast_doubt(doubt, best);
  }

  [[nodiscard]] Outcome among_named(const Candidates& alive, const Candidates& dead) const {
    Candidates best = of_best_rank(alive);
    const auto keep_if_any = [&](auto test) {
      if (Candidates kept = those(best, test); !kept.empty()) best = std::move(kept);
    };
    keep_if_any([&](const Candidate& c) { return !looks_like_errors(c); });
    keep_if_any([&](const Candidate& c) {
      return !needs_datum(*settings_, c.plan.has(Part::lat)) ||
             datum_in(name_of(c).datum) <= DatumKind::wgs84;
    });
    if (std::all_of(best.begin(), best.end(), [&](const Candidate& c) {
          return name_of(c).has_unknown_word && c.plan.has(Part::lat);
        })) {
      add_rivals_of_unknown(alive, dead, best);
    }
    const Candidates better = those(dead, [&](const Candidate& c) {
      return c.rank < best.back().rank && c.rank == Rank::named && c.trial.filled > 0 &&
             (c.plan.has(Part::lat) || c.plan.has(Part::zone));
    });
    if (!better.empty()) cast_doubt(better[0].trial.first_fault, best);
    return among(best, better);
  }

  /// Keeps one of each set that are spellings of the same positions: the finest and fullest.
  [[nodiscard]] Candidates distinct(Candidates candidates) const {
    const auto merit = [&](const Candidate& c) {
      const std::size_t decimals =
          c.plan.has(Part::lat) ? survey_->values(c.main_column()).decimals : 0;
      return std::tuple(c.doubt.empty(), c.trial.cell_size < same_place, c.trial.read, decimals);
    };
    Candidates kept;
    for (Candidate& candidate : candidates) {
      const auto twin = std::find_if(kept.begin(), kept.end(), [&](const Candidate& other) {
        const std::string& one = name_of(candidate).owner;
        const std::string& two = name_of(other).owner;
        const bool shares_columns = other.plan.uses(candidate.main_column());
        const double cell = std::max(candidate.trial.cell_size, other.trial.cell_size);
        return (one == two || one.empty() || two.empty()) &&
               agree(candidate.trial, other.trial, shares_columns ? 0 : same_place + cell);
      });
      if (twin == kept.end()) {
        kept.push_back(std::move(candidate));
      } else if (merit(candidate) > merit(*twin)) {
        *twin = std::move(candidate);
      }
    }
    return kept;
  }

  /// Why the cells contradict the only candidate, though it reads some of them; or nothing.
  [[nodiscard]] std::string contradiction(const Candidate& candidate) const {
    const Trial& trial = candidate.trial;
    if (candidate.plan.has(Part::easting)) {
      return trial.off_grid * 2 > trial.read ? "the numbers are not like a UTM easting and northing"
                                             : "";
    }
    if (trial.read == trial.filled) return "";
    const Trial other = try_plan(swapped(candidate.plan), *survey_, *settings_);
    // Without a header's word for the order, one row against it is enough.
    const bool is_said = name_of(candidate).has(Sense::latitude);
    const std::size_t gain = other.read - std::min(other.read, trial.read);
    const bool is_swapped =
        is_said ? gain >= 2 && gain * 5 >= trial.filled : gain > 0 && other.read == trial.filled;
    return is_swapped ? "more rows can be read with the latitude and the longitude exchanged" : "";
  }

  [[nodiscard]] Outcome among(const Candidates& survivors, const Candidates& dead) const {
    Candidates offers = distinct(survivors);
    std::string doubt = offers[0].doubt;
    if (offers.size() == 1) {
      if (doubt.empty()) doubt = contradiction(offers[0]);
      if (doubt.empty()) return settled(offers[0], true);
    }
    for (const Candidate& offer : offers) {
      if (doubt.empty()) doubt = offer.doubt;
    }
    Candidates repairs;
    for (const Candidate& candidate : dead)
      extend(repairs, repairs_of(candidate, *survey_, *settings_));
    for (const Candidate& candidate :
         std::span(offers).first(std::min(offers.size(), most_offers))) {
      extend(repairs, repairs_of(candidate, *survey_, *settings_));
    }
    offers.insert(offers.size() == 1 ? offers.begin() : offers.end(), repairs.begin(),
                  repairs.end());
    return ask(doubt.empty() ? "more than one set of columns could be the coordinate" : doubt,
               offers);
  }

  [[nodiscard]] bool needs_heights() const {
    return settings_->from == Format::geodetic ||
           (settings_->writes_heights() && !settings_->usual_forms);
  }

  /// The candidate with each height and datum that it could have.
  [[nodiscard]] Candidates completed(Candidate candidate, bool with_heights) const {
    candidate.doubt.clear();
    const Field* lon = candidate.plan.find(Part::lon);
    // With no header, --from geodetic says that the height follows the angles.
    if (const std::size_t next =
            lon == nullptr ? 0 : std::max(lon->column, candidate.main_column()) + 1;
        with_heights && next > 0 && settings_->from == Format::geodetic && !survey_->has_header() &&
        next < survey_->columns.size() && !candidate.plan.uses(next) &&
        survey_->values(next).mostly(Trait::number)) {
      candidate.plan.fields.push_back({Part::height, next});
    }
    Candidates found;
    const bool seeks_height = with_heights && needs_heights() && !candidate.plan.has(Part::height);
    for (const Candidate& solid :
         seeks_height ? with_height(*survey_, candidate) : Candidates{candidate}) {
      extend(found, needs_datum(*settings_, solid.plan.has(Part::lat)) ? with_datum(*survey_, solid)
                                                                       : Candidates{solid});
    }
    return found;
  }

  [[nodiscard]] Outcome settled(const Candidate& candidate, bool with_heights) const {
    const Candidates whole = completed(candidate, with_heights);
    if (whole.size() > 1) return ask(whole[0].doubt, {candidate}, with_heights);
    Decision decision{whole[0].plan, {}, candidate.trial.read > 0};
    const Plan& plan = decision.plan;
    if (const std::vector<std::size_t> heights = height_columns(*survey_, whole[0]);
        settings_->writes_heights() && !heights.empty() && !plan.has(Part::height) &&
        !plan.has(Part::text) && !needs_heights()) {
      decision.warnings.push_back(
          fmt::format("x, y and z are at height 0; --to ecef takes the height from {}",
                      column_label(*survey_, heights[0])));
    }
    if (!survey_->datum_above.empty() && plan.datum.empty() && !plan.has(Part::datum) &&
        needs_datum(*settings_, plan.has(Part::lat))) {
      decision.warnings.push_back(
          fmt::format("a line above the table names the datum {}, but the rows are taken as WGS 84",
                      survey_->datum_above));
    }
    return decision;
  }

  [[nodiscard]] Question ask(std::string doubt, const Candidates& candidates,
                             bool with_heights = true) const {
    Question question{std::move(doubt)};
    for (const Candidate& candidate : candidates) {
      for (const Candidate& whole : completed(candidate, with_heights)) {
        Offer offer = offer_for(whole, *survey_, *settings_);
        const bool is_new =
            std::none_of(question.offers.begin(), question.offers.end(),
                         [&](const Offer& other) { return other.options == offer.options; });
        if (is_new && question.offers.size() < most_offers)
          question.offers.push_back(std::move(offer));
      }
    }
    return question;
  }

  const Survey* survey_;
  const Settings* settings_;
};

}  // namespace

Outcome make_plan(const Survey& survey, const Settings& settings, const Choice& choice) {
  if (survey.columns.empty()) return Decision{{.fields = {{Part::text, 0}}}};  // there is no table
  const Planner planner(survey, settings);
  return choice.columns.empty() ? planner.decide() : planner.follow(choice);
}

}  // namespace converter
