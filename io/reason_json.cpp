#include "io/reason_json.hpp"

#include <map>
#include <stdexcept>

#include "core/words/phrase.hpp"

namespace estiva::io {
namespace {

/// None if the reason lacks data that its sentence needs.
std::optional<std::string> sentence_of(const Reason& reason) {
  try {
    return words_for(reason);
  } catch (const std::out_of_range&) {
    return std::nullopt;
  }
}

using ReasonsBySentence = std::map<std::string, Reason, std::less<>>;

/// The reasons that say nothing particular to one box.
ReasonsBySentence plain_reasons() {
  ReasonsBySentence reasons;
  for (const ReasonCode code : all_codes<ReasonCode>()) {
    if (code == ReasonCode::other) continue;
    for (const bool is_restricted : {false, true}) {
      const Reason reason{code, restriction(is_restricted)};
      if (const auto sentence = sentence_of(reason)) reasons.try_emplace(*sentence, reason);
    }
  }
  return reasons;
}

Detail read_detail(std::string_view name, const JsonValue& value) {
  const auto digits = [](std::string_view text) { return std::string(text); };
  if (value.type() == JsonDocument::Type::boolean) return Detail::flag(name, value.boolean());
  if (value.type() == JsonDocument::Type::number)
    return {name, Detail::Type::number, value.number(digits)};
  if (value.type() != JsonDocument::Type::list) return {name, value.text()};
  std::string numbers;
  for (const JsonValue& item : value.items())
    numbers += (numbers.empty() ? "" : ", ") + item.number(digits);
  return {name, Detail::Type::numbers, numbers};
}

/// None for a code that is missing, or that only a later version knows.
std::optional<Reason> read_coded(const JsonValue& entry) {
  const std::optional<JsonValue> name = entry.optional("code");
  const std::optional<ReasonCode> code = name ? reason_named(name->text()) : std::nullopt;
  if (!code) return std::nullopt;
  Reason reason{*code};
  if (const std::optional<JsonValue> data = entry.optional("data")) {
    for (const auto& [key, value] : data->fields())
      reason.details.push_back(read_detail(key, value));
  }
  return reason;
}

}  // namespace

std::string details_json(const Details& details) {
  std::string json;
  for (const Detail& detail : details) {
    json += (json.empty() ? "" : ", ") + json_string(detail.name) + ": ";
    if (detail.type == Detail::Type::text || detail.type == Detail::Type::words) {
      json += json_string(detail.value);
    } else {
      json += detail.type == Detail::Type::numbers ? '[' + detail.value + ']' : detail.value;
    }
  }
  return '{' + json + '}';
}

std::string reason_json(const Reason& reason) {
  const std::string json = R"("reason": )" + json_string(words_for(reason));
  if (reason.code == ReasonCode::other) return reason.details.empty() ? R"("reason": "")" : json;
  return json + R"(, "code": )" + json_string(name_of(reason.code)) + R"(, "data": )" +
         details_json(reason.details);
}

Reason ReasonReader::read(const JsonValue& entry, const Box& box) {
  const std::optional<JsonValue> field = entry.optional("reason");
  const std::string_view typed = field ? field->text() : "";
  if (std::optional<Reason> coded = read_coded(entry)) {
    const std::optional<std::string> sentence = sentence_of(*coded);
    if (sentence && (typed.empty() || *sentence == typed)) return std::move(*coded);
  }
  if (typed.empty()) return {};
  return recognise(typed, box).value_or(Reason{ReasonCode::other, {{"text", typed}}});
}

std::optional<Reason> ReasonReader::recognise(std::string_view sentence, const Box& box) {
  static const ReasonsBySentence plain = plain_reasons();
  if (const auto found = plain.find(sentence); found != plain.end()) return found->second;
  if (!admission_) admission_.emplace(*shipment_);
  std::vector<Reason> candidates{no_room_for_group(box), no_truck_for_dates(box)};
  if (!admission_->can_travel(box)) candidates.push_back(admission_->why_excluded(box));
  for (const Reason& candidate : candidates) {
    if (sentence_of(candidate) == sentence) return candidate;
  }
  return std::nullopt;
}

}  // namespace estiva::io
