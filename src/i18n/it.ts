import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Tutte le lingue (UTF-8)',
  'encoding.utf-16le': 'Tutte le lingue (UTF-16, Windows)',
  'encoding.utf-16be': 'Tutte le lingue (UTF-16, altri sistemi)',
  'encoding.windows-1252': 'Europa occidentale (Windows)',
  'encoding.iso-8859-15': 'Europa occidentale (ISO)',
  'encoding.macintosh': 'Europa occidentale (Mac)',
  'encoding.windows-1250': 'Europa centrale (Windows)',
  'encoding.iso-8859-2': 'Europa centrale (ISO)',
  'encoding.windows-1257': 'Baltico (Windows)',
  'encoding.windows-1254': 'Turco (Windows)',
  'encoding.windows-1253': 'Greco (Windows)',
  'encoding.windows-1251': 'Cirillico (Windows)',
  'encoding.koi8-r': 'Russo (KOI8-R)',
  'encoding.koi8-u': 'Ucraino (KOI8-U)',
  'encoding.ibm866': 'Cirillico (DOS)',
  'encoding.windows-1255': 'Ebraico (Windows)',
  'encoding.windows-1256': 'Arabo (Windows)',
  'encoding.windows-874': 'Thailandese (Windows)',
  'encoding.windows-1258': 'Vietnamita (Windows)',
  'encoding.shift_jis': 'Giapponese (Windows, Shift JIS)',
  'encoding.euc-jp': 'Giapponese (EUC)',
  'encoding.gbk': 'Cinese semplificato (GBK)',
  'encoding.gb18030': 'Cinese semplificato (GB18030)',
  'encoding.big5': 'Cinese tradizionale (Big5)',
  'encoding.euc-kr': 'Coreano',

  'error.invalidSchema': 'L’importazione non è configurata correttamente: {detail}',
  'error.noSchema':
    'L’importazione non è configurata correttamente: manca lo schema. Indicane uno in «schema».',
  'error.noFile': 'Scegli prima un file.',
  'error.severalFiles': 'C’è più di un file. Importali uno alla volta.',
  'error.notASource':
    'Questo non è un file. Indica un File, un Blob, un URL, una Response o il testo di una tabella.',
  'error.fileTooLarge':
    'Questo file supera il limite di {limit}. Dividilo e importa le parti una alla volta.',
  'error.tooManyRows':
    'Questo file supera il limite di {limit} righe. Dividilo e importa le parti una alla volta.',
  'error.downloadFailed': 'Impossibile scaricare il file ({detail}). Riprova, oppure salvalo e sceglilo qui.',
  'error.noRows':
    'Questo file ha i nomi delle colonne, ma nessuna riga. Compila almeno una riga sotto i nomi e sceglilo di nuovo.',
  'error.noRowsBelowHeader':
    'Non ci sono righe sotto questa intestazione. Scegli un’altra riga di intestazione o un altro foglio, oppure torna indietro e scegli un altro file.',
  'error.whichSchema': 'Non è chiaro che cosa contenga questo file. Scegli come importarlo.',
  'error.missingField': {
    one: 'Il campo {fields} è obbligatorio, ma non ha una colonna. Scegli la colonna o un valore per tutte le righe.',
    many: 'Questi campi sono obbligatori, ma non hanno una colonna: {fields}. Scegli le colonne o un valore per tutte le righe.',
    other:
      'Questi campi sono obbligatori, ma non hanno una colonna: {fields}. Scegli le colonne o un valore per tutte le righe.',
  },
  'error.nothingMapped':
    'Nessuna colonna è abbinata a un campo, quindi non c’è nulla da importare. Scegli una colonna per almeno un campo.',
  'error.ambiguousFormat':
    'In {field}, «{example}» può significare {first} o {second}, e il file non lo chiarisce. Scegli come leggerlo.',
  'error.invalidRows': {
    one: '1 riga contiene un errore. Correggila o eliminala, poi importa.',
    many: '{count} di righe contengono errori. Correggile o eliminale, poi importa.',
    other: '{count} righe contengono errori. Correggile o eliminale, poi importa.',
  },
  'error.sendFailed':
    'Impossibile inviare alcune righe ({detail}). Nulla è andato perso: riprova per riprendere dal punto di interruzione.',
  'error.optionsFailed': 'Impossibile caricare le opzioni per {field} ({detail}). Riprova.',
  'error.transformFailed':
    'La regola di pulizia di questo sito non ha funzionato su «{text}» ({detail}). Riprova o avvisa il gestore del sito.',
  'error.checkFailed':
    'Questo sito non ha potuto controllare alcune righe ({detail}). Non saranno importate senza controllo: riprova.',
  'error.describeFailed':
    'Impossibile ricavarne una correzione ({detail}). Prova con altre parole o fai la modifica a mano.',
  'error.noAnswer': 'nessuna risposta in tempo',
  'error.unknownTransform': 'Questo sito non ha più la regola di pulizia «{name}». Scegline un’altra.',
  'error.workerFailed':
    'L’elaborazione del file si è interrotta, forse per mancanza di memoria. Chiudi altre schede e riprova.',
  'error.workerNotLoaded':
    'Impossibile caricare una parte dello strumento di importazione. Controlla la connessione e riprova.',
  'error.unexpected':
    'Si è verificato un problema nell’importazione ({detail}). Riprova o avvisa il gestore del sito.',
  'error.schemaNotLoaded':
    'Impossibile caricare l’elenco dei campi da {url} ({detail}). Riprova o avvisa il gestore del sito.',
  'error.diverted': 'il sito ha risposto con una pagina web; forse devi accedere di nuovo in un’altra scheda',
  'error.replacedTooLong':
    'Con questa sostituzione una cella supererebbe il limite di {limit} caratteri. Usa un testo più breve.',
  'error.rowSent': 'La riga {row} è già stata inviata e non può essere modificata.',
  'error.draftGone': 'Questa importazione è stata completata o ripresa in un’altra scheda.',
  'error.cancelled': 'Operazione annullata.',
  'error.newerRecipe':
    'Questa ricetta è nel formato {version}, di una versione più recente. Aggiorna lo strumento di importazione per leggerla.',
  'error.invalidRecipe': 'Questa ricetta è danneggiata in {path}. Passala esattamente come è stata fornita.',
  'error.recipeMisfit':
    'Questa ricetta non corrisponde allo schema e alle opzioni in {path}. Usa quelli dell’importazione che l’ha creata.',
  'error.otherFile': 'Le correzioni sono state fatte su un altro file. Usa «{name}» com’era allora.',

  'notice.assumedFormat':
    'In {field}, «{example}» è stato letto come {result}; il file non lo indica con certezza.',
  'notice.mixedCurrencies':
    '{field} contiene importi sia in {first} sia in {second}. Vengono importati solo i numeri, senza conversione.',
  'notice.hostMatched': 'Il servizio di abbinamento di questo sito ha scelto queste colonne: {columns}.',
  'notice.hostMatchFailed':
    'Il servizio di abbinamento di questo sito non ha risposto, quindi sono stati usati solo gli abbinamenti integrati.',

  'draft.notSaved':
    'Il lavoro non può essere salvato per dopo, perché lo spazio di archiviazione è pieno o bloccato. Puoi continuare, ma tieni aperta questa pagina.',
  'draft.noRoom':
    'Il lavoro non può essere salvato per dopo, perché ci sono troppe importazioni in sospeso. Puoi continuare, ma tieni aperta questa pagina.',
  'draft.takenOver':
    'Questa importazione è stata ripresa in un’altra scheda, quindi ciò che fai qui non viene salvato. Continua in una sola scheda.',

  'row.rejected': 'Questo sito ha rifiutato la riga.',
  'row.deleted': 'Eliminata durante la verifica.',
  'row.excluded': 'Questo sito esclude la riga.',
  'row.excludedFor': 'Questo sito esclude la riga: {reason}',
  'cause.unique': 'Duplicati',
  'cause.other': 'Altri problemi',
  'download.messages': 'Problemi di importazione',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'Questo sito non accetta il valore. Inseriscine un altro.',
  'cell.unique': 'La riga {row} ha lo stesso valore. Modifica uno dei valori o elimina una delle righe.',
  'cell.uniqueTogether':
    'La riga {row} ha gli stessi valori per {fields}. Modifica o elimina una delle righe.',

  'match.byPreset': 'Impostato da questo sito.',
  'match.remembered': 'Abbinato così l’ultima volta.',
  'match.byHost': 'Suggerito dal servizio di abbinamento di questo sito.',

  'list.separator': ', ',
  'file.pasted': 'Testo incollato',
  'file.typed': 'Righe digitate',
  'file.unnamed': 'File senza nome',
  'size.bytes': { one: '1 byte', many: '{count} di byte', other: '{count} byte' },
  'size.kilobytes': '{count} KB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',

  'match.sameName': 'La colonna ha lo stesso nome.',
  'match.sameNameOddValues': 'La colonna ha lo stesso nome, ma i suoi valori sembrano altro.',
  'match.sameMeaning': 'Il nome della colonna ha lo stesso significato.',
  'match.similarName': 'Il nome della colonna è affine, ma potrebbe indicare altro.',
  'match.emptyColumn': 'Il nome corrisponde, ma la colonna è vuota nelle righe esaminate.',
  'match.typo': 'Il nome della colonna si scrive quasi allo stesso modo.',
  'match.values': 'Solo i valori suggeriscono questa colonna, non il nome.',
  'match.rivalColumn': 'Potrebbe andare bene anche la colonna «{column}».',
  'match.rivalField': 'Questa colonna potrebbe anche essere «{field}».',

  'filter.label': 'Righe da mostrare',
  'filter.all': 'Tutte',
  'filter.valid': 'Valide',
  'filter.errors': 'Errori',
  'filter.warnings': 'Avvisi',
  'filter.edited': 'Modificate',
  'filter.excluded': 'Escluse',

  'review.title': 'Verifica',
  'review.search': 'Cerca',
  'review.undo': 'Annulla',
  'review.redo': 'Ripristina',
  'review.replace': 'Sostituisci',
  'review.add': 'Aggiungi riga',
  'review.fieldLabel': '{field}:',
  'review.pending': {
    one: 'Resta 1 riga da controllare.',
    many: 'Restano {count} di righe da controllare.',
    other: 'Restano {count} righe da controllare.',
  },
  'review.unchecked': {
    one: 'Questo sito non ha ancora controllato 1 riga.',
    many: 'Questo sito non ha ancora controllato {count} di righe.',
    other: 'Questo sito non ha ancora controllato {count} righe.',
  },
  'review.noMatches': 'Nessuna riga corrisponde.',
  'review.delete': { one: 'Elimina riga', many: 'Elimina {count} di righe', other: 'Elimina {count} righe' },
  'review.clean': 'Nessun errore trovato.',
  'review.warnings': {
    one: 'Nessun errore. 1 riga ha un avviso.',
    many: 'Nessun errore. {count} di righe hanno avvisi.',
    other: 'Nessun errore. {count} righe hanno avvisi.',
  },
  'review.blocked': {
    one: 'Correggi o elimina 1 riga con errori per continuare.',
    many: 'Correggi o elimina {count} di righe con errori per continuare.',
    other: 'Correggi o elimina {count} righe con errori per continuare.',
  },
  'review.blockedReadOnly': {
    one: '1 riga contiene un errore. Correggilo nel file e scegli di nuovo il file.',
    many: '{count} di righe contengono errori. Correggili nel file e scegli di nuovo il file.',
    other: '{count} righe contengono errori. Correggili nel file e scegli di nuovo il file.',
  },
  'review.excluded': {
    one: '1 riga con errori sarà esclusa.',
    many: '{count} di righe con errori saranno escluse.',
    other: '{count} righe con errori saranno escluse.',
  },
  'review.included': {
    one: '1 riga con errori sarà importata così com’è.',
    many: '{count} di righe con errori saranno importate così come sono.',
    other: '{count} righe con errori saranno importate così come sono.',
  },
  'review.noErrors': 'Nessuna riga contiene errori.',
  'review.noRows': 'Non restano righe da importare.',
  'review.howToEdit': 'Per modificare una cella, fai doppio clic, oppure selezionala e digita.',
  'review.resendRow': 'Invia così com’è',
  'review.rejected': 'Questo sito ha rifiutato alcune righe. Correggile o eliminale, poi importa di nuovo.',
  'review.keepRow': 'Mantieni la riga così',
  'review.footer': {
    one: 'La riga {row} sembra un totale o un piè di pagina, non dati.',
    many: '{count} di righe sembrano totali o piè di pagina, non dati. La prima è la riga {row}.',
    other: '{count} righe sembrano totali o piè di pagina, non dati. La prima è la riga {row}.',
  },
  'review.leaveOut': { one: 'Escludila', many: 'Escludile', other: 'Escludile' },
  'review.notices': {
    one: '1 nota su questo file',
    many: '{count} di note su questo file',
    other: '{count} note su questo file',
  },
  'review.partlySent': {
    one: '1 riga è già stata inviata, quindi non compare qui e non può essere modificata.',
    many: '{count} di righe sono già state inviate, quindi non compaiono qui e non possono essere modificate.',
    other: '{count} righe sono già state inviate, quindi non compaiono qui e non possono essere modificate.',
  },

  'grid.label': 'Righe da importare',
  'grid.row': 'Riga',
  'grid.edit': '{field} nella riga {row}',
  'grid.changed': 'Modificata.',
  'grid.changedBySite': 'Modificata da questo sito.',
  'grid.was': '{change} Il file contiene «{text}».',
  'grid.wasEmpty': '{change} Era vuota.',
  'grid.noProblems': 'Le righe mostrate non hanno problemi.',
  'grid.notYet': 'Sarà possibile dopo il controllo di tutte le righe.',
  'grid.copied': 'Copiato.',
  'grid.notCopied': 'Il browser non ha consentito di copiare le righe non visibili. Usa invece «Scarica».',
  'grid.tooManyToCopy': 'Puoi copiare al massimo {count} celle. Per averne di più, usa «Scarica».',
  'grid.tooWide':
    'Non è stato incollato nulla: da qui non c’è spazio per {count} colonne. Inizia più a sinistra o copiane meno.',

  'problems.title': 'Problemi',
  'problems.previous': 'Problema precedente (Maiusc+F8)',
  'problems.next': 'Problema successivo (F8)',
  'problems.wholeRow': 'Intera riga',
  'problems.deleteAll': {
    one: 'Elimina la riga con errori',
    many: 'Elimina {count} di righe con errori',
    other: 'Elimina {count} righe con errori',
  },

  'cause.required': 'Vuoto',
  'cause.min': 'Troppo basso o troppo presto',
  'cause.max': 'Troppo alto o troppo tardi',
  'cause.minLength': 'Troppo corto',
  'cause.maxLength': 'Troppo lungo',
  'cause.pattern': 'Formato non previsto',
  'cause.options': 'Non è tra le opzioni',
  'cause.type.email': 'Non è un indirizzo e-mail',
  'cause.type.phone': 'Non è un numero di telefono',
  'cause.type.url': 'Non è un indirizzo web',
  'cause.type.number': 'Non è un numero',
  'cause.type.integer': 'Non è un numero intero',
  'cause.type.currency': 'Non è un importo',
  'cause.type.percent': 'Non è una percentuale',
  'cause.type.boolean': 'Né sì né no',
  'cause.type.date': 'Non è una data',
  'cause.type.time': 'Non è un orario',
  'cause.type.datetime': 'Non è una data con ora',
  'cause.spreadsheet-error': 'Formula con errore',
  'cause.uncalculated': 'Formula senza risultato',
  'cause.lost-digits': 'Cifre perse',
  'cause.extra-cells': 'Più celle che colonne',
  'cause.unclosed-quote': 'Virgolette non chiuse',
  'cause.stray-quote': 'Virgolette isolate',
  'cause.bad-bytes': 'Caratteri illeggibili',
  'cause.bad-json': 'Non divisa in colonne',
  'cause.reordered-header': 'Nomi di colonna in altro ordine',
  'cause.footer': 'Totale o piè di pagina',

  'fix.ways': 'Come correggerli',
  'fix.way.suggest': 'Suggerimento',
  'fix.way.set': 'Imposta un valore',
  'fix.way.replace': 'Sostituisci testo',
  'fix.way.clear': 'Cancella',
  'fix.way.delete': 'Elimina righe',
  'fix.way.keep-first': 'Mantieni la prima',
  'fix.way.keep-last': 'Mantieni l’ultima',
  'fix.way.accept': 'Mantieni così',
  'fix.newValue': 'Nuovo valore',
  'fix.preview': 'Anteprima',
  'fix.place': 'Riga {row} · {field}',
  'fix.empty': 'vuoto',
  'fix.stillWrong': '(l’errore resta)',
  'fix.nothing': 'Non cambierebbe nulla.',
  'fix.notUnderstood': 'Nessuna correzione trovata. Prova con altre parole.',
  'fix.changeRows': {
    one: 'Modifica 1 riga',
    many: 'Modifica {count} di righe',
    other: 'Modifica {count} righe',
  },
  'fix.deleteRows': {
    one: 'Elimina 1 riga',
    many: 'Elimina {count} di righe',
    other: 'Elimina {count} righe',
  },
  'fix.acceptRows': {
    one: 'Mantieni 1 riga',
    many: 'Mantieni {count} di righe',
    other: 'Mantieni {count} righe',
  },
  'fix.replaceAll': 'Sostituisci tutto',
  'fix.applyAll': 'Applica le modifiche',
  'fix.changed': {
    one: '1 cella modificata.',
    many: '{count} di celle modificate.',
    other: '{count} celle modificate.',
  },
  'fix.deleted': {
    one: '1 riga eliminata.',
    many: '{count} di righe eliminate.',
    other: '{count} righe eliminate.',
  },
  'fix.accepted': {
    one: '1 riga mantenuta.',
    many: '{count} di righe mantenute.',
    other: '{count} righe mantenute.',
  },

  'replace.title': 'Trova e sostituisci',
  'replace.find': 'Trova',
  'replace.with': 'Sostituisci con',
  'replace.in': 'In',
  'replace.everyField': 'Tutte le colonne',
  'replace.matchCase': 'Maiuscole/minuscole',
  'replace.wholeCell': 'Intera cella',
  'replace.onlyListed': {
    one: 'Solo nella riga mostrata.',
    many: 'Solo nelle {count} di righe mostrate.',
    other: 'Solo nelle {count} righe mostrate.',
  },

  'describe.label': 'Oppure descrivi una correzione',
  'describe.example': 'Imposta i piani vuoti su gratuito',
  'describe.privacy':
    'Il tuo testo e alcuni valori di esempio vengono inviati all’assistente di questo sito.',
  'describe.ask': 'Mostra anteprima',

  'cell.notAbove': 'Inserisci un numero maggiore di {limit}.',
  'cell.notBelow': 'Inserisci un numero minore di {limit}.',
  'cell.notMultiple': 'Inserisci un multiplo di {limit}.',
  'cell.noScheme': 'Inserisci l’indirizzo completo, come https://www.example.com.',

  'error.unknownSheet': 'Questa cartella di lavoro non ha un foglio «{sheet}». I suoi fogli sono: {sheets}.',
  'error.blankHeaderRow':
    'I nomi delle colonne erano attesi nella riga {row}, che però è vuota. Scegli un’altra riga o un altro file.',
  'notice.otherSheets': {
    one: 'È stato letto solo il foglio «{sheet}». Anche un altro foglio contiene dati: {others}.',
    many: 'È stato letto solo il foglio «{sheet}». Anche altri {count} fogli contengono dati: {others}.',
    other: 'È stato letto solo il foglio «{sheet}». Anche altri {count} fogli contengono dati: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'I nomi delle colonne sono nella riga {row}. Una riga prima dei dati è stata esclusa: «{text}».',
    many: 'I nomi delle colonne sono nella riga {row}. {count} di righe prima dei dati sono state escluse, a partire da «{text}».',
    other:
      'I nomi delle colonne sono nella riga {row}. {count} righe prima dei dati sono state escluse, a partire da «{text}».',
  },
  'notice.joinedHeader': 'Le righe {rows} sono state lette insieme come nomi delle colonne.',
  'notice.noHeader':
    'Nessuna riga è stata usata per i nomi delle colonne, quindi la prima è letta come dati.',
  'notice.oneColumn':
    'Ogni riga ha tutti i valori in una sola cella. Se vanno in colonne diverse, dividili con «Testo in colonne» nel programma per fogli di calcolo.',
  'notice.unnamedColumns': {
    one: 'L’ultima colonna ha valori ma non un nome, quindi è chiamata «{name}». Controlla che i valori siano sotto i nomi giusti.',
    many: 'Le ultime {count} di colonne, da «{name}» in poi, non hanno nome. Controlla che i valori siano sotto i nomi giusti.',
    other:
      'Le ultime {count} colonne, da «{name}» in poi, non hanno nome. Controlla che i valori siano sotto i nomi giusti.',
  },
  'notice.commentLines': {
    one: 'La riga {row} è un commento ed è stata esclusa.',
    many: '{count} di righe di commento sono state escluse, a partire dalla riga {row}.',
    other: '{count} righe di commento sono state escluse, a partire dalla riga {row}.',
  },
  'notice.repeatedHeader': {
    one: 'La riga {row} ripete i nomi delle colonne ed è stata esclusa.',
    many: '{count} di righe ripetono i nomi delle colonne e sono state escluse, a partire dalla riga {row}.',
    other: '{count} righe ripetono i nomi delle colonne e sono state escluse, a partire dalla riga {row}.',
  },
  'notice.hiddenRowsKept': {
    one: 'La riga {row} è nascosta nel foglio. È stata letta come le altre.',
    many: '{count} di righe sono nascoste nel foglio, a partire dalla riga {row}. Sono state lette come le altre.',
    other:
      '{count} righe sono nascoste nel foglio, a partire dalla riga {row}. Sono state lette come le altre.',
  },
  'notice.hiddenRowsLeftOut': {
    one: 'La riga {row} è nascosta nel foglio ed è stata esclusa.',
    many: '{count} di righe sono nascoste nel foglio e sono state escluse, a partire dalla riga {row}.',
    other: '{count} righe sono nascoste nel foglio e sono state escluse, a partire dalla riga {row}.',
  },
  'notice.filledDown': {
    one: 'Le celle vuote della riga {row} sono state riempite dalla riga sopra.',
    many: 'Le celle vuote di {count} di righe sono state riempite dalla riga sopra, a partire dalla riga {row}.',
    other:
      'Le celle vuote di {count} righe sono state riempite dalla riga sopra, a partire dalla riga {row}.',
  },
  'row.extraCells':
    'La riga {row} ha più celle che colonne, quindi «{value}» avanza e altri valori potrebbero essere fuori posto. Il file contiene: «{text}». Correggi le celle, elimina la riga o scegli «Mantieni la riga così».',
  'row.outsideColumns':
    'Nella riga {row} il valore «{value}» è fuori dalle colonne della tabella e non sarà importato. Il file contiene: «{text}». Se ti serve, copialo in una cella.',
  'row.unclosedQuote':
    'La riga {row} ha virgolette mai chiuse, quindi i valori potrebbero essere fuori posto. Il file contiene: «{text}». Correggi le celle, elimina la riga o scegli «Mantieni la riga così».',
  'row.badBytes':
    'La riga {row} ha caratteri illeggibili, mostrati come �. Il file contiene: «{text}». Correggi le celle, elimina la riga o scegli «Mantieni la riga così».',
  'row.badJson':
    'Impossibile dividere in colonne la riga {row}. Il file contiene: «{text}». Digita i valori nelle celle, elimina la riga o scegli «Mantieni la riga così».',
  'row.strayQuote':
    'La riga {row} ha virgolette isolate, mantenute come testo. Il file contiene: «{text}». Controlla che i valori siano nelle colonne giuste.',
  'row.joinedLines':
    'La riga {row} potrebbe contenere più righe, unite da virgolette rimaste aperte. Il file contiene: «{text}». In tal caso, togli quelle virgolette dal file e sceglilo di nuovo.',
  'row.splitCell':
    'La riga {row} ha più celle che colonne, quindi un valore potrebbe essere stato diviso in due. Il file contiene: «{text}». Controlla che i valori siano nelle colonne giuste.',
  'row.reorderedHeader':
    'La riga {row} ripete i nomi delle colonne in un altro ordine, quindi le righe successive potrebbero avere i valori nelle colonne sbagliate. Importa quelle righe in un file a parte.',
  'row.footer':
    'La riga {row} sembra un totale o una nota, non dati: «{text}». Eliminala se non deve essere importata.',

  'error.emptyFile': 'Questo file è vuoto. Controlla che sia stato salvato o scegline un altro.',
  'error.fileChanged':
    'Il file è stato modificato, spostato o eliminato dopo che l’hai scelto. Sceglilo di nuovo.',
  'error.pdfDocument':
    'Questo è un PDF, non un foglio di calcolo. Esporta i dati in CSV o Excel dal programma che l’ha creato.',
  'error.textDocument':
    'Questo è un documento di testo, non un foglio di calcolo. Copia la tabella in un foglio di calcolo e salvalo, oppure incollala qui.',
  'error.slides':
    'Questa è una presentazione, non un foglio di calcolo. Copia la tabella in un foglio di calcolo e salvalo, oppure incollala qui.',
  'error.appleDocument':
    'Questo file è di Apple Numbers, Pages o Keynote. In Numbers, scegli File > Esporta come > Excel o CSV, poi usa quel file.',
  'error.picture':
    'Questa è un’immagine, non un foglio di calcolo. Scegli il file CSV o Excel che contiene i dati.',
  'error.markupWithoutTable':
    'Questa è una pagina web o un file XML senza tabelle. Esporta i dati in CSV o Excel e usa quel file.',
  'error.otherArchive':
    'Questo tipo di archivio non si può aprire qui. Estrailo, poi scegli il foglio di calcolo che contiene.',
  'error.binaryFile': 'Questo file non è un foglio di calcolo. Scegli un file CSV o Excel.',
  'error.encryptedArchive':
    'Questo file zip è protetto da password. Estrailo, poi scegli il foglio di calcolo che contiene.',
  'error.damagedArchive':
    'Questo file è incompleto o danneggiato, forse per un download interrotto. Scaricalo o salvalo di nuovo.',
  'error.noTableInArchive': 'Questo file zip non contiene fogli di calcolo. Scegli un file CSV o Excel.',
  'error.archiveTooLarge':
    'Una volta estratto, questo file supera il limite di {limit} MB. Dividi i dati in file più piccoli.',
  'error.textTooWide':
    'La riga {row} supera il limite di {limit} colonne. Rimuovi le colonne che non servono e riprova.',
  'error.textCellTooLong':
    'Una cella della riga {row} supera il limite di {limit} caratteri. Accorciala e riprova.',
  'error.textRowTooLong': 'La riga {row} supera il limite di {limit} MB per riga. Accorciala e riprova.',
  'error.jsonTooDeep':
    'Questo file JSON supera il limite di {limit} livelli di annidamento. Esporta invece un elenco semplice di record.',
  'error.damagedJson':
    'Questo file JSON è incompleto o danneggiato alla riga {row}. Esportalo o scaricalo di nuovo.',
  'error.jsonWithoutRecords':
    'Questo file JSON non contiene un unico elenco di record. Esporta un solo elenco o usa un file CSV o Excel.',
  'error.unusableReadOption': 'L’opzione di lettura «{option}» non può essere «{value}».',
  'notice.guessedEncoding':
    'Il file non indica come sono salvate le lettere, quindi è stato letto come {encoding}. Controlla che le lettere accentate e non latine siano corrette.',
  'notice.guessedDelimiter':
    'Questo file può essere diviso in colonne in più modi. È stato usato il più probabile.',
  'notice.archiveEntry': 'Il file zip contiene {count} file importabili. È stato usato «{entry}».',
  'notice.jsonList': 'Le righe provengono dall’elenco «{name}». Il resto del file JSON è stato escluso.',

  'step.all': 'Passaggi',
  'step.upload': 'Carica',
  'step.header': 'Intestazione',
  'step.map': 'Abbina',
  'step.review': 'Verifica',
  'step.send': 'Importa',

  'action.back': 'Indietro',
  'action.cancel': 'Annulla',
  'action.continue': 'Continua',
  'action.check': 'Controlla le righe',
  'action.import': {
    one: 'Importa 1 riga',
    many: 'Importa {count} di righe',
    other: 'Importa {count} righe',
  },
  'action.retry': 'Riprova',
  'action.resume': 'Riprendi',
  'action.startOver': 'Ricomincia',
  'action.open': 'Importa un file',
  'action.close': 'Chiudi',
  'action.otherFile': 'Usa un altro file',
  'action.another': 'Importa un altro file',

  'progress.reading': 'Lettura del file…',
  'progress.validating': 'Controllo delle righe…',
  'progress.rowsChecked': {
    one: '1 riga controllata…',
    many: '{count} di righe controllate…',
    other: '{count} righe controllate…',
  },
  'progress.percent': '{phase} {percent}%',
  'progress.working': 'Elaborazione…',
  'progress.sending': 'Preparazione delle righe…',

  'confirm.stay': 'Continua a lavorare',
  'confirm.file': 'Non è stato ancora importato nulla. Dovrai ricominciare.',
  'confirm.edits': 'Le tue correzioni andranno perse.',
  'confirm.partlySent':
    'Le righe già ricevute restano importate. Le altre saranno scartate, con le relative correzioni.',

  'download.title': 'Scarica',
  'download.xlsx': 'Cartella di lavoro di Excel',
  'download.csv': 'File CSV',
  'download.item': '{label}: {kind}',
  'download.all': 'Tutte le righe',
  'download.errors': 'Righe con errori',
  'download.name.all': '{name}-controllato',
  'download.name.unsent': '{name}-escluse',
  'download.name.errors': '{name}-errori',

  'count.number': '{count}',
  'count.rows': { one: '1 riga', many: '{count} di righe', other: '{count} righe' },
  'field.required': 'obbligatorio',
  'schema.unnamed': 'Tipo {count}',
  'picker.search': 'Digita per cercare',
  'picker.nothing': 'Nessun risultato.',
  'picker.more': 'Ancora {count}. Digita per cercare.',

  'type.string': 'Testo',
  'type.email': 'Indirizzo e-mail',
  'type.phone': 'Numero di telefono',
  'type.url': 'Indirizzo web',
  'type.number': 'Numero',
  'type.integer': 'Numero intero',
  'type.currency': 'Importo',
  'type.percent': 'Percentuale',
  'type.boolean': 'Sì o no',
  'type.date': 'Data',
  'type.time': 'Ora',
  'type.datetime': 'Data e ora',
  'type.select': 'Scelta singola',
  'type.multiselect': 'Scelta multipla',

  'upload.title': 'Trascina qui il file',
  'upload.formats': 'Excel, CSV o un altro foglio di calcolo. Puoi controllare tutto prima di importare.',
  'upload.waiting': 'Preparazione dell’importazione…',
  'upload.browse': 'Scegli un file',
  'upload.paste': 'Incolla righe',
  'upload.pasteHere': 'Copia le righe dal foglio di calcolo, con l’intestazione, e incollale qui.',
  'upload.useText': 'Usa questo testo',
  'upload.current': 'Continua con {name} ({size}) o scegli un altro file.',
  'upload.expected': 'Colonne previste',
  'upload.kind': 'Per',
  'upload.example': 'Ad esempio: {example}',
  'upload.type': 'Digita righe',
  'upload.template': 'Scarica un modello',
  'upload.templateName': '{name}-modello',

  'header.title': 'Quale riga contiene i nomi delle colonne?',
  'header.intro':
    'Se la riga evidenziata non è quella giusta, fai clic su un’altra. Per unirne più di una, tieni premuto Maiusc.',
  'header.firstRows': 'Le prime righe del file',
  'header.row': 'Usa la riga {row} come intestazione',
  'header.mark': 'Intestazione',
  'header.none': 'Nessuna intestazione',
  'header.columns': { one: '1 colonna', many: '{count} di colonne', other: '{count} colonne' },
  'header.chosen': {
    one: 'La riga {rows} è l’intestazione · {columns}',
    many: 'Le righe {rows} sono l’intestazione · {columns}',
    other: 'Le righe {rows} sono l’intestazione · {columns}',
  },
  'header.noneChosen': 'Tutte le righe sono dati · {columns}',
  'header.moreColumns': {
    one: 'Un’altra colonna non è mostrata qui.',
    many: 'Altre {count} di colonne non sono mostrate qui.',
    other: 'Altre {count} colonne non sono mostrate qui.',
  },
  'header.emptySheet': 'Questo foglio è vuoto.',
  'header.sheet': 'Foglio',
  'header.hiddenSheet': '{name} (nascosto)',
  'header.entry': 'File nell’archivio',
  'header.schema': 'Importa come',
  'header.whichSchema': 'Che cosa contiene questo file?',
  'header.fit': '{name} (corrispondenza: {percent}%)',

  'read.title': 'Come viene letto il file',
  'read.which.encoding': 'Alcune lettere si possono leggere in più modi. Quale sembra giusto?',
  'read.which.delimiter': 'Le righe si possono dividere in colonne in più modi. Quale sembra giusto?',
  'read.encoding': 'Lettere e accenti',
  'read.delimiter': 'Separatore',
  'read.otherDelimiter': 'O un altro segno',
  'read.comma': 'Virgola',
  'read.semicolon': 'Punto e virgola',
  'read.tab': 'Tabulazione',
  'read.pipe': 'Barra verticale',
  'read.colon': 'Due punti',
  'read.space': 'Spazio',
  'read.oneColumn': 'Nessuno: una sola colonna',
  'read.quote': 'Attorno al testo',
  'read.doubleQuote': 'Virgolette doppie',
  'read.singleQuote': 'Virgolette singole',
  'read.noQuote': 'Niente',
  'read.escape': 'Virgolette nel testo',
  'read.escape.double': 'Raddoppiate ("")',
  'read.escape.backslash': 'Con barra rovesciata (\\")',
  'read.comment': 'Salta le righe che iniziano con',
  'read.values': 'Valori delle celle',
  'read.values.stored': 'Esatti, come salvati',
  'read.values.displayed': 'Come appaiono nel foglio',
  'read.mergedAcross': 'Celle unite in orizzontale',
  'read.mergedDown': 'Celle unite in verticale',
  'read.merge.first': 'Valore solo nella prima',
  'read.merge.all': 'Copia il valore in tutte',
  'read.merge.coalesce': 'Primo valore non vuoto',
  'read.merge.concatenate': 'Unisci tutti i valori',
  'read.hiddenRows.exclude': 'Escludi',
  'read.hiddenRows.include': 'Includi',
  'read.headerRow': 'Riga di intestazione',
  'read.headerHeight': 'Altezza intestazione',
  'read.rowCount': { one: '1 riga', many: '{count} di righe', other: '{count} righe' },
  'read.fillHeader': 'Riempi i nomi di colonna vuoti da sinistra',
  'read.fillDown': 'Riempi le celle vuote dalla riga sopra',

  'map.title': 'Abbina le colonne',
  'map.intro': 'Controlla che ogni campo riceva la colonna giusta del file.',
  'map.field': 'Campo',
  'map.column': 'Colonna del file',
  'map.samples': 'Sarà importato come',
  'map.columnFor': 'Colonna per {field}',
  'map.choose': 'Scegli una colonna',
  'map.noColumn': 'Nessuna colonna',
  'map.fixed': 'Un valore per tutte le righe',
  'map.fixedLabel': '{field} per tutte le righe',
  'map.emptyColumn': 'Vuota nelle prime righe',
  'map.usedFor': 'usata per {field}',
  'map.badSample': '«{text}» non è adatto a questo campo. Puoi correggerlo nel prossimo passaggio.',
  'map.state.sure': 'Sicuro',
  'map.state.doubtful': 'Da verificare',
  'map.state.question': 'Da chiarire',
  'map.state.chosen': 'Scelta tua',
  'map.state.missing': 'Necessario',
  'map.state.none': 'Escluso',
  'map.state.default': 'Predefinito',
  'map.confirm': 'Conferma',
  'map.missing': 'Il campo {field} è obbligatorio. Scegli la colonna o un valore per tutte le righe.',
  'map.stillNeeded': 'Ancora senza colonna: {fields}',
  'map.matched': 'Campi abbinati: {count} su {total}',
  'map.toCheck': '{count} da verificare',
  'map.hostFailed':
    'Il servizio di abbinamento di questo sito non ha risposto, quindi potresti dover abbinare alcune colonne a mano.',
  'map.editsAtRisk': {
    one: '1 delle tue correzioni riguarda altre colonne o righe e andrà persa se continui. Annulla la modifica per mantenerla.',
    many: '{count} delle tue correzioni riguardano altre colonne o righe e andranno perse se continui. Annulla la modifica per mantenerle.',
    other:
      '{count} delle tue correzioni riguardano altre colonne o righe e andranno perse se continui. Annulla la modifica per mantenerle.',
  },
  'map.nameSplit': '«{column}» sembra contenere nomi completi. Dividerla in {first} e {second}?',
  'map.split': 'Dividi',
  'map.shape': 'Unisci, dividi o ripulisci {field}',
  'map.merge': 'Unisci a',
  'map.unmerge': 'Non unire {name}',
  'map.join': 'Collega con',
  'map.cut': 'Dividi a ogni',
  'map.hyphen': 'Trattino',
  'map.lineBreak': 'Interruzione di riga',
  'map.otherText': 'Altro testo',
  'map.part': 'Prendi',
  'map.part.whole': 'Tutto il testo',
  'map.part.numbered': 'Parte {count}',
  'map.part.last': 'L’ultima parte',
  'map.part.all-but-first': 'Tutto tranne la prima parte',
  'map.part.all-but-last': 'Tutto tranne l’ultima parte',
  'map.transform': 'Ripulisci',
  'map.noTransform': 'Lascia così com’è',
  'map.unused': {
    one: '1 colonna non sarà importata',
    many: '{count} di colonne non saranno importate',
    other: '{count} colonne non saranno importate',
  },
  'map.passedOn': {
    one: 'Un’altra colonna viene trasmessa così com’è',
    many: 'Altre {count} di colonne vengono trasmesse così come sono',
    other: 'Altre {count} colonne vengono trasmesse così come sono',
  },
  'map.keep': 'Mantieni',
  'map.keepColumn': 'Mantieni {name} come nuovo campo',
  'map.removeField': 'Rimuovi il campo {field}',
  'map.showMore': 'Mostrane ancora {count}',

  'transform.uppercase': 'MAIUSCOLO',
  'transform.lowercase': 'minuscolo',
  'transform.capitalize': 'Iniziali Maiuscole',
  'transform.removeSpecialCharacters': 'Rimuovi caratteri speciali',
  'transform.normalizePhone': 'Telefono in sole cifre',

  'reading.question': 'Che cosa significa «{example}» in questa colonna?',
  'reading.label': '«{example}» è letto come',
  'reading.choice': '{result} ({name})',
  'reading.later': 'Decidi in base al resto del file',
  'reading.dayFirst': 'prima il giorno',
  'reading.monthFirst': 'prima il mese',
  'reading.yearFirst': 'prima l’anno',
  'reading.point': 'punto decimale',
  'reading.comma': 'virgola decimale',
  'reading.points': 'in percentuale',
  'reading.fraction': 'frazione di 1',
  'reading.by.user': 'Scelta tua',
  'reading.by.format': 'Impostato da questo sito',
  'reading.by.column': 'Dedotto dai valori',
  'reading.by.file': 'Come nelle altre colonne',
  'reading.by.locale': 'Abituale per questo sito',
  'reading.by.assumed': 'Ipotesi: da verificare',

  'values.unmatched': {
    one: '1 valore non corrisponde a nessuna opzione',
    many: '{count} di valori non corrispondono a nessuna opzione',
    other: '{count} valori non corrispondono a nessuna opzione',
  },
  'values.tooMany': 'Più di {count} valori non corrispondono a nessuna opzione. È la colonna giusta?',
  'values.allMatched': 'Tutti i valori sono abbinati',
  'values.acceptAll': 'Usa {count} suggerimenti',
  'values.suggestion': 'Usa «{option}»',
  'values.optionFor': 'Opzione per {text}',
  'values.choose': 'Scegli',
  'values.empty': 'Lascia vuoto',
  'values.later': 'Decidi nel prossimo passaggio',
  'values.true': 'Sì',
  'values.false': 'No',

  'draft.offer': 'Hai un’importazione in sospeso di {name} ({time}).',
  'draft.corrections': {
    one: 'Contiene 1 correzione.',
    many: 'Contiene {count} di correzioni.',
    other: 'Contiene {count} correzioni.',
  },
  'draft.needsFile':
    'Per riprendere, scegli di nuovo {name}. Il tuo lavoro è stato conservato, ma il file no.',
  'draft.discard': 'Scarta',

  'form.required': 'Importa prima un file.',
  'form.unfinished': 'Completa prima l’importazione o torna al suo primo passaggio.',

  'send.title': 'Importazione…',
  'send.progress': {
    one: '{done} su 1 riga',
    many: '{done} su {count} di righe',
    other: '{done} su {count} righe',
  },
  'send.paused': 'L’importazione è in pausa',
  'send.arrived': {
    one: '1 riga è stata ricevuta.',
    many: '{count} di righe sono state ricevute.',
    other: '{count} righe sono state ricevute.',
  },
  'send.unanswered': {
    one: 'Un’altra è stata inviata senza conferma e potrebbe essere arrivata.',
    many: 'Altre {count} sono state inviate senza conferma e potrebbero essere arrivate.',
    other: 'Altre {count} sono state inviate senza conferma e potrebbero essere arrivate.',
  },

  'done.title': {
    one: '1 riga importata',
    many: '{count} di righe importate',
    other: '{count} righe importate',
  },
  'done.ready': {
    one: '1 riga è pronta',
    many: '{count} di righe sono pronte',
    other: '{count} righe sono pronte',
  },
  'done.submit': '{name} sarà inviato con il modulo.',
  'done.download': 'Scarica le righe escluse',
  'done.total': 'Nel file',
  'done.imported': 'Importate',
  'done.excluded': 'Escluse',
  'done.deleted': 'Eliminate',
  'done.edited': 'Modificate',
  'done.withErrors': 'Importate con errori',
  'done.nextSheet': 'Prosegui con il foglio «{name}»',

  'error.notALocale':
    'L’importazione non è configurata correttamente: locale «{locale}» non è un codice di lingua come «it-IT».',

  'cell.required': 'Questo campo non può restare vuoto. Inserisci un valore.',
  'cell.spreadsheetError':
    'Qui una formula del foglio ha dato errore. Inserisci il valore che avrebbe dovuto dare.',
  'cell.uncalculated':
    'Questa formula è stata salvata senza risultato. Inserisci il valore, oppure apri il file nel programma per fogli di calcolo e salvalo di nuovo.',
  'cell.lostDigits':
    'Sembra che un foglio di calcolo abbia accorciato questo numero, perdendo le ultime cifre. Inseriscilo per intero dall’originale.',

  'cell.email': 'Inserisci un solo indirizzo e-mail, come nome@example.com.',
  'cell.phone': 'Inserisci un solo numero di telefono, come +1 202 555 0142.',
  'cell.url': 'Inserisci un indirizzo web, come www.example.com.',

  'cell.number': 'Inserisci un numero, come {example}.',
  'cell.integer': 'Inserisci un numero intero, come 1234.',
  'cell.percent': 'Inserisci una percentuale, come {example}.',
  'cell.percentUnclear':
    'Questo valore si può leggere in due modi. Scrivilo con il segno di percentuale, come 15%.',
  'cell.decimalMark':
    'Questa colonna è letta con un altro separatore decimale. Scrivi il numero come {example}.',
  'cell.numberUnclear':
    'Questo valore si può leggere in due modi. Scrivilo senza separatore delle migliaia, come {example}.',
  'cell.numberRange':
    'Questo numero ha troppe cifre per essere importato con esattezza. Controllalo e inseriscine uno più corto.',
  'cell.rounded':
    'Questo numero ha più cifre di quante se ne possano conservare, quindi le ultime vengono arrotondate.',

  'cell.date': 'Inserisci una data, come {example}.',
  'cell.time': 'Inserisci un orario, come {example}.',
  'cell.datetime': 'Inserisci data e ora, come {example}.',
  'cell.noSuchDay': 'Questo giorno non esiste nel calendario. Controlla giorno, mese e anno.',
  'cell.dateOrder':
    'In questa colonna giorno, mese e anno sono letti in un altro ordine. Scrivi la data come {example}.',
  'cell.dateUnclear': 'Questa data si può leggere in più modi. Scrivila come {example}.',
  'cell.timeDropped': 'Viene importata solo la data. L’ora è esclusa.',
  'cell.onlyTimeKept': 'Vengono importati solo ore, minuti e secondi. Il resto è escluso.',

  'cell.boolean': 'Inserisci sì o no.',
  'cell.option': 'Scegli tra: {options}',
  'cell.optionItem': '«{item}» non è tra le opzioni. Scegli tra: {options}',

  'cell.tooSmall': 'Inserisci almeno {limit}.',
  'cell.tooLarge': 'Inserisci al massimo {limit}.',
  'cell.tooEarly': 'Inserisci {limit} o un valore successivo.',
  'cell.tooLate': 'Inserisci {limit} o un valore precedente.',
  'cell.tooShort': {
    one: 'Inserisci almeno {count} carattere.',
    many: 'Inserisci almeno {count} di caratteri.',
    other: 'Inserisci almeno {count} caratteri.',
  },
  'cell.tooLong': {
    one: 'Accorcia il testo a {count} carattere.',
    many: 'Accorcia il testo a un massimo di {count} di caratteri.',
    other: 'Accorcia il testo a un massimo di {count} caratteri.',
  },
  'cell.tooFew': 'Scegline almeno {count}.',
  'cell.tooMany': 'Scegline al massimo {count}.',
  'cell.pattern': 'Questo valore non ha il formato previsto. Controlla che non ci siano errori di battitura.',
  'cell.patternLike': 'Scrivilo nello stesso formato di {example}.',

  'error.encryptedWorkbook':
    'Questa cartella di lavoro è protetta da password. Aprila, salva una copia senza password e scegli quella copia.',
  'error.damagedWorkbook':
    'Questa cartella di lavoro è incompleta o danneggiata. Scaricala di nuovo, oppure aprila nel programma per fogli di calcolo e salva una nuova copia.',
  'error.damagedSheet':
    'Il foglio «{sheet}» è danneggiato e non si può leggere. Apri la cartella di lavoro nel programma per fogli di calcolo e salva una nuova copia.',
  'error.otherOfficeFile':
    'Questo file non è un foglio di calcolo. Potrebbe essere un’e-mail o un file di un altro programma per ufficio. Scegli un file CSV o Excel.',
  'error.workbookWithoutSheets':
    'Questa cartella di lavoro non ha fogli con celle. Scegli il file che contiene i dati.',
  'error.workbookTooLarge':
    'Una volta estratta, questa cartella di lavoro supera il limite di {limit} MB. Salva il foglio come CSV e scegli quel file.',
  'error.workbookTooRepetitive':
    'Questa cartella di lavoro ripete valori oltre il limite di {limit} celle. Elimina le righe e le colonne che non servono o salva il foglio come CSV.',
  'error.sheetTooLong': 'Un foglio supera il limite di {limit} righe. Dividi i dati in file più piccoli.',
  'notice.hiddenColumns': {
    one: 'La colonna {column} è nascosta nel foglio. È stata letta come le altre.',
    many: '{count} di colonne sono nascoste nel foglio, a partire dalla colonna {column}. Sono state lette come le altre.',
    other:
      '{count} colonne sono nascoste nel foglio, a partire dalla colonna {column}. Sono state lette come le altre.',
  },
  'notice.mergedDown': {
    one: 'Le celle {range} sono unite su più righe. Solo la prima riga ha il valore; le altre sono rimaste vuote.',
    many: 'Ci sono celle unite su più righe in {count} di punti, a partire da {range}. Solo la prima riga di ciascuno ha il valore; le altre sono rimaste vuote.',
    other:
      'Ci sono celle unite su più righe in {count} punti, a partire da {range}. Solo la prima riga di ciascuno ha il valore; le altre sono rimaste vuote.',
  },
  'notice.coveredValues': {
    one: 'Le celle unite {range} nascondono un altro valore, che è stato escluso. Dividi le celle per vederlo.',
    many: 'Le celle unite nascondono altri {count} di valori, a partire da {range}. Sono stati esclusi. Dividi le celle per vederli.',
    other:
      'Le celle unite nascondono altri {count} valori, a partire da {range}. Sono stati esclusi. Dividi le celle per vederli.',
  },
  'notice.unfinishedTable':
    'La tabella di questo file non termina correttamente, quindi il download potrebbe essersi interrotto. Controlla che ci siano le ultime righe.',
};

export default messages;
