// What the tests of the converter's stages share.
#pragma once

#include <sstream>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "command/options.hpp"
#include "console/streams.hpp"
#include "plan/choice.hpp"
#include "survey/survey.hpp"

namespace converter {

inline std::vector<std::string> pieces_of(std::string_view text, char between) {
  std::vector<std::string> pieces;
  std::istringstream in{std::string(text)};
  for (std::string piece; std::getline(in, piece, between);) pieces.push_back(piece);
  return pieces;
}

/// The settings of `unigrid --to mgrs OPTIONS --csv -`, where the options may have their own --to.
inline Settings settings_of(const std::string& options) {
  const std::string to = options.find("--to ") == std::string::npos ? "--to mgrs " : "";
  std::vector<std::string> words = pieces_of(to + options + " --csv -", ' ');
  std::erase(words, "");
  return std::get<Settings>(read_options(words));
}

/// A table that has no line end inside a cell, with its survey.
struct Surveyed {
  explicit Surveyed(std::string_view table, const std::string& options = "")
      : settings(settings_of(options)),
        choice(choice_from(settings.columns)),
        sample{pieces_of(table, '\n'), {}} {
    while (sample.lines.size() < sample.records.size())
      sample.lines.push_back(sample.lines.size() + 1);
    survey = survey_table(sample, settings, choice.columns);
  }

  Settings settings;
  Choice choice;
  Sample sample;
  Survey survey;
};

}  // namespace converter
