#include "io/tables/sheet_choice.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/tables/catalogue.hpp"
#include "io/tables/rate_sheets.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

std::optional<Role> role_by_name(const Sheet& sheet) {
  for (const std::string& word : header_words(sheet.name)) {
    if (is_one_of(word, "fleet|frota|flota|trucks|vehicles|caminhoes|veiculos|camiones|vehiculos"))
      return Role::fleet;
    if (is_one_of(word, "boxes|caixas|cajas|order|orders|pedido|pedidos")) return Role::boxes;
  }
  return std::nullopt;
}

bool is_named_as_catalogue(const Sheet& sheet) {
  return !role_by_name(sheet) &&
         has_any(header_words(sheet.name),
                 "products|product|catalogue|catalog|master|skus|items|articles|materials|produtos|"
                 "cadastro|catalogo|materiais|productos|articulos|maestro");
}

std::string names_of(const std::vector<const Sheet*>& sheets) {
  return list_text(sheets, ", ", [](const Sheet* it) { return in_quotes(it->name); });
}

/// By Role.
constexpr auto kFlags = std::to_array<std::string_view>({"sheet", "fleet-sheet", "products-sheet"});

std::array<const std::string*, 3> names_in(const TableOptions& options) {
  return {&options.sheet, &options.fleet_sheet, &options.products_sheet};
}

/// Null if the options name none for the role.
const Sheet* named_sheet(Role role, const std::vector<Sheet>& sheets, const TableOptions& options) {
  const std::string& wanted = *names_in(options).at(static_cast<std::size_t>(role));
  if (wanted.empty()) return nullptr;
  std::vector<const Sheet*> all;
  for (const Sheet& sheet : sheets) {
    if (folded(sheet.name) == folded(wanted)) return &sheet;
    all.push_back(&sheet);
  }
  throw InputError(errors::unknown_sheet(sheets.front().file, wanted, names_of(all))
                       .at(at_flag(kFlags.at(static_cast<std::size_t>(role)))));
}

bool is_named_in(const TableOptions& options, const Sheet& sheet) {
  return std::ranges::any_of(names_in(options), [&](const std::string* name) {
    return !name->empty() && folded(*name) == folded(sheet.name);
  });
}

const Sheet* only_one(const std::vector<const Sheet*>& suited, Role role) {
  if (suited.size() <= 1) return suited.empty() ? nullptr : suited.front();
  const std::array nouns{errors::the_boxes(), errors::the_fleet(), errors::the_products()};
  const auto index = static_cast<std::size_t>(role);
  const std::string flag(kFlags.at(index));
  throw InputError(
      errors::which_sheet(names_of(suited), nouns.at(index), OptionChoice{flag, "", "--" + flag})
          .at(in_file(suited.front()->file)));
}

/// A sheet that may hold order lines or products.
struct Outline {
  const Sheet* sheet;
  Columns columns;
  std::vector<const Row*> rows;
  bool has_counts = false;

  Outline(const Sheet& it, const TableOptions& options) : sheet(&it) {
    HeaderMatch match = find_headers(it, Role::boxes, options);
    columns = std::move(match.columns);
    for (std::size_t i = match.row + 1; i < it.rows.size(); ++i) rows.push_back(&it.rows[i]);
    has_counts = std::ranges::any_of(kCountFields, [&](Field field) {
      return columns.has(field) && std::ranges::any_of(rows, [&](const Row* row) {
               return numeral_in(row->at(columns.read.at(field).index).text).has_value();
             });
    });
  }

  /// The share of its lines whose codes the other has.
  [[nodiscard]] double share_found_in(const Outline& products) const {
    const std::optional<CodeColumns> codes =
        code_columns({rows, &columns}, {products.rows, &products.columns});
    return codes ? codes->share_found : 0;
  }
};

class OrderSheetChoice {
 public:
  OrderSheetChoice(const std::vector<Sheet>& sheets, const TableOptions& options) {
    for (const Sheet& sheet : sheets) {
      if (is_named_in(options, sheet) || role_of(sheet, options) == Role::fleet) continue;
      Outline outline(sheet, options);
      const bool awaits_lines = outline.columns.has_counts() || role_by_name(sheet) == Role::boxes;
      if (awaits_lines && !outline.has_counts && !sheet.is_hidden &&
          !is_named_as_side_sheet(sheet) &&
          (outline.rows.empty() || (outline.columns.has_counts() && !outline.columns.has_sizes())))
        empty_ = &sheet;
      if (outline.columns.has_sizes()) {
        sized_.push_back(std::move(outline));
      } else if (outline.has_counts && !sheet.is_hidden) {
        unsized_.push_back(std::move(outline));
      }
    }
  }

  /// Null if no sheet has quantities.
  [[nodiscard]] const Sheet* lines(bool has_catalogue) const {
    std::vector<const Sheet*> complete;
    for (const Outline& it : sized_) {
      if (it.has_counts && !it.sheet->is_hidden && !is_a_catalogue(it))
        complete.push_back(it.sheet);
    }
    const bool is_settled = !has_catalogue && std::ranges::any_of(complete, [](const Sheet* it) {
      return !is_named_as_catalogue(*it);
    });
    for (const Outline& it : unsized_) {
      if (is_settled || is_named_as_side_sheet(*it.sheet)) continue;
      const bool has_codes =
          it.columns.has(Field::id) || std::ranges::any_of(sized_, [&](const Outline& other) {
            return it.share_found_in(other) > 0;
          });
      if (has_catalogue || (has_codes && !sized_.empty())) complete.push_back(it.sheet);
    }
    return only_one(complete, Role::boxes);
  }

  /// A catalogue does not become the order because the order's own sheet is empty.
  void require_lines(const Sheet* chosen) const {
    for (const Outline& it : sized_) {
      const bool lists_products = chosen == nullptr
                                      ? !it.has_counts && !it.rows.empty()
                                      : it.sheet == chosen && is_named_as_catalogue(*chosen);
      if (empty_ != nullptr && lists_products)
        throw InputError(errors::no_order_lines(it.sheet->name).at(empty_->place()));
    }
  }

  [[nodiscard]] const Sheet* products_for(const Outline& lines) const {
    std::vector<const Sheet*> best;
    // Lines with sizes of their own take a catalogue only if it plainly is theirs.
    double best_share = lines.columns.has_sizes() ? 0.5 : 0;
    for (const Outline& it : sized_) {
      if (it.sheet == lines.sheet ||
          (lines.columns.has_sizes() && (it.has_counts || it.sheet->is_hidden)))
        continue;
      const double share = lines.share_found_in(it);
      if (share > best_share) best.clear();
      if (share >= best_share) best.push_back(it.sheet);
      best_share = std::max(best_share, share);
    }
    return only_one(best, Role::products);
  }

  void warn_of_others(const OrderSheets& chosen, Remarks& remarks) const {
    for (const Outline& it : unsized_) {
      const bool has_its_own = std::ranges::any_of(
          sized_, [&](const Outline& own) { return own.sheet == chosen.lines && own.has_counts; });
      if (it.sheet != chosen.lines && !(has_its_own && is_named_as_side_sheet(*it.sheet)))
        remarks.warnings.push_back(
            chosen.lines->remark(RemarkCode::sheet_with_quantities, {{"other", it.sheet->name}}));
    }
  }

  /// Sheets with sizes and no quantities, which are neither of those chosen.
  [[nodiscard]] std::vector<const Sheet*> rivals_of(const OrderSheets& chosen) const {
    std::vector<const Sheet*> rivals{chosen.lines};
    for (const Outline& it : sized_) {
      if (it.sheet != chosen.lines && it.sheet != chosen.products && !it.sheet->is_hidden &&
          !is_named_as_catalogue(*it.sheet))
        rivals.push_back(it.sheet);
    }
    return rivals;
  }

 private:
  /// A sheet of products may have a column of stock, which looks like a quantity.
  [[nodiscard]] bool is_a_catalogue(const Outline& sized) const {
    return std::ranges::any_of(unsized_, [&](const Outline& lines) {
      const bool has_clients = lines.columns.has(Field::client, Field::order, Field::stop);
      const bool is_an_order = role_by_name(*lines.sheet) == Role::boxes ||
                               (has_clients && is_named_as_catalogue(*sized.sheet) &&
                                !is_named_as_side_sheet(*lines.sheet));
      return is_an_order && !role_by_name(*sized.sheet) && lines.share_found_in(sized) > 0;
    });
  }

  std::vector<Outline> sized_;
  /// Those with quantities and no sizes.
  std::vector<Outline> unsized_;
  /// One that is made for order lines, and has none.
  const Sheet* empty_ = nullptr;
};

}  // namespace

std::optional<Role> role_of(const Sheet& sheet, const TableOptions& options) {
  const Columns boxes = find_headers(sheet, Role::boxes, options).columns;
  const Columns fleet = find_headers(sheet, Role::fleet, options).columns;
  const std::optional<Role> named = role_by_name(sheet);
  // A fleet may give only the names of presets.
  if (!boxes.has_sizes())
    return named == Role::fleet && fleet.has(Field::name) && !is_named_as_rates(sheet) &&
                   !is_rate_card(fleet)
               ? named
               : std::nullopt;
  if (named) return named;
  const bool has_a_box_field = boxes.is_sure_of(Field::stop) || boxes.is_sure_of(Field::client) ||
                               boxes.is_sure_of(Field::weight) ||
                               boxes.is_sure_of(Field::line_weight);
  const bool has_a_truck_field =
      fleet.has(Field::cost, Field::payload) || boxes.has(Field::trip_truck);
  // Goods may have a price or a most load too, but they are counted, and have no truck's name.
  const bool lists_goods =
      boxes.has_counts() && !boxes.has(Field::trip_truck) &&
      (!fleet.has(Field::name) || boxes.has(Field::stackable, Field::cartons) ||
       (!fleet.has(Field::payload) && boxes.has(Field::weight, Field::line_weight)));
  return has_a_truck_field && !lists_goods && !has_a_box_field &&
                 fleet.count_sure() >= boxes.count_sure() && !is_named_as_catalogue(sheet)
             ? Role::fleet
             : Role::boxes;
}

bool is_named_as_side_sheet(const Sheet& sheet) {
  return has_any(header_words(sheet.name),
                 "stock|estoque|inventory|inventario|existencias|backorder|backorders|summary|"
                 "resumo|resumen|totals|totais|invoice|invoices|faturamento|facturacion|contents|"
                 "conteudo|contenido|history|historico|backordered|back|cancelled|returns|not|nao");
}

const Sheet* sheet_for(Role role, const std::vector<Sheet>& sheets, const TableOptions& options) {
  if (const Sheet* sheet = named_sheet(role, sheets, options)) return sheet;
  std::vector<const Sheet*> suited;
  for (const Sheet& sheet : sheets) {
    // The same workbook may be given for both the boxes and the fleet, or for the products.
    if (!is_named_in(options, sheet) && !sheet.is_hidden &&
        role_of(sheet, options) == (role == Role::fleet ? role : Role::boxes))
      suited.push_back(&sheet);
  }
  return only_one(suited, role);
}

const Sheet& nearest_sheet(Role role, const std::vector<Sheet>& sheets,
                           const TableOptions& options) {
  if (sheets.front().is_delimited) return sheets.front();
  if (const Sheet* sheet = sheet_for(role, sheets, options)) return *sheet;
  return *std::ranges::max_element(sheets, {}, [&](const Sheet& it) {
    const Columns columns = find_headers(it, role, options).columns;
    // A sheet that has sizes but did not suit this role must be the table of another role.
    return columns.has_sizes() && role != Role::products ? 0 : columns.score() + 1;
  });
}

OrderSheets order_sheets(const std::vector<Sheet>& sheets, const TableOptions& options,
                         bool has_other_catalogue, Remarks& remarks) {
  if (sheets.front().is_delimited) return {&sheets.front()};
  OrderSheets chosen{named_sheet(Role::boxes, sheets, options),
                     has_other_catalogue ? nullptr : named_sheet(Role::products, sheets, options)};
  if (sheets.size() == 1) return {&sheets.front()};
  const bool is_named = chosen.lines != nullptr;
  const bool has_catalogue = has_other_catalogue || chosen.products != nullptr;
  const OrderSheetChoice choice(sheets, options);
  if (!is_named) chosen.lines = choice.lines(has_catalogue);
  if (!is_named) choice.require_lines(chosen.lines);
  if (chosen.lines == nullptr) chosen.lines = &nearest_sheet(Role::boxes, sheets, options);
  const Outline lines(*chosen.lines, options);
  if (!has_catalogue && lines.has_counts && !(is_named && lines.columns.has_sizes()))
    chosen.products = choice.products_for(lines);
  if (is_named) return chosen;
  // A list of single boxes needs no quantities, so it may be an order too.
  if (lines.columns.has_sizes()) only_one(choice.rivals_of(chosen), Role::boxes);
  choice.warn_of_others(chosen, remarks);
  return chosen;
}

}  // namespace estiva::io
