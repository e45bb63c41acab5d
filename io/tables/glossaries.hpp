// The words of other languages, by the English ones that the reader goes by. Each entry is
// `english=word|word or phrase`, all folded. A list holds for every table, so it must have no word
// that means something else in English, Portuguese or Spanish.
#pragma once

#include <string_view>

namespace estiva::io {

/// Not another language, but other spellings. Some Brazilian systems name columns by syllables.
inline constexpr std::string_view kAbbreviations = R"(
gw=g w|g wt|g weight|gr wt|gr weight; nw=n w|n wt|n weight; pb=p b; um=u m; qty=q ty|how many
qty=wie viele|combien|quanti; each=c u; comprimento=compro; largura=larpro; altura=altpro
peso bruto=pesbru; peso liquido=pesliq; seq entrega=seqent; length=dx|dim 1|dimension 1|side 1|dim x
length=size x|lgth|lngth; subtotal=sub total; width=dy|dim 2|dimension 2|side 2|dim y|size y|wdth
width=wide; height=dz|dim 3|dimension 3|side 3|dim z|size z|hght|tall; weight=how heavy; depth=deep
packages=handling units|h u; pallet=pale; pallets=pales; price=p u|prc
)";

/// An umlaut is its plain vowel, and ß one s. Compounds of these words are taken apart.
inline constexpr std::string_view kGerman = R"(
length=lange|laeng; width=breite|breit; height=hohe|hoch; depth=tiefe; diameter=durchmesser
dimensions=mase|mas in|abmessung|abmessungen|abmase|abmasse|grose|grosse; outer=ausen|aussen
inner=innen; outer dimensions=ausenmas|aussenmass|aussenmasse|packmas|packmass; weight=gewicht
weight=gewichte|gew; gross=brutto|btto; net=netto|ntto; tare=eigengewicht|leergewicht
gross weight=brgew; net weight=ntgew; weight unit=gewei|gewichtseinheit; size unit=meabm|maseinheit
total=gesamt|ges|summe|insgesamt|gesamtsumme|endsumme; subtotal=zwischensumme|ubertrag; unit=einzeln
unit=einzel|einheit|mengeneinheit|vrkme|meins; units=einheiten; per=je|pro; pcs=stuck|stck
quantity=menge|stuckzahl; count=anzahl|anz; delivery qty=lfimg; order qty=kwmeng; packages=kolli
packages=packstucke|pakete|gebinde|verpackungseinheiten|ladeeinheiten|lademittel; package=packstuck
package=paket|kollo|packung|ladeeinheit|packst|ve|vpe; packaging=verpackung|verpackungsart
carton=karton|umkarton|ktn; cartons=kartons; crate=kiste|gitterbox; crates=kisten; drum=fass
case pack=inhalt|kartoninhalt; layers=lagen; layer=lage; no=nr|nummer|nein|falsch; line=zeile
line=positions; item=artikel; product=produkt|ware|waren; item code=artikelnummer|artikelnr
item code=artikel nr|art nr|artnr|matnr|materialnummer|material nr|sachnummer|teilenummer
description=bezeichnung|beschreibung|benennung|maktx|arktx|kurztext|artikeltext|bez; customer=kunde
customer=kunden|empfanger|warenempfanger; order=auftrag|bestellung|bestell|vbeln; city=ort|stadt
city=lieferort|zielort|entladeort|abladestelle|entladestelle; zip=plz; address=strase|adresse
stop=stopp; unloading=entlade|ablade; loading=lade|belade|verlade; sequence=reihenfolge|folge
delivery=liefer|lieferung; date=datum|termin; document=lieferschein|beleg|rechnung; batch=charge nr
stackable=stapelbar|stapelfahig|stapelbarkeit|uberstapelbar; stack=stapel|stapeln
stacking=stapelung; max layers=stapelfaktor; top load=auflast|stapellast|belastbarkeit|traglast
top load=tragfahigkeit|belastung; fragile=zerbrechlich|bruchgefahr; tiltable=kippbar; tilt=kippen
rotatable=drehbar; upright=aufrecht|stehend; floor only=nur boden|bodenware; hazmat=gefahrgut
temperature=temperatur; chilled=gekuhlt|kuhlware; frozen=tiefgekuhlt; notes=bemerkung|bemerkungen
notes=hinweis|hinweise|anmerkung; not=nicht|kein|keine; yes=ja|j|wahr; max=maximal|maximale; of=der
of=des|von; all=alle|gesamte|komplette; sscc=nve; price=preis|wert|betrag; cost=kosten|fracht
payload=nutzlast|zuladung; truck=lkw|fahrzeug; fleet=fuhrpark|fahrzeuge; products=stammdaten
products=artikelstamm; stock=bestand|lager; ldm=lademeter; mm=millimeter; cm=zentimeter; in=zoll
kg=kilogramm; g=gramm; t=tonnen; summary=zusammenfassung; on top=oben|obenauf|drauf
)";

inline constexpr std::string_view kFrench = R"(
length=longueur|longueurs|longr; width=largeur; height=hauteur|haut; depth=profondeur
diameter=diametre; dimensions=encombrement|taille|cotes|mesures; outer=exterieur|exterieure
outer=exterieures; inner=interieur|interieure|interieures; overall=hors tout; weight=poids|pds
mass=masse; unit=unitaire|unite; units=unites|uvc; quantity=quantite|quantites; qty=nb|nbre
total=totaux; subtotal=sous total; line=ligne; pallet=palette; pallets=palettes|paletten
case=caisse; cases=caisses; per package=par colis|du colis|d un colis; per carton=par carton
per carton=par caisse; per pallet=par palette; per unit=par unite|par article; per piece=par piece
per line=par ligne; per layer=par couche; layers=couches|niveaux; case pack=pcb|colisage
packaging=emballage|conditionnement; drum=fut; package no=n colis|no colis|no de colis|n de colis
package no=numero de colis|no du colis; product=produit|marchandise|marchandises
pallet no=n palette|no palette|no de palette; item code=code article|ref article|reference article
item code=code produit|reference produit|ref produit; description=designation|libelle|contenu
customer=destinataire; order=commande|cde; ordered=commandee; shipped=livree|expediee; city=ville
city=lieu de livraison; stop=arret; delivery=livraison; sequence=ordre|rang; loading=chargement
unloading=dechargement; stackable=gerbable|empilable|superposable; stack=gerber|empiler
stacking=gerbage|empilage|gerbabilite; not=ne pas|pas|ne rien; top load=charge admissible
top load=charge supportee|charge max|charge maxi|charge maximale|charge dessus; max=maxi
tiltable=basculable|couchable; tilt=basculer|coucher; upright=debout; chilled=refrigere
frozen=surgele; notes=remarque|remarques|observations|commentaire|commentaires|consignes; yes=oui
yes=vrai; no=faux; all=toutes|tous; price=prix|montant|valeur; cost=cout; payload=charge utile
truck=vehicule; fleet=flotte; products=produits; zip=code postal; mm=millimetre; cm=centimetre
in=pouces; kg=kilogrammes; g=grammes; summary=recapitulatif; on top=dessus; lines=lignes
)";

inline constexpr std::string_view kItalian = R"(
length=lunghezza|lungh|lung; width=larghezza|largh; height=altezza; depth=profondita
dimensions=dimensioni|misure|ingombro; outer=esterna|esterne|esterno; inner=interne; weight=pesi
gross=lordo; total=totale|totali|complessivo; subtotal=subtotale|riporto; each=cad|cadauno|cadauna
unit=unita; quantity=quantita|qta|q ta; pcs=pezzi; piece=pezzo; package=collo|pacco; line=riga
pallet=bancale|pedana; pallets=bancali|pedane; carton=cartone|scatola|confezione; case=cassa
cartons=cartoni|scatole|confezioni; cases=casse; packaging=imballo|imballaggio; drum=fusto
per package=a collo|al collo; layers=strati|livelli; layer=strato; item=articolo; code=codice
product=prodotto|merce; item code=codice articolo|cod articolo|cod art; description=descrizione
description=contenuto; customer=ragione sociale; order=ordine; ordered=ordinata; shipped=spedita
stop=tappa|fermata; city=citta|localita|destinazione|comune; delivery=consegna; sequence=sequenza
loading=carico; unloading=scarico; stackable=sovrapponibile|impilabile|sovrapponibilita|sovrapp
address=indirizzo; stack=sovrapporre|impilare; stacking=sovrapposizione|impilamento; max=massimo
max=massima; top load=carico max|carico massimo|carico sopportato|carico superiore
tiltable=ribaltabile; tilt=ribaltare|capovolgere; rotatable=ruotabile; chilled=refrigerato
frozen=surgelato; yes=vero; notes=annotazioni|osservazioni; of=di|della|dei; all=tutte|tutti
price=prezzo|importo|valore; payload=portata; truck=veicolo|automezzo; fleet=flotta
products=prodotti|anagrafica; document=ddt; mm=millimetri; cm=centimetri; m=metri; kg=chilogrammi
kg=chili; g=grammi; t=tonnellate; summary=riepilogo; on top=sopra; ordered=ordinato; ship=spedire
)";

/// Simplified and traditional. The longest word that matches is taken.
inline constexpr std::string_view kChinese = R"(
length=长|长度|長|長度; width=宽|宽度|寬|寬度; height=高|高度; depth=深|深度; diameter=直径|直徑
dimensions=尺寸|规格|規格|尺码|外形尺寸|规格尺寸; carton dimensions=箱规|箱規; volume=体积|體積|材积
volume=材積; cbm=立方|立方米|方数; weight=重量|重; gross weight=毛重|毛重量; net weight=净重|淨重
net weight=净重量; tare=皮重; unit weight=单重|單重; unit=单件|單件|单个|單個|每件|每个|单位|單位|件
unit=单|單; pcs=个|個|只|台|套|支; quantity=数量|數量|数|數|个数|台数; packages=件数|件數|包数
packages=包装件数; cartons=箱数|箱數|箱量; carton=箱|外箱|纸箱|紙箱|箱子; package=包装|包裝|包件
package=包裹; inner=内|內|内盒|内箱; crate=木箱; per carton=每箱|单箱|單箱; pallets=托数|托盘数|板数
pallets=棧板數; pallet=托|托盘|托盤|栈板|棧板; per=每; per pallet=每托|单托
cartons per pallet=每托箱数; carton no=箱号|箱號; pallet no=托盘号|托号; qty per carton=装箱数
qty per carton=裝箱數|装箱量|装箱数量|装箱率|每箱数量|每箱數量|单箱数量|每箱件数|每箱个数|入数|入數
total=总|總|合计|合計|总计|總計|共计|汇总; subtotal=小计|小計; line no=序号|序號|项次|行号
item code=货号|貨號|料号|料號|型号|型號|款号|品号|编号|編號|编码|編碼|物料编码|产品编码|商品编码
item code=产品编号; description=品名|名称|名稱|描述|货物名称|貨物名稱; product=产品|產品|货物|貨物
product=商品|物料|货品|单品; customer=客户|客戶|收货人|收貨人|客户名称|收货单位; order=订单|訂單
order=订单号|訂單號|订单编号; city=目的地|城市|卸货地|卸货点; stop=站点|卸货顺序|卸貨順序|送货顺序
stop=配送顺序; address=地址|唛头; loading sequence=装车顺序|装柜顺序|装载顺序; shipped=发货|出货
shipped=出貨; date=日期; price=单价|金额|价格|單價; stackable=可堆叠|可堆疊|堆叠|堆疊|可叠放|叠放
stackable=可堆码|堆码|可堆放; not=不|禁止|勿|请勿|不能|严禁; max layers=层数|堆码层数|堆叠层数
max layers=堆疊層數|限层|可堆叠层数; top load=承重|承压|承载|顶部承重|堆码承重; max=最大|最多|上限
max=极限; fragile=易碎|易碎品; this side up=向上|此面向上|不可倒置; tiltable=可侧放|可倒放
rotatable=可旋转; notes=备注|備註|说明; packaging=包装方式|包装类型; yes=是|可|可以; no=否|不可
no=不可以; of=可否|可不可|能不能|是否|能否|允许|的|均为|为; all=所有|全部; container=集装箱|柜型
container=货柜; truck=车型|车辆; payload=载重|限重; mm=毫米|㎜; cm=厘米|公分|㎝; m=米|公尺; in=英寸
kg=公斤|千克|㎏; g=克; t=吨|噸; lb=磅; jin=斤; cost=运费; on top=重压|压; warehouse=仓库|倉庫|库位
)";

}  // namespace estiva::io
