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
     "produto|cod produto|codigo producto|item id|product id|box "
     "id|article|artigo|articulo|material|reference|referencia|ref|part number|product name|item "
     "name|name|nome|nombre|description|descricao|descripcion|descricao "
     "produto|mercadoria|mercancia|box|caixa|caja"},
    {Field::quantity, "quantity", ValueType::count,
     "quantity|quantidade|cantidad|qty|qtd|qtde|qtdade|quant|cant|qte|qt|quantidade caixas|qtd "
     "caixas|qtde caixas|cantidad cajas|number boxes|no "
     "boxes|boxes|caixas|cajas|cartons|cases|pieces|pcs|pecas|piezas|count|copies|units|unidades|"
     "volumes|bultos|packages|pallets|paletes|palets"},
    {Field::stop, "stop", ValueType::text,
     "stop|parada|stop number|stop no|stop order|delivery order|delivery sequence|delivery "
     "stop|ordem entrega|orden entrega|sequencia entrega|secuencia entrega|seq entrega|ordem "
     "parada|ordem descarga|orden descarga|paragem|drop|drop "
     "number|entrega|sequence|sequencia|secuencia"},
    {Field::client, "client", ValueType::text,
     "client|cliente|customer|customer name|client name|nome cliente|nombre "
     "cliente|consignee|destinatario|razao social",
     "razon social|parceiro|tercero|nomcli|shipto name|ship to name|name ship to party|delivery "
     "name|ship to|ship to party|sold "
     "to|deliver "
     "to|buyer|receiver|recipient|store|loja|tienda|nome "
     "fantasia|comprador|recebedor|consignatario|customer code|cod cliente|codigo "
     "cliente|contact|partner|nome contato|contato|nombre sn|account|customer "
     "account|sucursal|filial"},
    {Field::weight, "weight", ValueType::weight,
     "weight|unit weight|weight unit|weight piece|piece weight|weight each|weight box|box "
     "weight|weight item|peso unitario|peso unit|peso un|peso unid|peso unidade|peso unidad|peso "
     "caixa|peso caja|peso peca|peso pieza|peso bruto unitario|unit gross weight|gross weight|peso "
     "bruto|peso|wt|mass|massa|masa|net weight|peso liquido|peso neto"},
    {Field::line_weight, "total_weight", ValueType::weight,
     "total weight|weight total|peso total|total peso|line weight|weight line|peso linha|peso "
     "linea|total gross weight|peso bruto total|peso total bruto|total wt"},
    {Field::vertical, "vertical", ValueType::text,
     "vertical|vertical sides|lados verticais|lados verticales"},
    {Field::turn, "turn", ValueType::yes_no,
     "turn|may turn|can turn|rotate|can rotate|rotatable|rotation|girar|gira|pode girar|puede "
     "girar|giro|rotacao|rotar|rotacion",
     "can turn on floor|rotation allowed|allow rotation|permite girar|permite "
     "rotacao|girable|rotable"},
    {Field::fragile, "fragile", ValueType::yes_no, "fragile|fragil|is fragile",
     "fragilidade|fragilidad|breakable|delicate|quebravel|delicado|produto fragil|carga fragil"},
    {Field::stackable, "stackable", ValueType::yes_no,
     "stackable|empilhavel|apilable|can stack|stack|empilhar|empilha|pode "
     "empilhar|apilar|remontable|remontavel",
     "remonte|remontar|permite remonte|aceita remonte|pode remontar|empilhamento|permite "
     "empilhar|permite empilhamento|aceita empilhamento|stacking|stacking allowed|double "
     "stack|double stackable|stackability|is stackable|can be stacked|ok to "
     "stack|stk|apilado|apilamiento|estibable|se puede apilar|se apila|permite apilar|empilh"},
    {Field::unstackable, "not_stackable", ValueType::yes_no,
     "not stackable|non stackable|unstackable|not stack|no stack|nao empilhavel|nao empilhar|no "
     "apilable|no apilar",
     "nao remontar|nao remontavel|sem remonte|nao empilha|proibido empilhar|no remontar|no "
     "remontable|no estibar|no estibable|top load only|top only|dont stack|don t stack|no double "
     "stack|not double stack|no stacking|non stack|nothing on top|dns"},
    {Field::max_load, "max_load", ValueType::weight,
     "max load|maximum load|max top load|max load on top|max weight on top|load bearing|carga "
     "maxima|carga max|carga maxima cima|peso maximo cima|peso maximo encima|peso suportado|peso "
     "soportado",
     "top load|top load limit|max top weight|crush limit|stacking weight|max stacking weight|max "
     "stack weight|stacking load|peso maximo empilhamento|peso max empilhamento|carga "
     "suportada|carga admisible|carga maxima encima|peso max encima|peso max cima"},
    {Field::max_layers, "max_layers", ValueType::count,
     "max layers|maximum layers|max tiers|stack limit|stacking limit|empilhamento "
     "maximo|empilhamento max|max camadas|maximo camadas|apilamiento maximo|max capas|maximo capas",
     "max stack|max stacking|stack max|max stack height|max stack qty|stack height|max pile|max "
     "high|stack factor|stacking factor|emp max|empilh max|max empilhamento|limite "
     "empilhamento|remonte maximo|remonte max|max remonte|niveis empilhamento|max niveis|max "
     "niveles|niveles maximos|niveles apilado|estiba maxima|estiba max|apilado maximo|apilado "
     "max|apilamiento max|max apilado|max apilamiento|max alturas|alturas maximas"},
    {Field::floor_only, "floor_only", ValueType::yes_no,
     "floor only|bottom only|on floor only|floor load only|somente piso|somente no piso|so no "
     "piso|apenas piso|apenas no piso|somente no chao|so no chao|solo piso|solo suelo|solo en "
     "suelo|solo en piso",
     "floor|on floor|bottom load|bottom load only|floor load|must be on floor|no piso|no "
     "chao|somente assoalho|a piso|al suelo"},
    {Field::optional, "optional", ValueType::yes_no, "optional|is optional|opcional",
     "filler|top up|if room|if space|complemento|complementar|se couber|carga "
     "complementar|relleno|si cabe"},
    {Field::group, "group", ValueType::text, "group|grupo|keep together"},
    {Field::trucks, "trucks", ValueType::text,
     "trucks|allowed trucks|truck types|vehicles|caminhoes|veiculos|caminhoes permitidos|veiculos "
     "permitidos|camiones|vehiculos|camiones permitidos|vehiculos permitidos"},
    {Field::ready, "ready", ValueType::date,
     "ready|ready date|ready on|ready from|available from|earliest|earliest "
     "date|pronto|pronta|data pronto|disponivel a partir|data disponivel|data "
     "liberacao|liberacao|liberado|listo|fecha listo|disponible desde|fecha disponible"},
    {Field::due, "due", ValueType::date,
     "due|due date|due by|deadline|ship by|latest|latest date|prazo|prazo entrega|data "
     "limite|fecha limite|plazo|plazo entrega|delivery date|data entrega|fecha entrega"},
    {Field::trip, "trip", ValueType::text,
     "trip|trip id|trip number|trip no|viagem|viaje|no viagem|no viaje"},
    {Field::trip_truck, "trip_truck", ValueType::text,
     "trip truck|trip vehicle|caminhao viagem|veiculo viagem|camion viaje|vehiculo "
     "viaje|truck|vehicle|caminhao|veiculo|camion|vehiculo"},
    {Field::cartons, "cartons", ValueType::count},
    {Field::pallets, "pallets", ValueType::count},
    {Field::units, "units", ValueType::count},
    {Field::sale_unit, "sale_unit", ValueType::text, "",
     "sale unit|sales unit|order unit|qty unit|unit|uom|order uom|sales uom|qty uom|unit "
     "measure|um|udm|umv|u medida|un|und|unid|ud|un medida|unid medida|unidade|unidad|unidade "
     "medida|unidad medida|unidade venda|unid venda|un venda|unidad venta|unidade "
     "comercial|emb|embalagem|tipo embalagem|embalaje|empaque|envase|presentacion|tipo bulto|tipo "
     "volume|especie|packing|packaging|package type|pack type|pkg type|handling unit"},
    {Field::package_number, "package_number", ValueType::text, "",
     "lpn|sscc|license plate|pallet id|pallet no|pallet number|pallet|plt no|palete|no palete|n "
     "palete|palet|no palet|tarima|no tarima|hu|carton no|carton nos|carton number|ctn no|ctn "
     "nos|c no|case no|crate no|crate|package no|pkg no|box no|no caixa|no caja|no bulto|no "
     "volume|reel|reel no"},
    {Field::units_per_box, "units_per_box", ValueType::figure, "",
     "case pack|casepack|casecnt|case cnt|pack size|pack qty|pack|case size|case qty|carton "
     "pack|master pack|pack "
     "factor|upc case|fator|fator conversao|fator caixa|factor|factor conversion|factor "
     "empaque|multiplo|qtd embalagem|qtde embalagem|qtd emb|qtde emb|unidades embalagem|uxc|uxb"},
    {Field::boxes_per_pallet, "boxes_per_pallet", ValueType::figure, "",
     "paletizacao|norma paletizacao|norma palete|palletization|paletizacion|pallet factor|fator "
     "palete|cxp"},
    {Field::boxes_per_layer, "boxes_per_layer", ValueType::figure, "",
     "lastro|ti|tie|cama|mosaico"},
    {Field::layers_per_pallet, "layers_per_pallet", ValueType::figure, "",
     "camadas|camada|hi|layers|tiers|capas|camas|pisos|niveles|alturas"},
    {Field::volume, "volume", ValueType::figure, "",
     "volume|vol|volumen|cube|total volume|volume total"},
    {Field::piece_weight, "piece_weight", ValueType::weight},
    {Field::pallet_weight, "pallet_weight", ValueType::weight},
    {Field::weight_unit, "weight_unit", ValueType::text},
    {Field::diameter, "diameter", ValueType::length, "",
     "diameter|diametro|diam|dia|o|od|outer diameter|diametro externo|diametro exterior|drum "
     "diameter|diametro tambor"},
    {Field::base, "base", ValueType::length},
    {Field::shape, "shape", ValueType::text, "", "shape|forma|formato"},
    {Field::load_order, "load_order", ValueType::text},
    {Field::city, "city", ValueType::text, "",
     "city|cidade|cidade "
     "uf|ciudad|destination|destino|town|municipio|localidad|localidade|poblacion|ship to "
     "city|delivery city|destination city|cidade entrega|cidade destino|municipio entrega|ciudad "
     "entrega|ciudad destino|local entrega|lugar entrega|delivery point|delivery location|ponto "
     "entrega|punto entrega|praca|comuna|delivery address|endereco entrega|direccion entrega"},
    {Field::upright, "upright", ValueType::yes_no, "",
     "upright|tsu|keep upright|upright only|this side up|this way up|this end up|side up|not "
     "tilt|no "
     "tilt|not tip|este lado para cima|lado para cima|nao tombar|manter pe|manter vertical|este "
     "lado arriba|este lado hacia arriba|no volcar|no tumbar|no voltear|mantener vertical"},
    {Field::tiltable, "tiltable", ValueType::yes_no, "",
     "tiltable|tilt|can tilt|may tilt|tippable|can tip|can lay down|tombar|tombavel|pode "
     "tombar|permite tombar|tombamento|deitar|pode deitar|volcable|volteable|tumbable|se puede "
     "tumbar|se puede volcar"},
    {Field::chilled, "chilled", ValueType::text, "",
     "chilled|refrigerated|refrigeration|reefer|frozen|cold chain|keep cold|temperature|temp|temp "
     "control|temperature control|temperature controlled|temp zone|temp class|storage|storage "
     "temp|refrigerado|refrigerada|refrigeracao|refrig|resfriado|congelado|climatizado|frio|cadeia "
     "frio|temperatura|conservacao|armazenagem|refrigeracion|requiere frio|cadena "
     "frio|conservacion"},
    {Field::handling, "handling", ValueType::text, "",
     "handling|special handling|handling instructions|handling notes|instructions|special "
     "instructions|manuseio|instrucoes|cuidados|restricoes|restricao|manejo|manipulacion|"
     "instrucciones|notes|note|remarks|remark|comments|comment|obs|observacao|observacoes|"
     "observaciones|notas|comentarios"},
    {Field::description, "description", ValueType::text, "",
     "description|descricao|descripcion|display name|desc|descr|product description|item "
     "description|material description|goods description|description goods|descricao "
     "produto|descricao item|descricao material|desc produto|desc item|descripcion "
     "producto|descripcion articulo|product name|item name|nome produto|nombre "
     "producto|denominacao|denominacion|designacao|texto breve|texto breve "
     "material|product|produto|producto|goods|commodity|mercadoria|mercancia|articulo|artigo|"
     "article|name|nome|nombre|item|material|concepto"},
    {Field::order, "order", ValueType::text, "",
     "order|order no|order number|order nr|order id|order ref|order reference|sales order|sales "
     "order no|so|so no|so number|customer order|po|po no|po number|p o|purchase order|customer "
     "po|pedido|no pedido|n pedido|nr pedido|nro pedido|num pedido|numero pedido|cod pedido|pedido "
     "venda|pedido cliente|pedido no|ordem venda|ov|orden|orden compra|orden venta|no "
     "orden|oc|delivery no|delivery number|delivery note|no entrega|albaran|remito|invoice|invoice "
     "no|nota fiscal|nf|nfe|nf e|factura|documento|sales document|source document|document "
     "number|no documento|num ped|folio|delivery|nota"},
    {Field::pallet, "pallet", ValueType::text},
    {Field::name, "name", ValueType::text,
     "name|nome|nombre|truck|truck type|truck name|vehicle|vehicle type|caminhao|veiculo|tipo "
     "veiculo|tipo caminhao|camion|vehiculo|tipo vehiculo|tipo "
     "camion|type|tipo|model|modelo|container|id|description|descricao"},
    {Field::cost, "cost", ValueType::money,
     "cost|freight|frete|flete|custo|costo|coste|cost trip|freight cost|custo viagem|frete "
     "viagem|valor frete|costo viaje|price|preco|precio|rate|tarifa|valor"},
    {Field::available, "available", ValueType::count,
     "available|disponiveis|disponivel|disponibles|disponible|disponibilidade|quantity "
     "available|quantidade disponivel|quantity|quantidade|cantidad|qty|qtd|qtde|count"},
    {Field::payload, "payload", ValueType::weight,
     "payload|max payload|carga util|carga maxima|carga max|max load|max weight|maximum "
     "weight|weight limit|peso maximo|peso max|capacidade carga|capacidad carga|weight "
     "capacity|lotacao|capacity|capacidade|capacidad"},
    {Field::front_x, "front_x", ValueType::length,
     "front x|axles front x|axle front x|front axle x|front axle position|eixo dianteiro x|posicao "
     "eixo dianteiro|eje delantero x|posicion eje delantero"},
    {Field::front_max, "front_max", ValueType::weight,
     "front max|axles front max|axle front max|front axle max|front axle limit|eixo dianteiro "
     "max|limite eixo dianteiro|eje delantero max|limite eje delantero"},
    {Field::rear_x, "rear_x", ValueType::length,
     "rear x|axles rear x|axle rear x|rear axle x|rear axle position|eixo traseiro x|posicao eixo "
     "traseiro|eje trasero x|posicion eje trasero"},
    {Field::rear_max, "rear_max", ValueType::weight,
     "rear max|axles rear max|axle rear max|rear axle max|rear axle limit|eixo traseiro max|limite "
     "eixo traseiro|eje trasero max|limite eje trasero"},
    {Field::door_width, "door_width", ValueType::length,
     "door width|door opening width|largura porta|porta largura|ancho puerta|anchura puerta"},
    {Field::door_height, "door_height", ValueType::length,
     "door height|door opening height|altura porta|porta altura|alto puerta|altura puerta"},
    {Field::refrigerated, "refrigerated", ValueType::yes_no, "",
     "refrigerated|reefer|chilled|cooled|refrigerado|refrigerada|refrigeracao|frigorifico|frio|"
     "refrigeracion"},
    {Field::stop_cost, "stop_cost", ValueType::money,
     "stop cost|cost stop|cost extra stop|extra stop cost|drop cost|cost drop|drop charge|drop "
     "fee|stop charge|stop fee|stop off charge|extra stop|extra drop|custo parada|custo "
     "entrega|custo parada extra|custo parada adicional|parada extra|parada adicional|entrega "
     "adicional|entrega extra|taxa entrega|taxa parada|costo parada|coste parada|costo parada "
     "adicional|reparto adicional"},
    {Field::max_stops, "max_stops", ValueType::count,
     "max stops|maximum stops|stops max|stop limit|max drops|maximum drops|max paradas|maximo "
     "paradas|paradas max|paradas maximas|limite paradas|max entregas|maximo entregas|limite "
     "entregas"},
    {Field::obstacles, "obstacles", ValueType::text,
     "obstacles|obstacle|obstructions|obstaculos|obstaculo"},
    {Field::deck, "deck", ValueType::length},
    {Field::tare, "tare", ValueType::weight},
    {Field::double_stack, "double_stack", ValueType::yes_no},
});

}  // namespace

std::span<const FieldSpec> field_specs() {
  return kSpecs;
}

const FieldSpec& spec_of(Field field) {
  return kSpecs.at(static_cast<std::size_t>(field));
}

std::string_view name_of(Role role) {
  constexpr auto kNames = std::to_array<std::string_view>({"boxes", "fleet", "products"});
  return kNames.at(static_cast<std::size_t>(role));
}

bool has_field(Role role, Field field) {
  return field < Field::id || (field < Field::name) == (role != Role::fleet);
}

}  // namespace estiva::io
