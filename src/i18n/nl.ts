import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Alle talen (UTF-8)',
  'encoding.utf-16le': 'Alle talen (UTF-16, Windows)',
  'encoding.utf-16be': 'Alle talen (UTF-16, andere systemen)',
  'encoding.windows-1252': 'West-Europees (Windows)',
  'encoding.iso-8859-15': 'West-Europees (ISO)',
  'encoding.macintosh': 'West-Europees (Mac)',
  'encoding.windows-1250': 'Midden-Europees (Windows)',
  'encoding.iso-8859-2': 'Midden-Europees (ISO)',
  'encoding.windows-1257': 'Baltisch (Windows)',
  'encoding.windows-1254': 'Turks (Windows)',
  'encoding.windows-1253': 'Grieks (Windows)',
  'encoding.windows-1251': 'Cyrillisch (Windows)',
  'encoding.koi8-r': 'Russisch (KOI8-R)',
  'encoding.koi8-u': 'Oekraïens (KOI8-U)',
  'encoding.ibm866': 'Cyrillisch (DOS)',
  'encoding.windows-1255': 'Hebreeuws (Windows)',
  'encoding.windows-1256': 'Arabisch (Windows)',
  'encoding.windows-874': 'Thais (Windows)',
  'encoding.windows-1258': 'Vietnamees (Windows)',
  'encoding.shift_jis': 'Japans (Windows, Shift JIS)',
  'encoding.euc-jp': 'Japans (EUC)',
  'encoding.gbk': 'Vereenvoudigd Chinees (GBK)',
  'encoding.gb18030': 'Vereenvoudigd Chinees (GB18030)',
  'encoding.big5': 'Traditioneel Chinees (Big5)',
  'encoding.euc-kr': 'Koreaans',

  'error.invalidSchema': 'De importfunctie is niet goed ingesteld: {detail}',
  'error.noSchema':
    'De importfunctie is niet goed ingesteld: het schema ontbreekt. Geef het op als ‘schema’.',
  'error.noFile': 'Kies eerst een bestand.',
  'error.severalFiles': 'Dat was meer dan één bestand. Importeer ze een voor een.',
  'error.notASource':
    'Dat is geen bestand. Geef een File, een Blob, een URL, een Response of de tekst van een tabel op.',
  'error.fileTooLarge':
    'Dit bestand is groter dan de limiet van {limit}. Splits het en importeer de delen een voor een.',
  'error.tooManyRows':
    'Dit bestand heeft meer dan de limiet van {limit} rijen. Splits het en importeer de delen een voor een.',
  'error.downloadFailed':
    'Het bestand kon niet worden gedownload ({detail}). Probeer het opnieuw, of sla het op en kies het hier.',
  'error.noRows':
    'Dit bestand heeft kolomnamen, maar geen rijen. Vul daaronder minstens één rij in en kies het opnieuw.',
  'error.noRowsBelowHeader':
    'Onder deze koprij staan geen rijen. Kies een andere koprij of een ander werkblad, of ga terug en kies een ander bestand.',
  'error.whichSchema': 'Het is niet duidelijk wat dit bestand bevat. Kies als wat u het wilt importeren.',
  'error.missingField': {
    one: '{fields} is verplicht, maar heeft geen kolom. Kies de kolom of één waarde voor alle rijen.',
    other:
      'Deze velden zijn verplicht, maar hebben geen kolom: {fields}. Kies de kolommen of één waarde voor alle rijen.',
  },
  'error.nothingMapped':
    'Er is geen kolom aan een veld gekoppeld, dus er is niets te importeren. Kies een kolom voor minstens één veld.',
  'error.ambiguousFormat':
    'In {field} kan ‘{example}’ {first} of {second} betekenen; dat blijkt niet uit het bestand. Kies wat er bedoeld is.',
  'error.invalidRows': {
    one: '1 rij bevat een fout. Corrigeer of verwijder de rij en importeer daarna.',
    other: '{count} rijen bevatten fouten. Corrigeer of verwijder ze en importeer daarna.',
  },
  'error.sendFailed':
    'Sommige rijen konden niet worden verzonden ({detail}). Er is niets verloren: probeer het opnieuw om verder te gaan waar het stopte.',
  'error.optionsFailed': 'De keuzes voor {field} konden niet worden geladen ({detail}). Probeer het opnieuw.',
  'error.transformFailed':
    'De opschoonregel van deze site is mislukt bij ‘{text}’ ({detail}). Probeer het opnieuw of meld het aan de beheerder.',
  'error.checkFailed':
    'Deze site kon sommige rijen niet controleren ({detail}). Ze worden niet zonder controle geïmporteerd: probeer het opnieuw.',
  'error.describeFailed':
    'Daar kon geen correctie van worden gemaakt ({detail}). Probeer andere woorden of wijzig het handmatig.',
  'error.noAnswer': 'niet op tijd antwoord',
  'error.unknownTransform': 'Deze site heeft de opschoonregel ‘{name}’ niet meer. Kies een andere.',
  'error.workerFailed':
    'De verwerking van het bestand is gestopt, mogelijk door te weinig geheugen. Sluit andere tabbladen en probeer het opnieuw.',
  'error.workerNotLoaded':
    'Een deel van de importfunctie kon niet worden geladen. Controleer uw verbinding en probeer het opnieuw.',
  'error.unexpected':
    'Er is iets misgegaan bij het importeren ({detail}). Probeer het opnieuw of meld het aan de beheerder van de site.',
  'error.schemaNotLoaded':
    'De lijst met velden kon niet worden geladen van {url} ({detail}). Probeer het opnieuw of meld het aan de beheerder van de site.',
  'error.diverted':
    'de site antwoordde met een webpagina; mogelijk moet u zich in een ander tabblad opnieuw aanmelden',
  'error.replacedTooLong':
    'Door deze vervanging wordt een cel langer dan de limiet van {limit} tekens. Gebruik een kortere tekst.',
  'error.rowSent': 'Rij {row} is al verzonden en kan niet meer worden gewijzigd.',
  'error.draftGone': 'Deze import is in een ander tabblad voltooid of hervat.',
  'error.cancelled': 'Geannuleerd.',
  'error.newerRecipe':
    'Dit recept heeft indeling {version}, van een nieuwere versie. Werk de importfunctie bij om het te lezen.',
  'error.invalidRecipe':
    'Dit recept is beschadigd bij {path}. Geef het precies zo door als de importfunctie het gaf.',
  'error.recipeMisfit':
    'Dit recept past bij {path} niet bij het schema en de opties. Gebruik die van de oorspronkelijke import.',
  'error.otherFile': 'De correcties zijn in een ander bestand gemaakt. Gebruik ‘{name}’ zoals het toen was.',

  'notice.assumedFormat': 'In {field} is ‘{example}’ gelezen als {result}; het bestand geeft geen zekerheid.',
  'notice.mixedCurrencies':
    '{field} bevat bedragen in {first} en in {second}. Alleen de getallen worden geïmporteerd; er wordt niets omgerekend.',
  'notice.hostMatched': 'De koppeldienst van deze site heeft deze kolommen gekozen: {columns}.',
  'notice.hostMatchFailed':
    'De koppeldienst van deze site gaf geen antwoord, dus alleen de koppelingen van de importfunctie zijn gebruikt.',

  'draft.notSaved':
    'Uw werk kan niet voor later worden bewaard, omdat de opslag vol of geblokkeerd is. U kunt doorgaan, maar houd deze pagina open.',
  'draft.noRoom':
    'Uw werk kan niet voor later worden bewaard, omdat er te veel onvoltooide imports zijn. U kunt doorgaan, maar houd deze pagina open.',
  'draft.takenOver':
    'Deze import is in een ander tabblad hervat, dus wat u hier doet wordt niet bewaard. Ga in één tabblad verder.',

  'row.rejected': 'Deze site heeft de rij geweigerd.',
  'row.deleted': 'Verwijderd tijdens de controle.',
  'row.excluded': 'Deze site laat de rij weg.',
  'row.excludedFor': 'Deze site laat de rij weg: {reason}',
  'cause.unique': 'Dubbele waarden',
  'cause.other': 'Andere problemen',
  'download.messages': 'Importproblemen',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'Deze site accepteert deze waarde niet. Voer een andere in.',
  'cell.unique': 'Rij {row} heeft dezelfde waarde. Wijzig een van de waarden of verwijder een van de rijen.',
  'cell.uniqueTogether':
    'Rij {row} heeft dezelfde waarden voor {fields}. Wijzig of verwijder een van de rijen.',

  'match.byPreset': 'Ingesteld door deze site.',
  'match.remembered': 'Vorige keer zo gekoppeld.',
  'match.byHost': 'Voorgesteld door de koppeldienst van deze site.',

  'list.separator': ', ',
  'file.pasted': 'Geplakte tekst',
  'file.typed': 'Getypte rijen',
  'file.unnamed': 'Naamloos bestand',
  'size.bytes': { one: '1 byte', other: '{count} bytes' },
  'size.kilobytes': '{count} kB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',

  'match.sameName': 'De kolom heeft dezelfde naam.',
  'match.sameNameOddValues': 'De kolom heeft dezelfde naam, maar de waarden lijken iets anders.',
  'match.sameMeaning': 'De kolomnaam betekent hetzelfde.',
  'match.similarName': 'De kolomnaam is verwant, maar kan iets anders betekenen.',
  'match.emptyColumn': 'De naam past, maar de kolom is leeg in de bekeken rijen.',
  'match.typo': 'De kolomnaam is bijna hetzelfde gespeld.',
  'match.values': 'Alleen de waarden wijzen op deze kolom, niet de naam.',
  'match.rivalColumn': 'De kolom ‘{column}’ zou ook kunnen passen.',
  'match.rivalField': 'Deze kolom zou ook ‘{field}’ kunnen zijn.',

  'filter.label': 'Weer te geven rijen',
  'filter.all': 'Alle',
  'filter.valid': 'Geldig',
  'filter.errors': 'Fouten',
  'filter.warnings': 'Let op',
  'filter.edited': 'Bewerkt',
  'filter.excluded': 'Weggelaten',

  'review.title': 'Controleren',
  'review.search': 'Zoeken',
  'review.undo': 'Ongedaan maken',
  'review.redo': 'Opnieuw',
  'review.replace': 'Vervangen',
  'review.add': 'Nieuwe rij',
  'review.fieldLabel': '{field}:',
  'review.pending': {
    one: '1 rij moet nog worden gecontroleerd.',
    other: '{count} rijen moeten nog worden gecontroleerd.',
  },
  'review.unchecked': {
    one: 'Deze site heeft 1 rij nog niet gecontroleerd.',
    other: 'Deze site heeft {count} rijen nog niet gecontroleerd.',
  },
  'review.noMatches': 'Geen rijen gevonden.',
  'review.delete': { one: 'Rij verwijderen', other: '{count} rijen verwijderen' },
  'review.clean': 'Geen fouten gevonden.',
  'review.warnings': {
    one: 'Geen fouten. 1 rij heeft een waarschuwing.',
    other: 'Geen fouten. {count} rijen hebben waarschuwingen.',
  },
  'review.blocked': {
    one: 'Corrigeer of verwijder eerst 1 rij met fouten.',
    other: 'Corrigeer of verwijder eerst {count} rijen met fouten.',
  },
  'review.blockedReadOnly': {
    one: '1 rij bevat een fout. Corrigeer die in uw bestand en kies het bestand opnieuw.',
    other: '{count} rijen bevatten fouten. Corrigeer die in uw bestand en kies het bestand opnieuw.',
  },
  'review.excluded': {
    one: '1 rij met fouten wordt weggelaten.',
    other: '{count} rijen met fouten worden weggelaten.',
  },
  'review.included': {
    one: '1 rij met fouten wordt ongewijzigd geïmporteerd.',
    other: '{count} rijen met fouten worden ongewijzigd geïmporteerd.',
  },
  'review.noErrors': 'Geen enkele rij bevat fouten.',
  'review.noRows': 'Er zijn geen rijen meer om te importeren.',
  'review.howToEdit': 'Dubbelklik op een cel om die te wijzigen, of selecteer de cel en typ.',
  'review.resendRow': 'Ongewijzigd verzenden',
  'review.rejected':
    'Deze site heeft enkele rijen geweigerd. Corrigeer of verwijder ze en importeer opnieuw.',
  'review.keepRow': 'Rij zo behouden',
  'review.footer': {
    one: 'Rij {row} lijkt een totaal of voettekst, geen gegevens.',
    other: '{count} rijen lijken totalen of voetteksten, geen gegevens. De eerste is rij {row}.',
  },
  'review.leaveOut': { one: 'Weglaten', other: 'Weglaten' },
  'review.notices': { one: '1 opmerking bij dit bestand', other: '{count} opmerkingen bij dit bestand' },
  'review.partlySent': {
    one: '1 rij is al verzonden. Die staat hier niet en kan niet worden gewijzigd.',
    other: '{count} rijen zijn al verzonden. Die staan hier niet en kunnen niet worden gewijzigd.',
  },

  'grid.label': 'Te importeren rijen',
  'grid.row': 'Rij',
  'grid.edit': '{field} in rij {row}',
  'grid.changed': 'Gewijzigd.',
  'grid.changedBySite': 'Gewijzigd door deze site.',
  'grid.was': '{change} In het bestand staat ‘{text}’.',
  'grid.wasEmpty': '{change} De cel was leeg.',
  'grid.noProblems': 'De getoonde rijen hebben geen problemen.',
  'grid.notYet': 'Dit kan zodra alle rijen zijn gecontroleerd.',
  'grid.copied': 'Gekopieerd.',
  'grid.notCopied': 'De browser stond het kopiëren van rijen buiten beeld niet toe. Gebruik ‘Downloaden’.',
  'grid.tooManyToCopy': 'U kunt maximaal {count} cellen kopiëren. Gebruik ‘Downloaden’ voor meer.',
  'grid.tooWide':
    'Er is niets geplakt: vanaf hier passen geen {count} kolommen. Begin verder naar links of kopieer er minder.',

  'problems.title': 'Problemen',
  'problems.previous': 'Vorig probleem (Shift+F8)',
  'problems.next': 'Volgend probleem (F8)',
  'problems.wholeRow': 'Hele rij',
  'problems.deleteAll': { one: 'Foute rij verwijderen', other: 'Alle {count} foute rijen verwijderen' },

  'cause.required': 'Leeg',
  'cause.min': 'Te laag of te vroeg',
  'cause.max': 'Te hoog of te laat',
  'cause.minLength': 'Te kort',
  'cause.maxLength': 'Te lang',
  'cause.pattern': 'Niet in de verwachte notatie',
  'cause.options': 'Niet een van de keuzes',
  'cause.type.email': 'Geen e-mailadres',
  'cause.type.phone': 'Geen telefoonnummer',
  'cause.type.url': 'Geen webadres',
  'cause.type.number': 'Geen getal',
  'cause.type.integer': 'Geen geheel getal',
  'cause.type.currency': 'Geen bedrag',
  'cause.type.percent': 'Geen percentage',
  'cause.type.boolean': 'Geen ja of nee',
  'cause.type.date': 'Geen datum',
  'cause.type.time': 'Geen tijd',
  'cause.type.datetime': 'Geen datum en tijd',
  'cause.spreadsheet-error': 'Formulefout',
  'cause.uncalculated': 'Formule zonder resultaat',
  'cause.lost-digits': 'Cijfers verloren',
  'cause.extra-cells': 'Meer cellen dan kolommen',
  'cause.unclosed-quote': 'Aanhalingsteken niet gesloten',
  'cause.stray-quote': 'Los aanhalingsteken',
  'cause.bad-bytes': 'Onleesbare tekens',
  'cause.bad-json': 'Niet in kolommen gesplitst',
  'cause.reordered-header': 'Kolomnamen in andere volgorde',
  'cause.footer': 'Totaal of voettekst',

  'fix.ways': 'Manier van corrigeren',
  'fix.way.suggest': 'Suggestie',
  'fix.way.set': 'Waarde invullen',
  'fix.way.replace': 'Tekst vervangen',
  'fix.way.clear': 'Wissen',
  'fix.way.delete': 'Rijen verwijderen',
  'fix.way.keep-first': 'Eerste behouden',
  'fix.way.keep-last': 'Laatste behouden',
  'fix.way.accept': 'Zo behouden',
  'fix.newValue': 'Nieuwe waarde',
  'fix.preview': 'Voorbeeld',
  'fix.place': 'Rij {row} · {field}',
  'fix.empty': 'leeg',
  'fix.stillWrong': '(nog steeds fout)',
  'fix.nothing': 'Dit zou niets wijzigen.',
  'fix.notUnderstood': 'Daarvoor is geen correctie gevonden. Probeer andere woorden.',
  'fix.changeRows': { one: '1 rij wijzigen', other: '{count} rijen wijzigen' },
  'fix.deleteRows': { one: '1 rij verwijderen', other: '{count} rijen verwijderen' },
  'fix.acceptRows': { one: '1 rij behouden', other: '{count} rijen behouden' },
  'fix.replaceAll': 'Alles vervangen',
  'fix.applyAll': 'Wijzigingen toepassen',
  'fix.changed': { one: '1 cel gewijzigd.', other: '{count} cellen gewijzigd.' },
  'fix.deleted': { one: '1 rij verwijderd.', other: '{count} rijen verwijderd.' },
  'fix.accepted': { one: '1 rij behouden.', other: '{count} rijen behouden.' },

  'replace.title': 'Zoeken en vervangen',
  'replace.find': 'Zoeken naar',
  'replace.with': 'Vervangen door',
  'replace.in': 'In',
  'replace.everyField': 'Alle kolommen',
  'replace.matchCase': 'Hoofdlettergevoelig',
  'replace.wholeCell': 'Hele cel',
  'replace.onlyListed': { one: 'Alleen in de getoonde rij.', other: 'Alleen in de {count} getoonde rijen.' },

  'describe.label': 'Of beschrijf een correctie',
  'describe.example': 'Zet lege abonnementen op gratis',
  'describe.privacy': 'Uw tekst en enkele voorbeeldwaarden gaan naar de assistent van deze site.',
  'describe.ask': 'Voorbeeld tonen',

  'cell.notAbove': 'Voer een getal groter dan {limit} in.',
  'cell.notBelow': 'Voer een getal kleiner dan {limit} in.',
  'cell.notMultiple': 'Voer een veelvoud van {limit} in.',
  'cell.noScheme': 'Voer het hele adres in, zoals https://www.example.com.',

  'error.unknownSheet': 'Deze werkmap heeft geen werkblad ‘{sheet}’. De werkbladen zijn: {sheets}.',
  'error.blankHeaderRow':
    'De kolomnamen werden in rij {row} verwacht, maar daar staat niets. Kies een andere rij of een ander bestand.',
  'notice.otherSheets': {
    one: 'Alleen het werkblad ‘{sheet}’ is gelezen. Een ander werkblad bevat ook gegevens: {others}.',
    other:
      'Alleen het werkblad ‘{sheet}’ is gelezen. {count} andere werkbladen bevatten ook gegevens: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'De kolomnamen staan in rij {row}. Eén rij vóór de gegevens is weggelaten: ‘{text}’.',
    other:
      'De kolomnamen staan in rij {row}. {count} rijen vóór de gegevens zijn weggelaten, te beginnen met ‘{text}’.',
  },
  'notice.joinedHeader': 'De rijen {rows} zijn samen als kolomnamen gelezen.',
  'notice.noHeader': 'Er is geen rij voor kolomnamen gebruikt, dus de eerste rij wordt als gegevens gelezen.',
  'notice.oneColumn':
    'In elke rij staan alle waarden in één cel. Horen ze in aparte kolommen, splits ze dan met ‘Tekst naar kolommen’ in uw spreadsheetprogramma.',
  'notice.unnamedColumns': {
    one: 'De laatste kolom heeft waarden maar geen naam, en heet daarom ‘{name}’. Controleer of de waarden onder de juiste namen staan.',
    other:
      'De laatste {count} kolommen, vanaf ‘{name}’, hebben geen naam. Controleer of de waarden onder de juiste namen staan.',
  },
  'notice.commentLines': {
    one: 'Rij {row} is commentaar en is weggelaten.',
    other: '{count} commentaarregels zijn weggelaten, te beginnen met rij {row}.',
  },
  'notice.repeatedHeader': {
    one: 'Rij {row} herhaalt de kolomnamen en is weggelaten.',
    other: '{count} rijen herhalen de kolomnamen en zijn weggelaten, te beginnen met rij {row}.',
  },
  'notice.hiddenRowsKept': {
    one: 'Rij {row} is verborgen in het werkblad en is net als de andere gelezen.',
    other:
      '{count} rijen zijn verborgen in het werkblad, te beginnen met rij {row}. Ze zijn net als de andere gelezen.',
  },
  'notice.hiddenRowsLeftOut': {
    one: 'Rij {row} is verborgen in het werkblad en is weggelaten.',
    other: '{count} rijen zijn verborgen in het werkblad en zijn weggelaten, te beginnen met rij {row}.',
  },
  'notice.filledDown': {
    one: 'Lege cellen in rij {row} zijn aangevuld vanuit de rij erboven.',
    other: 'Lege cellen in {count} rijen zijn aangevuld vanuit de rij erboven, te beginnen met rij {row}.',
  },
  'row.extraCells':
    'Rij {row} heeft meer cellen dan er kolommen zijn, dus ‘{value}’ blijft over en andere waarden kunnen verschoven zijn. In het bestand staat: ‘{text}’. Corrigeer de cellen, verwijder de rij of kies ‘Rij zo behouden’.',
  'row.outsideColumns':
    'In rij {row} staat ‘{value}’ buiten de kolommen van de tabel; dat wordt niet geïmporteerd. In het bestand staat: ‘{text}’. Kopieer het naar een cel als u het nodig hebt.',
  'row.unclosedQuote':
    'Rij {row} heeft een aanhalingsteken dat niet wordt gesloten, dus de waarden kunnen verschoven zijn. In het bestand staat: ‘{text}’. Corrigeer de cellen, verwijder de rij of kies ‘Rij zo behouden’.',
  'row.badBytes':
    'Rij {row} bevat onleesbare tekens, weergegeven als �. In het bestand staat: ‘{text}’. Corrigeer de cellen, verwijder de rij of kies ‘Rij zo behouden’.',
  'row.badJson':
    'Rij {row} kon niet in kolommen worden gesplitst. In het bestand staat: ‘{text}’. Typ de waarden in de cellen, verwijder de rij of kies ‘Rij zo behouden’.',
  'row.strayQuote':
    'Rij {row} heeft een los aanhalingsteken, dat als tekst is behouden. In het bestand staat: ‘{text}’. Controleer of de waarden in de juiste kolommen staan.',
  'row.joinedLines':
    'Rij {row} bestaat mogelijk uit meerdere rijen, verbonden door een niet gesloten aanhalingsteken. In het bestand staat: ‘{text}’. Verwijder dat teken dan uit het bestand en kies het bestand opnieuw.',
  'row.splitCell':
    'Rij {row} heeft meer cellen dan er kolommen zijn, dus een waarde kan in tweeën zijn gesplitst. In het bestand staat: ‘{text}’. Controleer of de waarden in de juiste kolommen staan.',
  'row.reorderedHeader':
    'Rij {row} herhaalt de kolomnamen in een andere volgorde, dus de waarden eronder kunnen in de verkeerde kolommen staan. Importeer die rijen als apart bestand.',
  'row.footer':
    'Rij {row} lijkt eerder een totaal of notitie dan gegevens: ‘{text}’. Verwijder de rij als die niet moet worden geïmporteerd.',

  'error.emptyFile': 'Dit bestand is leeg. Controleer of het is opgeslagen, of kies een ander bestand.',
  'error.fileChanged':
    'Het bestand is gewijzigd, verplaatst of verwijderd nadat u het koos. Kies het opnieuw.',
  'error.pdfDocument':
    'Dit is een pdf, geen spreadsheet. Exporteer de gegevens als CSV of Excel vanuit het oorspronkelijke programma.',
  'error.textDocument':
    'Dit is een tekstdocument, geen spreadsheet. Kopieer de tabel naar een spreadsheet en sla die op, of plak de tabel hier.',
  'error.slides':
    'Dit is een presentatie, geen spreadsheet. Kopieer de tabel naar een spreadsheet en sla die op, of plak de tabel hier.',
  'error.appleDocument':
    'Dit bestand komt uit Apple Numbers, Pages of Keynote. Kies in Numbers Archief > Exporteer naar > Excel of CSV en gebruik dat bestand.',
  'error.picture': 'Dit is een afbeelding, geen spreadsheet. Kies het CSV- of Excel-bestand met de gegevens.',
  'error.markupWithoutTable':
    'Dit is een webpagina of XML-bestand zonder tabel. Exporteer de gegevens als CSV of Excel en gebruik dat bestand.',
  'error.otherArchive':
    'Dit soort archief kan hier niet worden geopend. Pak het eerst uit en kies dan de spreadsheet die erin zit.',
  'error.binaryFile': 'Dit bestand is geen spreadsheet. Kies een CSV- of Excel-bestand.',
  'error.encryptedArchive':
    'Dit zipbestand is beveiligd met een wachtwoord. Pak het eerst uit en kies dan de spreadsheet die erin zit.',
  'error.damagedArchive':
    'Dit bestand is onvolledig of beschadigd, mogelijk door een onderbroken download. Download het opnieuw of sla het opnieuw op.',
  'error.noTableInArchive': 'Dit zipbestand bevat geen spreadsheet. Kies een CSV- of Excel-bestand.',
  'error.archiveTooLarge':
    'Uitgepakt is dit bestand groter dan de limiet van {limit} MB. Verdeel de gegevens over kleinere bestanden.',
  'error.textTooWide':
    'Rij {row} heeft meer dan de limiet van {limit} kolommen. Verwijder de kolommen die u niet nodig hebt en probeer het opnieuw.',
  'error.textCellTooLong':
    'Een cel in rij {row} is langer dan de limiet van {limit} tekens. Kort de cel in en probeer het opnieuw.',
  'error.textRowTooLong':
    'Rij {row} is groter dan de limiet van {limit} MB per rij. Kort de rij in en probeer het opnieuw.',
  'error.jsonTooDeep':
    'Dit JSON-bestand is dieper genest dan de limiet van {limit} niveaus. Exporteer een platte lijst met records.',
  'error.damagedJson':
    'Dit JSON-bestand is onvolledig of beschadigd bij rij {row}. Exporteer of download het opnieuw.',
  'error.jsonWithoutRecords':
    'Dit JSON-bestand bevat niet precies één lijst met records. Exporteer één lijst of gebruik een CSV- of Excel-bestand.',
  'error.unusableReadOption': 'De leesoptie ‘{option}’ kan niet ‘{value}’ zijn.',
  'notice.guessedEncoding':
    'Het bestand vermeldt niet hoe de letters zijn opgeslagen en is gelezen als {encoding}. Controleer of letters met accenten en niet-Latijnse letters er goed uitzien.',
  'notice.guessedDelimiter':
    'Dit bestand kan op meer dan één manier in kolommen worden gesplitst. De waarschijnlijkste is gebruikt.',
  'notice.archiveEntry':
    'Het zipbestand bevat {count} bestanden die u kunt importeren. ‘{entry}’ is gebruikt.',
  'notice.jsonList': 'De rijen komen uit de lijst ‘{name}’. De rest van het JSON-bestand is weggelaten.',

  'step.all': 'Stappen',
  'step.upload': 'Bestand',
  'step.header': 'Koprij',
  'step.map': 'Koppelen',
  'step.review': 'Controleren',
  'step.send': 'Importeren',

  'action.back': 'Terug',
  'action.cancel': 'Annuleren',
  'action.continue': 'Doorgaan',
  'action.check': 'Rijen controleren',
  'action.import': { one: '1 rij importeren', other: '{count} rijen importeren' },
  'action.retry': 'Opnieuw proberen',
  'action.resume': 'Hervatten',
  'action.startOver': 'Opnieuw beginnen',
  'action.open': 'Bestand importeren',
  'action.close': 'Sluiten',
  'action.otherFile': 'Ander bestand kiezen',
  'action.another': 'Nog een bestand importeren',

  'progress.reading': 'Bestand lezen…',
  'progress.validating': 'Rijen controleren…',
  'progress.rowsChecked': { one: '1 rij gecontroleerd…', other: '{count} rijen gecontroleerd…' },
  'progress.percent': '{phase} {percent}%',
  'progress.working': 'Bezig…',
  'progress.sending': 'Rijen voorbereiden…',

  'confirm.stay': 'Verder werken',
  'confirm.file': 'Er is nog niets geïmporteerd. U moet dan opnieuw beginnen.',
  'confirm.edits': 'Uw correcties gaan verloren.',
  'confirm.partlySent':
    'De ontvangen rijen blijven geïmporteerd. De andere vervallen, met uw correcties daarin.',

  'download.title': 'Downloaden',
  'download.xlsx': 'Excel-werkmap',
  'download.csv': 'CSV-bestand',
  'download.item': '{label}: {kind}',
  'download.all': 'Alle rijen',
  'download.errors': 'Rijen met fouten',
  'download.name.all': '{name}-gecontroleerd',
  'download.name.unsent': '{name}-weggelaten',
  'download.name.errors': '{name}-fouten',

  'count.number': '{count}',
  'count.rows': { one: '1 rij', other: '{count} rijen' },
  'field.required': 'verplicht',
  'schema.unnamed': 'Soort {count}',
  'picker.search': 'Typ om te zoeken',
  'picker.nothing': 'Niets gevonden.',
  'picker.more': 'Nog {count}. Typ om te zoeken.',

  'type.string': 'Tekst',
  'type.email': 'E-mailadres',
  'type.phone': 'Telefoonnummer',
  'type.url': 'Webadres',
  'type.number': 'Getal',
  'type.integer': 'Geheel getal',
  'type.currency': 'Bedrag',
  'type.percent': 'Percentage',
  'type.boolean': 'Ja of nee',
  'type.date': 'Datum',
  'type.time': 'Tijd',
  'type.datetime': 'Datum en tijd',
  'type.select': 'Eén keuze',
  'type.multiselect': 'Meerdere keuzes',

  'upload.title': 'Sleep uw bestand hierheen',
  'upload.formats':
    'Excel, CSV of een andere spreadsheet. U kunt alles controleren voordat het wordt geïmporteerd.',
  'upload.waiting': 'De import wordt voorbereid…',
  'upload.browse': 'Bestand kiezen',
  'upload.paste': 'Rijen plakken',
  'upload.pasteHere': 'Kopieer de rijen met de koprij uit uw spreadsheet en plak ze hier.',
  'upload.useText': 'Deze tekst gebruiken',
  'upload.current': 'Ga door met {name} ({size}) of kies een ander bestand.',
  'upload.expected': 'Verwachte kolommen',
  'upload.kind': 'Voor',
  'upload.example': 'Bijvoorbeeld: {example}',
  'upload.type': 'Rijen typen',
  'upload.template': 'Sjabloon downloaden',
  'upload.templateName': '{name}-sjabloon',

  'header.title': 'In welke rij staan de kolomnamen?',
  'header.intro':
    'Is de gemarkeerde rij niet de juiste, klik dan op een andere. Houd Shift ingedrukt om er meerdere te kiezen.',
  'header.firstRows': 'De eerste rijen van het bestand',
  'header.row': 'Rij {row} als koprij gebruiken',
  'header.mark': 'Koprij',
  'header.none': 'Geen koprij',
  'header.columns': { one: '1 kolom', other: '{count} kolommen' },
  'header.chosen': {
    one: 'Rij {rows} is de koprij · {columns}',
    other: 'Rijen {rows} vormen de koprij · {columns}',
  },
  'header.noneChosen': 'Alle rijen zijn gegevens · {columns}',
  'header.moreColumns': {
    one: '1 andere kolom wordt hier niet getoond.',
    other: '{count} andere kolommen worden hier niet getoond.',
  },
  'header.emptySheet': 'Dit werkblad is leeg.',
  'header.sheet': 'Werkblad',
  'header.hiddenSheet': '{name} (verborgen)',
  'header.entry': 'Bestand in het archief',
  'header.schema': 'Importeren als',
  'header.whichSchema': 'Wat bevat dit bestand?',
  'header.fit': '{name} (past voor {percent}%)',

  'read.title': 'Hoe het bestand wordt gelezen',
  'read.which.encoding': 'Sommige letters zijn op meerdere manieren te lezen. Wat ziet er goed uit?',
  'read.which.delimiter': 'De rijen zijn op meerdere manieren in kolommen te splitsen. Wat ziet er goed uit?',
  'read.encoding': 'Letters en accenten',
  'read.delimiter': 'Scheidingsteken',
  'read.otherDelimiter': 'Of een ander teken',
  'read.comma': 'Komma',
  'read.semicolon': 'Puntkomma',
  'read.tab': 'Tab',
  'read.pipe': 'Verticale streep',
  'read.colon': 'Dubbele punt',
  'read.space': 'Spatie',
  'read.oneColumn': 'Geen: het is één kolom',
  'read.quote': 'Rond tekst',
  'read.doubleQuote': 'Dubbele aanhalingstekens',
  'read.singleQuote': 'Enkele aanhalingstekens',
  'read.noQuote': 'Niets',
  'read.escape': 'Aanhalingsteken in tekst',
  'read.escape.double': 'Verdubbeld ("")',
  'read.escape.backslash': 'Met backslash (\\")',
  'read.comment': 'Regels overslaan die beginnen met',
  'read.values': 'Celwaarden',
  'read.values.stored': 'Exact, zoals opgeslagen',
  'read.values.displayed': 'Zoals het werkblad ze toont',
  'read.mergedAcross': 'Horizontaal samengevoegde cellen',
  'read.mergedDown': 'Verticaal samengevoegde cellen',
  'read.merge.first': 'Waarde alleen in eerste cel',
  'read.merge.all': 'Waarde naar alle kopiëren',
  'read.merge.coalesce': 'Eerste ingevulde waarde',
  'read.merge.concatenate': 'Alle waarden samenvoegen',
  'read.hiddenRows.exclude': 'Weglaten',
  'read.hiddenRows.include': 'Meenemen',
  'read.headerRow': 'Koprij',
  'read.headerHeight': 'Hoogte van de koprij',
  'read.rowCount': { one: '1 rij', other: '{count} rijen' },
  'read.fillHeader': 'Lege kolomnamen van links aanvullen',
  'read.fillDown': 'Lege cellen aanvullen vanuit de rij erboven',

  'map.title': 'Koppel uw kolommen',
  'map.intro': 'Controleer of elk veld de juiste kolom uit uw bestand krijgt.',
  'map.field': 'Veld',
  'map.column': 'Kolom in uw bestand',
  'map.samples': 'Wordt geïmporteerd als',
  'map.columnFor': 'Kolom voor {field}',
  'map.choose': 'Kies een kolom',
  'map.noColumn': 'Geen kolom',
  'map.fixed': 'Eén waarde voor alle rijen',
  'map.fixedLabel': '{field} voor alle rijen',
  'map.emptyColumn': 'Leeg in de eerste rijen',
  'map.usedFor': 'gebruikt voor {field}',
  'map.badSample': '‘{text}’ past niet in dit veld. U kunt dit in de volgende stap corrigeren.',
  'map.state.sure': 'Zeker',
  'map.state.doubtful': 'Controleren',
  'map.state.question': 'Keuze nodig',
  'map.state.chosen': 'Uw keuze',
  'map.state.missing': 'Vereist',
  'map.state.none': 'Weggelaten',
  'map.state.default': 'Standaard',
  'map.confirm': 'Dit klopt',
  'map.missing': '{field} is verplicht. Kies de kolom of één waarde voor alle rijen.',
  'map.stillNeeded': 'Nog zonder kolom: {fields}',
  'map.matched': '{count} van {total} velden gekoppeld',
  'map.toCheck': '{count} te controleren',
  'map.hostFailed':
    'De koppeldienst van deze site gaf geen antwoord, dus mogelijk moet u sommige kolommen zelf koppelen.',
  'map.editsAtRisk': {
    one: '1 van uw correcties hoort bij andere kolommen of rijen en vervalt als u doorgaat. Draai de wijziging terug om die te behouden.',
    other:
      '{count} van uw correcties horen bij andere kolommen of rijen en vervallen als u doorgaat. Draai de wijziging terug om ze te behouden.',
  },
  'map.nameSplit': '‘{column}’ lijkt volledige namen te bevatten. Splitsen in {first} en {second}?',
  'map.split': 'Splitsen',
  'map.shape': '{field} samenvoegen, splitsen of opschonen',
  'map.merge': 'Samenvoegen met',
  'map.unmerge': '{name} niet samenvoegen',
  'map.join': 'Ertussen',
  'map.cut': 'Splitsen bij',
  'map.hyphen': 'Koppelteken',
  'map.lineBreak': 'Regeleinde',
  'map.otherText': 'Andere tekst',
  'map.part': 'Neem',
  'map.part.whole': 'De hele tekst',
  'map.part.numbered': 'Deel {count}',
  'map.part.last': 'Het laatste deel',
  'map.part.all-but-first': 'Alles behalve het eerste deel',
  'map.part.all-but-last': 'Alles behalve het laatste deel',
  'map.transform': 'Opschonen',
  'map.noTransform': 'Ongewijzigd laten',
  'map.unused': {
    one: '1 kolom wordt niet geïmporteerd',
    other: '{count} kolommen worden niet geïmporteerd',
  },
  'map.passedOn': {
    one: '1 andere kolom wordt ongewijzigd doorgegeven',
    other: '{count} andere kolommen worden ongewijzigd doorgegeven',
  },
  'map.keep': 'Behouden',
  'map.keepColumn': '{name} als nieuw veld behouden',
  'map.removeField': 'Veld {field} verwijderen',
  'map.showMore': 'Nog {count} tonen',

  'transform.uppercase': 'HOOFDLETTERS',
  'transform.lowercase': 'kleine letters',
  'transform.capitalize': 'Elk Woord Met Hoofdletter',
  'transform.removeSpecialCharacters': 'Speciale tekens verwijderen',
  'transform.normalizePhone': 'Telefoonnummer als cijfers',

  'reading.question': 'Wat betekent ‘{example}’ in deze kolom?',
  'reading.label': '‘{example}’ wordt gelezen als',
  'reading.choice': '{result} ({name})',
  'reading.later': 'De rest van het bestand laten beslissen',
  'reading.dayFirst': 'dag eerst',
  'reading.monthFirst': 'maand eerst',
  'reading.yearFirst': 'jaar eerst',
  'reading.point': 'decimale punt',
  'reading.comma': 'decimale komma',
  'reading.points': 'in procenten',
  'reading.fraction': 'deel van 1',
  'reading.by.user': 'Uw keuze',
  'reading.by.format': 'Ingesteld door deze site',
  'reading.by.column': 'Afgeleid uit de waarden',
  'reading.by.file': 'Zoals in andere kolommen',
  'reading.by.locale': 'Gebruikelijk op deze site',
  'reading.by.assumed': 'Aanname: controleer dit',

  'values.unmatched': {
    one: '1 waarde past bij geen enkele keuze',
    other: '{count} waarden passen bij geen enkele keuze',
  },
  'values.tooMany': 'Meer dan {count} waarden passen bij geen enkele keuze. Is dit de juiste kolom?',
  'values.allMatched': 'Alle waarden zijn gekoppeld',
  'values.acceptAll': 'Alle {count} suggesties gebruiken',
  'values.suggestion': '‘{option}’ gebruiken',
  'values.optionFor': 'Keuze voor {text}',
  'values.choose': 'Kiezen',
  'values.empty': 'Leeg laten',
  'values.later': 'In de volgende stap beslissen',
  'values.true': 'Ja',
  'values.false': 'Nee',

  'draft.offer': 'U hebt een onvoltooide import van {name}, van {time}.',
  'draft.corrections': { one: 'Deze bevat 1 correctie.', other: 'Deze bevat {count} correcties.' },
  'draft.needsFile': 'Kies {name} opnieuw om verder te gaan. Uw werk is bewaard, maar het bestand niet.',
  'draft.discard': 'Verwerpen',

  'form.required': 'Importeer eerst een bestand.',
  'form.unfinished': 'Voltooi eerst de import of ga terug naar de eerste stap ervan.',

  'send.title': 'Importeren…',
  'send.progress': { one: '{done} van 1 rij', other: '{done} van {count} rijen' },
  'send.paused': 'De import is onderbroken',
  'send.arrived': { one: '1 rij is ontvangen.', other: '{count} rijen zijn ontvangen.' },
  'send.unanswered': {
    one: 'Er is er nog 1 verzonden maar niet bevestigd; die kan ook ontvangen zijn.',
    other: 'Er zijn er nog {count} verzonden maar niet bevestigd; die kunnen ook ontvangen zijn.',
  },

  'done.title': { one: '1 rij geïmporteerd', other: '{count} rijen geïmporteerd' },
  'done.ready': { one: '1 rij staat klaar', other: '{count} rijen staan klaar' },
  'done.submit': '{name} wordt met het formulier verzonden.',
  'done.download': 'Weggelaten rijen downloaden',
  'done.total': 'In het bestand',
  'done.imported': 'Geïmporteerd',
  'done.excluded': 'Weggelaten',
  'done.deleted': 'Verwijderd',
  'done.edited': 'Bewerkt',
  'done.withErrors': 'Geïmporteerd met fouten',
  'done.nextSheet': 'Verder met werkblad ‘{name}’',

  'error.notALocale':
    'De importfunctie is niet goed ingesteld: locale ‘{locale}’ is geen taalcode zoals ‘nl-NL’.',

  'cell.required': 'Dit mag niet leeg blijven. Voer een waarde in.',
  'cell.spreadsheetError':
    'Een formule in de spreadsheet gaf hier een fout. Voer de waarde in die eruit had moeten komen.',
  'cell.uncalculated':
    'Deze formule is zonder resultaat opgeslagen. Voer de waarde in, of open het bestand in uw spreadsheetprogramma en sla het opnieuw op.',
  'cell.lostDigits':
    'Een spreadsheet lijkt dit getal te hebben ingekort, waardoor de laatste cijfers verloren zijn. Neem het volledig over uit het origineel.',

  'cell.email': 'Voer één e-mailadres in, zoals naam@example.com.',
  'cell.phone': 'Voer één telefoonnummer in, zoals +1 202 555 0142.',
  'cell.url': 'Voer een webadres in, zoals www.example.com.',

  'cell.number': 'Voer een getal in, zoals {example}.',
  'cell.integer': 'Voer een geheel getal in, zoals 1234.',
  'cell.percent': 'Voer een percentage in, zoals {example}.',
  'cell.percentUnclear': 'Dit is op twee manieren te lezen. Schrijf het met een procentteken, zoals 15%.',
  'cell.decimalMark':
    'Deze kolom wordt met een ander decimaalteken gelezen. Schrijf het getal zoals {example}.',
  'cell.numberUnclear':
    'Dit is op twee manieren te lezen. Schrijf het zonder scheidingsteken voor duizendtallen, zoals {example}.',
  'cell.numberRange':
    'Dit getal heeft te veel cijfers om exact te importeren. Controleer het en voer een korter getal in.',
  'cell.rounded': 'Dit getal heeft meer cijfers dan kunnen worden bewaard, dus de laatste worden afgerond.',

  'cell.date': 'Voer een datum in, zoals {example}.',
  'cell.time': 'Voer een tijd in, zoals {example}.',
  'cell.datetime': 'Voer een datum en tijd in, zoals {example}.',
  'cell.noSuchDay': 'Deze dag bestaat niet. Controleer de dag, de maand en het jaar.',
  'cell.dateOrder':
    'In deze kolom worden dag, maand en jaar in een andere volgorde gelezen. Schrijf de datum zoals {example}.',
  'cell.dateUnclear': 'Dit kan meer dan één datum zijn. Schrijf het zoals {example}.',
  'cell.timeDropped': 'Alleen de datum wordt geïmporteerd. De tijd wordt weggelaten.',
  'cell.onlyTimeKept': 'Alleen de uren, minuten en seconden worden geïmporteerd. De rest wordt weggelaten.',

  'cell.boolean': 'Voer ja of nee in.',
  'cell.option': 'Kies uit: {options}',
  'cell.optionItem': '‘{item}’ is niet een van de keuzes. Kies uit: {options}',

  'cell.tooSmall': 'Voer {limit} of meer in.',
  'cell.tooLarge': 'Voer {limit} of minder in.',
  'cell.tooEarly': 'Voer {limit} of later in.',
  'cell.tooLate': 'Voer {limit} of eerder in.',
  'cell.tooShort': { one: 'Voer minstens {count} teken in.', other: 'Voer minstens {count} tekens in.' },
  'cell.tooLong': {
    one: 'Kort dit in tot {count} teken.',
    other: 'Kort dit in tot maximaal {count} tekens.',
  },
  'cell.tooFew': 'Kies er minstens {count}.',
  'cell.tooMany': 'Kies er maximaal {count}.',
  'cell.pattern': 'Dit heeft niet de verwachte notatie. Controleer het op typefouten.',
  'cell.patternLike': 'Schrijf dit in dezelfde notatie als {example}.',

  'error.encryptedWorkbook':
    'Deze werkmap is beveiligd met een wachtwoord. Open de werkmap, sla een kopie zonder wachtwoord op en kies die kopie.',
  'error.damagedWorkbook':
    'Deze werkmap is onvolledig of beschadigd. Download de werkmap opnieuw, of open die in uw spreadsheetprogramma en sla een nieuwe kopie op.',
  'error.damagedSheet':
    'Het werkblad ‘{sheet}’ is beschadigd en kan niet worden gelezen. Open de werkmap in uw spreadsheetprogramma en sla een nieuwe kopie op.',
  'error.otherOfficeFile':
    'Dit bestand is geen spreadsheet. Het kan een e-mail zijn of een bestand uit een ander kantoorprogramma. Kies een CSV- of Excel-bestand.',
  'error.workbookWithoutSheets':
    'Deze werkmap heeft geen werkblad met cellen. Kies het bestand met de gegevens.',
  'error.workbookTooLarge':
    'Uitgepakt is deze werkmap groter dan de limiet van {limit} MB. Sla het werkblad op als CSV en kies dat bestand.',
  'error.workbookTooRepetitive':
    'Deze werkmap herhaalt waarden in meer dan de limiet van {limit} cellen. Verwijder de rijen en kolommen die u niet nodig hebt, of sla het werkblad op als CSV.',
  'error.sheetTooLong':
    'Een werkblad heeft meer dan de limiet van {limit} rijen. Verdeel de gegevens over kleinere bestanden.',
  'notice.hiddenColumns': {
    one: 'Kolom {column} is verborgen in het werkblad en is net als de andere gelezen.',
    other:
      '{count} kolommen zijn verborgen in het werkblad, te beginnen met kolom {column}. Ze zijn net als de andere gelezen.',
  },
  'notice.mergedDown': {
    one: 'De cellen {range} zijn over meerdere rijen samengevoegd. Alleen de eerste rij heeft de waarde; de andere zijn leeg gelaten.',
    other:
      'Op {count} plaatsen zijn cellen over meerdere rijen samengevoegd, te beginnen met {range}. Alleen de eerste rij heeft telkens de waarde; de andere zijn leeg gelaten.',
  },
  'notice.coveredValues': {
    one: 'De samengevoegde cellen {range} verbergen een andere waarde, die is weggelaten. Hef de samenvoeging op om die te zien.',
    other:
      'Samengevoegde cellen verbergen {count} andere waarden, te beginnen in {range}. Die zijn weggelaten. Hef de samenvoeging op om ze te zien.',
  },
  'notice.unfinishedTable':
    'De tabel in dit bestand heeft geen goed einde, dus de download is mogelijk te vroeg gestopt. Controleer of de laatste rijen er staan.',
};

export default messages;
