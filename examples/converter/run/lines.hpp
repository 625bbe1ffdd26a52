#pragma once

#include <span>
#include <string>
#include <string_view>

#include "console/log.hpp"
#include "convert/block.hpp"
#include "geojson/features.hpp"
#include "settings/settings.hpp"

namespace converter {

/// Converts the coordinate that was given on the command line. If there are several forms, each is
/// written on a line of its own, after its name.
void convert_one(const Settings& settings, const std::string& text, const Sink& sink, Log& log);

/// Writes one line of output for each line of input. The results for all the lines read so far are
/// written before it waits for more input.
void convert_lines(const Settings& settings, const Input& input, const Sink& sink, Log& log);

/// Converts blocks, and writes one line for each entry.
class LineWriter {
 public:
  explicit LineWriter(const Settings& settings) : settings_(&settings) {}

  /// `texts` are the lines that the entries came from. The block is left empty.
  void write(Block& block, std::span<const std::string_view> texts, std::string& out);

 private:
  const Settings* settings_;
  FeatureWriter features_;
};

}  // namespace converter
