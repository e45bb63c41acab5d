#include "io/orders.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <list>
#include <ranges>
#include <set>

#include "core/labels.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/assumptions.hpp"
#include "io/benchmark_file.hpp"
#include "io/encoding.hpp"
#include "io/json_value.hpp"
#include "io/pallet_types.hpp"
#include "io/shipment_json.hpp"
#include "io/tables/pallet_sheet.hpp"
#include "io/tables/rate_card.hpp"
#include "io/tables/rate_sheets.hpp"
#include "io/tables/sheet_choice.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"
#include "io/whole_orders.hpp"

namespace estiva::io {
namespace {

enum class Format : std::uint8_t { json, benchmark, table };

/// Text is left in UTF-8, where it had a mark.
Format format_of(SourceFile& file) {
  if (is_binary_file(file.bytes)) return Format::table;
  file.bytes = to_utf8(std::move(file.bytes), file.name);
  const std::string_view text = trimmed(file.bytes);
  if (boost::iends_with(file.name, ".csv") || boost::iends_with(file.name, ".tsv"))
    return text.starts_with('{') ? Format::json : Format::table;
  const std::string_view first_line = text.substr(0, text.find_first_of("\r\n"));
  const bool has_separators =
      first_line.find_first_of(",;") != std::string_view::npos ||
      std::ranges::any_of(folded(first_line), [](char it) { return it >= 'a' && it <= 'z'; });
  if (is_benchmark_file(file.bytes) && !has_separators) return Format::benchmark;
  const bool is_json =
      boost::iends_with(file.name, ".json") || text.starts_with('{') || text.starts_with('[');
  return is_json ? Format::json : Format::table;
}

Remark remark_on(const SheetPart& part, RemarkCode code) {
  return part.sheet.remark(code, {{"first", part.first}, {"last", part.last}});
}

class OrderReader {
 public:
  OrderReader(const ReadOptions& options, Remarks& remarks)
      : options_(options), remarks_(remarks), pallets_(remarks) {
    for (const std::string& name : options.table.route) places_.add(name);
    for (const auto& [name, place] : options.table.destinations) places_.add(place);
  }

  std::vector<Order> from_json(SourceFile file) {
    std::vector<FleetEntry> fleet;
    const auto other_trucks = [&](Unit unit, const std::string& name) {
      read_trucks(unit, {}, true);
      require_no_faults();
      fleet = fleet_.for_shipment(name);
      std::vector<TruckType> trucks;
      trucks.reserve(fleet.size());
      for (const FleetEntry& entry : fleet) trucks.push_back(entry.in_unit(unit));
      return trucks;
    };
    const auto more_pallets = [&](Unit unit, std::vector<PalletType>& types) {
      faults_ = pallets_.add({}, options_.pallets, types, options_.table.decimal, unit);
      require_no_faults();
      pallets_.add_to(types, unit);
    };
    const JsonDocument document = parse_json(std::move(file.bytes), file.name);
    const JsonValue root(document);
    const bool has_spare_trucks =
        options_.default_fleet || options_.default_rates || options_.rates;
    const bool takes_trucks = has_other_fleet() || (has_spare_trucks && !root.optional("trucks"));
    if (options_.rates && !takes_trucks && !options_.are_rates_optional)
      throw InputError(errors::rates_without_fleet().at(in_file(file.name)));
    Shipment shipment =
        shipment_in(root, options_.unit_of_any_file(),
                    takes_trucks ? OtherTrucks(other_trucks) : nullptr, more_pallets);
    options_.rules.apply_to(shipment, remarks_, root.optional("rules"));
    const auto tell = [&](const std::vector<Remark>& warnings) {
      std::ranges::copy(warnings, std::back_inserter(shipment.warnings));
      std::ranges::copy(warnings, std::back_inserter(remarks_.warnings));
    };
    if (std::ranges::any_of(shipment.boxes,
                            [](const Box& it) { return it.temperature.has_value(); }))
      tell(assume_temperatures(fleet, shipment.trucks));
    if (fleet_.has_rates()) {
      std::vector<Delivery> deliveries;
      deliveries.reserve(shipment.boxes.size());
      for (Box& box : shipment.boxes) deliveries.push_back({&box});
      tell(
          price_by_place(shipment, fleet, deliveries, options_.table, in_file(file.name), faults_));
      require_no_faults();
    }
    const bool has_transit = options_.table.transit || !options_.table.transit_to.empty();
    if (has_transit && std::ranges::any_of(shipment.boxes, [](const Box& it) {
          return it.window.due != Window::kNever;
        }))
      tell({{RemarkCode::transit_not_allowed, {{"header", "due"}}}});
    pallets_.palletise(shipment);
    if (options_.table.whole_orders && !shipment.trucks.empty()) {
      std::vector<Box*> boxes;
      boxes.reserve(shipment.boxes.size());
      for (Box& box : shipment.boxes) boxes.push_back(&box);
      tell(keep_orders_whole(boxes, shipment.trucks, shipment.rules));
    }
    std::vector<Order> orders(1, {shipment.name});
    orders.front().shipment = std::move(shipment);
    return orders;
  }

  [[nodiscard]] std::vector<Order> from_benchmark(const SourceFile& file) const {
    if (has_other_fleet()) throw InputError(errors::benchmark_with_fleet().at(in_file(file.name)));
    if (!options_.pallets.empty())
      throw InputError(errors::benchmark_with_pallets().at(in_file(file.name)));
    std::vector<Order> orders = parse_benchmark_file(file.bytes, file.name);
    for (Order& order : orders) {
      if (!order.shipment) continue;
      order.shipment->unit = options_.unit_of_any_file().value_or(order.shipment->unit);
      options_.rules.apply_to(*order.shipment, remarks_);
    }
    return orders;
  }

  std::vector<Order> from_table(SourceFile file) {
    const TableOptions& options = options_.table;
    std::vector<Sheet> sheets = sheets_in({file.name, std::move(file.bytes), std::move(file.edits)},
                                          Role::boxes, options, remarks_);
    read_pallet_types(take_pallet_sheet(sheets, options));
    std::map<const Sheet*, std::vector<SheetPart>> all_parts;
    for (Sheet& sheet : sheets) all_parts[&sheet] = take_other_tables(sheet);
    const auto [lines, other_products] =
        order_sheets(sheets, options, options_.products.has_value(), remarks_);
    const std::vector<SheetPart>& parts = all_parts[lines];
    const Sheet* products = other_products != nullptr || options_.products
                                ? other_products
                                : take_part(parts, SheetPart::Kind::products);
    const TableOptions of_lines =
        with_pallet_column(*lines, Role::boxes, options, pallets_.entries());
    choose_catalogue(*lines, products);
    const Table table(*lines, Role::boxes, of_lines, remarks_,
                      catalogue_ != nullptr || products != nullptr);
    std::map<std::string, BoxLines> shipments = read_lines(table, products);
    add_further_tables(parts, of_lines, shipments);
    for (auto& [name, boxes] : shipments) pallets_.settle_names(boxes, table);
    const std::vector<BoxLine>& some = shipments.begin()->second.lines;
    for (const auto& [name, boxes] : shipments) {
      for (const BoxLine& line : boxes.lines) {
        if (!line.place.empty()) places_.add(line.place);
      }
    }
    read_fleet_beside(sheets, {lines, products}, parts, some);
    require_chosen_columns();
    // What spoils the whole file is told together with all else, to save a round of mending.
    for (auto it = shipments.begin();
         it != shipments.end() && (!faults_.empty() || !doubts_.empty()); ++it)
      faults_.add(it->second.faults);
    require_no_faults();
    return orders_of(table, shipments);
  }

  void check_trucks_alone() {
    read_trucks(std::nullopt, {}, true);
    require_no_faults();
  }

  void check_catalogue_alone(const SourceFile& file) {
    const std::vector<Sheet> sheets = sheets_in(file, Role::products, options_.table, remarks_);
    const Sheet& sheet = nearest_sheet(Role::products, sheets, options_.table);
    const TableOptions options = with_pallet_column(sheet, Role::products, options_.table, {});
    const Table table(sheet, Role::products, options, remarks_);
    faults_ = table.doubts();
    // The order lines may give the weights, so those are not asked for yet.
    faults_.add(table.judge_unread_columns(nullptr, true, remarks_));
    require_no_faults();
  }

 private:
  /// The sheets of a file that may be about trucks.
  struct Source {
    /// Null if none seems to list them.
    const Sheet* trucks = nullptr;
    /// Any of these may be a rate card.
    std::vector<const Sheet*> others;
    TableOptions options;
    bool is_a_rate_card = false;
  };

  [[nodiscard]] bool has_other_fleet() const { return options_.fleet || !options_.trucks.empty(); }

  void read_pallet_types(const std::optional<Sheet>& sheet) {
    std::vector<PalletEntry> listed;
    if (sheet) {
      listed = read_pallet_sheet(*sheet, options_.table, doubts_, faults_, remarks_);
      note_headers(*sheet, Role::fleet);
    }
    faults_.add(pallets_.add(std::move(listed), options_.pallets, {}, options_.table.decimal,
                             options_.table.unit));
  }

  void choose_catalogue(const Sheet& lines, const Sheet* own_products) {
    catalogue_options_ = options_.table;
    if (options_.products) catalogue_ = &*options_.products;
    if (options_.products || own_products != nullptr || !options_.default_products ||
        find_headers(lines, Role::boxes, options_.table).columns.has_sizes())
      return;
    catalogue_ = &options_.default_products->file;
    catalogue_options_ = options_.default_products->options;
    std::ranges::copy_if(options_.table.columns, std::back_inserter(catalogue_options_.columns),
                         [](const ColumnChoice& it) { return it.table == Role::products; });
  }

  /// From the flags, or the other sheets and tables of the order's file. Those unread are noted.
  void read_fleet_beside(const std::vector<Sheet>& sheets, OrderSheets chosen,
                         const std::vector<SheetPart>& parts, const std::vector<BoxLine>& some) {
    Source own{.options = options_.table};
    for (const Sheet& other : sheets) {
      if (&other != chosen.lines && &other != chosen.products) own.others.push_back(&other);
    }
    if (!has_other_fleet() && sheets.size() > 1)
      own.trucks = sheet_for(Role::fleet, sheets, options_.table);
    if (!has_other_fleet() && own.trucks == nullptr && !options_.default_fleet)
      own.trucks = take_part(parts, SheetPart::Kind::trucks);
    for (const SheetPart& part : parts) {
      if (!read_sheets_.contains(&part.sheet))
        remarks_.warnings.push_back(remark_on(part, RemarkCode::other_table));
    }
    const bool has_trucks =
        read_trucks(some.empty() ? std::nullopt : std::optional(some.front().size.unit), own,
                    own.trucks == nullptr);
    if (!has_trucks && pallets_.entries().empty() && options_.pallets.empty())
      faults_.add(errors::fleet_missing().at(in_file(chosen.lines->file)));
    for (const Sheet* other : own.others) {
      if (!read_sheets_.contains(other) && !other->rows.empty())
        remarks_.notes.push_back(other->remark(RemarkCode::sheet_not_read));
    }
  }

  /// The next that is of this kind and is not read yet, or null.
  const Sheet* take_part(const std::vector<SheetPart>& parts, SheetPart::Kind kind) {
    for (const SheetPart& part : parts) {
      if (part.kind == kind && read_sheets_.insert(&part.sheet).second) return &part.sheet;
    }
    return nullptr;
  }

  void add_further_tables(const std::vector<SheetPart>& parts, const TableOptions& options,
                          std::map<std::string, BoxLines>& shipments) {
    for (const SheetPart& part : parts) {
      if (part.kind != SheetPart::Kind::cargo) continue;
      read_sheets_.insert(&part.sheet);
      remarks_.warnings.push_back(remark_on(part, RemarkCode::further_table));
      const Table table(part.sheet, Role::boxes, options, remarks_, catalogue_ != nullptr);
      for (auto& [name, boxes] : read_lines(table, nullptr)) {
        BoxLines& all = shipments[name];
        std::ranges::move(boxes.lines, std::back_inserter(all.lines));
        std::ranges::move(boxes.warnings, std::back_inserter(all.warnings));
        all.faults.add(boxes.faults);
      }
    }
  }

  /// `own_products` is the catalogue in the same workbook, or null.
  std::map<std::string, BoxLines> read_lines(const Table& table, const Sheet* own_products) {
    const bool is_apart = catalogue_ != nullptr;
    note_headers(table.sheet(), Role::boxes);
    faults_.add(table.doubts());
    if (!is_apart && own_products == nullptr) {
      faults_.add(table.judge_unread_columns(nullptr, table.is_weighed(), remarks_));
      return read_boxes(table, nullptr, doubts_, remarks_);
    }
    const std::vector<Sheet> sheets =
        is_apart ? sheets_in(*catalogue_, Role::products, catalogue_options_, remarks_)
                 : std::vector<Sheet>{};
    const Sheet& sheet =
        is_apart ? nearest_sheet(Role::products, sheets, catalogue_options_) : *own_products;
    const TableOptions options =
        with_pallet_column(sheet, Role::products, catalogue_options_, pallets_.entries());
    const Table products(sheet, Role::products, options, remarks_);
    note_headers(sheet, Role::products);
    const Catalogue catalogue(products, table, remarks_);
    const bool has_weights = table.is_weighed() || products.is_weighed();
    faults_.add(products.doubts());
    faults_.add(table.judge_unread_columns(&catalogue.column_of_lines(), has_weights, remarks_));
    faults_.add(
        products.judge_unread_columns(&catalogue.column_of_products(), has_weights, remarks_));
    return read_boxes(table, &catalogue, doubts_, remarks_);
  }

  Source source_in(const SourceFile& file, const TableOptions& options) {
    const std::vector<Sheet>& sheets =
        fleet_files_.emplace_back(sheets_in(file, Role::fleet, options, remarks_));
    Source source{&nearest_sheet(Role::fleet, sheets, options), {}, options};
    for (const Sheet& sheet : sheets) source.others.push_back(&sheet);
    if (sheets.size() == 1 || !options.fleet_sheet.empty()) return source;
    const Columns nearest = headers_in(*source.trucks, source).columns;
    if (nearest.has_sizes() || (nearest.has(Field::name) && !is_rate_card(nearest))) return source;
    // Beside a rate card, a sheet of names needs no prices to be the trucks'.
    for (const Sheet& sheet : sheets) {
      const Columns columns = headers_in(sheet, source).columns;
      if (!sheet.is_hidden && columns.has(Field::name) && !is_rate_card(columns) &&
          !find_headers(sheet, Role::boxes, options).columns.has_counts() && columns.has_sizes())
        source.trucks = &sheet;
    }
    return source;
  }

  [[nodiscard]] HeaderMatch headers_in(const Sheet& sheet, const Source& source) const {
    return find_rate_headers(sheet, fleet_, places_, source.is_a_rate_card, source.options);
  }

  void add_to_fleet(const Sheet& sheet, HeaderMatch match, const Source& source,
                    Fleet::Unknown unknown, const std::string& carrier = "") {
    note_headers(match.headers);
    read_sheets_.insert(&sheet);
    fleet_.read(Table(sheet, Role::fleet, std::move(match), source.options, remarks_), unknown,
                carrier);
  }

  /// False if it has none, or only a rate card.
  bool read_sheet_of_trucks(const Source& source) {
    if (source.trucks == nullptr) return false;
    HeaderMatch match = headers_in(*source.trucks, source);
    if (is_rate_card(match.columns)) return false;
    add_to_fleet(*source.trucks, std::move(match), source, Fleet::Unknown::preset);
    return true;
  }

  /// False if it has none. With `names_presets`, its types need not be the fleet's.
  bool read_cards(const Source& source, bool names_presets) {
    std::vector<std::pair<const Sheet*, HeaderMatch>> cards;
    for (const Sheet* sheet : source.others) {
      if (read_sheets_.contains(sheet) || sheet->rows.empty() || sheet->is_hidden ||
          (sheet != source.trucks && !source.is_a_rate_card && is_named_as_side_sheet(*sheet)))
        continue;
      if (HeaderMatch match = headers_in(*sheet, source); is_rate_card(match.columns))
        cards.emplace_back(sheet, std::move(match));
    }
    // Each carrier may have a sheet of its own.
    for (auto& [sheet, match] : cards)
      add_to_fleet(*sheet, std::move(match), source,
                   names_presets ? Fleet::Unknown::preset : Fleet::Unknown::skipped,
                   cards.size() > 1 ? sheet->name : "");
    // If it prices none of the fleet, each truck would cost 1.
    if (!cards.empty() && !fleet_.has_rates() && !fleet_.has_prices() && faults_.empty())
      faults_.add(errors::not_a_rate_card().at(cards.front().first->place()));
    return !cards.empty();
  }

  void read_rate_card(const SourceFile& file, const TableOptions& options) {
    Source card = source_in(file, options);
    card.is_a_rate_card = true;
    if (!read_cards(card, fleet_.empty()))
      faults_.add(errors::not_a_rate_card().at(in_file(file.name)));
  }

  void read_truck_flags(std::optional<Unit> boxes_unit) {
    for (const std::string& text : options_.trucks) {
      try {
        if (!fleet_.add(parse_truck_flag(text, options_.table, boxes_unit, remarks_)))
          throw ValueError(errors::truck_name_taken());
      } catch (const ValueError& error) {
        faults_.add(error.at(at_flag("truck", text)));
      }
    }
  }

  /// The types, and then the first rate card of --rates, the fleet's file and the order's own.
  /// False if nothing gives any types.
  bool read_trucks(std::optional<Unit> boxes_unit, const Source& own, bool may_take_default) {
    Source file;
    if (options_.fleet) file = source_in(*options_.fleet, options_.table);
    const bool takes_default = !has_other_fleet() && may_take_default;
    if (takes_default && options_.default_fleet)
      file = source_in(options_.default_fleet->file, options_.default_fleet->options);
    // A matrix is known by the types in its headers, so a file that may be one waits for the flags.
    const bool may_be_a_card =
        file.trucks != nullptr &&
        !find_headers(*file.trucks, Role::fleet, file.options).columns.has_sizes();
    if (may_be_a_card) read_truck_flags(boxes_unit);
    const bool has_list = read_sheet_of_trucks(file) || read_sheet_of_trucks(own);
    if (!may_be_a_card) read_truck_flags(boxes_unit);
    if (options_.rates) {
      TableOptions options = options_.table;
      options.fleet_sheet.clear();
      read_rate_card(*options_.rates, options);
    } else if (takes_default && options_.default_rates) {
      if (!has_list) read_cards(file, true);
      if (!read_cards(own, fleet_.empty()))
        read_rate_card(options_.default_rates->file, options_.default_rates->options);
    } else if (!read_cards(file, !has_list)) {
      read_cards(own, fleet_.empty());
    }
    fleet_.finish();
    for (const std::string& text : options_.trucks) {
      if (!boost::contains(text, "cost") && fleet_.has_prices() && !fleet_.has_rates())
        remarks_.warnings.push_back({RemarkCode::truck_without_cost, {{"truck", text}}});
    }
    return has_other_fleet() || has_list || !fleet_.empty() || options_.rates;
  }

  void note_headers(const Sheet& sheet, Role role) {
    note_headers(find_headers(sheet, role, options_.table).headers);
  }

  void note_headers(const Row& row) {
    for (const Cell& cell : row.cells)
      headers_.insert({folded(cell.text), folded(before_brackets(cell.text))});
    for (std::size_t i = 0; i < std::min<std::size_t>(row.width, 16'384); ++i)
      headers_.insert(column_letters(i));
  }

  void require_chosen_columns() {
    for (const ColumnChoice& choice : options_.table.columns) {
      if (!choice.is_optional && !headers_.contains(folded(choice.header)) &&
          !headers_.contains(choice.header))
        faults_.add(errors::unknown_header(choice.header).at(at_flag("column")));
    }
  }

  void require_no_faults() const {
    InputProblems all;
    for (const auto& doubt : std::views::reverse(doubts_)) {
      auto [first, more] = doubt.second;
      if (more > 0) first.details.emplace_back("more_cells", more);
      all.add(std::move(first));
    }
    all.add(faults_);
    all.require_none();
  }

  std::vector<Order> orders_of(const Table& table, std::map<std::string, BoxLines>& shipments) {
    std::vector<Order> orders;
    const bool has_lanes = table.column(Field::shipment) != nullptr;
    std::set<std::string_view> lanes = fleet_.lanes();
    std::map<std::string, std::string_view> spellings;
    for (const std::string_view lane : lanes) spellings.try_emplace(folded(lane), lane);
    const auto lane_of = [&](const std::string& name) -> std::string_view {
      // A fleet with the prices of one lane is plainly for a table that names none.
      if (!has_lanes) return lanes.size() == 1 ? *lanes.begin() : "";
      const auto spelling = spellings.find(folded(name));
      return lanes.contains(name) || spelling == spellings.end() ? std::string_view(name)
                                                                 : spelling->second;
    };
    std::map<std::string, std::string_view> seen;
    const auto typed = options_.keeps_lines ? std::make_shared<const TypedLines>(table) : nullptr;
    for (auto& [name, boxes] : shipments) {
      const Carriers carriers{fleet_.for_shipment(std::string(lane_of(name))), pallets_.entries(),
                              fleet_.empty(), fleet_.has_rates(), fleet_.has_calendar_days()};
      Order& order = orders.emplace_back(
          make_order(name, std::move(boxes), table, carriers, options_.rules, remarks_));
      order.typed_lines = typed;
      if (order.shipment) pallets_.palletise(*order.shipment);
      if (const auto [first, is_new] = seen.try_emplace(folded(name), name); !is_new) {
        remarks_.warnings.push_back(table.sheet().remark(
            RemarkCode::similar_shipment_names, {{"first", first->second}, {"second", name}}));
      }
    }
    std::set<std::string_view> used{""};
    for (const auto& [name, boxes] : shipments) used.insert(lane_of(name));
    std::erase_if(lanes, [&](std::string_view lane) { return used.contains(lane); });
    if (!lanes.empty()) {
      remarks_.warnings.push_back(
          {RemarkCode::unused_fleet_rows, {{"count", lanes.size()}, {"example", *lanes.begin()}}});
    }
    return orders;
  }

  const ReadOptions& options_;
  Remarks& remarks_;
  PalletTypes pallets_;
  /// Null unless the products are in a file of their own.
  const SourceFile* catalogue_ = nullptr;
  TableOptions catalogue_options_;
  Doubts doubts_;
  InputProblems faults_;
  Fleet fleet_{doubts_, faults_, remarks_};
  std::list<std::vector<Sheet>> fleet_files_;
  std::set<const Sheet*> read_sheets_;
  /// Those that the order names.
  ByPlace<bool> places_;
  /// All that --column may name.
  std::set<std::string> headers_;
};

/// A name in `apart` that is no box's anywhere in the file is likely misspelt.
void warn_of_unused_categories(const std::vector<Order>& orders, Remarks& remarks) {
  std::map<std::string, std::string_view> unused;
  for (const Order& order : orders) {
    if (!order.shipment) continue;
    for (const auto& [one, other] : order.shipment->rules.apart)
      unused.insert({{one, one}, {other, other}});
  }
  std::set<std::string> known;
  for (const Order& order : orders) {
    if (!order.shipment || unused.empty()) continue;
    for (const Box& box : order.shipment->boxes) {
      unused.erase(box.category);
      // Another shipment of a table may spell it otherwise, or have it as a product.
      if (orders.size() > 1)
        known.insert(
            {folded(box.category), folded(RowId::in(box.id).code), folded(box.description)});
    }
  }
  std::erase_if(unused, [&](const auto& it) { return known.contains(folded(it.first)); });
  if (!unused.empty())
    remarks.warnings.push_back(
        {RemarkCode::category_unused, {{"categories", few_names(std::views::values(unused))}}});
}

std::vector<Order> orders_in(SourceFile file, Format format, const ReadOptions& options,
                             Remarks& remarks) {
  const std::size_t earlier_warnings = remarks.warnings.size();
  if (options.products && format != Format::table && !options.is_catalogue_optional)
    throw InputError(errors::products_without_lines(file.name).at(at_flag("products")));
  OrderReader reader(options, remarks);
  std::vector<Order> orders;
  if (format == Format::benchmark) {
    orders = reader.from_benchmark(file);
  } else {
    orders = format == Format::json ? reader.from_json(std::move(file))
                                    : reader.from_table(std::move(file));
  }
  warn_of_unused_categories(orders, remarks);
  give_out_warnings(std::span(remarks.warnings).subspan(earlier_warnings), orders);
  return orders;
}

}  // namespace

std::vector<Order> read_orders(SourceFile file, const ReadOptions& options, Remarks& remarks) {
  const Format format = format_of(file);
  return orders_in(std::move(file), format, options, remarks);
}

Shipment read_shipment(SourceFile file, const ReadOptions& options,
                       const std::optional<std::string>& name, Remarks& remarks) {
  const std::string source = file.name;
  const Format format = format_of(file);
  if (name && format == Format::json)
    throw InputError(errors::case_without_cases(source).at(at_flag("case")));
  std::vector<Order> orders = orders_in(std::move(file), format, options, remarks);
  const auto is_chosen = [&](const Order& it) {
    if (!name || format != Format::benchmark) return it.name == name.value_or(it.name);
    const ParsedDecimal number = parse_decimal(*name, 0);
    return number.fault == DecimalFault::none && decimal_text(number.ticks, 0) == it.name;
  };
  const auto order = std::ranges::find_if(orders, is_chosen);
  if (order == orders.end() || (!name && orders.size() > 1)) {
    if (format == Format::benchmark)
      throw InputError(
          errors::which_case(orders.front().name, orders.back().name).at(in_file(source)));
    // Rows that name no shipment are the likelier trouble.
    if (!name && orders.front().name.empty()) throw InputError(orders.front().faults);
    throw InputError(errors::which_shipment(orders.size() == 1 ? errors::one_shipment()
                                                               : errors::shipments(orders.size()),
                                            orders.back().name)
                         .at(in_file(source)));
  }
  std::optional<Shipment>& shipment = order->shipment;
  if (!shipment) throw InputError(order->faults);
  return std::move(*shipment);
}

void check_default_fleet(const ReadOptions& options, Remarks& remarks) {
  OrderReader(options, remarks).check_trucks_alone();
}

void check_catalogue(const SourceFile& file, const TableOptions& options, Remarks& remarks) {
  OrderReader({.table = options}, remarks).check_catalogue_alone(file);
}

bool is_table(SourceFile file) {
  return format_of(file) == Format::table;
}

}  // namespace estiva::io
