#include "io/tables/trade_headers.hpp"

#include <algorithm>
#include <unordered_set>

#include "core/text.hpp"
#include "io/tables/listed_headers.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {
namespace {

using List = std::string_view;

constexpr List kSmallWords =
    "de|do|da|dos|das|del|of|the|em|en|in|on|du|na|a|to|be|el|la|operations|lines";
constexpr List kPer = "per|por|x|p";
constexpr List kQuantity =
    "quantity|quantities|quantidade|cantidad|qty|qtty|qnty|qtd|qtde|qtdade|qde|quant|cant|ctd|"
    "ctdad|qtos|qtas|quantos|quantas|cuantos|cuantas|qte|qt|demand|demanda|count";
constexpr List kNumber = "number|no|nos|n|nr|nro|num|numero|nombre";
constexpr List kTotal =
    "total|totals|totais|totales|tot|ttl|line|linha|linea|sum|ext|extended|position";
constexpr List kOrdered =
    "order|ordered|ord|pedido|pedida|pedidas|pedidos|requested|solicitada|solicitado|solicitadas|"
    "vendida|sold";
constexpr List kNotOrdered =
    "stock|estoque|existencia|existencias|inventory|hand|available|disponivel|disponible|min|"
    "minimum|minima|minimo|moq|max|maximum|maxima|maximo|backorder|backordered|cancelled|canceled|"
    "cancelada|returned|devolvida|price|preco|precio|valor|value|cost|custo|uom|inner|days|dias";

// Each kind of package has its words for several, and those for one, which may head an id.
constexpr List kCartons =
    "boxes|cartons|ctns|ctn|cases|cs|caixas|cx|cxs|cajas|cj|cjs|volumes|vols|bultos|btos|packages|"
    "pkgs|pkg|colli|collis|colis|parcels|fardos|crates|bags|sacks|sacos|sacas|bales|bundles|drums|"
    "tambores|bidones|rolls|rolos|rollos|cartones|kartons|amarrados|feixes|atados|coils|bobinas|"
    "reels|hus|envases|baldes|pails|totes|ibcs|engradados|huacales";
constexpr List kCarton =
    "box|carton|case|caixa|caja|volume|vol|bulto|package|parcel|fardo|crate|bag|saco|drum|tambor|"
    "master|outer|packaging|embalagem|emb|envase|bundle|amarrado";
constexpr List kPallets = "pallets|paletes|palets|palletes|plts|plt|pal|pals|skids|tarimas|estibas";
constexpr List kPallet = "pallet|palete|palet|skid|tarima|lpn";
constexpr List kPieces =
    "pieces|pcs|pc|pecas|pcas|piezas|pzs|pzas|pz|eaches|pairs|pares|prs|bottles|garrafas|botellas|"
    "sets|stk";
constexpr List kPiece = "piece|peca|pieza|pza|pair|par";
constexpr List kUnits = "units|unidades|unids|unds|uds|un|und|unid|ud";
constexpr List kEach = "unit|unidade|unidad|unitario|unitaria|unitary|each|ea|item|u|cada|one";
constexpr List kLayers =
    "layer|layers|tier|tiers|camada|camadas|capa|capas|cama|camas|lastro|piso|pisos";

constexpr List kWeight = "weight|weights|wt|wgt|wght|peso|pesos|mass|massa|masa|gw|nw|pb";
constexpr List kGross = "gross|grs|bruto|brutos|brut|brt|bru|br|gw|pb";
constexpr List kNet = "net|nett|nt|liquido|liq|neto|netos|nw";

constexpr List kOtherWeights =
    "max|maximo|maxima|maximum|min|limit|limite|capacity|capacidade|capacidad|tare|tara|cubado|"
    "cubico|volumetric|volumetrico|volume|chargeable|billable|taxado|tasable|dim|dimensional|top|"
    "bearing|suportado|soportado|stack|stacking|truck|vehicle|veiculo|axle|eixo|uom|um|measure|"
    "medida|class|classe|category|paper|basis|drained|drenado|price|preco|precio|valor|rate|frete|"
    "cost|custo|stock|estoque";
constexpr List kSequence =
    "seq|sequence|sequencia|secuencia|sec|order|ordem|orden|ord|position|posicao|posicion|pos";
constexpr List kStop = "stop|stops|parada|paragem|drop|visit|visita";
constexpr List kDelivery =
    "delivery|deliv|dlv|entrega|entr|unload|unloading|discharge|offload|descarga|descarregamento|"
    "descargue|reparto|route|rota|ruta|roteiro|roteirizacao|off";
constexpr List kLoading = "load|loading|stuffing|carga|carregamento|carreg|cargue|embarque";
constexpr List kSides =
    "length|width|height|depth|comprimento|largura|altura|largo|ancho|alto|compr|comp|larg|alt";
constexpr List kOtherParts =
    "per|por|max|stack|ped|cod|prod|cli|cliente|nome|customer|name|kg|cm|mm|lb|lbs|top|dim|len|wid";

bool is_a_trade_word(std::string_view word) {
  static const std::string all = list_text(
      std::array{kQuantity, kNumber,   kTotal, kOrdered,  kStages,  kCartons, kCarton,    kPallets,
                 kPallet,   kPieces,   kPiece, kUnits,    kEach,    kLayers,  kWeight,    kGross,
                 kNet,      kSequence, kStop,  kDelivery, kLoading, kSides,   kOtherParts},
      "|");
  static const std::vector<List> words = split(all, "|");
  static const std::unordered_set<List> known(words.begin(), words.end());
  return known.contains(word);
}

bool starts_any(const Words& words, List stems) {
  return has_stem(list_text(words, " "), stems);
}

bool all_among(const Words& words, const auto&... lists) {
  return std::ranges::all_of(
      words, [&](auto& it) { return (is_one_of(it, kSmallWords) || ... || is_one_of(it, lists)); });
}

bool names_units(const Words& words) {
  return has_any(words, kPieces, kPiece, kUnits, kEach);
}

/// "Pcs/ctn", "Caixas por palete" or "Un cx": so many of the first in one of the last.
std::optional<Field> factor_of(const Words& words, bool says_per) {
  if (words.size() < 2) return std::nullopt;
  const Words last{words.back()};
  const Words rest(words.begin(), words.end() - 1);
  const bool has_a_count = says_per && has_any(rest, kQuantity);
  if (has_any(last, kPallets, kPallet) && has_any(rest, kLayers)) return Field::layers_per_pallet;
  if (has_any(last, kLayers) && (has_any(rest, kCartons, kCarton) || has_a_count))
    return Field::boxes_per_layer;
  if (has_any(last, kPallets, kPallet) && !names_units(rest) &&
      (has_any(rest, kCartons, kCarton) || has_a_count))
    return Field::boxes_per_pallet;
  const bool is_in_a_box = has_any(last, kCartons, kCarton) || is_one_of(last[0], "pack|paquete");
  if (is_in_a_box && (names_units(rest) || has_any(rest, "items|itens") || has_a_count))
    return Field::units_per_box;
  return std::nullopt;
}

/// "Top load rating", "Max. stack weight" or "Peso suportado": what a box bears.
bool names_a_top_load(const Words& words) {
  const bool is_a_load = has_any(words, kWeight, "load|loads|carga|kg|lb|lbs");
  const bool is_borne =
      has_any(words, "top|above|bearing|cima|encima|superior|stack|stacking|stackable") ||
      starts_any(words, "crush|superimpos|support|suport|soport|compress|empilh|apila");
  const bool is_a_strength = has_any(words, "load|bearing|stacking|crush|compression") &&
                             has_any(words, "strength|capacity|rating");
  return ((is_a_load && is_borne) || is_a_strength) &&
         !has_any(words, "only|m2|cm2|psi|n|kn|dan|total|truck|container|pallet|factor|class");
}

/// Its cells must then bear it out.
std::optional<Field> handling_field(const Words& words) {
  if (names_a_weight(words) ||
      has_any(words, "id|code|codigo|group|grupo|class|priority|position|cost|price"))
    return std::nullopt;
  const bool denies = has_any(words, "no|not|non|nao|sem|sin|dont|proibido|prohibido") &&
                      !has_any(words, "yes|sim|si");
  const bool stacks = starts_any(words, "stack|overstow|empilh|remont|apila|estibab|arrum");
  if ((stacks || has_any(words, kLayers) || has_any(words, "niveles|niveis|alturas|high")) &&
      starts_any(words, "max|limit"))
    return has_any(words, kPallets, kPallet) && !stacks ? std::nullopt
                                                        : std::optional(Field::max_layers);
  if (stacks) return denies ? Field::unstackable : Field::stackable;
  if (starts_any(words, "fragil") && !denies) return Field::fragile;
  if (starts_any(words, "tilt|tomba|volca|tumba")) return denies ? Field::upright : Field::tiltable;
  if (has_any(words, "upright|vertical") && !denies) return Field::upright;
  if (starts_any(words, "refrig|chill|temperat|congel|frozen") && !denies) return Field::chilled;
  return std::nullopt;
}

Field count_field_of(const Words& words) {
  if (has_any(words, kPallets, kPallet)) return Field::pallets;
  if (has_any(words, kCartons, kCarton)) return Field::cartons;
  return names_units(words) ? Field::units : Field::quantity;
}

}  // namespace

std::string spaced(std::string_view header) {
  const auto is_small = [&](std::size_t at) { return header[at] >= 'a' && header[at] <= 'z'; };
  std::string text;
  for (std::size_t i = 0; i < header.size(); ++i) {
    // "UoM" and "LxW" stay whole, but not "IsFragile".
    const bool is_a_start =
        i > 1 && header[i] >= 'A' && header[i] <= 'Z' && is_small(i - 1) &&
        (is_small(i - 2) || (i + 1 < header.size() && is_small(i + 1) && header[i + 1] != 'x'));
    (text += is_a_start ? " " : "") += header[i];
  }
  return text;
}

Words header_words(std::string_view header) {
  const auto words_of = [](const std::string& text) {
    const std::string english = in_english(text);
    Words words;
    // A header in two languages says all twice.
    for (const std::string_view word : split(english, " ")) {
      if (english == text || word.size() == 1 || std::ranges::count(words, word) == 0)
        words.emplace_back(word);
    }
    return words;
  };
  const std::string plain = folded(spaced(header));
  std::string latin = plain;
  std::ranges::replace_if(latin, std::not_fn(is_ascii), ' ');
  Words own = words_of(latin);
  if (latin == plain) return own;
  const auto is_foreign = [](const std::string& word) { return !is_ascii(word[0]); };
  const auto says_little = [](auto& it) { return names_a_unit(it) || it == "x" || it[0] <= '9'; };
  Words all = words_of(plain);
  Words known = all;
  std::erase_if(known, is_foreign);
  if (own.empty() || (known != own && std::ranges::all_of(own, says_little))) return all;
  // A header in two scripts goes by its Latin part, but either may say what is weighed or counted.
  return names_a_weight(own) || names_a_quantity(own) ? known : own;
}

Words unglued(const Words& words) {
  Words all;
  for (const std::string& word : words) {
    const std::vector<std::string_view> pieces = pieces_of(word, is_a_trade_word);
    all.insert(all.end(), pieces.begin(), pieces.end());
  }
  return all;
}

std::optional<Claim> count_claim(const Words& words, const Column& column) {
  if (words.empty() || !column.unit.empty() || has_any(words, kNotOrdered) || names_a_weight(words))
    return std::nullopt;
  const bool says_per =
      has_any(words, kPer) || has_any(words, "na") || column.header.find('/') != std::string::npos;
  const bool is_known = all_among(words, kPer, kQuantity, kNumber, kTotal, kOrdered, kStages,
                                  kCartons, kCarton, kPallets, kPallet, kPieces, kPiece, kUnits,
                                  kEach, kLayers, "items|itens|pack|paquete");
  const auto rank = static_cast<int>(words.size());
  if (const std::optional<Field> factor = factor_of(words, says_per); factor && is_known)
    return Claim{*factor, rank};
  const bool says_quantity = has_any(words, kQuantity);
  if (has_any(words, kLayers) || has_any(words, "per|por")) return std::nullopt;
  constexpr int kWithOtherWords = 50;
  // "Nº bidones" counts packages of some kind.
  const bool counts_things = words.size() >= 2 && is_one_of(words[0], kNumber) &&
                             words.back().ends_with('s') &&
                             !has_any(words,
                                      "stops|paradas|lines|linhas|lineas|orders|pedidos|itens|"
                                      "items|skus|ops|pos|cas|os|sus|status");
  if (!is_known && counts_things) return Claim{Field::cartons, kWithOtherWords + rank};
  if (!is_known)
    return says_quantity ? std::optional(Claim{count_field_of(words), kWithOtherWords + rank})
                         : std::nullopt;
  const bool names_several = has_any(words, kCartons, kPallets, kPieces, kUnits);
  // "Ctn no." numbers the cartons, where "No. of ctns" counts them.
  const bool is_an_id = words.size() > 1 &&
                        (is_one_of(words.back(), kNumber) || is_one_of(words.back(), "to|a|de|of"));
  const bool is_a_stage_alone =
      words.size() == 1 &&
      is_one_of(words[0], "ordered|requested|shipped|solicitado|solicitada|pedida");
  const bool counts_items = is_one_of(words[0], kNumber) && has_any(words, "items|itens");
  if (!says_quantity && !is_a_stage_alone && !counts_items && (!names_several || is_an_id))
    return std::nullopt;
  return Claim{count_field_of(words), rank};
}

std::optional<Claim> weight_claim(const Words& words, Column& column) {
  const bool has_a_unit =
      weight_unit_named(column.unit) || has_any(words, "kg|kgs|kilos|quilos|lb|lbs");
  const bool is_qualified = has_any(words, kGross, kNet);
  const bool is_a_weight = has_any(words, kWeight) ||
                           (is_qualified && (has_a_unit || has_any(words, "p"))) ||
                           (has_a_unit && !length_unit_named(column.unit));
  const bool is_known =
      all_among(words, kWeight, kGross, kNet, kPer, kTotal, kQuantity, kOrdered, kCartons, kCarton,
                kPallets, kPallet, kPieces, kPiece, kUnits, kEach,
                "kg|kgs|kilos|quilos|lb|lbs|product|produto|producto",
                "actual|real|shipping|cargo|approx|aprox|balanca|bascula|1|2|3|4|5|6");
  const bool says_weight = has_any(words, kWeight) || is_qualified;
  if (names_a_top_load(words) || !is_a_weight ||
      (!is_known && (!says_weight || names_another_weight(words))))
    return std::nullopt;
  if (column.unit.empty() && has_any(words, "lb|lbs")) column.unit = "lb";
  column.is_net = has_any(words, kNet);
  column.package = package_named_in(words);
  constexpr int kNetRank = 40;
  constexpr int kWithOtherWords = 20;
  const int rank = (column.is_net ? kNetRank : 0) + (is_known ? 0 : kWithOtherWords) +
                   (has_any(words, kGross) ? 0 : 1);
  const bool is_of_the_row = has_any(words, kTotal, kQuantity);
  // "Total weight per carton" is of one, and "Total weight of cartons" of the row.
  const bool says_per = has_any(words, kPer) || column.header.find('/') != std::string::npos;
  if (is_of_the_row && (!says_per || column.package == Package::unstated)) {
    column.package = Package::unstated;
    return Claim{Field::line_weight, rank};
  }
  // The weight of an order may be that of several rows.
  if (has_any(words, kOrdered) && !has_any(words, "product|produto|producto|item"))
    return std::nullopt;
  // By Package.
  constexpr std::array kClaims{Claim{Field::weight, 4}, Claim{Field::weight, 2},
                               Claim{Field::piece_weight}, Claim{Field::weight},
                               Claim{Field::pallet_weight}};
  const Claim claim = kClaims.at(static_cast<std::size_t>(column.package));
  return Claim{claim.field, claim.rank + rank};
}

Package package_named_in(const Words& words) {
  if (has_any(words, kPallets, kPallet)) return Package::pallet;
  if (has_any(words, kCartons, kCarton)) return Package::carton;
  if (has_any(words, kPieces, kPiece)) return Package::piece;
  return names_units(words) ? Package::each : Package::unstated;
}

std::optional<Field> other_trade_field(const Words& words) {
  if ((has_any(words, "lpn|sscc") && has_any(words, "id|no|nbr|number|pallet|plt")) ||
      starts_a_range(words))
    return Field::package_number;
  if (const Words rest = without_package(words);
      !rest.empty() && is_one_of(rest[0], "base|footprint|planta") && rest.size() <= 4)
    return Field::base;
  if (has_any(words, "description|descricao|descripcion|contents|conteudo|contenido|what"))
    return Field::description;
  const bool is_a_sequence = has_any(words, kSequence);
  if (all_among(words, kSequence, kNumber, kLoading) && is_a_sequence && has_any(words, kLoading))
    return Field::load_order;
  if (all_among(words, kSequence, kNumber, kStop, kDelivery) &&
      (has_any(words, kStop) || (is_a_sequence && has_any(words, kDelivery)) ||
       has_any(words, "seq")))
    return Field::stop;
  if (has_any(words, "cbm|m3|cubagem|cubicaje|cubagen") &&
      !has_any(words, "peso|weight|kg|price|preco|precio|density|densidade"))
    return Field::volume;
  return names_a_top_load(words) ? Field::max_load : handling_field(words);
}

std::optional<Field> field_of_any_table(const Words& words, Role role) {
  if (has_any(words, "temp|temps|tmin|tmax|setpoint") || starts_any(words, "temperat")) {
    if (has_any(words, "min|minimum|minima|tmin|lowest|low|from")) return Field::min_temperature;
    if (has_any(words, "max|maximum|maxima|tmax|highest|high|ate|hasta"))
      return Field::max_temperature;
    if (!starts_any(words, "control|zone|class|sensitiv")) return Field::temperature;
  }
  // In an order, a lead time or a term in days may be the factory's or the payment's.
  const bool is_a_term =
      role == Role::fleet && has_any(words, "prazo|plazo|lead|leadtime|days|dias") &&
      !has_any(words, "payment|pagamento|pago|free|livres|demurrage|rate|cost|custo");
  const bool is_a_transit =
      has_any(words, "transit|transito") &&
      all_among(words,
                "transit|transito|time|tempo|tiempo|prazo|plazo|day|days|dia|dias|d|h|"
                "hours|horas|working|business|calendar|uteis|corridos|habiles|naturales");
  return is_a_term || is_a_transit ? std::optional(Field::transit_days) : std::nullopt;
}

bool starts_a_range(const Words& words) {
  return words.size() > 1 && is_one_of(words.back(), "from|start|first|of|de|desde|inicial") &&
         package_named_in(words) >= Package::carton &&
         without(without_package(words), kNumber).size() <= 1;
}

bool names_another_weight(const Words& words) {
  return has_any(words, kOtherWeights);
}

Words without_package(const Words& words) {
  Words rest = words;
  std::erase_if(rest, [](const std::string& word) {
    return package_named_in({word}) != Package::unstated || is_one_of(word, kSmallWords) ||
           is_one_of(word, kPer) || is_one_of(word, kSizeWords) ||
           is_one_of(word,
                     "product|produto|producto|article|articulo|packed|gross|shipping|ext|external|"
                     "externa|externo|overall|coil|roll|bobina|rolo|reel|cargo|outside|pack|"
                     "packing|export");
  });
  return rest;
}

bool names_a_packs_quantity(const Words& words) {
  return has_any(words, kQuantity) && has_any(words, kCarton, kPallet, "cx|ctn|cs|plt|pal");
}

bool names_a_quantity(const Words& words) {
  return has_any(words, kQuantity, kCartons, kPallets, kPieces, kUnits);
}

bool names_a_weight(const Words& words) {
  return has_any(words, kWeight, "kg|kgs|kilos|quilos|lb|lbs");
}

}  // namespace estiva::io
