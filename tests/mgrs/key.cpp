#include <set>

#include "support/support.hpp"

namespace {

constexpr std::uint64_t keys_a_square = 101ULL * 101 * 101 * 101 * 101;
constexpr std::uint64_t squares_a_scheme = 198'400;

/// `text`, read in one of the four schemes of docs/keys.md.
Result<Mgrs> in_scheme(std::string_view text, int scheme) {
  return parse_mgrs(text, {scheme % 2 == 0 ? Lettering::aa : Lettering::al},
                    scheme < 2 ? wgs84 : clarke1866);
}

}  // namespace

TEST_CASE("keys: the stored format") {
  struct Known {
    std::string_view text;
    int scheme;
    std::uint64_t key;
  };
  // Worked out from the letters and digits by the layout in docs/keys.md. None may ever change.
  const std::vector<Known> table{
      {"31UDQ", 0, 1'070'285'574'418'834},
      {"31UDQ41", 0, 1'070'289'944'955'676},
      {"31UDQ4811", 0, 1'070'290'029'440'358},
      {"31UDQ482119", 0, 1'070'290'029'746'388},
      {"31UDQ48251193", 0, 1'070'290'029'751'842},
      {"31UDQ4825111932", 0, 1'070'290'029'751'855},
      {"31NEA0000000000", 0, 1'060'259'043'641'885},
      {"01CDM", 0, 34'378'538'738'771},
      {"03CVP7000116772", 0, 101'671'701'789'581},
      {"56HLH3490052288", 0, 1'892'263'305'828'032},
      {"60XWU9999999999", 0, 2'050'877'951'162'133},
      {"32VKN", 0, 1'105'105'537'378'647},
      {"AJA", 0, 2'055'018'930'759'528},
      {"BAN0000000000", 0, 2'060'190'005'307'025},
      {"BRZ99", 0, 2'064'940'361'572'071},
      {"YRA", 0, 2'073'989'662'163'833},
      {"ZAH1234567890", 0, 2'077'007'859'285'805},
      {"11SNP0000016568", 1, 2'479'574'655'892'254},
      {"11SND0000016568", 2, 4'564'778'595'290'654},
      {"11SNP0000016568", 3, 6'649'982'534'689'054},
      {"ZJP9999999999", 3, 8'335'213'874'026'566},
  };
  for (const Known& known : table) {
    INFO(known.text << " in scheme " << known.scheme);
    const Mgrs cell = *in_scheme(known.text, known.scheme);
    CHECK(to_key(cell) == known.key);
    CHECK(mgrs_from_key(known.key) == cell);
    CHECK(to_text(*mgrs_from_key(known.key)) == known.text);
  }
  STATIC_REQUIRE(mgrs_from_key(*to_key("31UDQ4811"_mgrs)) == "31UDQ4811"_mgrs);
}

TEST_CASE("keys: a square has a key just where some reference names it") {
  // Try every spelling of a square at both its southern and its northern edge, because section
  // 12.10 of the standard may allow only one of the two edges.
  std::set<std::uint64_t> named;
  const std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
  for (const std::string zone : {"", "01", "02", "60"}) {
    for (std::size_t i = 0; i < std::size_t{24} * 24 * 24; ++i) {
      const std::string square = zone + letters[i / 576] + letters[i / 24 % 24] + letters[i % 24];
      for (const char* digits : {"", "0099"}) {
        if (const Result<Mgrs> cell = parse_mgrs(square + digits)) {
          REQUIRE(mgrs_from_key(*to_key(*cell)) == *cell);
          named.insert(*to_key(*cell) / keys_a_square);
        }
      }
    }
  }
  std::set<std::uint64_t> opened;
  for (const std::uint64_t zone : {0U, 1U, 2U, 60U, 61U}) {
    for (std::uint64_t square = zone * 3200; square < zone * 3200 + 3200; ++square) {
      if (mgrs_from_key(square * keys_a_square)) opened.insert(square);
    }
  }
  CHECK(named.size() > 8000);
  CHECK((opened == named));
}

TEST_CASE("keys: every cell comes back from its key, with its lettering") {
  Random random(41);
  for (int i = 0; i < 20'000; ++i) {
    const Ellipsoid& e = i % 3 == 0 ? clarke1866 : wgs84;
    const MgrsOptions options{random.whole(0, 5), static_cast<Lettering>(random.whole(0, 2))};
    // A point anywhere that the zone's 100 km squares have letters, even far outside the zone's own
    // six degrees.
    const UtmUps far{Zone::utm(random.whole(1, 60), i % 4 == 0 ? north : south),
                     random.real(1e5, 9e5), random.real(3e5, 97e5)};
    const Mgrs cell =
        i % 2 == 0 ? *to_mgrs(far, options, e) : *to_mgrs(random.near_border(1e-3), options, e);
    const std::uint64_t key = *to_key(cell);
    if (key == 0 || key >> 53U != 0 || mgrs_from_key(key) != cell) FAIL(cell << " has key " << key);
  }
}

TEST_CASE("keys: any other number is an error") {
  const std::uint64_t square = *to_key("31UDQ"_mgrs);
  const std::uint64_t end = 4 * squares_a_scheme * keys_a_square;
  for (const std::uint64_t number :
       {std::uint64_t{0}, std::uint64_t{1}, square + 1, square + keys_a_square / 101 + 1,
        square + end, square | (std::uint64_t{1} << 63U), end, ~std::uint64_t{0}}) {
    INFO(number);
    CHECK(code_of(mgrs_from_key(number)) == ErrorCode::no_such_cell);
  }
  Random random(42);
  int opened = 0;
  for (int i = 0; i < 50'000; ++i) {
    const auto number = static_cast<std::uint64_t>(random.real(0, 0x1p53));
    const Result<Mgrs> cell = mgrs_from_key(number);
    if (cell && to_key(*cell) != number) FAIL(number << " opens as " << *cell);
    opened += cell ? 1 : 0;
  }
  CHECK(opened > 10'000);
}

TEST_CASE("keys: there is none for no cell, or for more than five digits") {
  CHECK(code_of(to_key(Mgrs())) == ErrorCode::bad_zone);
  CHECK(code_of(key_range(Mgrs())) == ErrorCode::bad_zone);
  CHECK(code_of(to_key("31UDQ482511119321"_mgrs)) == ErrorCode::bad_parameter);
  CHECK(code_of(key_range("31UDQ482511119321"_mgrs)) == ErrorCode::bad_parameter);
}

TEST_CASE("keys: a range holds the cell and its descendants, and nothing else") {
  for (const Mgrs& cell : {"31UDQ482119"_mgrs, "31UDQ999999"_mgrs, "ZAH000000"_mgrs}) {
    const auto [first, last] = *key_range(cell);
    int inside = 0;
    for (std::uint64_t number = first - 500; number <= last + 500; ++number) {
      const Result<Mgrs> other = mgrs_from_key(number);
      if (!other) continue;
      if (cell.contains(*other) != (number >= first && number <= last))
        FAIL(cell << " and " << *other);
      inside += cell.contains(*other) ? 1 : 0;
    }
    CHECK(inside == 1 + 100 + 100 * 100);
  }
  CHECK(key_range("31UDQ"_mgrs) ==
        KeyRange{*to_key("31UDQ"_mgrs), *to_key("31UDQ9999999999"_mgrs)});
  const std::uint64_t finest = *to_key("31UDQ4825111932"_mgrs);
  CHECK(key_range("31UDQ4825111932"_mgrs) == KeyRange{finest, finest});
}
