// What may be wrong with a file as a whole, or with a benchmark case.
#pragma once

#include "core/words/message.hpp"

namespace estiva::errors {

ESTIVA_ERROR(numbers, "{count} numbers", "{count} números");
ESTIVA_ERROR(one_number, "1 number", "1 número");
ESTIVA_ERROR(in_part, "{part}: {why}", "{part}: {why}");
ESTIVA_ERROR(how_to_save, "In the spreadsheet, choose Save As and then Excel Workbook (.xlsx) or CSV UTF-8.",
             "Na planilha, escolha Salvar como, e depois Pasta de Trabalho do Excel (.xlsx) ou CSV UTF-8.");
ESTIVA_ERROR(not_a_benchmark_file, "this is neither JSON nor an OR-Library or Martello-Pisinger-Vigo file. Give a shipment in one of those formats.",
             "isto não é JSON, nem um arquivo da OR-Library ou de Martello-Pisinger-Vigo. Use um desses formatos.");
ESTIVA_ERROR(case_too_long, "is past the boxes that the case announces. Correct its count.",
             "passa das caixas que o caso anuncia. Corrija a contagem.");
ESTIVA_ERROR(wrong_line_length, "has {numbers}, where {needed} are needed: {line}.",
             "tem {numbers}, e são necessários {needed}: {line}.");
ESTIVA_ERROR(case_cut_short, "the case ends here. Add a line with {line}.",
             "o caso termina aqui. Acrescente uma linha com {line}.");
ESTIVA_ERROR(box_line, "a box's three sides", "os três lados de uma caixa");
ESTIVA_ERROR(bin_line, "the number of boxes and the bin's three sides",
             "o número de caixas e os três lados do contêiner");
ESTIVA_ERROR(no_side_up, "no side may point up. Set a flag to 1.",
             "nenhum lado pode ficar na vertical. Ponha 1 em um indicador.");
ESTIVA_ERROR(kind_line, "a box's number, three sides each with a flag, and a count",
             "o número da caixa, três lados com um indicador cada, e uma quantidade");
ESTIVA_ERROR(kinds_line, "the number of kinds of box", "o número de tipos de caixa");
ESTIVA_ERROR(container_line, "the container's length, width and height",
             "o comprimento, a largura e a altura do contêiner");
ESTIVA_ERROR(too_many_values, "the file holds more than the limit of {limit} values. Split it.",
             "o arquivo passa do limite de {limit} valores. Divida-o.");
ESTIVA_ERROR(wrong_encoding, "byte {byte} cannot be read as {encoding}. Save the file as UTF-8.",
             "o byte {byte} não pode ser lido como {encoding}. Salve o arquivo como UTF-8.");
ESTIVA_ERROR(unknown_encoding, "{encoding:quoted} is not an encoding that this system knows. `iconv -l` lists them.",
             "{encoding:quoted} não é uma codificação que este sistema conheça. `iconv -l` dá a lista.");
ESTIVA_ERROR(file_too_large, "is larger than the limit of {megabytes} MB. Split it into several files.",
             "passa do limite de {megabytes} MB. Divida-o em vários arquivos.");
ESTIVA_ERROR(cannot_write, "cannot be written: {why}.", "não pode ser gravado: {why}.");
ESTIVA_ERROR(cannot_read, "cannot be read: {why}. Check the file's name and permissions.",
             "não pode ser lido: {why}. Confira o nome e as permissões do arquivo.");
ESTIVA_ERROR(workbook_too_large, "unpacks to more than the limit of {megabytes} MB. Split it, or remove the sheets not needed.",
             "descompactado, passa do limite de {megabytes} MB. Divida-o, ou tire as planilhas desnecessárias.");
ESTIVA_ERROR(damaged_workbook, "is a damaged workbook ({why}). Open it in the spreadsheet and save it again as .xlsx.",
             "é uma pasta de trabalho danificada ({why}). Abra-a na planilha e salve de novo como .xlsx.");
ESTIVA_ERROR(quote_unclosed, "a quotation mark is opened and never closed. Close it, or remove it.",
             "há aspas abertas que não se fecham. Feche-as, ou tire-as.");
ESTIVA_ERROR(too_many_cells, "has more than the limit of {cells} cells or {megabytes} MB of text. Split it into several files.",
             "passa do limite de {cells} células ou {megabytes} MB de texto. Divida-o em vários arquivos.");
ESTIVA_ERROR(edit_of_unknown_sheet, "has no sheet {sheet:quoted}, which an edit names.",
             "não tem a planilha {sheet:quoted}, que uma edição cita.");
ESTIVA_ERROR(no_sheets, "has no sheets.< `estiva template` writes a workbook to fill in.>",
             "não tem planilhas.< `estiva template --lang pt` gera um modelo para preencher.>");
ESTIVA_ERROR(old_workbook, "is an old .xls workbook, or one with a password. {cure}",
             "é uma pasta de trabalho .xls antiga, ou tem senha. {cure}");
ESTIVA_ERROR(unknown_format, "is not JSON, CSV or an .xlsx workbook. {cure}",
             "não é JSON, CSV nem uma pasta de trabalho .xlsx. {cure}");
ESTIVA_ERROR(mixed_encodings, "is not UTF-8, though other lines are.< Type its accents again, or pass {--encoding}.>",
             "não é UTF-8, embora outras linhas sejam.< Digite os acentos de novo, ou use {--encoding}.>");
ESTIVA_ERROR(not_a_workbook, "is not an .xlsx workbook. In the spreadsheet, save it as Excel Workbook (.xlsx) or CSV.",
             "não é uma pasta de trabalho .xlsx. Na planilha, salve como Pasta de Trabalho do Excel (.xlsx) ou CSV.");
ESTIVA_ERROR(sheet_missing, "a sheet is missing", "falta uma planilha");
ESTIVA_ERROR(shared_text_missing, "a cell refers to a text that is missing",
             "uma célula aponta para um texto que não existe");
ESTIVA_ERROR(xml_entity, "defines an entity", "define uma entidade");
ESTIVA_ERROR(xml_too_deep, "nested too deeply", "níveis demais");
ESTIVA_ERROR(no_temporary_folder, "a workbook cannot be drafted in the temporary folder. Check TMPDIR.",
             "não é possível rascunhar uma pasta de trabalho na pasta temporária. Confira TMPDIR.");
ESTIVA_ERROR(workbook_not_made, "the workbook cannot be made: {why:verbatim}",
             "não foi possível gerar a pasta de trabalho: {why:verbatim}");

}  // namespace estiva::errors
