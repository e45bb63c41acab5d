#include "io/tables/fields.hpp"

#include <array>

namespace estiva::io {
namespace {

// In the order of Field.
constexpr auto kSpecs = std::to_array<FieldSpec>({
    {Field::length, "length", ValueType::length,
     "length|comprimento|largo|longitud|len|comp|compr|long|c"},
    {Field::width, "width", ValueType::length, "width|largura|ancho|anchura|breadth|larg|wid|an|w"},
    {Field::height, "height", ValueType::length, "height|altura|alto|alt|hgt|ht|al|h"},
    {Field::sizes, "dimensions", ValueType::length,
     "dimensions|dimensoes|dimensiones|medidas|dimension|dimensao|dims|dim|size|sizes|tamanho|"
     "tamano|medida|measurements"},
    {Field::unit, "unit", ValueType::text,
     "unit|size unit|uom|unidade medida|unidad medida|unidade|unidad"},
    {Field::shipment, "shipment", ValueType::text,
     "shipment|shipment id|shipment "
     "name|embarque|remessa|envio|expedicao|expedicion|lane|route|rota|ruta"},
    {Field::id, "id", ValueType::text,
     "id|sku|product|produto|producto|item|code|codigo|cod|product code|item code|codigo "
     "produto|cod produto|"
     "codigo producto|item id|product id|box "
     "id|article|artigo|articulo|material|reference|referencia|ref|"
     "part number|product name|item name|name|nome|nombre|description|descricao|descripcion|"
     "descricao produto|mercadoria|mercancia|box|caixa|caja"},
    {Field::quantity, "quantity", ValueType::count,
     "quantity|quantidade|cantidad|qty|qtd|qtde|qtdade|quant|cant|qte|qt|quantidade caixas|qtd "
     "caixas|qtde caixas|"
     "cantidad cajas|number boxes|no "
     "boxes|boxes|caixas|cajas|cartons|cases|pieces|pcs|pecas|piezas|"
     "count|copies|units|unidades|volumes|bultos|packages|pallets|paletes|palets"},
    {Field::stop, "stop", ValueType::text,
     "stop|parada|stop number|stop no|stop order|delivery order|delivery sequence|delivery "
     "stop|ordem entrega|"
     "orden entrega|sequencia entrega|secuencia entrega|seq entrega|ordem parada|ordem "
     "descarga|orden descarga|"
     "paragem|drop|drop number|entrega|sequence|sequencia|secuencia"},
    {Field::client, "client", ValueType::text,
     "client|cliente|customer|customer name|client name|nome cliente|nombre "
     "cliente|consignee|destinatario|razao social"},
    {Field::weight, "weight", ValueType::weight,
     "weight|unit weight|weight unit|weight piece|piece weight|weight each|weight box|box "
     "weight|weight item|"
     "peso unitario|peso unit|peso un|peso unid|peso unidade|peso unidad|peso caixa|peso caja|peso "
     "peca|peso pieza|"
     "peso bruto unitario|unit gross weight|gross weight|peso bruto|peso|wt|mass|massa|masa|"
     "net weight|peso liquido|peso neto"},
    {Field::line_weight, "total_weight", ValueType::weight,
     "total weight|weight total|peso total|total peso|line weight|weight line|peso linha|peso "
     "linea|"
     "total gross weight|peso bruto total|peso total bruto|total wt"},
    {Field::vertical, "vertical", ValueType::text,
     "vertical|vertical sides|lados verticais|lados verticales"},
    {Field::turn, "turn", ValueType::yes_no,
     "turn|may turn|can turn|rotate|can rotate|rotatable|rotation|girar|gira|pode girar|puede "
     "girar|giro|rotacao|rotar|rotacion"},
    {Field::fragile, "fragile", ValueType::yes_no, "fragile|fragil|is fragile"},
    {Field::stackable, "stackable", ValueType::yes_no,
     "stackable|empilhavel|apilable|can stack|stack|empilhar|empilha|pode "
     "empilhar|apilar|remontable|remontavel"},
    {Field::unstackable, "not_stackable", ValueType::yes_no,
     "not stackable|non stackable|unstackable|not stack|no stack|nao empilhavel|nao empilhar|no "
     "apilable|no apilar"},
    {Field::max_load, "max_load", ValueType::weight,
     "max load|maximum load|max top load|max load on top|max weight on top|load bearing|carga "
     "maxima|carga max|"
     "carga maxima cima|peso maximo cima|peso maximo encima|peso suportado|peso soportado"},
    {Field::max_layers, "max_layers", ValueType::count,
     "max layers|maximum layers|max tiers|stack limit|stacking limit|empilhamento "
     "maximo|empilhamento max|max camadas|maximo camadas|apilamiento maximo|max capas|maximo "
     "capas"},
    {Field::floor_only, "floor_only", ValueType::yes_no,
     "floor only|bottom only|on floor only|floor load only|somente piso|somente no piso|so no "
     "piso|apenas piso|apenas no piso|somente no chao|so no chao|solo piso|solo suelo|solo en "
     "suelo|solo en piso"},
    {Field::group, "group", ValueType::text, "group|grupo|keep together"},
    {Field::trucks, "trucks", ValueType::text,
     "trucks|allowed trucks|truck types|vehicles|caminhoes|veiculos|caminhoes permitidos|veiculos "
     "permitidos|"
     "camiones|vehiculos|camiones permitidos|vehiculos permitidos"},
    {Field::ready, "ready", ValueType::date,
     "ready|ready date|ready on|ready from|available from|earliest|earliest "
     "date|pronto|pronta|data pronto|"
     "disponivel a partir|data disponivel|data liberacao|liberacao|liberado|listo|fecha listo|"
     "disponible desde|fecha disponible"},
    {Field::due, "due", ValueType::date,
     "due|due date|due by|deadline|ship by|latest|latest date|prazo|prazo entrega|data "
     "limite|fecha limite|"
     "plazo|plazo entrega|delivery date|data entrega|fecha entrega"},
    {Field::trip, "trip", ValueType::text,
     "trip|trip id|trip number|trip no|viagem|viaje|no viagem|no viaje"},
    {Field::trip_truck, "trip_truck", ValueType::text,
     "trip truck|trip vehicle|caminhao viagem|veiculo viagem|camion viaje|vehiculo "
     "viaje|truck|vehicle|"
     "caminhao|veiculo|camion|vehiculo"},
    {Field::name, "name", ValueType::text,
     "name|nome|nombre|truck|truck type|truck name|vehicle|vehicle type|caminhao|veiculo|tipo "
     "veiculo|"
     "tipo caminhao|camion|vehiculo|tipo vehiculo|tipo "
     "camion|type|tipo|model|modelo|container|id|description|descricao"},
    {Field::cost, "cost", ValueType::money,
     "cost|freight|frete|flete|custo|costo|coste|cost trip|freight cost|custo viagem|frete "
     "viagem|valor frete|"
     "costo viaje|price|preco|precio|rate|tarifa|valor"},
    {Field::available, "available", ValueType::count,
     "available|disponiveis|disponivel|disponibles|disponible|disponibilidade|quantity available|"
     "quantidade disponivel|quantity|quantidade|cantidad|qty|qtd|qtde|count"},
    {Field::payload, "payload", ValueType::weight,
     "payload|max payload|carga util|carga maxima|carga max|max load|max weight|maximum "
     "weight|weight limit|"
     "peso maximo|peso max|capacidade carga|capacidad carga|weight "
     "capacity|lotacao|capacity|capacidade|capacidad"},
    {Field::front_x, "front_x", ValueType::length,
     "front x|axles front x|axle front x|front axle x|front axle position|eixo dianteiro x|posicao "
     "eixo dianteiro|"
     "eje delantero x|posicion eje delantero"},
    {Field::front_max, "front_max", ValueType::weight,
     "front max|axles front max|axle front max|front axle max|front axle limit|eixo dianteiro max|"
     "limite eixo dianteiro|eje delantero max|limite eje delantero"},
    {Field::rear_x, "rear_x", ValueType::length,
     "rear x|axles rear x|axle rear x|rear axle x|rear axle position|eixo traseiro x|posicao eixo "
     "traseiro|"
     "eje trasero x|posicion eje trasero"},
    {Field::rear_max, "rear_max", ValueType::weight,
     "rear max|axles rear max|axle rear max|rear axle max|rear axle limit|eixo traseiro max|"
     "limite eixo traseiro|eje trasero max|limite eje trasero"},
    {Field::door_width, "door_width", ValueType::length,
     "door width|door opening width|largura porta|porta largura|ancho puerta|anchura puerta"},
    {Field::door_height, "door_height", ValueType::length,
     "door height|door opening height|altura porta|porta altura|alto puerta|altura puerta"},
});

}  // namespace

std::span<const FieldSpec> field_specs() {
  return kSpecs;
}

const FieldSpec& spec_of(Field field) {
  return kSpecs.at(static_cast<std::size_t>(field));
}

bool has_field(Role role, Field field) {
  return field < Field::id || (field < Field::name) == (role == Role::boxes);
}

}  // namespace estiva::io
