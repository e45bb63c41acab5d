#include "io/tables/archive.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <array>

#include "core/input_error.hpp"

namespace estiva::io {

Archive::Archive(std::string_view bytes, std::string source, std::size_t most_bytes)
    : source_(std::move(source)), most_bytes_(most_bytes), zip_(nullptr, zip_discard) {
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> guard(&error, zip_error_fini);
  zip_source_t* buffer = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  if (buffer != nullptr) zip_.reset(zip_open_from_source(buffer, ZIP_RDONLY, &error));
  if (zip_) return;
  zip_source_free(buffer);
  refuse_as_damaged(zip_error_strerror(&error));
}

void Archive::refuse_as_damaged(const char* cause) const {
  throw InputError(fmt::format(
      "{}: is a damaged workbook ({}). Open it in the spreadsheet and save it again as .xlsx.",
      source_, cause));
}

std::optional<std::string> Archive::unpack(const std::string& name) {
  const zip_int64_t index = zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE);
  if (index < 0) return std::nullopt;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(zip_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
  if (!file) refuse_as_damaged(zip_strerror(zip_.get()));
  const auto require_room_for = [&](std::uint64_t bytes) {
    if (bytes <= most_bytes_ - unpacked_) return;
    throw InputError(fmt::format(
        "{}: unpacks to more than the limit of {} MB. Split it, or remove the sheets not needed.",
        source_, most_bytes_ >> 20U));
  };
  if (zip_stat_t claim;
      zip_stat_index(zip_.get(), static_cast<zip_uint64_t>(index), 0, &claim) == 0)
    require_room_for(claim.size);

  std::string content;
  std::array<char, 65'536> buffer{};
  while (const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size())) {
    if (count < 0) refuse_as_damaged(zip_file_strerror(file.get()));
    require_room_for(static_cast<std::uint64_t>(count));
    unpacked_ += static_cast<std::size_t>(count);
    content.append(buffer.data(), static_cast<std::size_t>(count));
  }
  return content;
}

}  // namespace estiva::io
