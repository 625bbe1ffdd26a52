// The half of `RowReader` that checks the grid and the datum that a row names.
#include <fmt/format.h>

#include "console/encoding.hpp"
#include "reading/datums.hpp"
#include "reading/grids.hpp"
#include "reading/labels.hpp"
#include "reading/messages.hpp"
#include "reading/rows.hpp"

namespace converter {

using namespace unigrid;

namespace {

/// The message for a datum whose shift is not known. It suggests --datum only if a header names the
/// datum, since that option cannot replace a datum that a row's own cell names.
std::string_view why_unshifted(const DatumLabel& label, bool is_in_header) {
  if (is_in_header && label.kind == DatumKind::other) {
    return "the header's datum has no shift here under that name, so the row cannot be shifted; "
           "give it with --datum, or add --ignore-datum to take the row as it is";
  }
  return label.datum.error().code == ErrorCode::ambiguous
             ? "the name fits more than one datum or solution, so the row cannot be shifted; write "
               "one code of --list-datums, or add --ignore-datum to take the row as it is"
             : "the datum is not known or has no shift here, so the row cannot be shifted; "
               "--ignore-datum takes it as it is";
}

}  // namespace

GridName grid_of_options(const Settings& settings, const Layout& layout) {
  GridName name;
  const Zone zone = settings.reading.zone;
  if (settings.from_grid) {
    name.define(system_of_grid(*settings.from_grid), "");
  } else if (zone.is_valid() && !layout.has(Part::zone)) {
    name.define(system_of_grid(*grid_from_epsg(zone.epsg())), "");
  } else {
    name.hemisphere = settings.reading.hemisphere;
  }
  name.datum = {DatumKind::unstated, Error{}};
  if (settings.states_input_datum && settings.shifts)
    name.datum = label_for_system({.datum = settings.datum});
  const auto entry = settings.from_grid ? settings.from_grid->entry() : std::nullopt;
  if (name.system)
    name.text =
        !zone.is_valid() ? "a grid" : (zone.is_polar() ? "" : "UTM zone ") + to_text(zone).str();
  if (!name.system && name.hemisphere) name.text = "--hemisphere";
  if (entry) name.text = fmt::format("{}, EPSG:{}", entry->name, entry->code);
  if (name.datum.datum && !entry)
    name.text += (name.text.empty() ? "" : " on ") + title_of(settings.datum);
  return name;
}

/// Whether the zone of a row differs from one that is stated for the table, or in its datum's cell.
bool RowReader::is_other_zone(Zone zone) {
  const auto differs = [&](const GridName& name) {
    return (name.is_utm || name.own_grid() != nullptr) && name.names_grid() &&
           (zone.number() != name.zone ||
            (name.hemisphere && !name.may_be_band_s && name.hemisphere != zone.hemisphere()));
  };
  const std::string_view cell = slot(Part::datum).text;
  return differs(grid_) ||
         (!settings_.ignores_datum && !cell.empty() && differs(cell_called(cell).name));
}

/// The datum of the row that is being read: that of its cell, which must agree with any that is
/// stated for the whole table. --datum is only a fallback, so it cannot disagree.
RowReader::NamedDatum RowReader::row_datum() {
  if (datum_name_.empty()) return stated_datum_;
  const Cell& cell = cell_called(datum_name_);
  if (cell.datum == nullptr) return stated_datum_;
  const DatumLabel& stated =
      settings_.defines_input && !settings_.from_grid ? grid_.datum : layout_.stated.datum;
  return cell.datum && stated.datum && cell.name.datum.datum &&
                 !are_one_datum(cell.name.datum, stated)
             ? Error{ErrorCode::ambiguous,
                     "the row names another datum than --from, the title or the header does",
                     whole_text}
             : cell.datum;
}

const RowReader::Cell& RowReader::cell_called(std::string_view text) {
  for (const Cell& known : cells_) {
    if (known.name.text == text) return known;
  }
  constexpr std::size_t most_kept = 32;
  if (cells_.size() == most_kept) cells_.pop_back();
  GridName name = grid_named_in(as_typed(text), Setting::value);
  name.text = text;
  // `datum_in` judges all of the cell, and knows that 4267 is a datum and 2019 a year, though grids
  // have those codes too. It does not know a PROJ string, or a zone with no datum.
  const DatumLabel whole = datum_in(as_typed(text));
  const std::optional<int> code = epsg_code_in(text);
  if (code && (whole.kind == DatumKind::no_datum || find_datum("EPSG " + std::to_string(*code))))
    name = {name.text};
  const std::optional<ReferenceSystem> system = system_of(name);
  std::optional<Zone> zone;
  if (system && (name.system || !parse_zone(text, UtmLetter::band)))
    zone = system->grid ? system->grid->zone() : Zone();
  if (whole.datum || !system) name.datum = whole;
  const Grid* const own = name.own_grid();
  const bool is_other = slot(Part::easting).used && !settings_.ignores_datum &&
                        (name.is_utm || own != nullptr) &&
                        (name_other_grids(name, grid_) ||
                         (own != nullptr && !grid_.system && !own->zone().is_valid()));
  const NamedDatum datum = is_other ? other_grid : datum_of(name, false);
  return cells_.emplace_back(Cell{std::move(name), datum, zone});
}

RowReader::NamedDatum RowReader::datum_of(const GridName& name, bool is_in_header) const {
  const DatumLabel& label = name.datum;
  if (settings_.ignores_datum) return nullptr;
  if (label.datum)
    return datum_of_row(settings_, label.kind == DatumKind::wgs84 ? Datum() : *label.datum);
  // `datum_in` ignores a bare NGA code such as CCD, which could be some other word. In a column of
  // datums it can only be the code.
  if (const Result<Datum> coded = find_datum(name.text);
      label.kind == DatumKind::unknown && coded && coded->code() == name.text)
    return datum_of_row(settings_, *coded);
  // The name has no known shift, but the options give one for it.
  if (label.kind == DatumKind::other && (settings_.datum != Datum() || !settings_.shifts) &&
      (settings_.from_grid || is_in_header))
    return interned(settings_.datum);
  if (label.kind < DatumKind::other) return nullptr;
  return Error{ErrorCode::other_datum, why_unshifted(label, is_in_header), whole_text};
}

}  // namespace converter
