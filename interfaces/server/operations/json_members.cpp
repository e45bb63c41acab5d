#include "interfaces/server/operations/json_members.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace estiva::server {
namespace {

class MemberScanner {
 public:
  explicit MemberScanner(std::string_view text) : text_(text) {}

  JsonMembers scan() && {
    if (text_.starts_with("\xEF\xBB\xBF")) at_ = 3;
    if (!read_object()) members_.fault = std::min(at_, text_.size());
    return std::move(members_);
  }

 private:
  bool read_object() {
    if (!take('{')) return false;
    if (!take('}')) {
      do {
        if (!read_member()) return false;
      } while (take(','));
      if (!take('}')) return false;
    }
    skip_space();
    return at_ == text_.size();
  }

  bool read_member() {
    if (!take('"')) return false;
    const std::size_t name = at_;
    if (!skip_rest_of_string()) return false;
    JsonMembers::Member& member = members_.list.emplace_back();
    member.name = text_.substr(name, at_ - 1 - name);
    if (!take(':')) return false;
    skip_space();
    const std::size_t value = at_;
    if (!skip_value()) return false;
    member.value = text_.substr(value, at_ - value);
    return at_ > value;
  }

  /// Up to the comma or the brace that ends it.
  bool skip_value() {
    for (std::size_t depth = 0; at_ < text_.size() && depth <= limits::kNesting;) {
      const char sign = text_[at_];
      const bool closes = sign == '}' || sign == ']';
      if (depth == 0 && (closes || sign == ',')) return true;
      ++at_;
      if (sign == '"' && !skip_rest_of_string()) return false;
      if (sign == '{' || sign == '[') ++depth;
      if (closes) --depth;
    }
    return false;
  }

  bool skip_rest_of_string() {
    while (at_ < text_.size()) {
      const char sign = text_[at_++];
      if (sign == '"') return true;
      if (sign == '\\') ++at_;
    }
    return false;
  }

  void skip_space() { at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size()); }

  bool take(char sign) {
    skip_space();
    if (at_ == text_.size() || text_[at_] != sign) return false;
    ++at_;
    return true;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  JsonMembers members_;
};

}  // namespace

bool JsonMembers::has(std::string_view name) const {
  return std::ranges::count(list, name, &Member::name) > 0;
}

JsonMembers members_of(std::string_view text) {
  return MemberScanner(text).scan();
}

}  // namespace estiva::server
