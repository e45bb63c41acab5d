// tests/fuzz/corpus holds each fuzzer's seeds, and the inputs with which it has found a bug.
#include <gtest/gtest.h>

#include <filesystem>

#include "io/files.hpp"
#include "tests/fuzz/readers.hpp"
#include "tests/support/paths.hpp"

namespace estiva::testing {
namespace {

TEST(FuzzCorpus, EveryInputIsReadOrRefused) {
  for (const fuzz::Reader& reader : fuzz::readers()) {
    int inputs = 0;
    for (const auto& file : std::filesystem::directory_iterator(
             std::filesystem::path(testing::source_path("tests/fuzz/corpus")) / reader.name)) {
      EXPECT_NO_THROW(fuzz::drive(reader, io::read_bytes(file.path()))) << file.path();
      ++inputs;
    }
    EXPECT_GT(inputs, 0) << reader.name;
  }
}

}  // namespace
}  // namespace estiva::testing
