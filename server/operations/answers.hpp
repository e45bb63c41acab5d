// The use cases' results, as the API gives them. server/openapi.json describes each field.
#pragma once

#include "app/batch/job.hpp"
#include "app/edit.hpp"
#include "app/preview.hpp"
#include "server/json.hpp"

namespace estiva::server {

Json problems_json(const std::vector<app::Problem>& problems);

std::string preview_json(const app::Preview& preview);

/// `plan` gives the hazards, and may be null.
Json verdict_json(const Shipment& shipment, const std::vector<Fault>& faults, const Plan* plan,
                  Language language);

std::string edit_json(const Shipment& shipment, const app::EditedPlan& edited, Language language);

std::string batch_json(std::span<const batch::Job> jobs, Language language);

}  // namespace estiva::server
