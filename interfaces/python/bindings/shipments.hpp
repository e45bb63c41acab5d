#pragma once

#include "interfaces/python/bindings/values.hpp"
#include "usecases/read.hpp"

namespace estiva::python {

/// One reading of a file. Its remarks outlast an error, which they often explain.
class Reader {
 public:
  Reader(const File& file, const std::optional<File>& fleet, const std::optional<File>& products,
         const std::optional<File>& rates, const std::optional<File>& config,
         const Keywords& keywords, const std::string& lang);

  /// These three throw InputError. A bad order has its faults, which the last two do not allow.
  std::vector<io::Order> orders();
  HeldShipment read_one();
  std::vector<std::pair<std::string, HeldShipment>> read_all();

  void keep_lines() { request_.options.keeps_lines = true; }

  [[nodiscard]] const Remarks& remarks() const { return remarks_; }
  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] io::DecimalMark decimal_mark() const { return request_.decimal_mark(); }
  [[nodiscard]] const usecases::InputFiles& inputs() const { return inputs_; }

 private:
  io::SourceFile file_;
  Language language_;
  usecases::ReadRequest request_;
  usecases::InputFiles inputs_;
  Remarks remarks_;
};

}  // namespace estiva::python
