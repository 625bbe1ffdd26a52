// The names of datums, as EPSG, GIS software, GBIF's records and GPS receivers spell them. Every
// reader of a datum's name uses this table. NGA's own codes and names are in datum/nga_table.hpp.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../../characters/scanner.hpp"

namespace unigrid::detail {

enum class DatumKind : std::uint8_t {
  wgs84,
  modern,     ///< within about 2 m of WGS 84
  pacific,    ///< about 4 m from it: NAD 83 as it is fixed to the Pacific and Mariana plates
  mean,       ///< NGA has a mean solution, and regional ones that may serve outside its area
  single,     ///< the name stands for one solution
  unshifted,  ///< no shift is built in; it is listed so that it is never taken for WGS 84
};

struct DatumNames {
  DatumKind kind;
  /// The spellings of the name, which `take_spelling` matches against a text. For a modern datum
  /// the first spelling becomes `Datum::name`. The list is empty where NGA's own name is the usual
  /// one.
  std::array<const char*, 6> spellings;
  /// The EPSG codes of the geographic systems on this datum. The datum's own code is listed too
  /// where `datum_with_epsg_code` cannot derive it from them.
  std::array<std::uint16_t, 3> epsg;
  std::string_view solution{};  ///< NGA's code for the datum's shift to WGS 84
  std::string_view refusal = "this datum is not WGS 84, and is not shifted";

  /// Whether text on this datum is read as if it were on WGS 84.
  [[nodiscard]] UNIGRID_INLINE constexpr bool passes_for_wgs84() const noexcept {
    return kind <= DatumKind::modern;
  }
};

// A message must be a string literal, so only the commoner datums have a message with their name.
#define UNIGRID_REFUSAL(name) "the datum " name " is not WGS 84, and is not shifted"
inline constexpr std::array<DatumNames, 122> datum_names{{
    {DatumKind::wgs84,
     {"WGS 84", "World Geodetic System 84", "CRS 84", "OGC CRS 84"},
     {4326, 4979}},
    {DatumKind::modern, {"NAD 83", "North American 83", "North America 83"}, {4269}},
    {DatumKind::modern,
     {"NAD 83 2011", "NAD 83 National Spatial Reference System 2011"},
     {6318, 6319, 1116}},
    {DatumKind::modern, {"NAD 83 CSRS", "NAD 83 Canadian Spatial Reference System"}, {4617, 6140}},
    {DatumKind::modern, {"NAD 83 HARN", "NAD 83 High Accuracy Reference Network"}, {4152}},
    {DatumKind::modern,
     {"NAD 83 NSRS 2007", "NAD 83 National Spatial Reference System 2007"},
     {4759}},
    {DatumKind::modern, {"NAD 83 CORS 96"}, {6783, 1133}},
    {DatumKind::modern,
     {"ETRS 89", "European Terrestrial Reference System 89", "EUREF 89", "EUREF FIN"},
     {4258, 4937}},
    {DatumKind::modern, {"ETRF 89"}, {9059}},
    {DatumKind::modern, {"ETRF 2000"}, {9067}},
    {DatumKind::modern, {"RGF 93", "RGF 93 v1", "Reseau Geodesique Francais 93"}, {4171}},
    {DatumKind::modern, {"SWEREF 99"}, {4619}},
    {DatumKind::modern, {"IRENET 95"}, {4173}},
    {DatumKind::modern, {"REGCAN 95"}, {4081}},
    {DatumKind::modern, {"RDN 2008"}, {6706}},
    {DatumKind::modern, {"ISN 93"}, {4659}},
    {DatumKind::modern, {"GDA 94", "Geocentric Australia 94", "MGA 94", "GDA"}, {4283}},
    {DatumKind::modern, {"GDA 2020", "Geocentric Australia 2020", "MGA 2020"}, {7844, 7843, 1168}},
    {DatumKind::modern, {"NZGD 2000", "New Zealand Geodetic 2000"}, {4167}},
    {DatumKind::modern,
     {"SIRGAS 2000", "Sistema de Referencia Geocentrico para las Americas 2000"},
     {4674}},
    {DatumKind::modern, {"SIRGAS"}, {4170}},
    {DatumKind::modern, {"MAGNA SIRGAS"}, {4686}},
    {DatumKind::modern, {"POSGAR 2007"}, {5340}},
    {DatumKind::modern, {"Hartebeesthoek 94"}, {4148}},
    {DatumKind::modern, {"JGD 2000", "Japanese Geodetic 2000"}, {4612}},
    {DatumKind::modern, {"JGD 2011", "Japanese Geodetic 2011"}, {6668, 1128}},
    {DatumKind::modern, {"CGCS 2000", "China Geodetic Coordinate System 2000"}, {4490}},
    {DatumKind::modern, {"KGD 2002", "Korea 2000"}, {4737}},
    {DatumKind::modern, {"TWD 97"}, {3824}},
    {DatumKind::modern, {"Mexico ITRF 92"}, {4483}},
    {DatumKind::modern, {"ITRF 2008", "Mexico ITRF 2008"}, {6365}},
    {DatumKind::modern, {"ITRF 2000"}, {}},
    {DatumKind::modern, {"ITRF 2005"}, {}},
    {DatumKind::modern, {"ITRF 2014"}, {}},
    {DatumKind::modern, {"ITRF 2020"}, {}},
    {DatumKind::modern, {"ITRF", "International Terrestrial Reference Frame"}, {}},
    {DatumKind::pacific,
     {"NAD 83 PA 11", "NAD 83 National Spatial Reference System PA 11"},
     {6322, 1117}},
    {DatumKind::pacific,
     {"NAD 83 MA 11", "NAD 83 National Spatial Reference System MA 11"},
     {6325, 1118}},
    {DatumKind::pacific, {"NAD 83 PACP 00"}, {9075}},
    {DatumKind::pacific, {"NAD 83 MARP 00"}, {9072}},
    {DatumKind::mean,
     {"NAD 27", "North American 27", "North America 27"},
     {4267},
     "NAS-C",
     UNIGRID_REFUSAL("NAD 27")},
    {DatumKind::mean, {"ED 50", "European 50"}, {4230}, "EUR-M", UNIGRID_REFUSAL("ED50")},
    {DatumKind::mean,
     {"OSGB 36", "OSGB", "Ordnance Survey Great Britain 36", "Ord Srvy GB", "Ord Srvy Grt Britn"},
     {4277},
     "OGB-M",
     UNIGRID_REFUSAL("OSGB36")},
    {DatumKind::mean, {"Tokyo"}, {4301}, "TOY-M", UNIGRID_REFUSAL("Tokyo")},
    {DatumKind::mean,
     {"AGD 66", "AMG 66", "Australian Geodetic 66", "Australian 66", "Aus Geod 66",
      "Austrl Geod 66"},
     {4202},
     "AUA",
     UNIGRID_REFUSAL("AGD66")},
    {DatumKind::mean,
     {"SAD 69", "South American 69", "Sth Amrcn 69"},
     {4618},
     "SAN-M",
     UNIGRID_REFUSAL("SAD69")},
    {DatumKind::mean,
     {"PSAD 56", "Provisional South American 56", "Provisional S American 56", "Prov S Am 56"},
     {4248},
     "PRP-M",
     UNIGRID_REFUSAL("PSAD56")},
    {DatumKind::mean, {"Arc 50"}, {4209}, "ARF-M"},
    {DatumKind::mean, {"Arc 60"}, {4210}, "ARS-M"},
    {DatumKind::mean, {"Adindan"}, {4201}, "ADI-M"},
    {DatumKind::mean, {"Old Hawaiian"}, {4135}, "OHA-M"},
    {DatumKind::single,
     {"WGS 72", "World Geodetic System 72"},
     {4322},
     "WGC",
     UNIGRID_REFUSAL("WGS 72")},
    {DatumKind::single, {"WGS 72 BE", "WGS 72 Transit Broadcast Ephemeris"}, {4324}, "WGS 72BE"},
    {DatumKind::single,
     {"AGD 84", "AMG 84", "Australian Geodetic 84", "Australian 84", "Aus Geod 84",
      "Austrl Geod 84"},
     {4203},
     "AUG",
     UNIGRID_REFUSAL("AGD84")},
    {DatumKind::single,
     {"NZGD 49", "New Zealand Geodetic 49", "New Zealand 49", "Geod Datm 49"},
     {4272},
     "GEO",
     UNIGRID_REFUSAL("NZGD49")},
    {DatumKind::single, {"Pulkovo 42", "SK 42"}, {4284}, "PUK", UNIGRID_REFUSAL("Pulkovo")},
    {DatumKind::single, {"NAD 27 Canal Zn"}, {}, "NAS-O"},
    {DatumKind::single, {"NAD 27 Caribbn"}, {}, "NAS-P"},
    {DatumKind::single, {"NAD 27 Central", "NAD 27 Central America"}, {}, "NAS-N"},
    {DatumKind::single, {"NAD 27 Grnland"}, {}, "NAS-U"},
    {DatumKind::single, {"NAD 27 San Sal", "NAD 27 San Salvador"}, {}, "NAS-R"},
    {DatumKind::single, {"Ascnsn Isld 58"}, {4712}, "ASC"},
    {DatumKind::single, {"Bogota 75", "Bogota Observ"}, {4218}, "BOO"},
    {DatumKind::single, {"Campo Inchauspe", "Campo Inchspe"}, {4221}, "CAI"},
    {DatumKind::single, {"Cape Canavrl"}, {4717}, "CAC"},
    {DatumKind::single, {"Chatham Islands 71", "Chatham 71"}, {4672}, "CHI"},
    {DatumKind::single, {"Corrego Alegre 70 72", "Corrego Alegr"}, {4225}, "COA"},
    {DatumKind::single, {"Easter Isld 67"}, {4719}, "EAS"},
    {DatumKind::single, {"ED 79"}, {4668}, "EUS"},
    {DatumKind::single, {"Egypt 1907", "Old Egyptian"}, {4229}, "OEG"},
    {DatumKind::single, {"Hito XVIII 63", "Prov S Chln 63"}, {4254}, "HIT"},
    {DatumKind::single, {"Hu Tzu Shan 50"}, {4236}, "HTN"},
    {DatumKind::single, {"Indonesia 74"}, {4238}, "IDN"},
    {DatumKind::single, {"Indian 75"}, {4240}, "INH-A1"},
    {DatumKind::single, {"Indian Bngldsh"}, {}, "IND-B"},
    {DatumKind::single, {"Kertau 68"}, {4245}, "KEA"},
    {DatumKind::single, {"Lisbon 37"}, {4207}, "LIS"},
    {DatumKind::single, {"Luzon 11", "Luzon Philippine"}, {4253}, "LUZ-A"},
    {DatumKind::single, {"Luzon Mindanao"}, {}, "LUZ-B"},
    {DatumKind::single, {"Monte Mario"}, {4265}, "MOD"},
    {DatumKind::single, {"Nord Sahara 59"}, {4307}, "NSD"},
    {DatumKind::single, {"Nouvelle Triangulation Francaise"}, {4275}, "NTF"},
    {DatumKind::single, {"Ocotepeque 35"}, {5451}, "OCE"},
    {DatumKind::single, {}, {4139}, "PUR"},
    {DatumKind::single, {"Qatar 74"}, {4285}, "QAT"},
    {DatumKind::single, {"Qornoq 27"}, {4194}, "QUO"},
    {DatumKind::single, {"Reunion 47"}, {4626}, "REU"},
    {DatumKind::single, {"Irish 65"}, {4299, 4300}, "IRL"},
    {DatumKind::single, {}, {4205}, "AFG"},
    {DatumKind::single, {}, {4169}, "AMA"},
    {DatumKind::single, {}, {4211}, "BAT"},
    {DatumKind::single, {}, {4216}, "BER"},
    {DatumKind::single, {}, {4222}, "CAP"},
    {DatumKind::single, {}, {4156}, "CCD"},
    {DatumKind::single, {}, {4223}, "CGE"},
    {DatumKind::single, {}, {4224}, "CHU"},
    {DatumKind::single, {}, {4232}, "FAH"},
    {DatumKind::single, {}, {4675}, "GUA"},
    {DatumKind::single, {}, {4658}, "HJO"},
    {DatumKind::single, {}, {4239}, "INF-A"},
    {DatumKind::single, {}, {4244}, "KAN"},
    {DatumKind::single, {}, {4250}, "LEH"},
    {DatumKind::single, {}, {4251}, "LIB"},
    {DatumKind::single, {}, {4261}, "MER"},
    {DatumKind::single, {}, {4292}, "SAP"},
    {DatumKind::single, {}, {4293}, "SCK"},
    {DatumKind::single, {}, {4309}, "YAC"},
    {DatumKind::single, {}, {4311}, "ZAN"},
    {DatumKind::unshifted, {"AGD", "AMG"}, {}},
    {DatumKind::unshifted, {"Amersfoort", "RD New", "RD NAP"}, {4289}},
    {DatumKind::unshifted, {"BD 09"}, {}},
    {DatumKind::unshifted, {"Belge 72", "BD 72"}, {4313}},
    {DatumKind::unshifted, {"CH 1903"}, {4149, 4150}, "", UNIGRID_REFUSAL("CH1903")},
    {DatumKind::unshifted,
     {"DHDN", "Potsdam", "Deutsches Hauptdreiecksnetz"},
     {4314},
     "",
     UNIGRID_REFUSAL("DHDN")},
    {DatumKind::unshifted, {"GCJ 02"}, {}, "", UNIGRID_REFUSAL("GCJ-02")},
    {DatumKind::unshifted, {"GGRS 87"}, {4121}},
    {DatumKind::unshifted, {"KKJ", "Finland Hayfrd"}, {4123}},
    {DatumKind::unshifted, {"MGI"}, {4312}},
    {DatumKind::unshifted, {"NGO 48"}, {4273}},
    {DatumKind::unshifted, {"Pulkovo"}, {}, "", UNIGRID_REFUSAL("Pulkovo")},
    {DatumKind::unshifted, {"RT 90"}, {4124}},
    {DatumKind::unshifted, {"TWD 67"}, {3821}},
}};
#undef UNIGRID_REFUSAL

/// The datum of a geographic system's EPSG code, or of a datum's own; or null. EPSG numbered its
/// older datums 2000 above their systems: NAD 27 is the system 4267 and the datum 6267. It later
/// gave some of those numbers to other geographic systems, and such a number means the system.
UNIGRID_CONSTEXPR const DatumNames* datum_with_epsg_code(std::int64_t code) noexcept {
  const bool is_other_system = code == 6135 || code == 6207 || code == 6311;
  const bool may_be_datum = code >= 6120 && code <= 6765 && !is_other_system;
  for (const std::int64_t wanted : {code, may_be_datum ? code - 2000 : code}) {
    for (const DatumNames& row : datum_names) {
      for (const std::uint16_t own : row.epsg) {
        if (own == wanted && own != 0) return &row;
      }
    }
  }
  return nullptr;
}

/// Skips what two spellings of a name may differ by: all but letters and digits, and the words
/// "datum" and "of".
UNIGRID_CONSTEXPR void skip_filler_words(Scanner& in) noexcept {
  for (bool parted = false; !in.done(); parted = true) {
    if (!is_letter(in.peek()) && !is_digit(in.peek())) {
      in.advance();
    } else if (!in.take("datum") && (!parted || is_letter(in.peek(2)) || !in.take("of"))) {
      return;
    }
  }
}

/// Whether a name that has been taken ends here, rather than going on as in "NAD 27.5".
UNIGRID_CONSTEXPR bool ends_name(const Scanner& in) noexcept {
  const char next = in.peek(in.peek() == '.' ? 1 : 0);
  return !is_letter(next) && !is_digit(next);
}

/// Takes `spelling` if it comes next. Case and what `skip_filler_words` skips do not matter, and a
/// year may have or lack its 19. So "North American 27" matches North_American_Datum_of_1927.
UNIGRID_CONSTEXPR bool take_spelling(Scanner& text, std::string_view spelling) noexcept {
  Scanner in = text;
  Scanner name(spelling);
  for (skip_filler_words(name); !name.done(); skip_filler_words(name)) {
    skip_filler_words(in);
    std::string_view digits = name.take_digits();
    if (!digits.empty() || upper(in.peek()) != upper(name.peek()))
      in.take("of");  // in words that are run together
    if (digits.empty()) {
      if (upper(in.peek()) != upper(name.peek())) return false;
      in.advance();
      name.advance();
      continue;
    }
    if (digits.size() == 4 && digits.starts_with("19")) digits.remove_prefix(2);
    if (!in.take(digits) && (digits.size() != 2 || !in.take("19") || !in.take(digits)))
      return false;
  }
  if (!ends_name(in)) return false;
  text = in;
  return true;
}

/// Takes the longest name or EPSG code of a datum that comes next, and gives its row; or null.
UNIGRID_CONSTEXPR const DatumNames* take_datum_name(Scanner& in) noexcept {
  if (!is_letter(in.peek())) return nullptr;
  const DatumNames* found = nullptr;
  Scanner end = in;
  if (Scanner ahead = in; ahead.take("EPSG")) {
    skip_filler_words(ahead);
    const std::string_view digits = ahead.take_digits();
    if (digits.size() == 4 && ends_name(ahead)) found = datum_with_epsg_code(value_of(digits));
    if (found != nullptr) in = ahead;
    return found;
  }
  const char initial = upper(in.peek());
  const char second = upper(in.peek(1));
  for (const DatumNames& row : datum_names) {
    for (const char* const spelling : row.spellings) {
      if (spelling == nullptr) break;
      if (spelling[0] != initial || (is_letter(second) && upper(spelling[1]) != second)) continue;
      if (Scanner ahead = in; take_spelling(ahead, spelling) && ahead.position() > end.position()) {
        found = &row;
        end = ahead;
      }
    }
  }
  in = end;
  return found;
}

}  // namespace unigrid::detail
