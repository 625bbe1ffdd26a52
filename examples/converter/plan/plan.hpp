// Turns what a table claims into one plan, or into a question for the user.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "plan/candidate.hpp"
#include "plan/choice.hpp"

namespace converter {

struct Offer {
  std::string options;  ///< to add to the command
  std::string meaning;
};

struct Question {
  std::string doubt;
  std::vector<Offer> offers{};  ///< at most four, the likeliest first; each has been tried
  bool is_conflict = false;     ///< two statements disagree, and no choice of columns would help
};

/// The reading by which a table is converted. Only the resolver makes one, so no plan has a
/// conflict, or an assumption that is not in its notes.
class Plan {
 public:
  /// The plan for a candidate that has been tried; or with --no-guess, a question in place of a
  /// note.
  static std::variant<Plan, Question> make(const Candidate& candidate, const Survey& survey);

  [[nodiscard]] const Layout& layout() const { return reading_.layout; }
  [[nodiscard]] const Candidate& reading() const { return reading_; }
  [[nodiscard]] const Texts& notes() const { return notes_; }

 private:
  friend std::variant<Plan, Question> resolve(const Survey& survey, const Choice& choice);
  explicit Plan(Candidate reading) : reading_(std::move(reading)) {}

  Candidate reading_;
  Texts notes_;
};

using Outcome = std::variant<Plan, Question>;

/// Throws `UsageError` if `choice`, which comes from --columns, does not fit the table.
Outcome resolve(const Survey& survey, const Choice& choice);

/// A question that offers the likeliest of the candidates, which must have been tried.
Question question_with(std::string doubt, Candidates candidates, const Survey& survey);

/// A candidate's columns, and the first position that they give.
std::string reading_in_words(const Candidate& candidate, const Survey& survey);

/// The question, each offer on a line of its own, and how to name the columns.
std::string text_of(const Question& question, const Survey& survey);

/// One line with the plan's form, columns, units and datum, and where each comes from.
std::string explanation_of(const Plan& plan, const Survey& survey);

/// The table's columns for a message: their names, or the first row's cells.
std::string list_of_columns(const Survey& survey);

}  // namespace converter
