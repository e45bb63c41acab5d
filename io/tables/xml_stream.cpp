#include "io/tables/xml_stream.hpp"

#include <expat.h>

#include <algorithm>
#include <charconv>

#include "core/words/errors/files.hpp"
#include "core/words/errors/values.hpp"

namespace estiva::io {
namespace {

std::string_view local_name(const char* name) {
  const char* start = name;
  for (; *name != 0; ++name) start = *name == ':' ? name + 1 : start;
  return {start, name};
}

}  // namespace

std::string_view XmlAttributes::text(std::string_view name) const {
  for (const char* const* pair = pairs_; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == name && !std::string_view(pair[0]).starts_with("xmlns"))
      return pair[1];
  }
  return "";
}

std::size_t XmlAttributes::whole(std::string_view name) const {
  const std::string_view digits = text(name);
  std::size_t number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

bool XmlAttributes::is_true(std::string_view name) const {
  return text(name).find_first_of("1tT") == 0;
}

template <class Work>
void XmlStream::guarded(void* stream, Work work) noexcept {
  XmlStream& self = *static_cast<XmlStream*>(stream);
  if (self.failure_) return;
  try {
    work(self);
  } catch (...) {
    self.failure_ = std::current_exception();
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }
}

XmlStream::XmlStream(XmlHandlers handlers)
    : handlers_(std::move(handlers)), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
  if (!parser_) throw std::bad_alloc();
  XML_SetUserData(parser_.get(), this);
  XML_SetStartElementHandler(parser_.get(), [](void* stream, const char* name, const char** pairs) {
    guarded(stream, [&](XmlStream& self) {
      constexpr int kDeepest = 256;
      if (++self.depth_ > kDeepest) throw XmlError(errors::xml_too_deep());
      self.handlers_.open(local_name(name), XmlAttributes(pairs));
    });
  });
  XML_SetEndElementHandler(parser_.get(), [](void* stream, const char* name) {
    guarded(stream, [&](XmlStream& self) {
      --self.depth_;
      if (self.handlers_.close) self.handlers_.close(local_name(name));
    });
  });
  XML_SetCharacterDataHandler(parser_.get(), [](void* stream, const char* text, int size) {
    guarded(stream, [&](XmlStream& self) {
      if (self.handlers_.text) self.handlers_.text({text, static_cast<std::size_t>(size)});
    });
  });
  // A workbook defines no entities, and they could expand past every limit.
  XML_SetEntityDeclHandler(parser_.get(), [](void* stream, auto... /*declaration*/) {
    guarded(stream, [](XmlStream&) { throw XmlError(errors::xml_entity()); });
  });
}

void XmlStream::feed(std::string_view piece, bool is_last) {
  // Some writers put a blank line before the declaration, which the parser would refuse.
  if (!has_begun_) piece.remove_prefix(std::min(piece.find_first_not_of(" \t\r\n"), piece.size()));
  has_begun_ = has_begun_ || !piece.empty();
  if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last ? 1 : 0) ==
      XML_STATUS_OK)
    return;
  if (failure_) std::rethrow_exception(failure_);
  const XML_Error error = XML_GetErrorCode(parser_.get());
  if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  throw XmlError(errors::as_is(XML_ErrorString(error)));
}

}  // namespace estiva::io
