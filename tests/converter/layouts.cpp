#include <iostream>

#include "run/table.hpp"
#include "support/random_tables.hpp"
#include "support/tables.hpp"

namespace converter {
namespace {

struct TableRun {
  std::vector<unigrid::LatLon> points;
  std::string question;
  std::string messages;
  int status = 0;
};

TableRun run_on(const test::RandomTable& table, const std::string& options) {
  std::string_view rest = table.text;
  const Input input{[&](std::span<char> buffer) {
    const std::size_t count = rest.copy(buffer.data(), buffer.size());
    rest.remove_prefix(count);
    return count;
  }};
  TableRun run;
  std::string out;
  Log log([&](std::string_view message) { run.messages += message; });
  try {
    convert_table(
        settings_of("--to geojson " + table.options + " " + options), input,
        [&](std::string_view text) { out += text; }, log);
  } catch (const UsageError& error) {
    run.question = error.what();
  }
  run.status = log.exit_status();
  for (const std::string& feature : pieces_of(out, '\n')) {
    const std::size_t start =
        feature.find_first_of("-0123456789", feature.find("\"coordinates\":["));
    if (start == std::string::npos) continue;
    const std::vector<std::string> numbers =
        pieces_of(feature.substr(start, feature.find(']', start) - start), ',');
    run.points.push_back({std::stod(numbers.at(1)), std::stod(numbers.at(0))});
  }
  return run;
}

/// Whether the run succeeded and gave the table's points. The tolerance allows for a 1 m grid
/// reference, which comes out as an outline that starts at a corner of the cell.
bool gives_points(const TableRun& run, const test::RandomTable& table) {
  return run.status == 0 &&
         std::equal(run.points.begin(), run.points.end(), table.points.begin(), table.points.end(),
                    [](unigrid::LatLon a, unigrid::LatLon b) {
                      return std::abs(a.lat - b.lat) < 2e-5 && std::abs(a.lon - b.lon) < 2e-4;
                    });
}

}  // namespace

TEST_CASE("tables in random layouts give the right positions, or a question with the right offer") {
  constexpr int count = 2000;
  int at_once = 0;
  test::TableMaker maker(11);
  for (int i = 0; i < count; ++i) {
    const test::RandomTable table = maker.make();
    const TableRun run = run_on(table, "");
    INFO(table.options << '\n' << table.text << run.question << run.messages);
    if (run.question.empty()) {
      CHECK(gives_points(run, table));
      ++at_once;
      continue;
    }
    const std::vector<std::string> lines = pieces_of(run.question, '\n');
    CHECK(std::any_of(lines.begin() + 1, lines.end() - 1, [&](const std::string& offer) {
      return gives_points(run_on(table, offer.substr(0, offer.find("  ("))), table);
    }));
  }
  std::cout << at_once << " of " << count << " random tables were converted at once\n";
  CHECK(at_once * 4 > count * 3);
}

}  // namespace converter
