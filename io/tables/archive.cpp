#include "io/tables/archive.hpp"

#include <zip.h>

#include <array>
#include <cctype>

#include "core/limits.hpp"
#include "core/words/errors/files.hpp"
#include "core/words/errors/values.hpp"

namespace estiva::io {
namespace {

std::string plain_name(std::string name) {
  for (char& letter : name)
    letter =
        letter == '\\' ? '/' : static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return name.erase(0, name.find_first_not_of('/'));
}

[[noreturn]] void refuse(const std::string& source, zip_error_t* error) {
  if (zip_error_code_zip(error) == ZIP_ER_MEMORY) throw std::bad_alloc();
  refuse_damaged_workbook(source, errors::as_is(zip_error_strerror(error)));
}

}  // namespace

Archive::Archive(std::string_view bytes, std::string source)
    : source_(std::move(source)), zip_(nullptr, zip_discard) {
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> guard(&error, zip_error_fini);
  zip_source_t* buffer = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  if (buffer != nullptr) zip_.reset(zip_open_from_source(buffer, ZIP_RDONLY, &error));
  if (!zip_) {
    zip_source_free(buffer);
    refuse(source_, &error);
  }
  const auto count = static_cast<std::uint64_t>(zip_get_num_entries(zip_.get(), 0));
  for (std::uint64_t index = 0; index < count; ++index) {
    if (const char* name = zip_get_name(zip_.get(), index, 0))
      entries_.try_emplace(plain_name(name), index);
  }
}

bool Archive::unpack(const std::string& name, const TakePiece& take) {
  const auto entry = entries_.find(plain_name(name));
  if (entry == entries_.end()) return false;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(zip_.get(), entry->second, 0), zip_fclose);
  if (!file) refuse(source_, zip_get_error(zip_.get()));
  if (zip_stat_t claim; zip_stat_index(zip_.get(), entry->second, 0, &claim) == 0)
    require_unpacked_within_limit(source_, claim.size);
  std::array<char, 65'536> buffer{};
  std::uint64_t unpacked = 0;
  while (const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size())) {
    if (count < 0) refuse(source_, zip_file_get_error(file.get()));
    // The size that the file claims may be false.
    require_unpacked_within_limit(source_, unpacked += static_cast<std::uint64_t>(count));
    take({buffer.data(), static_cast<std::size_t>(count)});
  }
  return true;
}

void refuse_damaged_workbook(const std::string& source, const Sentence& cause) {
  throw InputError(errors::damaged_workbook(cause).at(in_file(source)));
}

void require_unpacked_within_limit(const std::string& source, std::uint64_t bytes) {
  if (bytes <= limits::kFileBytes) return;
  throw InputError(errors::workbook_too_large(limits::kFileBytes >> 20U).at(in_file(source)));
}

}  // namespace estiva::io
