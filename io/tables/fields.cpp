#include "io/tables/fields.hpp"

#include "io/shipment_fields.hpp"

namespace estiva::io {
namespace {

constexpr FieldSpec field_of(Field field, std::string_view name, ValueType type,
                             InBothLanguages label, std::string_view headers = "",
                             std::string_view likely = "", TemplateColumn in_template = {}) {
  return {field, name, type, label, headers, likely, in_template, field >= Field::name};
}

/// The columns that are not simply one field of a box or a truck. Those are declared with it.
constexpr auto kOtherColumns = std::to_array<FieldSpec>({
    field_of(Field::length, "length", ValueType::length, {"Length", "Comprimento"},
             "length|comprimento|largo|longitud|len|comp|compr|long|c"),
    field_of(Field::width, "width", ValueType::length, {"Width", "Largura"},
             "width|largura|ancho|anchura|breadth|larg|wid|an|w"),
    field_of(Field::height, "height", ValueType::length, {"Height", "Altura"},
             "height|altura|alto|alt|hgt|ht|al|h"),
    field_of(Field::sizes, "dimensions", ValueType::length, {"All three sizes", "As três medidas"},
             "dimensions|dimensoes|dimensiones|medidas|dimension|dimensao|dims|dim|size|sizes|"
             "tamanho|tamano|medida|measurements"),
    field_of(Field::unit, "unit", ValueType::text, {"Unit of the sizes", "Unidade das medidas"},
             "unit|size unit|uom|unidade medida|unidad medida|unidade|unidad"),
    field_of(Field::shipment, "shipment", ValueType::text, {"Shipment", "Remessa"},
             "shipment|shipment id|shipment "
             "name|embarque|remessa|envio|expedicao|expedicion|lane|route|rota|ruta"),
    field_of(Field::line_weight, "total_weight", ValueType::weight,
             {"Weight of the whole row", "Peso da linha inteira"},
             "total weight|weight total|peso total|total peso|line weight|weight line|peso "
             "linha|peso linea|total gross weight|peso bruto total|peso total bruto|total wt"),
    field_of(Field::unstackable, "not_stackable", ValueType::yes_no,
             {"Not stackable", "Não empilhável"},
             "not stackable|non stackable|unstackable|not stack|no stack|nao empilhavel|nao "
             "empilhar|no apilable|no apilar",
             "top load only|top only|dont stack|don t stack|nothing on top|dns|no estibar"),
    field_of(Field::trip, "trip", ValueType::text, {"Today's trip", "Viagem atual"},
             "trip|trip id|trip number|trip no|viagem|viaje|no viagem|no viaje"),
    field_of(Field::trip_truck, "trip_truck", ValueType::text, {"Today's truck", "Caminhão atual"},
             "trip truck|trip vehicle|caminhao viagem|veiculo viagem|camion viaje|vehiculo "
             "viaje|truck|vehicle|caminhao|veiculo|camion|vehiculo"),
    field_of(Field::trip_cost, "trip_cost", ValueType::money,
             {"Paid for today's trip", "Frete pago pela viagem"},
             "trip cost|trip freight|trip price|freight paid|paid freight|frete pago|frete "
             "viagem|valor frete viagem|valor frete pago|custo viagem|flete pagado|flete "
             "viaje|costo viaje|coste viaje"),
    field_of(Field::cartons, "cartons", ValueType::count,
             {"Number of cartons", "Número de caixas de papelão"}),
    field_of(Field::pallets, "pallets", ValueType::count,
             {"Number of pallets", "Número de paletes"}),
    field_of(Field::units, "units", ValueType::count,
             {"Units inside the boxes", "Unidades dentro das caixas"}),
    field_of(Field::sale_unit, "sale_unit", ValueType::text,
             {"What the quantity counts", "O que a quantidade conta"}, "",
             "sale unit|sales unit|order unit|qty unit|unit|uom|order uom|sales uom|qty uom|unit "
             "measure|um|udm|umv|u medida|un|und|unid|ud|un medida|unid "
             "medida|unidade|unidad|unidade medida|unidad medida|unidade venda|unid venda|un "
             "venda|unidad venta|unidade comercial|emb|embalagem|tipo "
             "embalagem|embalaje|empaque|envase|presentacion|tipo bulto|tipo "
             "volume|especie|packing|packaging|package type|pack type|pkg type|handling unit"),
    field_of(Field::package_number, "package_number", ValueType::text,
             {"Package number", "Número do volume"}, "",
             "lpn|sscc|license plate|pallet id|pallet no|pallet number|pallet|plt no|palete|no "
             "palete|n palete|palet|no palet|tarima|no tarima|hu|carton no|carton nos|carton "
             "number|ctn no|ctn nos|c no|case no|crate no|crate|package no|pkg no|box no|no "
             "caixa|no caja|no bulto|no volume|reel|reel no"),
    field_of(Field::units_per_box, "units_per_box", ValueType::figure,
             {"Units in a box", "Unidades por caixa"}, "",
             "case pack|casepack|casecnt|case cnt|pack size|pack qty|pack|case size|case "
             "qty|carton pack|master pack|pack factor|upc case|fator|fator conversao|fator "
             "caixa|factor|factor conversion|factor empaque|multiplo|qtd embalagem|qtde "
             "embalagem|qtd emb|qtde emb|unidades embalagem|uxc|uxb"),
    field_of(Field::boxes_per_pallet, "boxes_per_pallet", ValueType::figure,
             {"Boxes on a pallet", "Caixas por palete"}, "",
             "paletizacao|norma paletizacao|norma palete|palletization|paletizacion|pallet "
             "factor|fator palete|cxp"),
    field_of(Field::volume, "volume", ValueType::figure, {"Volume", "Cubagem"}, "",
             "volume|vol|volumen|cube|total volume|volume total"),
    field_of(Field::piece_weight, "piece_weight", ValueType::weight,
             {"Weight of one unit", "Peso de uma unidade"}),
    field_of(Field::pallet_weight, "pallet_weight", ValueType::weight,
             {"Weight of a loaded pallet", "Peso do palete montado"}),
    field_of(Field::weight_unit, "weight_unit", ValueType::text,
             {"Unit of the weight", "Unidade do peso"}),
    field_of(Field::diameter, "diameter", ValueType::length, {"Diameter", "Diâmetro"}, "",
             "diameter|diametro|diam|dia|o|od|outer diameter|diametro externo|diametro "
             "exterior|drum diameter|diametro tambor"),
    field_of(Field::base, "base", ValueType::length, {"Length and width", "Comprimento e largura"}),
    field_of(Field::load_order, "load_order", ValueType::text,
             {"Loading sequence", "Ordem de carregamento"}),
    field_of(Field::city, "city", ValueType::text, {"Destination", "Destino"}, "",
             "city|cidade|cidade "
             "uf|ciudad|destination|destino|town|municipio|localidad|localidade|poblacion|ship to "
             "city|delivery city|destination city|cidade entrega|cidade destino|municipio "
             "entrega|ciudad entrega|ciudad destino|local entrega|lugar entrega|delivery "
             "point|delivery location|ponto entrega|punto entrega|praca|comuna|delivery "
             "address|endereco entrega|direccion entrega",
             {"Cidade",
              {"Where it goes, for a price by destination.",
               "Para onde vai, para o preço por destino."}}),
    field_of(Field::upright, "upright", ValueType::yes_no, {"This side up", "Este lado para cima"},
             "",
             "upright|tsu|this side up|this way up|this end up|side up|not tip|este lado para "
             "cima|lado para cima|manter pe|este lado arriba|este lado hacia arriba|no voltear"),
    field_of(Field::tiltable, "tiltable", ValueType::yes_no, {"May be tipped", "Pode tombar"}, "",
             "tiltable|tippable|can tip|can lay down|deitar|pode deitar|volteable"),
    field_of(Field::chilled, "chilled", ValueType::text,
             {"Must be kept cold", "Precisa de refrigeração"}, "",
             "chilled|refrigerated|reefer|cold chain|keep cold|temp control|temperature "
             "control|temperature controlled|temp zone|temp "
             "class|storage|refrigerado|resfriado|climatizado|frio|cadeia "
             "frio|conservacao|armazenagem|requiere frio|cadena frio|conservacion"),
    field_of(Field::handling, "handling", ValueType::text,
             {"Notes on handling", "Notas de manuseio"}, "",
             "handling|special handling|handling instructions|handling notes|instructions|special "
             "instructions|manuseio|instrucoes|cuidados|restricoes|restricao|manejo|manipulacion|"
             "instrucciones|notes|note|remarks|remark|comments|comment|obs|observacao|observacoes|"
             "observaciones|notas|comentarios"),
    field_of(
        Field::front_x, "front_x", ValueType::length,
        {"Front axle's place", "Posição do eixo dianteiro"},
        "front x|axles front x|axle front x|front axle x|front axle position|eixo dianteiro "
        "x|posicao eixo dianteiro|eje delantero x|posicion eje delantero",
        "",
        {"Posição do eixo dianteiro",
         {"The front axle or kingpin, from the front wall; below zero if ahead of it. Give both "
          "axles, or neither.",
          "O eixo dianteiro ou pino-rei, a partir da parede frontal; negativo se à frente dela. "
          "Preencha os dois eixos, ou nenhum."}}),
    field_of(Field::front_max, "front_max", ValueType::weight,
             {"Front axle's limit", "Limite do eixo dianteiro"},
             "front max|axles front max|axle front max|front axle max|front axle limit|eixo "
             "dianteiro max|limite eixo dianteiro|eje delantero max|limite eje delantero",
             "",
             {"Limite do eixo dianteiro",
              {"The most cargo weight on it.", "O maior peso de carga sobre ele."}}),
    field_of(Field::rear_x, "rear_x", ValueType::length,
             {"Rear axle's place", "Posição do eixo traseiro"},
             "rear x|axles rear x|axle rear x|rear axle x|rear axle position|eixo traseiro "
             "x|posicao eixo traseiro|eje trasero x|posicion eje trasero",
             "",
             {"Posição do eixo traseiro",
              {"The middle of the rear axles.", "O centro dos eixos traseiros."}}),
    field_of(Field::rear_max, "rear_max", ValueType::weight,
             {"Rear axle's limit", "Limite do eixo traseiro"},
             "rear max|axles rear max|axle rear max|rear axle max|rear axle limit|eixo traseiro "
             "max|limite eixo traseiro|eje trasero max|limite eje trasero",
             "",
             {"Limite do eixo traseiro",
              {"The most cargo weight on them.", "O maior peso de carga sobre eles."}}),
    field_of(
        Field::door_width, "door_width", ValueType::length, {"Door width", "Largura da porta"},
        "door width|door opening width|largura porta|porta largura|ancho puerta|anchura puerta", "",
        {"Largura da porta",
         {"If the door is narrower than the hold.", "Se a porta for mais estreita que o baú."}}),
    field_of(
        Field::door_height, "door_height", ValueType::length, {"Door height", "Altura da porta"},
        "door height|door opening height|altura porta|porta altura|alto puerta|altura puerta", "",
        {"Altura da porta",
         {"If the door is lower than the hold.", "Se a porta for mais baixa que o baú."}}),
    field_of(
        Field::refrigerated, "refrigerated", ValueType::yes_no, {"Refrigerated", "Refrigerado"}, "",
        "refrigerated|reefer|chilled|cooled|refrigerado|refrigerada|refrigeracao|frigorifico|frio|"
        "refrigeracion"),
    field_of(Field::clearance_side, "clearance_side", ValueType::length,
             {"Clearance at the sides", "Folga lateral"},
             "clearance side|side clearance|clearance sides|lateral clearance|folga lateral|folga "
             "laterais|folga largura|holgura lateral|holgura laterales|holgura ancho",
             "",
             {"Folga lateral",
              {"What is kept free of the width, on both sides together.",
               "O que fica livre da largura, somados os dois lados."}}),
    field_of(
        Field::clearance_top, "clearance_top", ValueType::length,
        {"Clearance on top", "Folga superior"},
        "clearance top|top clearance|clearance on top|roof clearance|clearance roof|ceiling "
        "clearance|folga superior|folga teto|folga no teto|folga altura|holgura superior|holgura "
        "techo|holgura alto",
        "",
        {"Folga superior", {"What is kept free under the roof.", "O que fica livre sob o teto."}}),
    field_of(
        Field::clearance_rear, "clearance_rear", ValueType::length,
        {"Clearance at the rear", "Folga traseira"},
        "clearance rear|rear clearance|folga traseira|folga comprimento|holgura trasera|holgura "
        "posterior|holgura largo",
        "",
        {"Folga traseira", {"What is kept free by the door.", "O que fica livre junto à porta."}}),
    field_of(Field::temperature, "temperature", ValueType::text, {"Temperature", "Temperatura"}, "",
             "temperature|temperatura",
             {"Temperatura",
              {"In °C, as 14 to 18: what goods need, or what a truck can be set to.",
               "Em °C, como 14 a 18: o que o produto exige, ou o que o caminhão mantém."}}),
    field_of(Field::min_temperature, "min_temperature", ValueType::text,
             {"Lowest temperature", "Temperatura mínima"}),
    field_of(Field::max_temperature, "max_temperature", ValueType::text,
             {"Highest temperature", "Temperatura máxima"}),
    field_of(Field::state, "state", ValueType::text, {"State of the destination", "UF do destino"},
             "", "uf|uf destino|state|ship to state|estado"),
    field_of(Field::transit_days, "transit_days", ValueType::text,
             {"Days in transit", "Dias de trânsito"}, "", "transit days|dias transito",
             {"Dias de trânsito", {"From leaving to delivery.", "Da saída até a entrega."}}),
    field_of(
        Field::incompatible, "incompatible_with", ValueType::text,
        {"Must not travel with", "Não pode viajar com"}, "",
        "incompatible with|incompativel com|incompatible con|must not travel with|not travel "
        "with|cannot travel with|not ship with|not load with|not mix with|not with|keep apart "
        "from|keep away from|apart from|segregate from|separate from|nao pode viajar com|nao "
        "viajar com|nao viaja com|nao transportar com|nao carregar com|nao misturar com|nao pode "
        "ir com|separar|no transportar con|no mezclar con|no cargar con|no puede viajar "
        "con|incompatible|incompativel|incompatibility|incompatibilities|incompatibilidade|"
        "incompatibilidades|incompatibilidad",
        {"Incompatível com",
         {"Categories or products that share no truck with it, with | between them.",
          "Categorias ou produtos que não vão no mesmo caminhão, separados por |."}}),
    field_of(
        Field::delivery_date, "delivery_date", ValueType::date, {"Must arrive by", "Entregar até"},
        "due date|due by|deadline|latest|latest date|prazo|prazo entrega|fecha limite|plazo|plazo "
        "entrega|delivery date|data entrega|fecha entrega|deliver by|entregar ate",
        "",
        {"Data de entrega",
         {"The last day on which it may arrive. The days in transit are taken off it.",
          "O último dia em que pode chegar. Os dias de trânsito são descontados."}}),
    field_of(Field::front_limit, "front_limit", ValueType::weight,
             {"Front axle's gross limit", "Peso bruto do eixo dianteiro"},
             "front limit|peso bruto eixo dianteiro", "",
             {"Peso bruto do eixo dianteiro",
              {"In the place of front_max: the most that it may weigh, truck and cargo together.",
               "No lugar do limite de carga: o maior peso sobre ele, somados caminhão e carga."}}),
    field_of(Field::front_empty, "front_empty", ValueType::weight,
             {"Front axle when empty", "Tara do eixo dianteiro"}, "front empty|tara eixo dianteiro",
             "",
             {"Tara do eixo dianteiro",
              {"What it weighs with no cargo.", "O peso sobre ele sem carga."}}),
    field_of(
        Field::rear_limit, "rear_limit", ValueType::weight,
        {"Rear axle's gross limit", "Peso bruto do eixo traseiro"},
        "rear limit|peso bruto eixo traseiro", "",
        {"Peso bruto do eixo traseiro",
         {"The same for the rear axles together.", "O mesmo, para os eixos traseiros juntos."}}),
    field_of(Field::rear_empty, "rear_empty", ValueType::weight,
             {"Rear axle when empty", "Tara do eixo traseiro"}, "rear empty|tara eixo traseiro", "",
             {"Tara do eixo traseiro",
              {"What they weigh with no cargo.", "O peso sobre eles sem carga."}}),
    field_of(Field::wheelbase, "wheelbase", ValueType::length, {"Wheelbase", "Entre-eixos"}),
    field_of(
        Field::destination, "destination", ValueType::text, {"Destination", "Destino"}, "",
        "destination|destino|destination city|cidade destino|ciudad destino|city|cidade|cidade "
        "uf|ciudad|town|municipio|localidad|localidade|poblacion|praca|to|para|destinations|"
        "destinos",
        {"Destino",
         {"For a price by place: repeat the type's name on a row for each.",
          "Para preço por destino: repita o nome do tipo em uma linha para cada um."}}),
    field_of(Field::deck, "deck", ValueType::length, {"Deck height", "Altura do estrado"}),
    field_of(Field::tare, "tare", ValueType::weight, {"Weight when empty", "Peso vazio"}),
    field_of(Field::double_stack, "double_stack", ValueType::yes_no,
             {"Bears other pallets", "Recebe outros paletes"}),
    field_of(Field::overhang, "overhang", ValueType::length, {"Overhang", "Sobra lateral"}),
});

template <class Part>
void add_columns(const Fields<Part>& fields, std::vector<FieldSpec>& specs) {
  for (const Declared<Part>& it : fields.all) {
    if (it.table) specs.emplace_back(*it.table).is_of_fleet = std::same_as<Part, TruckType>;
  }
}

}  // namespace

std::span<const FieldSpec> field_specs() {
  static const auto all = [] {
    std::vector<FieldSpec> specs(kOtherColumns.begin(), kOtherColumns.end());
    add_columns(box_fields(), specs);
    add_columns(truck_fields(), specs);
    std::ranges::stable_sort(specs, {}, &FieldSpec::field);
    for (std::size_t i = 0; i < specs.size(); ++i) specs[i].field = static_cast<Field>(i);
    return specs;
  }();
  return all;
}

const FieldSpec& spec_of(Field field) {
  return field_specs()[static_cast<std::size_t>(field)];
}

std::string_view name_of(Role role) {
  constexpr auto kNames = std::to_array<std::string_view>({"boxes", "fleet", "products"});
  return kNames.at(static_cast<std::size_t>(role));
}

bool has_field(Role role, Field field) {
  return field < Field::id || spec_of(field).is_of_fleet == (role == Role::fleet);
}

}  // namespace estiva::io
