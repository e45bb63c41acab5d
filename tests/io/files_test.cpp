#include "io/files.hpp"

#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>

#include "core/input_error.hpp"
#include "core/limits.hpp"
#include "tests/support/scratch.hpp"

namespace estiva::testing {
namespace {

using namespace std::string_literals;
using ::testing::ElementsAre;
namespace fs = std::filesystem;

TEST(Files, MarksAreDroppedAndUtf16IsConverted) {
  const Scratch scratch;
  for (const std::string& bytes :
       {"\xEF\xBB\xBF{\xC3\xA1"s, "\xFF\xFE{\0\xE1\0"s, "\xFE\xFF\0{\0\xE1"s, "{\0\xE1\0"s}) {
    EXPECT_EQ(io::read_text(scratch.with("text", bytes)), "{\xC3\xA1");
  }
  EXPECT_THROW(io::read_text(scratch.with("cut", "\xFF\xFE{\0x"s)), InputError);
}

TEST(Files, OnePastTheLimitIsRefusedUnread) {
  const Scratch scratch;
  fs::resize_file(scratch.with("huge", ""), limits::kFileBytes + 1);
  EXPECT_THROW(io::read_text(scratch.path("huge")), InputError);
}

TEST(Files, ReplacingKeepsLinksAndPermissions) {
  const Scratch scratch;
  fs::permissions(scratch.with("plan", "old"), fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("plan", scratch.path("link"));
  io::replace_file(scratch.path("link"), "new");
  EXPECT_EQ(scratch.read("plan"), "new");
  EXPECT_EQ(fs::status(scratch.path("plan")).permissions(),
            fs::perms::owner_read | fs::perms::owner_write);
  EXPECT_THAT(scratch.names(), ElementsAre("link", "plan"));
}

TEST(Files, AFailedWriteLeavesTheOldFileAndNoDraft) {
  const Scratch scratch;
  const std::string path = scratch.with("plan", "old");
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit full_disk{100, usual.rlim_max};
  ASSERT_NE(std::signal(SIGXFSZ, SIG_IGN), SIG_ERR);
  setrlimit(RLIMIT_FSIZE, &full_disk);
  EXPECT_THROW(io::replace_file(path, std::string(1000, 'x')), io::OutputError);
  setrlimit(RLIMIT_FSIZE, &usual);
  EXPECT_EQ(scratch.read("plan"), "old");
  EXPECT_THAT(scratch.names(), ElementsAre("plan"));
}

}  // namespace
}  // namespace estiva::testing
