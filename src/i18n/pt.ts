import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Todos os idiomas (UTF-8)',
  'encoding.utf-16le': 'Todos os idiomas (UTF-16, Windows)',
  'encoding.utf-16be': 'Todos os idiomas (UTF-16, outros sistemas)',
  'encoding.windows-1252': 'Europeu Ocidental (Windows)',
  'encoding.iso-8859-15': 'Europeu Ocidental (ISO)',
  'encoding.macintosh': 'Europeu Ocidental (Mac)',
  'encoding.windows-1250': 'Europeu Central (Windows)',
  'encoding.iso-8859-2': 'Europeu Central (ISO)',
  'encoding.windows-1257': 'Báltico (Windows)',
  'encoding.windows-1254': 'Turco (Windows)',
  'encoding.windows-1253': 'Grego (Windows)',
  'encoding.windows-1251': 'Cirílico (Windows)',
  'encoding.koi8-r': 'Russo (KOI8-R)',
  'encoding.koi8-u': 'Ucraniano (KOI8-U)',
  'encoding.ibm866': 'Cirílico (DOS)',
  'encoding.windows-1255': 'Hebraico (Windows)',
  'encoding.windows-1256': 'Árabe (Windows)',
  'encoding.windows-874': 'Tailandês (Windows)',
  'encoding.windows-1258': 'Vietnamita (Windows)',
  'encoding.shift_jis': 'Japonês (Windows, Shift JIS)',
  'encoding.euc-jp': 'Japonês (EUC)',
  'encoding.gbk': 'Chinês Simplificado (GBK)',
  'encoding.gb18030': 'Chinês Simplificado (GB18030)',
  'encoding.big5': 'Chinês Tradicional (Big5)',
  'encoding.euc-kr': 'Coreano',

  'error.invalidSchema': 'O importador não está configurado corretamente: {detail}',
  'error.noSchema': 'O importador não está configurado corretamente: falta o esquema. Defina-o em "schema".',
  'error.noFile': 'Escolha primeiro um arquivo.',
  'error.severalFiles': 'Há mais de um arquivo. Importe um de cada vez.',
  'error.notASource':
    'Isto não é um arquivo. Forneça um File, um Blob, um URL, um Response ou o texto de uma tabela.',
  'error.fileTooLarge':
    'Este arquivo ultrapassa o limite de {limit}. Divida-o e importe uma parte de cada vez.',
  'error.tooManyRows':
    'Este arquivo ultrapassa o limite de {limit} linhas. Divida-o e importe uma parte de cada vez.',
  'error.downloadFailed':
    'Não foi possível baixar o arquivo ({detail}). Tente novamente, ou salve-o e escolha-o aqui.',
  'error.noRows':
    'Este arquivo tem nomes de colunas, mas não tem linhas. Preencha pelo menos uma linha abaixo deles e escolha-o novamente.',
  'error.noRowsBelowHeader':
    'Não há linhas abaixo deste cabeçalho. Escolha outra linha de cabeçalho ou planilha, ou volte e escolha outro arquivo.',
  'error.whichSchema': 'Não está claro o que este arquivo contém. Escolha como importá-lo.',
  'error.missingField':
    'Falta uma coluna para: {fields}. Para cada campo obrigatório, escolha uma coluna ou um valor para todas as linhas.',
  'error.nothingMapped':
    'Nenhuma coluna está associada a um campo, por isso não há nada para importar. Escolha uma coluna para pelo menos um campo.',
  'error.ambiguousFormat':
    'Em {field}, "{example}" pode significar {first} ou {second}, e o arquivo não indica qual. Escolha como ler o valor.',
  'error.invalidRows': {
    one: '{count} linha tem erro. Corrija-a ou exclua-a e depois importe.',
    many: '{count} de linhas têm erros. Corrija-as ou exclua-as e depois importe.',
    other: '{count} linhas têm erros. Corrija-as ou exclua-as e depois importe.',
  },
  'error.sendFailed':
    'Não foi possível enviar algumas linhas ({detail}). Nada se perdeu: tente novamente para continuar de onde parou.',
  'error.optionsFailed': 'Não foi possível carregar as opções de {field} ({detail}). Tente novamente.',
  'error.transformFailed':
    'A regra de limpeza deste site falhou em "{text}" ({detail}). Tente novamente ou avise o responsável pelo site.',
  'error.checkFailed':
    'Este site não conseguiu verificar algumas linhas ({detail}). Elas não serão importadas sem verificação: tente novamente.',
  'error.describeFailed':
    'Não foi possível transformar isso em uma correção ({detail}). Tente outras palavras ou faça a alteração manualmente.',
  'error.noAnswer': 'sem resposta a tempo',
  'error.unknownTransform': 'Este site já não tem a regra de limpeza "{name}". Escolha outra.',
  'error.workerFailed':
    'O importador parou ao processar o arquivo, talvez por falta de memória. Feche outras abas e tente novamente.',
  'error.workerNotLoaded':
    'Não foi possível carregar parte do importador. Verifique a conexão e tente novamente.',
  'error.unexpected':
    'Ocorreu um problema no importador ({detail}). Tente novamente ou avise o responsável pelo site.',
  'error.schemaNotLoaded':
    'Não foi possível carregar a lista de campos de {url} ({detail}). Tente novamente ou avise o responsável pelo site.',
  'error.diverted':
    'o site respondeu com uma página da Web; talvez seja preciso iniciar sessão novamente em outra aba',
  'error.replacedTooLong':
    'Com essa substituição, uma célula ultrapassaria o limite de {limit} caracteres. Use um texto mais curto.',
  'error.rowSent': 'A linha {row} já foi enviada e não pode ser alterada.',
  'error.draftGone': 'Essa importação foi concluída ou retomada em outra aba.',
  'error.cancelled': 'Cancelado.',
  'error.newerRecipe':
    'Esta receita tem o formato {version}, de um importador mais recente. Atualize o importador para lê-la.',
  'error.invalidRecipe':
    'Esta receita está danificada em {path}. Passe-a exatamente como o importador a forneceu.',
  'error.recipeMisfit':
    'Esta receita não corresponde ao esquema e às opções em {path}. Use os da importação que a criou.',
  'error.otherFile': 'As correções não foram feitas neste arquivo. Use "{name}" tal como estava na ocasião.',

  'notice.assumedFormat':
    'Em {field}, "{example}" foi lido como {result}; o arquivo não permite ter certeza.',
  'notice.mixedCurrencies':
    '{field} tem valores em {first} e em {second}. Só os números são importados, sem conversão.',
  'notice.hostMatched': 'O serviço de associação deste site escolheu estas colunas: {columns}.',
  'notice.hostMatchFailed':
    'O serviço de associação deste site não respondeu, por isso foram usadas apenas as associações do importador.',

  'draft.notSaved':
    'Não é possível salvar o seu trabalho para depois, porque o armazenamento está cheio ou bloqueado. Pode continuar, mas mantenha esta página aberta.',
  'draft.noRoom':
    'Não é possível salvar o seu trabalho para depois, porque há muitas importações por concluir. Pode continuar, mas mantenha esta página aberta.',
  'draft.takenOver':
    'Esta importação foi retomada em outra aba, por isso o que fizer aqui não será salvo. Continue em apenas uma delas.',

  'row.rejected': 'Este site recusou esta linha.',
  'row.deleted': 'Excluída durante a revisão.',
  'row.excluded': 'Este site ignora esta linha.',
  'row.excludedFor': 'Este site ignora esta linha: {reason}',
  'cause.unique': 'Duplicados',
  'cause.other': 'Outros problemas',
  'download.messages': 'Problemas de importação',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'Este site não aceita este valor. Digite outro.',
  'cell.unique': 'A linha {row} tem o mesmo valor. Altere um deles ou exclua uma das linhas.',
  'cell.uniqueTogether':
    'A linha {row} tem os mesmos valores em {fields}. Altere um deles ou exclua uma das linhas.',

  'match.byPreset': 'Definido por este site.',
  'match.remembered': 'Associado assim da última vez.',
  'match.byHost': 'Sugerido pelo serviço de associação deste site.',

  'list.separator': ', ',
  'file.pasted': 'Texto colado',
  'file.typed': 'Linhas digitadas',
  'file.unnamed': 'Arquivo sem nome',
  'size.bytes': { one: '{count} byte', many: '{count} de bytes', other: '{count} bytes' },
  'size.kilobytes': '{count} KB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',

  'match.sameName': 'A coluna tem o mesmo nome.',
  'match.sameNameOddValues': 'A coluna tem o mesmo nome, mas os valores parecem ser de outra coisa.',
  'match.sameMeaning': 'O nome da coluna significa o mesmo.',
  'match.similarName': 'O nome da coluna é parecido, mas pode significar outra coisa.',
  'match.emptyColumn': 'O nome corresponde, mas a coluna está vazia nas linhas analisadas.',
  'match.typo': 'O nome da coluna é escrito quase da mesma forma.',
  'match.values': 'Só os valores sugerem esta coluna, não o nome.',
  'match.rivalColumn': 'A coluna "{column}" também pode servir.',
  'match.rivalField': 'Esta coluna também pode ser "{field}".',

  'filter.label': 'Linhas a mostrar',
  'filter.all': 'Todas',
  'filter.valid': 'Válidas',
  'filter.errors': 'Erros',
  'filter.warnings': 'Avisos',
  'filter.edited': 'Editadas',
  'filter.excluded': 'Ignoradas',

  'review.title': 'Revisão',
  'review.search': 'Pesquisar',
  'review.undo': 'Desfazer',
  'review.redo': 'Refazer',
  'review.replace': 'Substituir',
  'review.add': 'Adicionar linha',
  'review.fieldLabel': '{field}:',
  'review.pending': {
    one: 'Falta verificar {count} linha.',
    many: 'Falta verificar {count} de linhas.',
    other: 'Falta verificar {count} linhas.',
  },
  'review.unchecked': {
    one: 'Este site ainda não verificou {count} linha.',
    many: 'Este site ainda não verificou {count} de linhas.',
    other: 'Este site ainda não verificou {count} linhas.',
  },
  'review.noMatches': 'Nenhuma linha corresponde.',
  'review.delete': {
    one: 'Excluir {count} linha',
    many: 'Excluir {count} de linhas',
    other: 'Excluir {count} linhas',
  },
  'review.clean': 'Nenhum erro encontrado.',
  'review.warnings': {
    one: 'Sem erros. {count} linha tem aviso.',
    many: 'Sem erros. {count} de linhas têm avisos.',
    other: 'Sem erros. {count} linhas têm avisos.',
  },
  'review.blocked': {
    one: 'Corrija ou exclua {count} linha com erros para continuar.',
    many: 'Corrija ou exclua {count} de linhas com erros para continuar.',
    other: 'Corrija ou exclua {count} linhas com erros para continuar.',
  },
  'review.blockedReadOnly': {
    one: '{count} linha tem erro. Corrija-a no arquivo e escolha-o novamente.',
    many: '{count} de linhas têm erros. Corrija-as no arquivo e escolha-o novamente.',
    other: '{count} linhas têm erros. Corrija-as no arquivo e escolha-o novamente.',
  },
  'review.excluded': {
    one: '{count} linha com erros será ignorada.',
    many: '{count} de linhas com erros serão ignoradas.',
    other: '{count} linhas com erros serão ignoradas.',
  },
  'review.included': {
    one: '{count} linha com erros será importada como está.',
    many: '{count} de linhas com erros serão importadas como estão.',
    other: '{count} linhas com erros serão importadas como estão.',
  },
  'review.noErrors': 'Nenhuma linha tem erros.',
  'review.noRows': 'Não restam linhas para importar.',
  'review.howToEdit': 'Para alterar uma célula, clique duas vezes nela, ou selecione-a e digite.',
  'review.resendRow': 'Enviar como está',
  'review.rejected': 'Este site recusou algumas linhas. Corrija-as ou exclua-as e importe novamente.',
  'review.keepRow': 'Manter linha como está',
  'review.footer': {
    one: '{count} linha parece ser um total ou rodapé, e não dados: a linha {row}.',
    many: '{count} de linhas parecem ser totais ou rodapés, e não dados. A primeira é a linha {row}.',
    other: '{count} linhas parecem ser totais ou rodapés, e não dados. A primeira é a linha {row}.',
  },
  'review.leaveOut': 'Ignorar',
  'review.notices': {
    one: '{count} nota sobre este arquivo',
    many: '{count} de notas sobre este arquivo',
    other: '{count} notas sobre este arquivo',
  },
  'review.partlySent': {
    one: '{count} linha já foi enviada, por isso não aparece aqui e não pode ser alterada.',
    many: '{count} de linhas já foram enviadas, por isso não aparecem aqui e não podem ser alteradas.',
    other: '{count} linhas já foram enviadas, por isso não aparecem aqui e não podem ser alteradas.',
  },

  'grid.label': 'Linhas a importar',
  'grid.row': 'Linha',
  'grid.edit': '{field} na linha {row}',
  'grid.changed': 'Valor alterado.',
  'grid.changedBySite': 'Valor alterado por este site.',
  'grid.was': '{change} No arquivo está "{text}".',
  'grid.wasEmpty': '{change} Estava vazio.',
  'grid.noProblems': 'As linhas listadas não têm problemas.',
  'grid.notYet': 'Isto será possível quando todas as linhas forem verificadas.',
  'grid.copied': 'Copiado.',
  'grid.notCopied': 'O navegador não permitiu copiar linhas que não estão visíveis. Use "Baixar".',
  'grid.tooManyToCopy': 'É possível copiar no máximo {count} células. Para mais, use "Baixar".',
  'grid.tooWide':
    'Nada foi colado: {count} colunas não cabem a partir daqui. Comece mais à esquerda ou copie menos colunas.',

  'problems.title': 'Problemas',
  'problems.previous': 'Problema anterior (Shift+F8)',
  'problems.next': 'Próximo problema (F8)',
  'problems.wholeRow': 'Linha inteira',
  'problems.deleteAll': {
    one: 'Excluir {count} linha com erros',
    many: 'Excluir as {count} de linhas com erros',
    other: 'Excluir as {count} linhas com erros',
  },

  'cause.required': 'Vazio',
  'cause.min': 'Muito baixo ou muito cedo',
  'cause.max': 'Muito alto ou muito tarde',
  'cause.minLength': 'Muito curto',
  'cause.maxLength': 'Muito longo',
  'cause.pattern': 'Fora do formato esperado',
  'cause.options': 'Não é uma das opções',
  'cause.type.email': 'Não é um e-mail',
  'cause.type.phone': 'Não é um telefone',
  'cause.type.url': 'Não é um endereço Web',
  'cause.type.number': 'Não é um número',
  'cause.type.integer': 'Não é um número inteiro',
  'cause.type.currency': 'Não é um valor monetário',
  'cause.type.percent': 'Não é um percentual',
  'cause.type.boolean': 'Não é sim ou não',
  'cause.type.date': 'Não é uma data',
  'cause.type.time': 'Não é uma hora',
  'cause.type.datetime': 'Não é data e hora',
  'cause.spreadsheet-error': 'Fórmula com erro',
  'cause.uncalculated': 'Fórmula sem resultado',
  'cause.lost-digits': 'Dígitos perdidos',
  'cause.extra-cells': 'Mais células que colunas',
  'cause.unclosed-quote': 'Aspas não fechadas',
  'cause.stray-quote': 'Aspas soltas',
  'cause.bad-bytes': 'Caracteres ilegíveis',
  'cause.bad-json': 'Não dividida em colunas',
  'cause.reordered-header': 'Nomes de colunas em outra ordem',
  'cause.footer': 'Total ou rodapé',

  'fix.ways': 'Como corrigir',
  'fix.way.suggest': 'Sugestão',
  'fix.way.set': 'Definir valor',
  'fix.way.replace': 'Substituir texto',
  'fix.way.clear': 'Limpar',
  'fix.way.delete': 'Excluir linhas',
  'fix.way.keep-first': 'Manter a primeira',
  'fix.way.keep-last': 'Manter a última',
  'fix.way.accept': 'Manter como está',
  'fix.newValue': 'Novo valor',
  'fix.preview': 'Pré-visualização',
  'fix.place': 'Linha {row} · {field}',
  'fix.empty': 'vazio',
  'fix.stillWrong': '(ainda com erro)',
  'fix.nothing': 'Isto não alteraria nada.',
  'fix.notUnderstood': 'Nenhuma correção foi encontrada. Tente outras palavras.',
  'fix.changeRows': {
    one: 'Alterar {count} linha',
    many: 'Alterar {count} de linhas',
    other: 'Alterar {count} linhas',
  },
  'fix.deleteRows': {
    one: 'Excluir {count} linha',
    many: 'Excluir {count} de linhas',
    other: 'Excluir {count} linhas',
  },
  'fix.acceptRows': {
    one: 'Manter {count} linha',
    many: 'Manter {count} de linhas',
    other: 'Manter {count} linhas',
  },
  'fix.replaceAll': 'Substituir tudo',
  'fix.applyAll': 'Aplicar alterações',
  'fix.changed': {
    one: '{count} célula alterada.',
    many: '{count} de células alteradas.',
    other: '{count} células alteradas.',
  },
  'fix.deleted': {
    one: '{count} linha excluída.',
    many: '{count} de linhas excluídas.',
    other: '{count} linhas excluídas.',
  },
  'fix.accepted': {
    one: '{count} linha mantida.',
    many: '{count} de linhas mantidas.',
    other: '{count} linhas mantidas.',
  },

  'replace.title': 'Localizar e substituir',
  'replace.find': 'Localizar',
  'replace.with': 'Substituir por',
  'replace.in': 'Em',
  'replace.everyField': 'Todas as colunas',
  'replace.matchCase': 'Diferenciar maiúsculas',
  'replace.wholeCell': 'Célula inteira',
  'replace.onlyListed': {
    one: 'Apenas em {count} linha listada.',
    many: 'Apenas nas {count} de linhas listadas.',
    other: 'Apenas nas {count} linhas listadas.',
  },

  'describe.label': 'Ou descreva uma correção',
  'describe.example': 'Preencher planos vazios com grátis',
  'describe.privacy': 'O seu texto e alguns valores de exemplo são enviados ao assistente deste site.',
  'describe.ask': 'Ver a correção',

  'cell.notAbove': 'Digite um número maior que {limit}.',
  'cell.notBelow': 'Digite um número menor que {limit}.',
  'cell.notMultiple': 'Digite um múltiplo de {limit}.',
  'cell.noScheme': 'Digite o endereço completo, como https://www.example.com.',

  'error.unknownSheet': 'Este arquivo não tem a planilha "{sheet}". As planilhas são: {sheets}.',
  'error.blankHeaderRow':
    'Os nomes das colunas eram esperados na linha {row}, mas ela está vazia. Escolha outra linha ou outro arquivo.',
  'notice.otherSheets': {
    one: 'Só a planilha "{sheet}" foi lida. Há dados em mais {count} planilha: {others}.',
    many: 'Só a planilha "{sheet}" foi lida. Há dados em mais {count} de planilhas: {others}.',
    other: 'Só a planilha "{sheet}" foi lida. Há dados em mais {count} planilhas: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'Os nomes das colunas estão na linha {row}. Foi ignorada {count} linha antes dos dados: "{text}".',
    many: 'Os nomes das colunas estão na linha {row}. Foram ignoradas {count} de linhas antes dos dados, a começar por "{text}".',
    other:
      'Os nomes das colunas estão na linha {row}. Foram ignoradas {count} linhas antes dos dados, a começar por "{text}".',
  },
  'notice.joinedHeader': 'As linhas {rows} foram lidas juntas como os nomes das colunas.',
  'notice.noHeader':
    'Nenhuma linha foi usada para os nomes das colunas, por isso a primeira é lida como dados.',
  'notice.oneColumn':
    'Cada linha tem todos os valores em uma só célula. Se pertencem a colunas diferentes, separe-os com "Texto para Colunas" no seu programa de planilhas.',
  'notice.unnamedColumns': {
    one: 'Há {count} coluna sem nome no final, chamada aqui de "{name}". Verifique se os valores estão sob os nomes certos.',
    many: 'As últimas {count} de colunas, a partir de "{name}", não têm nome. Verifique se os valores estão sob os nomes certos.',
    other:
      'As últimas {count} colunas, a partir de "{name}", não têm nome. Verifique se os valores estão sob os nomes certos.',
  },
  'notice.commentLines': {
    one: 'Foi ignorada {count} linha de comentário: a linha {row}.',
    many: 'Foram ignoradas {count} de linhas de comentário, a partir da linha {row}.',
    other: 'Foram ignoradas {count} linhas de comentário, a partir da linha {row}.',
  },
  'notice.repeatedHeader': {
    one: '{count} linha repete os nomes das colunas e foi ignorada: a linha {row}.',
    many: '{count} de linhas repetem os nomes das colunas e foram ignoradas, a partir da linha {row}.',
    other: '{count} linhas repetem os nomes das colunas e foram ignoradas, a partir da linha {row}.',
  },
  'notice.hiddenRowsKept': {
    one: '{count} linha está oculta na planilha: a linha {row}. Foi lida como as outras.',
    many: '{count} de linhas estão ocultas na planilha, a partir da linha {row}. Foram lidas como as outras.',
    other: '{count} linhas estão ocultas na planilha, a partir da linha {row}. Foram lidas como as outras.',
  },
  'notice.hiddenRowsLeftOut': {
    one: '{count} linha está oculta na planilha e foi ignorada: a linha {row}.',
    many: '{count} de linhas estão ocultas na planilha e foram ignoradas, a partir da linha {row}.',
    other: '{count} linhas estão ocultas na planilha e foram ignoradas, a partir da linha {row}.',
  },
  'notice.filledDown': {
    one: 'As células vazias de {count} linha foram preenchidas com a linha acima: a linha {row}.',
    many: 'As células vazias de {count} de linhas foram preenchidas com a linha acima, a partir da linha {row}.',
    other:
      'As células vazias de {count} linhas foram preenchidas com a linha acima, a partir da linha {row}.',
  },
  'row.extraCells':
    'A linha {row} tem mais células do que colunas, por isso sobra "{value}" e outros valores podem estar no lugar errado. No arquivo está: "{text}". Corrija as células, exclua a linha ou escolha "Manter linha como está".',
  'row.outsideColumns':
    'A linha {row} tem "{value}" fora das colunas da tabela, e isso não será importado. No arquivo está: "{text}". Copie o valor para uma célula se precisar dele.',
  'row.unclosedQuote':
    'A linha {row} tem aspas que não são fechadas, por isso os valores podem estar no lugar errado. No arquivo está: "{text}". Corrija as células, exclua a linha ou escolha "Manter linha como está".',
  'row.badBytes':
    'A linha {row} tem caracteres que não puderam ser lidos, mostrados como �. No arquivo está: "{text}". Corrija as células, exclua a linha ou escolha "Manter linha como está".',
  'row.badJson':
    'Não foi possível dividir a linha {row} em colunas. No arquivo está: "{text}". Digite os valores nas células, exclua a linha ou escolha "Manter linha como está".',
  'row.strayQuote':
    'A linha {row} tem aspas sem par, que foram mantidas como texto. No arquivo está: "{text}". Verifique se os valores estão nas colunas certas.',
  'row.joinedLines':
    'A linha {row} pode conter várias linhas, unidas por aspas que ficaram abertas. No arquivo está: "{text}". Se for o caso, remova essas aspas do arquivo e escolha-o novamente.',
  'row.splitCell':
    'A linha {row} tem mais células do que colunas, por isso um valor pode ter sido dividido em dois. No arquivo está: "{text}". Verifique se os valores estão nas colunas certas.',
  'row.reorderedHeader':
    'A linha {row} repete os nomes das colunas em outra ordem, por isso as linhas abaixo podem ter os valores nas colunas erradas. Importe essas linhas em um arquivo separado.',
  'row.footer':
    'A linha {row} parece ser um total ou uma nota, e não dados: "{text}". Exclua a linha se ela não deve ser importada.',

  'error.emptyFile': 'Este arquivo está vazio. Verifique se foi salvo ou escolha outro.',
  'error.fileChanged': 'O arquivo foi alterado, movido ou excluído depois de escolhido. Escolha-o novamente.',
  'error.pdfDocument':
    'Isto é um PDF, não uma planilha. Exporte os dados como CSV ou Excel no programa que o criou.',
  'error.textDocument':
    'Isto é um documento de texto, não uma planilha. Copie a tabela para uma planilha e salve-a, ou cole a tabela aqui.',
  'error.slides':
    'Isto é uma apresentação, não uma planilha. Copie a tabela para uma planilha e salve-a, ou cole a tabela aqui.',
  'error.appleDocument':
    'Este arquivo é do Apple Numbers, Pages ou Keynote. No Numbers, escolha Arquivo > Exportar Para > Excel ou CSV e use esse arquivo.',
  'error.picture': 'Isto é uma imagem, não uma planilha. Escolha o arquivo CSV ou Excel que contém os dados.',
  'error.markupWithoutTable':
    'Isto é uma página da Web ou um arquivo XML sem tabela. Exporte os dados como CSV ou Excel e use esse arquivo.',
  'error.otherArchive':
    'Este tipo de arquivo compactado não pode ser aberto aqui. Descompacte-o primeiro e escolha a planilha que ele contém.',
  'error.binaryFile': 'Este arquivo não é uma planilha. Escolha um arquivo CSV ou Excel.',
  'error.encryptedArchive':
    'Este arquivo zip está protegido por senha. Descompacte-o primeiro e escolha a planilha que ele contém.',
  'error.damagedArchive':
    'Este arquivo está incompleto ou danificado, talvez por um download interrompido. Baixe-o ou salve-o novamente.',
  'error.noTableInArchive': 'Este arquivo zip não contém nenhuma planilha. Escolha um arquivo CSV ou Excel.',
  'error.archiveTooLarge':
    'Descompactado, este arquivo ultrapassa o limite de {limit} MB. Divida os dados em arquivos menores.',
  'error.textTooWide':
    'A linha {row} ultrapassa o limite de {limit} colunas. Remova as colunas desnecessárias e tente novamente.',
  'error.textCellTooLong':
    'Uma célula da linha {row} ultrapassa o limite de {limit} caracteres. Encurte-a e tente novamente.',
  'error.textRowTooLong':
    'A linha {row} ultrapassa o limite de {limit} MB por linha. Encurte-a e tente novamente.',
  'error.jsonTooDeep':
    'Este arquivo JSON ultrapassa o limite de {limit} níveis. Exporte uma lista simples de registros.',
  'error.damagedJson':
    'Este arquivo JSON está incompleto ou danificado na linha {row}. Exporte-o ou baixe-o novamente.',
  'error.jsonWithoutRecords':
    'Este arquivo JSON não contém uma lista única de registros. Exporte uma só lista ou use um arquivo CSV ou Excel.',
  'error.unusableReadOption': 'A opção de leitura "{option}" não pode ser "{value}".',
  'notice.guessedEncoding':
    'O arquivo não indica como as letras estão gravadas, por isso foi lido como {encoding}. Verifique se os acentos e as letras não latinas estão corretos.',
  'notice.guessedDelimiter':
    'Este arquivo pode ser dividido em colunas de mais de uma forma. Foi usada a mais provável.',
  'notice.archiveEntry':
    'O arquivo zip contém {count} arquivos que podem ser importados. Foi usado "{entry}".',
  'notice.jsonList': 'As linhas vêm da lista "{name}". O resto do arquivo JSON foi ignorado.',

  'step.all': 'Etapas',
  'step.upload': 'Arquivo',
  'step.header': 'Cabeçalho',
  'step.map': 'Associar',
  'step.review': 'Revisão',
  'step.send': 'Importar',

  'action.back': 'Voltar',
  'action.cancel': 'Cancelar',
  'action.continue': 'Continuar',
  'action.check': 'Verificar as linhas',
  'action.import': {
    one: 'Importar {count} linha',
    many: 'Importar {count} de linhas',
    other: 'Importar {count} linhas',
  },
  'action.retry': 'Tentar novamente',
  'action.resume': 'Retomar',
  'action.startOver': 'Recomeçar',
  'action.open': 'Importar um arquivo',
  'action.close': 'Fechar',
  'action.otherFile': 'Usar outro arquivo',
  'action.another': 'Importar outro arquivo',

  'progress.reading': 'Lendo o arquivo…',
  'progress.validating': 'Verificando as linhas…',
  'progress.rowsChecked': {
    one: '{count} linha verificada…',
    many: '{count} de linhas verificadas…',
    other: '{count} linhas verificadas…',
  },
  'progress.percent': '{phase} {percent}%',
  'progress.working': 'Processando…',
  'progress.sending': 'Preparando as linhas…',

  'confirm.stay': 'Continuar trabalhando',
  'confirm.file': 'Nada foi importado ainda. Será preciso recomeçar.',
  'confirm.edits': 'As suas correções serão perdidas.',
  'confirm.partlySent':
    'As linhas já recebidas continuam importadas. As outras, e as correções feitas nelas, serão descartadas.',

  'download.title': 'Baixar',
  'download.xlsx': 'Arquivo do Excel',
  'download.csv': 'Arquivo CSV',
  'download.item': '{label}: {kind}',
  'download.all': 'Todas as linhas',
  'download.errors': 'Linhas com erros',
  'download.name.all': '{name}-verificado',
  'download.name.unsent': '{name}-ignoradas',
  'download.name.errors': '{name}-erros',

  'count.number': '{count}',
  'count.rows': { one: '{count} linha', many: '{count} de linhas', other: '{count} linhas' },
  'field.required': 'obrigatório',
  'schema.unnamed': 'Tipo {count}',
  'picker.search': 'Digite para pesquisar',
  'picker.nothing': 'Nenhum resultado.',
  'picker.more': 'Mais {count}. Digite para localizar.',

  'type.string': 'Texto',
  'type.email': 'E-mail',
  'type.phone': 'Telefone',
  'type.url': 'Endereço Web',
  'type.number': 'Número',
  'type.integer': 'Número inteiro',
  'type.currency': 'Valor monetário',
  'type.percent': 'Percentual',
  'type.boolean': 'Sim ou não',
  'type.date': 'Data',
  'type.time': 'Hora',
  'type.datetime': 'Data e hora',
  'type.select': 'Uma opção',
  'type.multiselect': 'Várias opções',

  'upload.title': 'Arraste o arquivo para cá',
  'upload.formats': 'Excel, CSV ou outra planilha. É possível verificar tudo antes de importar.',
  'upload.waiting': 'Preparando o importador…',
  'upload.browse': 'Escolher arquivo',
  'upload.paste': 'Colar linhas',
  'upload.pasteHere': 'Copie as linhas da planilha, com o cabeçalho, e cole-as aqui.',
  'upload.useText': 'Usar este texto',
  'upload.current': 'Continue com {name} ({size}) ou escolha outro arquivo.',
  'upload.expected': 'Colunas esperadas',
  'upload.kind': 'Para',
  'upload.example': 'Por exemplo: {example}',
  'upload.type': 'Digitar linhas',
  'upload.template': 'Baixar modelo',
  'upload.templateName': '{name}-modelo',

  'header.title': 'Qual linha tem os nomes das colunas?',
  'header.intro':
    'Se a linha marcada não for a certa, clique em outra. Para juntar várias, mantenha Shift pressionada.',
  'header.firstRows': 'As primeiras linhas do arquivo',
  'header.row': 'Usar a linha {row} como cabeçalho',
  'header.mark': 'Cabeçalho',
  'header.none': 'Sem cabeçalho',
  'header.columns': { one: '{count} coluna', many: '{count} de colunas', other: '{count} colunas' },
  'header.chosen': 'Cabeçalho: linha {rows} · {columns}',
  'header.noneChosen': 'Todas as linhas são dados · {columns}',
  'header.moreColumns': {
    one: 'Há mais {count} coluna que não aparece aqui.',
    many: 'Há mais {count} de colunas que não aparecem aqui.',
    other: 'Há mais {count} colunas que não aparecem aqui.',
  },
  'header.emptySheet': 'Esta planilha está vazia.',
  'header.sheet': 'Planilha',
  'header.hiddenSheet': '{name} (oculta)',
  'header.entry': 'Arquivo dentro do zip',
  'header.schema': 'Importar como',
  'header.whichSchema': 'O que este arquivo contém?',
  'header.fit': '{name} ({percent}% de correspondência)',

  'read.title': 'Como o arquivo é lido',
  'read.which.encoding': 'Algumas letras podem ser lidas de mais de uma forma. Qual parece certa?',
  'read.which.delimiter': 'As linhas podem ser divididas em colunas de mais de uma forma. Qual parece certa?',
  'read.encoding': 'Letras e acentos',
  'read.delimiter': 'Entre as colunas',
  'read.otherDelimiter': 'Ou outro sinal',
  'read.comma': 'Vírgula',
  'read.semicolon': 'Ponto e vírgula',
  'read.tab': 'Tabulação',
  'read.pipe': 'Barra vertical',
  'read.colon': 'Dois-pontos',
  'read.space': 'Espaço',
  'read.oneColumn': 'Nada: é uma só coluna',
  'read.quote': 'Em volta do texto',
  'read.doubleQuote': 'Aspas duplas',
  'read.singleQuote': 'Aspas simples',
  'read.noQuote': 'Nada',
  'read.escape': 'Aspas dentro do texto',
  'read.escape.double': 'São duplicadas ("")',
  'read.escape.backslash': 'Têm barra invertida (\\")',
  'read.comment': 'Ignorar linhas que começam com',
  'read.values': 'Valores das células',
  'read.values.stored': 'Exatos, como gravados',
  'read.values.displayed': 'Como aparecem na planilha',
  'read.mergedAcross': 'Células mescladas na horizontal',
  'read.mergedDown': 'Células mescladas na vertical',
  'read.merge.first': 'Valor só na primeira célula',
  'read.merge.all': 'Copiar o valor para todas',
  'read.merge.coalesce': 'Primeiro valor preenchido',
  'read.merge.concatenate': 'Juntar todos os valores',
  'read.hiddenRows.exclude': 'Ignorar',
  'read.hiddenRows.include': 'Incluir',
  'read.headerRow': 'Linha de cabeçalho',
  'read.headerHeight': 'Altura do cabeçalho',
  'read.rowCount': { one: '{count} linha', many: '{count} de linhas', other: '{count} linhas' },
  'read.fillHeader': 'Preencher nomes de coluna vazios com o da esquerda',
  'read.fillDown': 'Preencher células vazias com a linha acima',

  'map.title': 'Associe as colunas',
  'map.intro': 'Verifique se cada campo recebe a coluna certa do arquivo.',
  'map.field': 'Campo',
  'map.column': 'Coluna do arquivo',
  'map.samples': 'Será importado como',
  'map.columnFor': 'Coluna para {field}',
  'map.choose': 'Escolha uma coluna',
  'map.noColumn': 'Nenhuma coluna',
  'map.fixed': 'Um valor para todas as linhas',
  'map.fixedLabel': '{field} para todas as linhas',
  'map.emptyColumn': 'Vazia nas primeiras linhas',
  'map.usedFor': 'usada em {field}',
  'map.badSample': '"{text}" não serve para este campo. É possível corrigir na próxima etapa.',
  'map.state.sure': 'Certa',
  'map.state.doubtful': 'Verifique',
  'map.state.question': 'Falta responder',
  'map.state.chosen': 'Sua escolha',
  'map.state.missing': 'Necessário',
  'map.state.none': 'Ignorado',
  'map.state.default': 'Valor padrão',
  'map.confirm': 'Está certo',
  'map.missing': 'O campo {field} é obrigatório. Escolha a coluna ou um valor para todas as linhas.',
  'map.stillNeeded': 'Ainda sem coluna: {fields}',
  'map.matched': 'Campos associados: {count} de {total}',
  'map.toCheck': '{count} a verificar',
  'map.hostFailed':
    'O serviço de associação deste site não respondeu, por isso talvez seja preciso associar algumas colunas manualmente.',
  'map.editsAtRisk': {
    one: '{count} das suas correções foi feita em outras colunas ou linhas e será descartada se continuar. Reverta a alteração para mantê-la.',
    many: '{count} das suas correções foram feitas em outras colunas ou linhas e serão descartadas se continuar. Reverta a alteração para mantê-las.',
    other:
      '{count} das suas correções foram feitas em outras colunas ou linhas e serão descartadas se continuar. Reverta a alteração para mantê-las.',
  },
  'map.nameSplit': '"{column}" parece conter nomes completos. Dividir em {first} e {second}?',
  'map.split': 'Dividir',
  'map.shape': 'Juntar, dividir ou limpar {field}',
  'map.merge': 'Juntar com',
  'map.unmerge': 'Não juntar {name}',
  'map.join': 'Separar por',
  'map.cut': 'Cortar em',
  'map.hyphen': 'Hífen',
  'map.lineBreak': 'Quebra de linha',
  'map.otherText': 'Outro texto',
  'map.part': 'Usar',
  'map.part.whole': 'O texto inteiro',
  'map.part.numbered': 'Parte {count}',
  'map.part.last': 'A última parte',
  'map.part.all-but-first': 'Tudo menos a primeira parte',
  'map.part.all-but-last': 'Tudo menos a última parte',
  'map.transform': 'Limpeza',
  'map.noTransform': 'Deixar como está',
  'map.unused': {
    one: '{count} coluna não será importada',
    many: '{count} de colunas não serão importadas',
    other: '{count} colunas não serão importadas',
  },
  'map.passedOn': {
    one: 'Mais {count} coluna é enviada como está',
    many: 'Mais {count} de colunas são enviadas como estão',
    other: 'Mais {count} colunas são enviadas como estão',
  },
  'map.keep': 'Manter',
  'map.keepColumn': 'Manter {name} como novo campo',
  'map.removeField': 'Remover o campo {field}',
  'map.showMore': 'Mostrar mais {count}',

  'transform.uppercase': 'MAIÚSCULAS',
  'transform.lowercase': 'minúsculas',
  'transform.capitalize': 'Iniciais Maiúsculas',
  'transform.removeSpecialCharacters': 'Remover caracteres especiais',
  'transform.normalizePhone': 'Telefone só com dígitos',

  'reading.question': 'O que significa "{example}" nesta coluna?',
  'reading.label': '"{example}" é lido como',
  'reading.choice': '{result} ({name})',
  'reading.later': 'Deixar o resto do arquivo decidir',
  'reading.dayFirst': 'dia primeiro',
  'reading.monthFirst': 'mês primeiro',
  'reading.yearFirst': 'ano primeiro',
  'reading.point': 'ponto decimal',
  'reading.comma': 'vírgula decimal',
  'reading.points': 'em percentual',
  'reading.fraction': 'fração de 1',
  'reading.by.user': 'Sua escolha',
  'reading.by.format': 'Definido por este site',
  'reading.by.column': 'Deduzido dos valores',
  'reading.by.file': 'Como nas outras colunas',
  'reading.by.locale': 'Habitual neste site',
  'reading.by.assumed': 'Suposição: verifique',

  'values.unmatched': {
    one: '{count} valor não corresponde a nenhuma opção',
    many: '{count} de valores não correspondem a nenhuma opção',
    other: '{count} valores não correspondem a nenhuma opção',
  },
  'values.tooMany': 'Mais de {count} valores não correspondem a nenhuma opção. Esta é a coluna certa?',
  'values.allMatched': 'Todos os valores estão associados',
  'values.acceptAll': 'Usar as {count} sugestões',
  'values.suggestion': 'Usar "{option}"',
  'values.optionFor': 'Opção para {text}',
  'values.choose': 'Escolha',
  'values.empty': 'Deixar vazio',
  'values.later': 'Decidir na próxima etapa',
  'values.true': 'Sim',
  'values.false': 'Não',

  'draft.offer': 'Há uma importação não concluída de {name}, de {time}.',
  'draft.corrections': {
    one: 'Ela tem {count} correção.',
    many: 'Ela tem {count} de correções.',
    other: 'Ela tem {count} correções.',
  },
  'draft.needsFile':
    'Para continuar de onde parou, escolha {name} novamente. O seu trabalho foi guardado, mas o arquivo não.',
  'draft.discard': 'Descartar',

  'form.required': 'Importe primeiro um arquivo.',
  'form.unfinished': 'Conclua primeiro a importação ou volte à primeira etapa.',

  'send.title': 'Importando…',
  'send.progress': {
    one: '{done} de {count} linha',
    many: '{done} de {count} de linhas',
    other: '{done} de {count} linhas',
  },
  'send.paused': 'A importação está em pausa',
  'send.arrived': {
    one: '{count} linha foi recebida.',
    many: '{count} de linhas foram recebidas.',
    other: '{count} linhas foram recebidas.',
  },
  'send.unanswered': {
    one: 'Mais {count} foi enviada sem confirmação, por isso também pode ter sido recebida.',
    many: 'Mais {count} foram enviadas sem confirmação, por isso também podem ter sido recebidas.',
    other: 'Mais {count} foram enviadas sem confirmação, por isso também podem ter sido recebidas.',
  },

  'done.title': {
    one: '{count} linha importada',
    many: '{count} de linhas importadas',
    other: '{count} linhas importadas',
  },
  'done.ready': {
    one: '{count} linha está pronta',
    many: '{count} de linhas estão prontas',
    other: '{count} linhas estão prontas',
  },
  'done.submit': '{name} será enviado com o formulário.',
  'done.download': 'Baixar as linhas ignoradas',
  'done.total': 'No arquivo',
  'done.imported': 'Importadas',
  'done.excluded': 'Ignoradas',
  'done.deleted': 'Excluídas',
  'done.edited': 'Editadas',
  'done.withErrors': 'Importadas com erros',
  'done.nextSheet': 'Importar agora a planilha "{name}"',

  'error.notALocale':
    'O importador não está configurado corretamente: o locale "{locale}" não é um código de idioma como "pt-BR".',

  'cell.required': 'Não pode ficar vazio. Digite um valor.',
  'cell.spreadsheetError': 'Uma fórmula da planilha deu erro aqui. Digite o valor que ela deveria ter dado.',
  'cell.uncalculated':
    'Esta fórmula foi salva sem o resultado. Digite o valor, ou abra o arquivo no programa de planilhas e salve-o novamente.',
  'cell.lostDigits':
    'Uma planilha parece ter encurtado este número, e os últimos dígitos foram perdidos. Digite-o completo a partir do original.',

  'cell.email': 'Digite um só endereço de e-mail, como nome@example.com.',
  'cell.phone': 'Digite um só número de telefone, como +55 11 5555 0142.',
  'cell.url': 'Digite um endereço Web, como www.example.com.',

  'cell.number': 'Digite um número, como {example}.',
  'cell.integer': 'Digite um número inteiro, como 1234.',
  'cell.percent': 'Digite um percentual, como {example}.',
  'cell.percentUnclear': 'Isto pode ser lido de duas formas. Escreva com o sinal de percentual, como 15%.',
  'cell.decimalMark': 'Esta coluna é lida com outro separador decimal. Escreva o número como {example}.',
  'cell.numberUnclear':
    'Isto pode ser lido de duas formas. Escreva sem separador de milhares, como {example}.',
  'cell.numberRange':
    'Este número tem mais dígitos do que é possível importar com exatidão. Verifique-o e digite um mais curto.',
  'cell.rounded':
    'Este número tem mais dígitos do que é possível manter, por isso os últimos são arredondados.',

  'cell.date': 'Digite uma data, como {example}.',
  'cell.time': 'Digite uma hora, como {example}.',
  'cell.datetime': 'Digite data e hora, como {example}.',
  'cell.noSuchDay': 'Este dia não existe no calendário. Verifique o dia, o mês e o ano.',
  'cell.dateOrder': 'Esta coluna é lida com dia, mês e ano em outra ordem. Escreva a data como {example}.',
  'cell.dateUnclear': 'Isto pode ser mais de uma data. Escreva como {example}.',
  'cell.timeDropped': 'Só a data é importada. A hora é ignorada.',
  'cell.onlyTimeKept': 'Só as horas, os minutos e os segundos são importados. O resto é ignorado.',

  'cell.boolean': 'Digite sim ou não.',
  'cell.option': 'Escolha uma destas opções: {options}',
  'cell.optionItem': '"{item}" não é uma das opções. Escolha entre: {options}',

  'cell.tooSmall': 'Digite {limit} ou mais.',
  'cell.tooLarge': 'Digite {limit} ou menos.',
  'cell.tooEarly': 'Digite {limit} ou posterior.',
  'cell.tooLate': 'Digite {limit} ou anterior.',
  'cell.tooShort': {
    one: 'Digite pelo menos {count} caractere.',
    many: 'Digite pelo menos {count} de caracteres.',
    other: 'Digite pelo menos {count} caracteres.',
  },
  'cell.tooLong': {
    one: 'Encurte para {count} caractere.',
    many: 'Encurte para {count} de caracteres ou menos.',
    other: 'Encurte para {count} caracteres ou menos.',
  },
  'cell.tooFew': 'Escolha pelo menos {count}.',
  'cell.tooMany': 'Escolha no máximo {count}.',
  'cell.pattern': 'Isto não está no formato esperado. Verifique se há erros de digitação.',
  'cell.patternLike': 'Escreva no mesmo formato de {example}.',

  'error.encryptedWorkbook':
    'Este arquivo está protegido por senha. Abra-o, salve uma cópia sem senha e escolha essa cópia.',
  'error.damagedWorkbook':
    'Este arquivo está incompleto ou danificado. Baixe-o novamente, ou abra-o no programa de planilhas e salve uma nova cópia.',
  'error.damagedSheet':
    'A planilha "{sheet}" está danificada e não pode ser lida. Abra o arquivo no programa de planilhas e salve uma nova cópia.',
  'error.otherOfficeFile':
    'Este arquivo não é uma planilha. Pode ser um e-mail ou um arquivo de outro programa de escritório. Escolha um arquivo CSV ou Excel.',
  'error.workbookWithoutSheets':
    'Este arquivo não tem nenhuma planilha com células. Escolha o arquivo que contém os dados.',
  'error.workbookTooLarge':
    'Descompactado, este arquivo ultrapassa o limite de {limit} MB. Salve a planilha como CSV e escolha esse arquivo.',
  'error.workbookTooRepetitive':
    'Este arquivo repete valores em mais células do que o limite de {limit}. Exclua as linhas e colunas desnecessárias ou salve a planilha como CSV.',
  'error.sheetTooLong':
    'Uma planilha ultrapassa o limite de {limit} linhas. Divida os dados em arquivos menores.',
  'notice.hiddenColumns': {
    one: '{count} coluna está oculta na planilha: a coluna {column}. Foi lida como as outras.',
    many: '{count} de colunas estão ocultas na planilha, a partir da coluna {column}. Foram lidas como as outras.',
    other:
      '{count} colunas estão ocultas na planilha, a partir da coluna {column}. Foram lidas como as outras.',
  },
  'notice.mergedDown': {
    one: 'Há células mescladas em várias linhas em {count} lugar: {range}. Só a primeira linha tem o valor; as outras ficaram vazias.',
    many: 'Há células mescladas em várias linhas em {count} de lugares, a partir de {range}. Só a primeira linha de cada um tem o valor; as outras ficaram vazias.',
    other:
      'Há células mescladas em várias linhas em {count} lugares, a partir de {range}. Só a primeira linha de cada um tem o valor; as outras ficaram vazias.',
  },
  'notice.coveredValues': {
    one: 'As células mescladas {range} ocultam mais {count} valor, que foi ignorado. Desfaça a mesclagem para vê-lo.',
    many: 'Células mescladas ocultam mais {count} de valores, a partir de {range}. Eles foram ignorados. Desfaça a mesclagem para vê-los.',
    other:
      'Células mescladas ocultam mais {count} valores, a partir de {range}. Eles foram ignorados. Desfaça a mesclagem para vê-los.',
  },
  'notice.unfinishedTable':
    'A tabela deste arquivo não termina corretamente, por isso o download pode ter parado antes do fim. Verifique se as últimas linhas estão presentes.',
};

export default messages;
