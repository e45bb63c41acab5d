#include "io/tables/xml_stream.hpp"

#include <expat.h>

#include <algorithm>
#include <charconv>
#include <exception>
#include <memory>

#include "core/words/errors/files.hpp"
#include "core/words/errors/values.hpp"

namespace estiva::io {
namespace {

std::string_view local_name(const char* name) {
  const char* start = name;
  for (; *name != 0; ++name) start = *name == ':' ? name + 1 : start;
  return {start, name};
}

struct XmlStream {
  const XmlHandlers& handlers;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser{XML_ParserCreate(nullptr),
                                                                 XML_ParserFree};
  std::exception_ptr failure;
  int depth = 0;
};

/// No exception may pass through the parser, which is written in C.
void guarded(void* stream, auto work) noexcept {
  XmlStream& self = *static_cast<XmlStream*>(stream);
  if (self.failure) return;
  try {
    work(self);
  } catch (...) {
    self.failure = std::current_exception();
    XML_StopParser(self.parser.get(), XML_FALSE);
  }
}

void set_handlers(XML_Parser parser) {
  XML_SetStartElementHandler(parser, [](void* stream, const char* name, const char** pairs) {
    guarded(stream, [&](XmlStream& self) {
      constexpr int kDeepest = 256;
      if (++self.depth > kDeepest) throw XmlError(errors::xml_too_deep());
      self.handlers.open(local_name(name), XmlAttributes(pairs));
    });
  });
  XML_SetEndElementHandler(parser, [](void* stream, const char* name) {
    guarded(stream, [&](XmlStream& self) {
      --self.depth;
      if (self.handlers.close) self.handlers.close(local_name(name));
    });
  });
  XML_SetCharacterDataHandler(parser, [](void* stream, const char* text, int size) {
    guarded(stream, [&](XmlStream& self) {
      if (self.handlers.text) self.handlers.text({text, static_cast<std::size_t>(size)});
    });
  });
  // A workbook defines no entities, and they could expand past every limit.
  XML_SetEntityDeclHandler(parser, [](void* stream, auto... /*declaration*/) {
    guarded(stream, [](XmlStream&) { throw XmlError(errors::xml_entity()); });
  });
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

bool parse_xml(const PartSource& parts, const std::string& name, const XmlHandlers& handlers) {
  XmlStream stream{handlers};
  XML_Parser parser = stream.parser.get();
  if (parser == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser, &stream);
  set_handlers(parser);
  bool has_begun = false;
  const auto feed = [&](std::string_view piece, int is_last = 0) {
    // Some writers put a blank line before the declaration, which the parser would refuse.
    if (!has_begun) piece.remove_prefix(std::min(piece.find_first_not_of(" \t\r\n"), piece.size()));
    has_begun |= !piece.empty();
    if (XML_Parse(parser, piece.data(), static_cast<int>(piece.size()), is_last) == XML_STATUS_OK)
      return;
    if (stream.failure) std::rethrow_exception(stream.failure);
    if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    throw XmlError(errors::as_is(XML_ErrorString(XML_GetErrorCode(parser))));
  };
  if (!parts(name, feed)) return false;
  feed("", 1);
  return true;
}

}  // namespace estiva::io
