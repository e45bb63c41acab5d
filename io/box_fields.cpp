// The fields of a box.
#include "core/text.hpp"
#include "io/shipment_fields.hpp"
#include "io/suggestion.hpp"

#include <fmt/format.h>

#include "core/words/errors/json.hpp"

namespace estiva::io {
namespace {

struct VerticalSides {
  static std::array<bool, 3> read(const JsonValue& list) {
    std::array<bool, 3> vertical{};
    const std::vector<JsonValue> items = list.items();
    if (items.empty()) list.refuse(errors::sides_empty());
    for (const JsonValue& item : items) {
      const auto* side = std::ranges::find(kSideNames, item.text());
      if (side == kSideNames.end())
        item.refuse(errors::not_a_side(item.text(), suggestion_for(item.text(), kSideNames)));
      vertical.at(static_cast<std::size_t>(side - kSideNames.begin())) = true;
    }
    return vertical;
  }
  static std::string write(const std::array<bool, 3>& vertical) {
    std::vector<std::string> sides;
    for (const std::size_t axis : kAxes) {
      if (vertical[axis]) sides.push_back(json_string(kSideNames[axis]));
    }
    return fmt::format("[{}]", fmt::join(sides, ", "));
  }
  static Schema schema() {
    return {"array", R"("items": {"enum": ["length", "width", "height"]}, "minItems": 1)"};
  }
};

/// True for a cylinder.
struct BoxShape {
  static bool read(const JsonValue& shape) {
    if (shape.text() != "box" && shape.text() != "cylinder")
      shape.refuse(errors::not_a_shape(shape.text()));
    return shape.text() == "cylinder";
  }
  static std::string write(bool is_cylinder) {
    return json_string(is_cylinder ? "cylinder" : "box");
  }
  static Schema schema() { return {"string", R"("enum": ["box", "cylinder", null])"}; }
};

/// add_allowed_trucks() reads the names, as it knows the fleet.
struct AllowedTrucks {
  static std::vector<std::string> read(const JsonValue& /*list*/) { return {}; }
  static std::string write(std::vector<std::string> names) {
    for (std::string& name : names) name = json_string(name);
    return fmt::format("[{}]", fmt::join(names, ", "));
  }
  static Schema schema() { return {"array", R"("items": {"type": "string"}, "minItems": 1)"}; }
};

void add_allowed_trucks(const JsonValue& list, Box& box, const Known& known) {
  for (const JsonValue& item : list.items())
    item.word([&](std::string_view name) { known.fleet->add_to(box.trucks, name); });
  if (box.trucks.empty()) list.refuse(errors::allowed_trucks_empty());
}

void check_group(const JsonValue& value, const Box& box, const Known& /*known*/) {
  if (box.group.empty()) value.refuse(errors::group_empty());
}

void check_dates(const JsonValue& /*value*/, const Box& box, const Known& /*known*/) {
  require_in_order(box.window);
}

void check_pallet(const JsonValue& /*value*/, const Box& box, const Known& known) {
  require_known_pallet(box.pallet, known.pallets);
}

Fields<Box> declare_box() {
  Fields<Box> fields;
  fields.add("id", &Box::id, kind::Name{}, "Unique.")
      .required()
      .column(
          {.field = Field::id,
           .label = {"Product code", "Código do produto"},
           .headers =
               "id|sku|product|produto|producto|item|code|codigo|cod|product code|item code|codigo "
               "produto|cod produto|codigo producto|item id|product id|box "
               "id|article|artigo|articulo|material|reference|referencia|ref|part number|product "
               "name|item name|name|nome|nombre|description|descricao|descripcion|descricao "
               "produto|mercadoria|mercancia|box|caixa|caja",
           .in_template = {"Produto",
                           {"The product or picking. It may stand on several rows.",
                            "O produto ou palete. Pode se repetir em várias linhas."},
                           {"Example A", "Example B", "Example C"}}});
  add_sides(fields, &Box::sides);
  fields.add("quantity", &Box::quantity, kind::Count{}, "Copies.")
      .always_written()
      .column({.field = Field::quantity,
               .type = ValueType::count,
               .label = {"Number of boxes", "Número de caixas"},
               .headers = "quantity|quantidade|cantidad|qty|qtd|qtde|qtdade|quant|cant|qte|qt|"
                          "quantidade caixas|qtd caixas|qtde caixas|cantidad cajas|number boxes|no "
                          "boxes|boxes|caixas|cajas|cartons|cases|pieces|pcs|pecas|piezas|count|"
                          "copies|units|unidades|volumes|bultos|packages|pallets|paletes|palets",
               .in_template = {"Quantidade", {"1 if empty.", "1 se vazia."}, {"8", "40", "6"}}});
  fields.add("stop", &Box::stop, kind::Count{1, limits::kStop}, "Its place in the delivery order.")
      .always_written()
      .column({.field = Field::stop,
               .label = {"Stop", "Parada"},
               .headers = "stop|parada|stop number|stop no|stop order|delivery order|delivery "
                          "sequence|delivery stop|ordem entrega|orden entrega|sequencia "
                          "entrega|secuencia entrega|seq entrega|ordem parada|ordem descarga|orden "
                          "descarga|paragem|drop|drop number|entrega|sequence|sequencia|secuencia",
               .in_template = {"Parada",
                               {"1 is delivered first, and so loaded last.",
                                "A parada 1 é entregue primeiro e carregada por último."},
                               {"1", "1", "2"}}});
  fields.add("client", &Box::client, kind::Text{})
      .column({.field = Field::client,
               .label = {"Client", "Cliente"},
               .headers = "client|cliente|customer|customer name|client name|nome cliente|nombre "
                          "cliente|consignee|destinatario|razao social",
               .likely = "razon social|parceiro|tercero|nomcli|shipto name|ship to name|name ship "
                         "to party|delivery name|ship to|ship to party|sold to|deliver "
                         "to|buyer|receiver|recipient|store|loja|tienda|nome "
                         "fantasia|comprador|recebedor|consignatario|customer code|cod "
                         "cliente|codigo cliente|contact|partner|nome contato|contato|nombre "
                         "sn|account|customer account|sucursal|filial",
               .in_template = {"Cliente",
                               {"A label for people.", "Apenas para identificação."},
                               {"Norte", "Norte", "Sul"}}});
  fields.add("weight", &Box::weight, kind::BoxWeight{}, "Of one copy, in kg.")
      .column({.field = Field::weight,
               .type = ValueType::weight,
               .label = {"Weight of one box", "Peso de uma caixa"},
               .headers = "weight|unit weight|weight unit|weight piece|piece weight|weight "
                          "each|weight box|box weight|weight item|peso unitario|peso unit|peso "
                          "un|peso unid|peso unidade|peso unidad|peso caixa|peso caja|peso "
                          "peca|peso pieza|peso bruto unitario|unit gross weight|gross weight|peso "
                          "bruto|peso|wt|mass|massa|masa|net weight|peso liquido|peso neto",
               .in_template = {
                   "Peso unitário", {"Of one box.", "De uma caixa."}, {"620", "7.5", "480"}}});
  fields.add("vertical", &Box::vertical, VerticalSides{}, "The sides that may point up.")
      .column(
          {.field = Field::vertical,
           .label = {"Sides that may point up", "Lados que podem ficar em pé"},
           .headers = "vertical|vertical sides|lados verticais|lados verticales",
           .in_template = {"Vertical",
                           {"The sides that may point up, as length|width|height. Height if empty.",
                            "Os lados que podem ficar na vertical, como "
                            "comprimento|largura|altura. Altura se vazio."}}});
  fields.add("turn", &Box::turn, kind::YesNo{}, "May turn on the floor.")
      .plain_column(
          {.field = Field::turn,
           .label = {"May turn", "Pode girar"},
           .headers = "turn|may turn|can turn|rotate|can rotate|rotatable|rotation|girar|gira|pode "
                      "girar|puede girar|giro|rotacao|rotar|rotacion",
           .likely = "can turn on floor|rotation allowed|allow rotation|permite girar|permite "
                     "rotacao|girable|rotable",
           .in_template = {"Pode girar",
                           {"no if it must not turn on the floor.",
                            "não, se a caixa não pode girar no piso."}}});
  fields.add("fragile", &Box::fragile, kind::YesNo{}, "Only fragile boxes may rest on it.")
      .plain_column({.field = Field::fragile,
                     .label = {"Fragile", "Frágil"},
                     .headers = "fragile|fragil|is fragile",
                     .likely = "fragilidade|fragilidad|breakable|delicate|quebravel|delicado|"
                               "produto fragil|carga fragil",
                     .in_template = {"Frágil",
                                     {"yes if only fragile boxes may rest on it.",
                                      "sim, se só caixas frágeis podem ficar em cima."},
                                     {"", "yes", ""}}});
  fields.add("stackable", &Box::stackable, kind::YesNo{}, "Boxes may rest on it.")
      .plain_column(
          {.field = Field::stackable,
           .label = {"Stackable", "Empilhável"},
           .headers = "stackable|empilhavel|apilable|can stack|stack|empilhar|empilha|pode "
                      "empilhar|apilar|remontable|remontavel",
           .likely =
               "remonte|remontar|permite remonte|aceita remonte|pode remontar|empilhamento|permite "
               "empilhar|permite empilhamento|aceita empilhamento|stacking|stacking allowed|double "
               "stack|double stackable|stackability|is stackable|can be stacked|ok to "
               "stack|stk|apilado|apilamiento|estibable|se puede apilar|se apila|permite "
               "apilar|empilh",
           .in_template = {"Empilhável",
                           {"no if nothing may rest on it.", "não, se nada pode ficar em cima."}}});
  fields.add("max_load", &Box::max_load, kind::Payload{}, "The most weight on top, in kg.")
      .plain_column(
          {.field = Field::max_load,
           .label = {"Most weight on top", "Peso máximo em cima"},
           .headers = "max load|maximum load|max top load|max load on top|max weight on top|load "
                      "bearing|carga maxima|carga max|carga maxima cima|peso maximo cima|peso "
                      "maximo encima|peso suportado|peso soportado",
           .likely = "top load|top load limit|max top weight|crush limit|stacking weight|max "
                     "stacking weight|max stack weight|stacking load|peso maximo empilhamento|peso "
                     "max empilhamento|carga suportada|carga admisible|carga maxima encima|peso "
                     "max encima|peso max cima",
           .in_template = {"Carga máxima",
                           {"The most weight on top of one box.", "O maior peso sobre uma caixa."},
                           {"700", "", ""}}});
  fields
      .add("max_layers", &Box::max_layers, kind::Count{},
           "The most boxes in a pile that starts at this one, itself included.")
      .plain_column(
          {.field = Field::max_layers,
           .label = {"Most boxes high", "Empilhamento máximo"},
           .headers = "max layers|maximum layers|max tiers|stack limit|stacking limit|empilhamento "
                      "maximo|empilhamento max|max camadas|maximo camadas|apilamiento maximo|max "
                      "capas|maximo capas",
           .likely = "max stack|max stacking|stack max|max stack height|max stack qty|stack "
                     "height|max pile|max high|stack factor|stacking factor|emp max|empilh max|max "
                     "empilhamento|limite empilhamento|remonte maximo|remonte max|max "
                     "remonte|niveis empilhamento|max niveis|max niveles|niveles maximos|niveles "
                     "apilado|estiba maxima|estiba max|apilado maximo|apilado max|apilamiento "
                     "max|max apilado|max apilamiento|max alturas|alturas maximas",
           .in_template = {
               "Empilhamento máximo",
               {"The most boxes in a pile that starts with this one, itself included.",
                "O maior número de caixas em uma pilha que começa nesta, contando com ela."}}});
  fields.add("floor_only", &Box::floor_only, kind::YesNo{}, "It stands on the floor.")
      .plain_column(
          {.field = Field::floor_only,
           .label = {"On the floor only", "Somente no piso"},
           .headers = "floor only|bottom only|on floor only|floor load only|somente piso|somente "
                      "no piso|so no piso|apenas piso|apenas no piso|somente no chao|so no "
                      "chao|solo piso|solo suelo|solo en suelo|solo en piso",
           .likely = "floor|on floor|bottom load|bottom load only|floor load|must be on floor|no "
                     "piso|no chao|somente assoalho|a piso|al suelo",
           .in_template = {
               "Somente no piso",
               {"yes if it must stand on the floor.", "sim, se a caixa deve ficar no piso."}}});
  fields.add("group", &Box::group, kind::Name{}, "A group travels in one truck, or is left.")
      .checked(check_group)
      .plain_column({.field = Field::group,
                     .label = {"Group in one truck", "Grupo no mesmo caminhão"},
                     .headers = "group|grupo|keep together",
                     .in_template = {"Grupo",
                                     {"Boxes of one group travel in one truck.",
                                      "Caixas do mesmo grupo viajam no mesmo caminhão."}}})
      .of_the_line();
  fields.add("trucks", &Box::trucks, AllowedTrucks{}, "The types that may carry it.")
      .checked(add_allowed_trucks)
      .column({.field = Field::trucks,
               .label = {"Trucks allowed", "Veículos permitidos"},
               .headers = "trucks|allowed trucks|truck types|vehicles|caminhoes|veiculos|caminhoes "
                          "permitidos|veiculos permitidos|camiones|vehiculos|camiones "
                          "permitidos|vehiculos permitidos",
               .in_template = {"Veículos permitidos",
                               {"Names from the fleet, with | between them. All if empty.",
                                "Nomes da frota, separados por |. Todos se vazio."}}});
  const auto ready = [](auto& box) -> auto& { return box.window.ready; };
  fields.add("ready", ready, kind::Date{}, "The first day on which it may leave.")
      .column(
          {.field = Field::ready,
           .type = ValueType::date,
           .label = {"Ready on", "Pronto em"},
           .headers =
               "ready|ready date|ready on|ready from|available from|disponivel "
               "em|earliest|earliest "
               "date|pronto|pronta|data pronto|disponivel a partir|data disponivel|data "
               "liberacao|liberacao|liberado|listo|fecha listo|disponible desde|fecha disponible",
           .in_template = {
               "Data de liberação",
               {"The first day on which it may leave.", "O primeiro dia em que pode sair."}}});
  const auto due = [](auto& box) -> auto& { return box.window.due; };
  fields.add("due", due, kind::Date{}, "The last.")
      .checked(check_dates)
      .column({.field = Field::due,
               .type = ValueType::date,
               .label = {"Must leave by", "Sair até"},
               .headers = "due|ship by|ship by date|latest ship date|leave by|depart by|dispatch "
                          "by|data limite|sair ate|embarcar ate|data limite embarque|salir antes",
               .in_template = {
                   "Data limite",
                   {"The last day on which it may leave.", "O último dia em que pode sair."}}});
  fields.add("description", &Box::description, kind::Text{})
      .column(
          {.field = Field::description,
           .label = {"Description", "Descrição"},
           .likely =
               "description|descricao|descripcion|display name|desc|descr|product description|item "
               "description|material description|goods description|description goods|descricao "
               "produto|descricao item|descricao material|desc produto|desc item|descripcion "
               "producto|descripcion articulo|product name|item name|nome produto|nombre "
               "producto|denominacao|denominacion|designacao|texto breve|texto breve "
               "material|product|produto|producto|goods|commodity|mercadoria|mercancia|articulo|"
               "artigo|article|name|nome|nombre|item|material|concepto",
           .in_template = {
               "Descrição",
               {"A label for the paperwork.", "Aparece no romaneio e nas folhas de carga."}}});
  fields.add("order", &Box::order, kind::Text{}, "The client's order, as a label.")
      .column({.field = Field::order,
               .label = {"Order number", "Número do pedido"},
               .likely =
                   "order|order no|order number|order nr|order id|order ref|order reference|sales "
                   "order|sales order no|so|so no|so number|customer order|po|po no|po number|p "
                   "o|purchase order|customer po|pedido|no pedido|n pedido|nr pedido|nro "
                   "pedido|num pedido|numero pedido|cod pedido|pedido venda|pedido cliente|pedido "
                   "no|ordem venda|ov|orden|orden compra|orden venta|no orden|oc|delivery "
                   "no|delivery number|delivery note|no entrega|albaran|remito|invoice|invoice "
                   "no|nota fiscal|nf|nfe|nf e|factura|documento|sales document|source "
                   "document|document number|no documento|num ped|folio|delivery|nota",
               .in_template = {
                   "Pedido",
                   {"The client's order. --whole-orders keeps each in one truck.",
                    "O pedido do cliente. --whole-orders mantém cada um em um só caminhão."}}});
  fields
      .add("shape", &Box::is_cylinder, BoxShape{},
           "A cylinder is an upright drum. It is planned as its bounding box.")
      .column(
          {.field = Field::shape,
           .label = {"Shape", "Formato"},
           .likely = "shape|forma|formato",
           .in_template = {"Formato",
                           {"cylinder for an upright drum.", "cilindro, para um tambor em pé."}}});
  fields
      .add("optional", &Box::is_optional, kind::YesNo{},
           "It goes only if it adds no freight and keeps no other box out.")
      .plain_column({.field = Field::optional,
                     .label = {"Goes only if there is room", "Só vai se sobrar espaço"},
                     .headers = "optional|is optional|opcional",
                     .likely = "filler|top up|if room|if space|complemento|complementar|se "
                               "couber|carga complementar|relleno|si cabe",
                     .in_template = {"Opcional",
                                     {"yes if it goes only where room is free.",
                                      "sim, se a caixa só vai onde sobrar espaço."}}})
      .of_the_line();
  fields
      .add("pallet", &Box::pallet, kind::Text{},
           "The name of the pallet type that it must travel on.")
      .checked(check_pallet)
      .plain_column(
          {.field = Field::pallet,
           .label = {"Pallet type", "Tipo de palete"},
           .in_template = {
               "Tipo de palete",
               {"The pallet to build it on: euro, industrial, pbr or gma. Loose if empty.",
                "O palete em que será montada: euro, industrial, pbr ou gma. Solta se vazio."}}});
  fields
      .add("boxes_per_layer", &Box::boxes_per_layer, kind::Count{},
           "How many the warehouse lays in a layer of its pallet.")
      .column({.field = Field::boxes_per_layer,
               .type = ValueType::figure,
               .label = {"Boxes in a layer", "Caixas por camada"},
               .likely = "lastro|ti|tie|cama|mosaico"});
  fields
      .add("layers_per_pallet", &Box::layers_per_pallet, kind::Count{},
           "How many layers its full pallet has.")
      .column({.field = Field::layers_per_pallet,
               .type = ValueType::figure,
               .label = {"Layers on a pallet", "Camadas por palete"},
               .likely = "camadas|camada|hi|layers|tiers|capas|camas|pisos|niveles|alturas"});
  fields.add("temperature", &Box::temperature, kind::temperatures(),
             "One setting must suit the truck and every box aboard that has a range.");
  fields.add("category", &Box::category, kind::Text{}, "For the rule apart.")
      .plain_column({.field = Field::category,
                     .label = {"Category", "Categoria"},
                     .likely = "category|categoria|product category|item category|categoria "
                               "produto|categoria producto|cargo category|categoria carga",
                     .in_template = {"Categoria",
                                     {"Such as food, for keeping goods apart.",
                                      "Como alimentos, para separar produtos."}}});
  fields
      .add("priority", &Box::priority, kind::Count{1, limits::kStop},
           "Where the fleet is too small, 1 goes before 2, and a box with none goes last.")
      .column({.field = Field::priority,
               .label = {"Priority", "Prioridade"},
               .likely = "priority|prioridade|prioridad|prio|order priority|shipping "
                         "priority|delivery priority|prioridade pedido|prioridade "
                         "entrega|prioridade embarque|urgency|urgencia|urgent|urgente",
               .in_template = {"Prioridade",
                               {"With too few trucks, 1 goes before 2, and an empty one last.",
                                "Se faltar caminhão, 1 vai antes de 2, e a vazia por último."}}});

  // Messages list max_layers and floor_only after the dates.
  const auto place = [&](std::string_view name) { return std::ranges::find(fields.names, name); };
  std::rotate(place("max_layers"), place("group"), place("description"));
  return fields;
}

}  // namespace

const Fields<Box>& box_fields() {
  static const Fields<Box> declared = declare_box();
  return declared;
}

}  // namespace estiva::io
