#include "run/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "convert/table_rows.hpp"
#include "input/other_formats.hpp"
#include "output/table_writer.hpp"
#include "plan/plan.hpp"

namespace converter {
namespace {

constexpr std::size_t record_limit = std::size_t{1} << 20U;
constexpr std::size_t records_in_sample = 1000;

/// Adds to the sample the records that the reader has ready. Returns false once the sample is full
/// or the input has ended.
bool add_to_sample(RecordReader& reader, Sample& sample, std::size_t& bytes) {
  for (Record record; reader.next(record);) {
    if (record.kind == Record::Kind::line_feed) continue;
    const auto delimiters = std::ranges::count_if(record.text, is_usual_delimiter);
    if (record.kind == Record::Kind::too_long ||
        static_cast<std::size_t>(delimiters) > most_columns) {
      if (sample.records.empty())
        throw std::runtime_error("line 1: the record is longer than 1 MB or 65,536 cells");
      return false;
    }
    if (record.kind == Record::Kind::unclosed && sample.records.empty()) {
      throw std::runtime_error("line 1: a quote is never closed");
    }
    sample.records.emplace_back(record.text);
    sample.lines.push_back(record.line);
    bytes += record.text.size();
    if (sample.records.size() == records_in_sample || bytes > 2 * record_limit) return false;
  }
  return !reader.at_end();
}

struct Understanding {
  Survey survey;
  Plan plan;
};

/// Surveys the table and decides on its plan. It normally reads a full sample first. If the input
/// pauses, as a live pipe may, and the rows so far give a plan with no question, it returns early.
Understanding plan_from_sample(const Settings& settings, const Input& input, RecordReader& reader,
                               Sample& sample) {
  const Choice choice = choice_from(settings.columns);
  reader.hold();
  std::size_t bytes = 0;
  for (std::size_t surveyed = 0;;) {
    reader.fill();
    if (sample.records.empty()) {
      if (const auto message = text_format_message(reader.pending()))
        throw std::runtime_error(*message);
    }
    const bool wants_more = add_to_sample(reader, sample, bytes);
    if (wants_more && (sample.records.size() == surveyed || input.is_flowing())) continue;
    surveyed = sample.records.size();
    try {
      Survey survey = survey_table(sample, settings, choice.columns);
      const Outcome outcome = resolve(survey, choice);
      if (const auto* question = std::get_if<Question>(&outcome))
        throw UsageError(text_of(*question, survey));
      const auto& plan = std::get<Plan>(outcome);
      if (plan.reading().trial.read > 0 || !wants_more) return {std::move(survey), plan};
    } catch (const UsageError&) {
      if (!wants_more) throw;
    }
  }
}

/// Whether the first record that is not ASCII is also not UTF-8, and so is taken as Windows-1252.
bool is_windows_text(const Source& source) {
  RecordReader reader(source, record_limit, "");
  while (reader.fill()) {
    for (Record record; reader.next(record);) {
      if (!is_ascii(record.text)) return !is_utf8(record.text);
    }
  }
  return false;
}

std::string counts_of(const TableWriter& writer) {
  return fmt::format("{} {} converted, {} refused", writer.converted(),
                     writer.converted() == 1 ? "row" : "rows", writer.refused());
}

}  // namespace

void convert_table(const Settings& settings, const Input& input, const Sink& sink, Log& log) {
  RecordReader reader(input.read, record_limit,
                      settings.delimiter != 0 ? std::string(1, settings.delimiter) : "\t;,");
  Sample sample;
  const auto [survey, plan] = plan_from_sample(settings, input, reader, sample);
  reader.rewind(survey.dialect.delimiter != 0 ? std::string(1, survey.dialect.delimiter) : "\n");
  if (sample.records.empty()) log.warn(0, "the table is empty");
  const bool explains = settings.explains || log.is_terminal();
  if (explains && !survey.columns.empty()) log.note(explanation_of(plan, survey));
  for (const std::string& note : plan.notes()) log.warn(0, note);
  log.count_repeats();

  TableConverter converter(settings, survey, plan, log);
  TableWriter writer(settings, survey, plan.layout());
  const Encoding encoding = settings.writes_geojson() ? Encoding::bytes : reader.encoding();

  if (reader.has_byte_order_mark() || reader.encoding() != Encoding::bytes) {
    writer.use_windows_text(false);
  } else if (input.reopen && settings.writes_degree_signs()) {
    writer.use_windows_text(is_windows_text(input.reopen()));
  }
  std::string out = reader.has_byte_order_mark() ? "\xEF\xBB\xBF" : "";
  if (settings.writes_geojson()) out = FeatureWriter::opening;
  const auto finish_block = [&] {
    converter.block().convert();
    writer.write(converter.rows(), converter.block(), out);
    converter.clear();
  };
  const auto flush = [&] {
    sink(encoding == Encoding::bytes ? std::string_view(out) : encode_utf16(out, encoding));
    out.clear();
  };
  for (bool more = true; more; more = reader.fill()) {
    for (Record record; reader.next(record);) {
      converter.add(record);
      if (converter.rows().size() == Block::capacity) finish_block();
      if (out.size() > record_limit / 4) flush();
    }
    finish_block();
    flush();
    log.progress(reader.lines());
    if (log.holds_back_warning() && !input.is_flowing()) log.report_outside();
  }
  if (settings.writes_geojson()) sink(FeatureWriter::closing);
  log.report_repeats();
  converter.report_odd_rows();
  log.report_outside();
  if (explains) log.note(counts_of(writer));
}

}  // namespace converter
