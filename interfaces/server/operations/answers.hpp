// The use cases' results, as the API gives them. openapi.json describes each field.
#pragma once

#include "interfaces/server/json.hpp"
#include "usecases/batch/job.hpp"
#include "usecases/edit.hpp"
#include "usecases/preview.hpp"

namespace estiva::server {

Json problems_json(const std::vector<Explanation>& problems);

std::string preview_json(const usecases::Preview& preview, std::size_t most_rows);

/// `plan` gives the hazards, and may be null.
Json verdict_json(const Shipment& shipment, const std::vector<Fault>& faults, const Plan* plan,
                  Language language);

std::string edit_json(const Shipment& shipment, const usecases::EditedPlan& edited,
                      Language language);

std::string batch_json(std::span<const batch::Job> jobs, Language language);

}  // namespace estiva::server
