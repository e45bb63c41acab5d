// Advice is tried before it is given: the file is read again under each flag that a question names.
#pragma once

#include "usecases/read.hpp"

namespace estiva::usecases {

class Adviser {
 public:
  /// It keeps a copy of the file, unless that is too large to be read many times. The request must
  /// outlive it.
  Adviser(const io::SourceFile& file, const ReadRequest& request);

  /// The problems, with each question offering only the flags that settle it, and any further ones
  /// that those need. None if there is nothing to try.
  [[nodiscard]] std::optional<InputProblems> advise(const InputProblems& problems) const;

 private:
  std::optional<io::SourceFile> file_;
  const ReadRequest& request_;
  std::size_t most_readings_ = 0;
};

}  // namespace estiva::usecases
