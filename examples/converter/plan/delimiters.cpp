#include "plan/delimiters.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "plan/wording.hpp"

namespace converter {

Question with_other_delimiters(Question question, const Sample& sample, const Survey& survey,
                               Settings settings) {
  if (!question.offers.empty() || !settings.columns.empty() || settings.delimiter != 0 ||
      settings.spaced_table) {
    return question;
  }
  for (const char delimiter : std::string_view(":~^@!*$/#&\\")) {
    const auto rows = std::count_if(
        sample.records.begin(), sample.records.end(),
        [&](const std::string& record) { return record.find(delimiter) != std::string::npos; });
    if (static_cast<std::size_t>(rows) * 2 <= sample.records.size()) continue;
    settings.delimiter = delimiter;
    const Survey other = survey_table(sample, settings, {});
    if (other.columns.size() <= survey.columns.size()) continue;
    const Outcome outcome = make_plan(other, settings, {});
    std::vector<Offer> offers;
    if (const auto* decision = std::get_if<Decision>(&outcome); decision == nullptr) {
      offers = std::get<Question>(outcome).offers;
    } else if (decision->is_proven) {
      const Plan& plan = decision->plan;
      offers = {
          offer_for({.plan = plan, .trial = try_plan(plan, other, settings)}, other, settings)};
    }
    // Of these delimiters, only the colon can be typed without quotes in every shell.
    const std::string_view quote = delimiter == ':' ? "" : "'";
    for (const Offer& offer : offers) {
      question.doubt =
          fmt::format("no coordinate is found, unless '{}' is the delimiter", delimiter);
      question.offers.push_back(
          {fmt::format("--delimiter {0}{1}{0} {2}", quote, delimiter, offer.options),
           offer.meaning});
    }
    if (!offers.empty()) break;
  }
  return question;
}

}  // namespace converter
