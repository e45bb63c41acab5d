#include "io/tables/archive.hpp"

#include <zip.h>

#include <array>
#include <cctype>
#include <map>
#include <memory>
#include <utility>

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

void unpack(zip_t* zip, std::uint64_t index, const std::string& source, const TakePiece& take) {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip, index, 0),
                                                               zip_fclose);
  if (!file) refuse(source, zip_get_error(zip));
  if (zip_stat_t claim; zip_stat_index(zip, index, 0, &claim) == 0)
    require_unpacked_within_limit(source, claim.size);
  std::array<char, 65'536> buffer{};
  std::uint64_t unpacked = 0;
  while (const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size())) {
    if (count < 0) refuse(source, zip_file_get_error(file.get()));
    // The size that the file claims may be false.
    require_unpacked_within_limit(source, unpacked += static_cast<std::uint64_t>(count));
    take({buffer.data(), static_cast<std::size_t>(count)});
  }
}

}  // namespace

PartSource entries_of_zip(std::string_view bytes, const std::string& source) {
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> guard(&error, zip_error_fini);
  zip_source_t* buffer = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  zip_t* opened = buffer == nullptr ? nullptr : zip_open_from_source(buffer, ZIP_RDONLY, &error);
  if (opened == nullptr) {
    zip_source_free(buffer);
    refuse(source, &error);
  }
  const std::shared_ptr<zip_t> zip(opened, zip_discard);
  std::map<std::string, std::uint64_t> entries;
  for (std::uint64_t i = 0; std::cmp_less(i, zip_get_num_entries(opened, 0)); ++i) {
    if (const char* name = zip_get_name(opened, i, 0)) entries.try_emplace(plain_name(name), i);
  }
  return [zip, &source, all = std::move(entries)](const std::string& name, const TakePiece& take) {
    const auto entry = all.find(plain_name(name));
    if (entry != all.end()) unpack(zip.get(), entry->second, source, take);
    return entry != all.end();
  };
}

void refuse_damaged_workbook(const std::string& source, const Sentence& cause) {
  throw InputError(errors::damaged_workbook(cause).at(in_file(source)));
}

void require_unpacked_within_limit(const std::string& source, std::uint64_t bytes) {
  if (bytes <= limits::kFileBytes) return;
  throw InputError(errors::workbook_too_large(limits::kFileBytes >> 20U).at(in_file(source)));
}

}  // namespace estiva::io
