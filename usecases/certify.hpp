// The use case of proving a small shipment's plan optimal, or finding a better one.
#pragma once

#include <filesystem>
#include <span>

#include "exact/milp/certificate.hpp"
#include "usecases/render.hpp"
#include "usecases/search_request.hpp"

namespace estiva::usecases {

enum class ModelFormat : std::uint8_t { lp, mps };

struct CertifyRequest {
  exact::ModelName model = exact::ModelName::exact;
  /// Whether the search first finds a plan for SCIP to start from.
  bool finds_start = true;
  /// Whether the bounds that need no solver may settle the question.
  bool cheap_proofs = true;
  /// SCIP's library or its folder. Without it, the usual places are tried.
  std::optional<std::filesystem::path> scip;
  /// If set, this is given the model's text before SCIP is looked for.
  std::function<void(const std::string&)> on_model;
  ModelFormat model_format = ModelFormat::lp;
  /// Told each stage as it begins.
  std::function<void(const std::string&)> on_stage;
};

/// Both throw ValueError.
exact::ModelName parse_model_name(const std::string& name);
ModelFormat model_format_of(const std::string& path);

/// Throws exact::ScipError if SCIP is missing.
void require_scip(const std::optional<std::filesystem::path>& named = std::nullopt);

/// The certificate's plan has passed the checker. `formats` are those that it will be written in.
/// Throws exact::ScipError if SCIP is missing.
exact::Certificate certify(const Shipment& shipment, const SearchRequest& search,
                           const CertifyRequest& request, std::span<const Format> formats = {});

}  // namespace estiva::usecases
