#include "plan/choice.hpp"

#include <fmt/format.h>

#include <array>

#include "console/streams.hpp"

namespace converter {
namespace {

/// For a latitude and for a longitude, in the order of `Direction`.
constexpr std::array<std::array<std::string_view, 4>, 2> direction_names{
    {{"", "north", "south", "positive-south"}, {"", "east", "west", "positive-west"}}};

bool takes_unit(Part part, Unit unit) {
  return is_degrees(part) ? is_angle(unit)
                          : part >= Part::easting && part <= Part::height && is_length(unit);
}

void apply_modifier(std::string_view modifier, Field& field) {
  std::string known;
  for (std::size_t i = 1; i < units.size(); ++i) {
    if (!takes_unit(field.part, static_cast<Unit>(i))) continue;
    known.append(" ").append(units[i].name);
    if (units[i].name != modifier) continue;
    field.unit = static_cast<Unit>(i);
    return;
  }
  const auto& directions = direction_names[field.part == Part::lat ? 0 : 1];
  for (std::size_t i = 1; i < directions.size() && is_degrees(field.part); ++i) {
    known.append(" ").append(directions[i]);
    if (directions[i] != modifier) continue;
    field.direction = static_cast<Direction>(i);
    return;
  }
  throw UsageError(fmt::format("--columns: {} cannot be '{}'{}{}", label_of({field.part}), modifier,
                               known.empty() ? "" : "; it can be", known));
}

/// Parses a label such as "lon:west". Returns nothing if it does not start with the name of a part,
/// since the whole item may then be the name of a column.
std::optional<Field> field_from(std::string_view label) {
  const std::string_view name = label.substr(0, label.find(':'));
  const auto index = std::ranges::find(part_names, name) - part_names.begin();
  if (index == std::ssize(part_names)) return std::nullopt;
  Field field{static_cast<Part>(index)};
  for (label.remove_prefix(name.size()); !label.empty();) {
    const std::string_view modifier = label.substr(1, label.find(':', 1) - 1);
    apply_modifier(modifier, field);
    label.remove_prefix(modifier.size() + 1);
  }
  return field;
}

/// Refuses parts that do not make exactly one coordinate.
void check_parts(const Layout& layout) {
  // The part that each one needs, in the order of `Part`. One that needs no other names itself.
  using enum Part;
  constexpr std::array<Part, part_names.size()> needs{
      text, lon,      lat,     lat_minutes, lat, lat, lon,    lon_minutes, lon,    easting, zone,
      zone, northing, easting, y,           z,   x,   height, height,      height, datum};
  for (const Field& field : layout.fields) {
    if (const Part needed = needs[static_cast<std::size_t>(field.part)]; !layout.has(needed))
      throw UsageError(
          fmt::format("--columns: {} needs {}", label_of({field.part}), label_of({needed})));
    if (field.part != Part::text && layout.find(field.part) != &field) {
      throw UsageError(fmt::format("--columns: {} is given twice", label_of({field.part})));
    }
  }
  constexpr std::array kinds{Part::text, Part::lat, Part::easting, Part::x};
  if (std::ranges::count_if(kinds, [&](Part part) { return layout.has(part); }) != 1 ||
      (layout.has(Part::letter) && layout.has(Part::hemisphere)) ||
      (layout.has(Part::x) && layout.has(Part::height))) {
    throw UsageError(
        "--columns: give one coordinate: text; lat and lon; easting and northing; or x, y and z");
  }
}

}  // namespace

Choice choice_from(std::span<const std::string> items) {
  Choice choice;
  for (const std::string& item : items) {
    const std::size_t equals = item.find('=');
    const std::optional<Field> field = equals == std::string::npos
                                           ? std::nullopt
                                           : field_from(std::string_view(item).substr(0, equals));
    if (field) choice.fields.push_back(*field);
    choice.columns.push_back(field ? item.substr(equals + 1) : item);
  }
  if (choice.fields.empty()) {
    if (items.size() > 8) throw UsageError("--columns: a coordinate has at most eight columns");
    return choice;
  }
  if (choice.fields.size() != items.size()) {
    std::string parts;
    for (const std::string_view part : part_names) parts.append(" ").append(part);
    throw UsageError("--columns: write every column as PART=COLUMN, or none; the parts are" +
                     parts);
  }
  check_parts({choice.fields});
  return choice;
}

std::string label_of(const Field& field) {
  std::string label(part_names[static_cast<std::size_t>(field.part)]);
  if (field.unit != Unit::none) label.append(":").append(info(field.unit).name);
  if (field.direction != Direction::by_sign) {
    const auto& directions = direction_names[field.part == Part::lat ? 0 : 1];
    label.append(":").append(directions[static_cast<std::size_t>(field.direction)]);
  }
  return label;
}

std::string options_for(const Layout& layout, const Settings& settings) {
  std::string options = "--columns";
  for (const Field& field : layout.fields) {
    options += fmt::format("{}{}={}", &field == layout.fields.data() ? ' ' : ',', label_of(field),
                           field.column + 1);
  }
  if (layout.form && !settings.from) options.append(" --from ").append(info(*layout.form).name);
  if (layout.lon_first && settings.reading.order != unigrid::AxisOrder::lon_first) {
    options += " --lon-first";
  }
  if (layout.letter_is_band && settings.reading.utm_letter == unigrid::UtmLetter::detect) {
    options += " --utm-letter band";
  }
  if (layout.wkt_lat_first && !settings.wkt_lat_first) options += " --lat-first";
  return options;
}

}  // namespace converter
