import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Alle Sprachen (UTF-8)',
  'encoding.utf-16le': 'Alle Sprachen (UTF-16, Windows)',
  'encoding.utf-16be': 'Alle Sprachen (UTF-16, andere Systeme)',
  'encoding.windows-1252': 'Westeuropäisch (Windows)',
  'encoding.iso-8859-15': 'Westeuropäisch (ISO)',
  'encoding.macintosh': 'Westeuropäisch (Mac)',
  'encoding.windows-1250': 'Mitteleuropäisch (Windows)',
  'encoding.iso-8859-2': 'Mitteleuropäisch (ISO)',
  'encoding.windows-1257': 'Baltisch (Windows)',
  'encoding.windows-1254': 'Türkisch (Windows)',
  'encoding.windows-1253': 'Griechisch (Windows)',
  'encoding.windows-1251': 'Kyrillisch (Windows)',
  'encoding.koi8-r': 'Russisch (KOI8-R)',
  'encoding.koi8-u': 'Ukrainisch (KOI8-U)',
  'encoding.ibm866': 'Kyrillisch (DOS)',
  'encoding.windows-1255': 'Hebräisch (Windows)',
  'encoding.windows-1256': 'Arabisch (Windows)',
  'encoding.windows-874': 'Thailändisch (Windows)',
  'encoding.windows-1258': 'Vietnamesisch (Windows)',
  'encoding.shift_jis': 'Japanisch (Windows, Shift JIS)',
  'encoding.euc-jp': 'Japanisch (EUC)',
  'encoding.gbk': 'Chinesisch, vereinfacht (GBK)',
  'encoding.gb18030': 'Chinesisch, vereinfacht (GB18030)',
  'encoding.big5': 'Chinesisch, traditionell (Big5)',
  'encoding.euc-kr': 'Koreanisch',

  'error.invalidSchema': 'Der Import ist nicht richtig eingerichtet: {detail}',
  'error.noSchema':
    'Der Import ist nicht richtig eingerichtet: Das Schema fehlt. Geben Sie es als „schema“ an.',
  'error.noFile': 'Wählen Sie zuerst eine Datei.',
  'error.severalFiles': 'Das waren mehrere Dateien. Importieren Sie sie einzeln.',
  'error.notASource':
    'Das ist keine Datei. Übergeben Sie ein File, einen Blob, eine URL, eine Response oder den Text einer Tabelle.',
  'error.fileTooLarge':
    'Diese Datei ist größer als die erlaubten {limit}. Teilen Sie sie auf und importieren Sie die Teile einzeln.',
  'error.tooManyRows':
    'Diese Datei hat mehr als die erlaubten {limit} Zeilen. Teilen Sie sie auf und importieren Sie die Teile einzeln.',
  'error.downloadFailed':
    'Die Datei konnte nicht heruntergeladen werden ({detail}). Versuchen Sie es erneut oder speichern Sie sie und wählen Sie sie hier aus.',
  'error.noRows':
    'Diese Datei hat Spaltennamen, aber keine Zeilen. Füllen Sie darunter mindestens eine Zeile aus und wählen Sie die Datei erneut.',
  'error.noRowsBelowHeader':
    'Unter dieser Kopfzeile stehen keine Zeilen. Wählen Sie eine andere Kopfzeile oder ein anderes Blatt, oder gehen Sie zurück und wählen Sie eine andere Datei.',
  'error.whichSchema':
    'Es ist unklar, was diese Datei enthält. Wählen Sie, als was sie importiert werden soll.',
  'error.missingField': {
    one: '{fields} ist ein Pflichtfeld, hat aber keine Spalte. Wählen Sie die Spalte oder einen Wert für alle Zeilen.',
    other:
      'Diese Pflichtfelder haben keine Spalte: {fields}. Wählen Sie jeweils die Spalte oder einen Wert für alle Zeilen.',
  },
  'error.nothingMapped':
    'Keine Spalte ist einem Feld zugeordnet, daher gibt es nichts zu importieren. Wählen Sie für mindestens ein Feld eine Spalte.',
  'error.ambiguousFormat':
    'In {field} kann „{example}“ {first} oder {second} bedeuten; die Datei lässt das offen. Wählen Sie, was gemeint ist.',
  'error.invalidRows': {
    one: '1 Zeile hat einen Fehler. Korrigieren oder löschen Sie sie vor dem Import.',
    other: '{count} Zeilen haben Fehler. Korrigieren oder löschen Sie sie vor dem Import.',
  },
  'error.sendFailed':
    'Einige Zeilen konnten nicht gesendet werden ({detail}). Nichts ist verloren: Ein neuer Versuch macht an derselben Stelle weiter.',
  'error.optionsFailed':
    'Die Auswahl für {field} konnte nicht geladen werden ({detail}). Versuchen Sie es erneut.',
  'error.transformFailed':
    'Die Bereinigungsregel dieser Website ist bei „{text}“ fehlgeschlagen ({detail}). Versuchen Sie es erneut oder informieren Sie den Betreiber.',
  'error.checkFailed':
    'Diese Website konnte einige Zeilen nicht prüfen ({detail}). Ungeprüft werden sie nicht importiert: Versuchen Sie es erneut.',
  'error.describeFailed':
    'Daraus ließ sich keine Korrektur ableiten ({detail}). Formulieren Sie es anders oder ändern Sie die Werte von Hand.',
  'error.noAnswer': 'keine rechtzeitige Antwort',
  'error.unknownTransform':
    'Die Bereinigungsregel „{name}“ gibt es auf dieser Website nicht mehr. Wählen Sie eine andere.',
  'error.workerFailed':
    'Die Verarbeitung der Datei wurde abgebrochen, vielleicht aus Speichermangel. Schließen Sie andere Tabs und versuchen Sie es erneut.',
  'error.workerNotLoaded':
    'Ein Teil der Importfunktion konnte nicht geladen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  'error.unexpected':
    'Beim Import ist etwas schiefgegangen ({detail}). Versuchen Sie es erneut oder informieren Sie den Betreiber der Website.',
  'error.schemaNotLoaded':
    'Die Feldliste konnte nicht von {url} geladen werden ({detail}). Versuchen Sie es erneut oder informieren Sie den Betreiber der Website.',
  'error.diverted':
    'die Antwort war eine Webseite; vielleicht müssen Sie sich in einem anderen Tab neu anmelden',
  'error.replacedTooLong':
    'Durch das Ersetzen würde eine Zelle länger als die erlaubten {limit} Zeichen. Verwenden Sie einen kürzeren Text.',
  'error.rowSent': 'Zeile {row} wurde bereits gesendet und lässt sich nicht mehr ändern.',
  'error.draftGone': 'Dieser Import wurde in einem anderen Tab abgeschlossen oder fortgesetzt.',
  'error.cancelled': 'Abgebrochen.',
  'error.newerRecipe':
    'Dieses Importrezept hat das Format {version} einer neueren Version. Aktualisieren Sie die Importfunktion, um es zu lesen.',
  'error.invalidRecipe':
    'Dieses Importrezept ist bei {path} beschädigt. Übergeben Sie es genau so, wie es ausgegeben wurde.',
  'error.recipeMisfit':
    'Dieses Importrezept passt bei {path} nicht zu Schema und Optionen. Verwenden Sie die des ursprünglichen Imports.',
  'error.otherFile':
    'Die Korrekturen wurden an einer anderen Datei vorgenommen. Verwenden Sie „{name}“ im damaligen Zustand.',

  'notice.assumedFormat':
    'In {field} wurde „{example}“ als {result} gelesen; die Datei ist hier nicht eindeutig.',
  'notice.mixedCurrencies':
    '{field} enthält Beträge in {first} und in {second}. Nur die Zahlen werden importiert; umgerechnet wird nichts.',
  'notice.hostMatched': 'Der Zuordnungsdienst dieser Website hat diese Spalten gewählt: {columns}.',
  'notice.hostMatchFailed':
    'Der Zuordnungsdienst dieser Website hat nicht geantwortet, daher wurde nur die eingebaute Zuordnung verwendet.',

  'draft.notSaved':
    'Ihre Arbeit kann nicht für später gespeichert werden, weil der Speicher voll oder gesperrt ist. Sie können fortfahren, aber lassen Sie diese Seite geöffnet.',
  'draft.noRoom':
    'Ihre Arbeit kann nicht für später gespeichert werden, weil zu viele Importe offen sind. Sie können fortfahren, aber lassen Sie diese Seite geöffnet.',
  'draft.takenOver':
    'Dieser Import wurde in einem anderen Tab fortgesetzt, daher wird hier nichts gespeichert. Arbeiten Sie nur in einem Tab weiter.',

  'row.rejected': 'Diese Website hat die Zeile abgelehnt.',
  'row.deleted': 'Bei der Prüfung gelöscht.',
  'row.excluded': 'Diese Website lässt die Zeile aus.',
  'row.excludedFor': 'Diese Website lässt die Zeile aus: {reason}',
  'cause.unique': 'Duplikate',
  'cause.other': 'Andere Probleme',
  'download.messages': 'Importprobleme',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'Diese Website akzeptiert den Wert nicht. Geben Sie einen anderen ein.',
  'cell.unique':
    'Zeile {row} hat denselben Wert. Ändern Sie einen der Werte oder löschen Sie eine der Zeilen.',
  'cell.uniqueTogether':
    'Zeile {row} hat dieselben Werte für {fields}. Ändern oder löschen Sie eine der Zeilen.',

  'match.byPreset': 'Von dieser Website vorgegeben.',
  'match.remembered': 'Wie beim letzten Mal zugeordnet.',
  'match.byHost': 'Vom Zuordnungsdienst dieser Website vorgeschlagen.',

  'list.separator': ', ',
  'file.pasted': 'Eingefügter Text',
  'file.typed': 'Eingegebene Zeilen',
  'file.unnamed': 'Unbenannte Datei',
  'size.bytes': { one: '1 Byte', other: '{count} Bytes' },
  'size.kilobytes': '{count} KB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',

  'match.sameName': 'Die Spalte hat denselben Namen.',
  'match.sameNameOddValues': 'Die Spalte hat denselben Namen, aber ihre Werte sehen nach etwas anderem aus.',
  'match.sameMeaning': 'Der Spaltenname bedeutet dasselbe.',
  'match.similarName': 'Der Spaltenname ist verwandt, kann aber etwas anderes bedeuten.',
  'match.emptyColumn': 'Der Name passt, aber die Spalte ist in den betrachteten Zeilen leer.',
  'match.typo': 'Der Spaltenname wird fast gleich geschrieben.',
  'match.values': 'Nur die Werte sprechen für diese Spalte, nicht ihr Name.',
  'match.rivalColumn': 'Auch die Spalte „{column}“ könnte passen.',
  'match.rivalField': 'Diese Spalte könnte auch „{field}“ sein.',

  'filter.label': 'Angezeigte Zeilen',
  'filter.all': 'Alle',
  'filter.valid': 'Gültig',
  'filter.errors': 'Fehler',
  'filter.warnings': 'Warnungen',
  'filter.edited': 'Geändert',
  'filter.excluded': 'Ausgelassen',

  'review.title': 'Prüfen',
  'review.search': 'Suchen',
  'review.undo': 'Rückgängig',
  'review.redo': 'Wiederholen',
  'review.replace': 'Ersetzen',
  'review.add': 'Neue Zeile',
  'review.fieldLabel': '{field}:',
  'review.pending': {
    one: '1 Zeile muss noch geprüft werden.',
    other: '{count} Zeilen müssen noch geprüft werden.',
  },
  'review.unchecked': {
    one: 'Diese Website hat 1 Zeile noch nicht geprüft.',
    other: 'Diese Website hat {count} Zeilen noch nicht geprüft.',
  },
  'review.noMatches': 'Keine passenden Zeilen.',
  'review.delete': { one: 'Zeile löschen', other: '{count} Zeilen löschen' },
  'review.clean': 'Keine Fehler gefunden.',
  'review.warnings': {
    one: 'Keine Fehler. 1 Zeile hat eine Warnung.',
    other: 'Keine Fehler. {count} Zeilen haben Warnungen.',
  },
  'review.blocked': {
    one: 'Bitte 1 Fehlerzeile korrigieren oder löschen.',
    other: 'Bitte {count} Fehlerzeilen korrigieren oder löschen.',
  },
  'review.blockedReadOnly': {
    one: '1 Zeile hat einen Fehler. Korrigieren Sie ihn in Ihrer Datei und wählen Sie die Datei erneut.',
    other: '{count} Zeilen haben Fehler. Korrigieren Sie sie in Ihrer Datei und wählen Sie die Datei erneut.',
  },
  'review.excluded': {
    one: '1 fehlerhafte Zeile wird ausgelassen.',
    other: '{count} fehlerhafte Zeilen werden ausgelassen.',
  },
  'review.included': {
    one: '1 fehlerhafte Zeile wird unverändert importiert.',
    other: '{count} fehlerhafte Zeilen werden unverändert importiert.',
  },
  'review.noErrors': 'Keine Zeile hat Fehler.',
  'review.noRows': 'Es sind keine Zeilen zum Importieren übrig.',
  'review.howToEdit': 'Zum Ändern auf eine Zelle doppelklicken oder sie markieren und tippen.',
  'review.resendRow': 'Unverändert senden',
  'review.rejected':
    'Diese Website hat einige Zeilen abgelehnt. Korrigieren oder löschen Sie sie und importieren Sie erneut.',
  'review.keepRow': 'Zeile so behalten',
  'review.footer': {
    one: 'Zeile {row} sieht nach einer Summe oder Fußzeile aus, nicht nach Daten.',
    other:
      '{count} Zeilen sehen nach Summen oder Fußzeilen aus, nicht nach Daten. Die erste ist Zeile {row}.',
  },
  'review.leaveOut': { one: 'Auslassen', other: 'Auslassen' },
  'review.notices': { one: '1 Hinweis zur Datei', other: '{count} Hinweise zur Datei' },
  'review.partlySent': {
    one: '1 Zeile wurde bereits gesendet. Sie wird hier nicht angezeigt und lässt sich nicht ändern.',
    other:
      '{count} Zeilen wurden bereits gesendet. Sie werden hier nicht angezeigt und lassen sich nicht ändern.',
  },

  'grid.label': 'Zu importierende Zeilen',
  'grid.row': 'Zeile',
  'grid.edit': '{field} in Zeile {row}',
  'grid.changed': 'Geändert.',
  'grid.changedBySite': 'Von dieser Website geändert.',
  'grid.was': '{change} In der Datei steht „{text}“.',
  'grid.wasEmpty': '{change} Die Zelle war leer.',
  'grid.noProblems': 'Die angezeigten Zeilen haben keine Probleme.',
  'grid.notYet': 'Das ist möglich, sobald alle Zeilen geprüft sind.',
  'grid.copied': 'Kopiert.',
  'grid.notCopied':
    'Der Browser hat das Kopieren nicht sichtbarer Zeilen nicht erlaubt. Verwenden Sie stattdessen „Herunterladen“.',
  'grid.tooManyToCopy':
    'Höchstens {count} Zellen lassen sich kopieren. Verwenden Sie für mehr „Herunterladen“.',
  'grid.tooWide':
    'Nichts wurde eingefügt: {count} Spalten passen ab hier nicht. Beginnen Sie weiter links oder kopieren Sie weniger.',

  'problems.title': 'Probleme',
  'problems.previous': 'Vorheriges Problem (Umschalt+F8)',
  'problems.next': 'Nächstes Problem (F8)',
  'problems.wholeRow': 'Ganze Zeile',
  'problems.deleteAll': { one: 'Fehlerhafte Zeile löschen', other: 'Alle {count} Fehlerzeilen löschen' },

  'cause.required': 'Leer',
  'cause.min': 'Zu niedrig oder zu früh',
  'cause.max': 'Zu hoch oder zu spät',
  'cause.minLength': 'Zu kurz',
  'cause.maxLength': 'Zu lang',
  'cause.pattern': 'Nicht im erwarteten Format',
  'cause.options': 'Nicht in der Auswahl',
  'cause.type.email': 'Keine E-Mail-Adresse',
  'cause.type.phone': 'Keine Telefonnummer',
  'cause.type.url': 'Keine Webadresse',
  'cause.type.number': 'Keine Zahl',
  'cause.type.integer': 'Keine ganze Zahl',
  'cause.type.currency': 'Kein Betrag',
  'cause.type.percent': 'Kein Prozentwert',
  'cause.type.boolean': 'Weder Ja noch Nein',
  'cause.type.date': 'Kein Datum',
  'cause.type.time': 'Keine Uhrzeit',
  'cause.type.datetime': 'Kein Datum mit Uhrzeit',
  'cause.spreadsheet-error': 'Formelfehler',
  'cause.uncalculated': 'Formel ohne Ergebnis',
  'cause.lost-digits': 'Ziffern verloren',
  'cause.extra-cells': 'Mehr Zellen als Spalten',
  'cause.unclosed-quote': 'Anführungszeichen nicht geschlossen',
  'cause.stray-quote': 'Einzelnes Anführungszeichen',
  'cause.bad-bytes': 'Unlesbare Zeichen',
  'cause.bad-json': 'Nicht in Spalten aufgeteilt',
  'cause.reordered-header': 'Spaltennamen in anderer Reihenfolge',
  'cause.footer': 'Summe oder Fußzeile',

  'fix.ways': 'Art der Korrektur',
  'fix.way.suggest': 'Vorschlag',
  'fix.way.set': 'Wert festlegen',
  'fix.way.replace': 'Text ersetzen',
  'fix.way.clear': 'Leeren',
  'fix.way.delete': 'Zeilen löschen',
  'fix.way.keep-first': 'Erste behalten',
  'fix.way.keep-last': 'Letzte behalten',
  'fix.way.accept': 'So behalten',
  'fix.newValue': 'Neuer Wert',
  'fix.preview': 'Vorschau',
  'fix.place': 'Zeile {row} · {field}',
  'fix.empty': 'leer',
  'fix.stillWrong': '(weiterhin fehlerhaft)',
  'fix.nothing': 'Das würde nichts ändern.',
  'fix.notUnderstood': 'Dafür wurde keine Korrektur gefunden. Formulieren Sie es anders.',
  'fix.changeRows': { one: '1 Zeile ändern', other: '{count} Zeilen ändern' },
  'fix.deleteRows': { one: '1 Zeile löschen', other: '{count} Zeilen löschen' },
  'fix.acceptRows': { one: '1 Zeile behalten', other: '{count} Zeilen behalten' },
  'fix.replaceAll': 'Alle ersetzen',
  'fix.applyAll': 'Änderungen übernehmen',
  'fix.changed': { one: '1 Zelle geändert.', other: '{count} Zellen geändert.' },
  'fix.deleted': { one: '1 Zeile gelöscht.', other: '{count} Zeilen gelöscht.' },
  'fix.accepted': { one: '1 Zeile behalten.', other: '{count} Zeilen behalten.' },

  'replace.title': 'Suchen und Ersetzen',
  'replace.find': 'Suchen nach',
  'replace.with': 'Ersetzen durch',
  'replace.in': 'In',
  'replace.everyField': 'Allen Spalten',
  'replace.matchCase': 'Groß-/Kleinschreibung',
  'replace.wholeCell': 'Gesamter Zellinhalt',
  'replace.onlyListed': {
    one: 'Nur in der angezeigten Zeile.',
    other: 'Nur in den {count} angezeigten Zeilen.',
  },

  'describe.label': 'Oder Korrektur beschreiben',
  'describe.example': 'Leere Tarife auf kostenlos setzen',
  'describe.privacy': 'Ihr Text und einige Beispielwerte gehen an den Assistenten dieser Website.',
  'describe.ask': 'Vorschau anzeigen',

  'cell.notAbove': 'Geben Sie eine Zahl über {limit} ein.',
  'cell.notBelow': 'Geben Sie eine Zahl unter {limit} ein.',
  'cell.notMultiple': 'Geben Sie ein Vielfaches von {limit} ein.',
  'cell.noScheme': 'Geben Sie die ganze Adresse ein, z. B. https://www.example.com.',

  'error.unknownSheet': 'Diese Arbeitsmappe hat kein Blatt „{sheet}“. Sie enthält: {sheets}.',
  'error.blankHeaderRow':
    'Die Spaltennamen wurden in Zeile {row} erwartet, aber dort steht nichts. Wählen Sie eine andere Zeile oder Datei.',
  'notice.otherSheets': {
    one: 'Nur das Blatt „{sheet}“ wurde gelesen. Ein weiteres Blatt enthält Daten: {others}.',
    other: 'Nur das Blatt „{sheet}“ wurde gelesen. {count} weitere Blätter enthalten Daten: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'Die Spaltennamen stehen in Zeile {row}. Eine Zeile vor den Daten wurde ausgelassen: „{text}“.',
    other:
      'Die Spaltennamen stehen in Zeile {row}. {count} Zeilen vor den Daten wurden ausgelassen, beginnend mit „{text}“.',
  },
  'notice.joinedHeader': 'Die Zeilen {rows} wurden zusammen als Spaltennamen gelesen.',
  'notice.noHeader':
    'Keine Zeile wurde für Spaltennamen verwendet, daher zählt die erste Zeile zu den Daten.',
  'notice.oneColumn':
    'In jeder Zeile stehen alle Werte in einer Zelle. Wenn sie in eigene Spalten gehören, trennen Sie sie in Ihrem Tabellenprogramm mit „Text in Spalten“.',
  'notice.unnamedColumns': {
    one: 'Die letzte Spalte hat Werte, aber keinen Namen, und heißt daher „{name}“. Prüfen Sie, ob die Werte unter den richtigen Namen stehen.',
    other:
      'Die letzten {count} Spalten ab „{name}“ haben keine Namen. Prüfen Sie, ob die Werte unter den richtigen Namen stehen.',
  },
  'notice.commentLines': {
    one: 'Zeile {row} ist ein Kommentar und wurde ausgelassen.',
    other: '{count} Kommentarzeilen wurden ausgelassen, zuerst Zeile {row}.',
  },
  'notice.repeatedHeader': {
    one: 'Zeile {row} wiederholt die Spaltennamen und wurde ausgelassen.',
    other: '{count} Zeilen wiederholen die Spaltennamen und wurden ausgelassen, zuerst Zeile {row}.',
  },
  'notice.hiddenRowsKept': {
    one: 'Zeile {row} ist im Blatt ausgeblendet. Sie wurde wie die anderen gelesen.',
    other:
      '{count} Zeilen sind im Blatt ausgeblendet, zuerst Zeile {row}. Sie wurden wie die anderen gelesen.',
  },
  'notice.hiddenRowsLeftOut': {
    one: 'Zeile {row} ist im Blatt ausgeblendet und wurde ausgelassen.',
    other: '{count} Zeilen sind im Blatt ausgeblendet und wurden ausgelassen, zuerst Zeile {row}.',
  },
  'notice.filledDown': {
    one: 'Leere Zellen in Zeile {row} wurden aus der Zeile darüber ausgefüllt.',
    other: 'Leere Zellen in {count} Zeilen wurden aus der Zeile darüber ausgefüllt, zuerst in Zeile {row}.',
  },
  'row.extraCells':
    'Zeile {row} hat mehr Zellen, als es Spalten gibt. „{value}“ bleibt übrig, und andere Werte können verrutscht sein. In der Datei steht: „{text}“. Korrigieren Sie die Zellen, löschen Sie die Zeile oder wählen Sie „Zeile so behalten“.',
  'row.outsideColumns':
    'In Zeile {row} steht „{value}“ außerhalb der Tabellenspalten und wird nicht importiert. In der Datei steht: „{text}“. Kopieren Sie den Wert bei Bedarf in eine Zelle.',
  'row.unclosedQuote':
    'In Zeile {row} wird ein Anführungszeichen nicht geschlossen, daher können Werte verrutscht sein. In der Datei steht: „{text}“. Korrigieren Sie die Zellen, löschen Sie die Zeile oder wählen Sie „Zeile so behalten“.',
  'row.badBytes':
    'Zeile {row} enthält unlesbare Zeichen, angezeigt als �. In der Datei steht: „{text}“. Korrigieren Sie die Zellen, löschen Sie die Zeile oder wählen Sie „Zeile so behalten“.',
  'row.badJson':
    'Zeile {row} ließ sich nicht in Spalten aufteilen. In der Datei steht: „{text}“. Geben Sie die Werte in die Zellen ein, löschen Sie die Zeile oder wählen Sie „Zeile so behalten“.',
  'row.strayQuote':
    'Zeile {row} enthält ein einzelnes Anführungszeichen, das als Text übernommen wurde. In der Datei steht: „{text}“. Prüfen Sie, ob die Werte in den richtigen Spalten stehen.',
  'row.joinedLines':
    'Zeile {row} besteht vielleicht aus mehreren Zeilen, die ein offenes Anführungszeichen verbindet. In der Datei steht: „{text}“. Falls ja, entfernen Sie das Zeichen aus der Datei und wählen Sie sie erneut.',
  'row.splitCell':
    'Zeile {row} hat mehr Zellen, als es Spalten gibt; vielleicht wurde ein Wert geteilt. In der Datei steht: „{text}“. Prüfen Sie, ob die Werte in den richtigen Spalten stehen.',
  'row.reorderedHeader':
    'Zeile {row} wiederholt die Spaltennamen in anderer Reihenfolge, daher können die Werte darunter in den falschen Spalten stehen. Importieren Sie diese Zeilen als eigene Datei.',
  'row.footer':
    'Zeile {row} sieht eher nach einer Summe oder Anmerkung aus als nach Daten: „{text}“. Löschen Sie die Zeile, wenn sie nicht importiert werden soll.',

  'error.emptyFile':
    'Diese Datei ist leer. Prüfen Sie, ob sie gespeichert wurde, oder wählen Sie eine andere.',
  'error.fileChanged':
    'Die Datei wurde nach der Auswahl geändert, verschoben oder gelöscht. Wählen Sie sie erneut.',
  'error.pdfDocument':
    'Dies ist ein PDF, keine Tabelle. Exportieren Sie die Daten aus dem ursprünglichen Programm als CSV- oder Excel-Datei.',
  'error.textDocument':
    'Dies ist ein Textdokument, keine Tabellendatei. Kopieren Sie die Tabelle in ein Tabellenprogramm und speichern Sie sie, oder fügen Sie sie hier ein.',
  'error.slides':
    'Dies ist eine Präsentation, keine Tabellendatei. Kopieren Sie die Tabelle in ein Tabellenprogramm und speichern Sie sie, oder fügen Sie sie hier ein.',
  'error.appleDocument':
    'Diese Datei stammt aus Apple Numbers, Pages oder Keynote. Wählen Sie in Numbers Ablage > Exportieren > Excel oder CSV und verwenden Sie die neue Datei.',
  'error.picture': 'Dies ist ein Bild, keine Tabelle. Wählen Sie die CSV- oder Excel-Datei mit den Daten.',
  'error.markupWithoutTable':
    'Dies ist eine Webseite oder XML-Datei ohne Tabelle. Exportieren Sie die Daten als CSV- oder Excel-Datei und verwenden Sie diese.',
  'error.otherArchive':
    'Diese Art von Archiv lässt sich hier nicht öffnen. Entpacken Sie es und wählen Sie die Tabelle darin.',
  'error.binaryFile': 'Diese Datei ist keine Tabelle. Wählen Sie eine CSV- oder Excel-Datei.',
  'error.encryptedArchive':
    'Diese ZIP-Datei ist kennwortgeschützt. Entpacken Sie sie und wählen Sie die Tabelle darin.',
  'error.damagedArchive':
    'Diese Datei ist unvollständig oder beschädigt, vielleicht durch einen abgebrochenen Download. Laden Sie sie erneut herunter oder speichern Sie sie neu.',
  'error.noTableInArchive': 'Diese ZIP-Datei enthält keine Tabelle. Wählen Sie eine CSV- oder Excel-Datei.',
  'error.archiveTooLarge':
    'Entpackt ist diese Datei größer als die erlaubten {limit} MB. Teilen Sie die Daten auf kleinere Dateien auf.',
  'error.textTooWide':
    'Zeile {row} hat mehr als die erlaubten {limit} Spalten. Entfernen Sie nicht benötigte Spalten und versuchen Sie es erneut.',
  'error.textCellTooLong':
    'Eine Zelle in Zeile {row} ist länger als die erlaubten {limit} Zeichen. Kürzen Sie sie und versuchen Sie es erneut.',
  'error.textRowTooLong':
    'Zeile {row} ist größer als die pro Zeile erlaubten {limit} MB. Kürzen Sie sie und versuchen Sie es erneut.',
  'error.jsonTooDeep':
    'Diese JSON-Datei ist tiefer verschachtelt als die erlaubten {limit} Ebenen. Exportieren Sie eine flache Liste von Datensätzen.',
  'error.damagedJson':
    'Diese JSON-Datei ist bei Zeile {row} unvollständig oder beschädigt. Exportieren Sie sie neu oder laden Sie sie erneut herunter.',
  'error.jsonWithoutRecords':
    'Diese JSON-Datei enthält keine eindeutige Liste von Datensätzen. Exportieren Sie eine einzelne Liste oder verwenden Sie eine CSV- oder Excel-Datei.',
  'error.unusableReadOption': 'Die Leseoption „{option}“ darf nicht „{value}“ sein.',
  'notice.guessedEncoding':
    'Die Datei gibt nicht an, wie ihre Buchstaben gespeichert sind, und wurde als {encoding} gelesen. Prüfen Sie, ob Umlaute, Akzente und andere Schriften richtig aussehen.',
  'notice.guessedDelimiter':
    'Diese Datei lässt sich auf mehr als eine Art in Spalten aufteilen. Die wahrscheinlichste wurde verwendet.',
  'notice.archiveEntry': 'Die ZIP-Datei enthält {count} importierbare Dateien. „{entry}“ wurde verwendet.',
  'notice.jsonList': 'Die Zeilen stammen aus der Liste „{name}“. Der Rest der JSON-Datei wurde ausgelassen.',

  'step.all': 'Schritte',
  'step.upload': 'Datei',
  'step.header': 'Kopfzeile',
  'step.map': 'Zuordnen',
  'step.review': 'Prüfen',
  'step.send': 'Import',

  'action.back': 'Zurück',
  'action.cancel': 'Abbrechen',
  'action.continue': 'Weiter',
  'action.check': 'Zeilen prüfen',
  'action.import': { one: '1 Zeile importieren', other: '{count} Zeilen importieren' },
  'action.retry': 'Erneut versuchen',
  'action.resume': 'Fortsetzen',
  'action.startOver': 'Neu beginnen',
  'action.open': 'Datei importieren',
  'action.close': 'Schließen',
  'action.otherFile': 'Andere Datei wählen',
  'action.another': 'Weitere Datei importieren',

  'progress.reading': 'Datei wird gelesen…',
  'progress.validating': 'Zeilen werden geprüft…',
  'progress.rowsChecked': { one: '1 Zeile geprüft…', other: '{count} Zeilen geprüft…' },
  'progress.percent': '{phase} {percent}\u00a0%',
  'progress.working': 'Bitte warten…',
  'progress.sending': 'Zeilen werden vorbereitet…',

  'confirm.stay': 'Weiterarbeiten',
  'confirm.file': 'Es wurde noch nichts importiert. Sie müssen dann neu beginnen.',
  'confirm.edits': 'Ihre Korrekturen gehen verloren.',
  'confirm.partlySent':
    'Bereits angekommene Zeilen bleiben importiert. Die übrigen und Ihre Korrekturen daran werden verworfen.',

  'download.title': 'Herunterladen',
  'download.xlsx': 'Excel-Arbeitsmappe',
  'download.csv': 'CSV-Datei',
  'download.item': '{label}: {kind}',
  'download.all': 'Alle Zeilen',
  'download.errors': 'Fehlerhafte Zeilen',
  'download.name.all': '{name}-geprüft',
  'download.name.unsent': '{name}-ausgelassen',
  'download.name.errors': '{name}-Fehler',

  'count.number': '{count}',
  'count.rows': { one: '1 Zeile', other: '{count} Zeilen' },
  'field.required': 'Pflichtfeld',
  'schema.unnamed': 'Art {count}',
  'picker.search': 'Suchbegriff eingeben',
  'picker.nothing': 'Keine Treffer.',
  'picker.more': '{count} weitere. Tippen Sie, um zu suchen.',

  'type.string': 'Text',
  'type.email': 'E-Mail-Adresse',
  'type.phone': 'Telefonnummer',
  'type.url': 'Webadresse',
  'type.number': 'Zahl',
  'type.integer': 'Ganze Zahl',
  'type.currency': 'Betrag',
  'type.percent': 'Prozentwert',
  'type.boolean': 'Ja oder Nein',
  'type.date': 'Datum',
  'type.time': 'Uhrzeit',
  'type.datetime': 'Datum und Uhrzeit',
  'type.select': 'Einfachauswahl',
  'type.multiselect': 'Mehrfachauswahl',

  'upload.title': 'Datei hier ablegen',
  'upload.formats': 'Excel, CSV oder eine andere Tabelle. Vor dem Import können Sie alles prüfen.',
  'upload.waiting': 'Der Import wird vorbereitet…',
  'upload.browse': 'Datei wählen',
  'upload.paste': 'Daten einfügen',
  'upload.pasteHere': 'Kopieren Sie die Zeilen samt Kopfzeile aus Ihrer Tabelle und fügen Sie sie hier ein.',
  'upload.useText': 'Text verwenden',
  'upload.current': 'Fahren Sie mit {name} ({size}) fort oder wählen Sie eine andere Datei.',
  'upload.expected': 'Erwartete Spalten',
  'upload.kind': 'Für',
  'upload.example': 'Zum Beispiel: {example}',
  'upload.type': 'Daten eingeben',
  'upload.template': 'Vorlage herunterladen',
  'upload.templateName': '{name}-Vorlage',

  'header.title': 'Welche Zeile enthält die Spaltennamen?',
  'header.intro':
    'Wenn die markierte Zeile nicht stimmt, klicken Sie auf eine andere. Für mehrere halten Sie die Umschalttaste gedrückt.',
  'header.firstRows': 'Die ersten Zeilen der Datei',
  'header.row': 'Zeile {row} als Kopfzeile verwenden',
  'header.mark': 'Kopfzeile',
  'header.none': 'Keine Kopfzeile',
  'header.columns': { one: '1 Spalte', other: '{count} Spalten' },
  'header.chosen': {
    one: 'Zeile {rows} ist die Kopfzeile · {columns}',
    other: 'Zeilen {rows} bilden die Kopfzeile · {columns}',
  },
  'header.noneChosen': 'Alle Zeilen sind Daten · {columns}',
  'header.moreColumns': {
    one: '1 weitere Spalte wird hier nicht angezeigt.',
    other: '{count} weitere Spalten werden hier nicht angezeigt.',
  },
  'header.emptySheet': 'Dieses Blatt ist leer.',
  'header.sheet': 'Blatt',
  'header.hiddenSheet': '{name} (ausgeblendet)',
  'header.entry': 'Datei im Archiv',
  'header.schema': 'Importieren als',
  'header.whichSchema': 'Was enthält diese Datei?',
  'header.fit': '{name} (passt zu {percent}\u00a0%)',

  'read.title': 'So wird die Datei gelesen',
  'read.which.encoding': 'Einige Buchstaben lassen sich verschieden lesen. Was sieht richtig aus?',
  'read.which.delimiter': 'Die Zeilen lassen sich verschieden in Spalten aufteilen. Was sieht richtig aus?',
  'read.encoding': 'Buchstaben und Umlaute',
  'read.delimiter': 'Trennzeichen',
  'read.otherDelimiter': 'Oder anderes Zeichen',
  'read.comma': 'Komma',
  'read.semicolon': 'Semikolon',
  'read.tab': 'Tabstopp',
  'read.pipe': 'Senkrechter Strich',
  'read.colon': 'Doppelpunkt',
  'read.space': 'Leerzeichen',
  'read.oneColumn': 'Keines: nur eine Spalte',
  'read.quote': 'Zeichen um Text',
  'read.doubleQuote': 'Anführungszeichen',
  'read.singleQuote': 'Hochkommas',
  'read.noQuote': 'Keine',
  'read.escape': 'Anführungszeichen im Text',
  'read.escape.double': 'Verdoppelt ("")',
  'read.escape.backslash': 'Mit Backslash (\\")',
  'read.comment': 'Zeilen auslassen, beginnend mit',
  'read.values': 'Zellwerte',
  'read.values.stored': 'Genau wie gespeichert',
  'read.values.displayed': 'Wie im Blatt angezeigt',
  'read.mergedAcross': 'Waagerecht verbundene Zellen',
  'read.mergedDown': 'Senkrecht verbundene Zellen',
  'read.merge.first': 'Wert nur in der ersten Zelle',
  'read.merge.all': 'Wert in alle kopieren',
  'read.merge.coalesce': 'Erster ausgefüllter Wert',
  'read.merge.concatenate': 'Alle Werte verketten',
  'read.hiddenRows.exclude': 'Auslassen',
  'read.hiddenRows.include': 'Einbeziehen',
  'read.headerRow': 'Kopfzeile',
  'read.headerHeight': 'Höhe der Kopfzeile',
  'read.rowCount': { one: '1 Zeile', other: '{count} Zeilen' },
  'read.fillHeader': 'Leere Spaltennamen von links ausfüllen',
  'read.fillDown': 'Leere Zellen aus der Zeile darüber ausfüllen',

  'map.title': 'Spalten zuordnen',
  'map.intro': 'Prüfen Sie, ob jedes Feld die richtige Spalte Ihrer Datei erhält.',
  'map.field': 'Feld',
  'map.column': 'Spalte in Ihrer Datei',
  'map.samples': 'Wird importiert als',
  'map.columnFor': 'Spalte für {field}',
  'map.choose': 'Spalte wählen',
  'map.noColumn': 'Keine Spalte',
  'map.fixed': 'Ein Wert für alle Zeilen',
  'map.fixedLabel': '{field} für alle Zeilen',
  'map.emptyColumn': 'In den ersten Zeilen leer',
  'map.usedFor': 'verwendet für {field}',
  'map.badSample': '„{text}“ passt nicht zu diesem Feld. Sie können das im nächsten Schritt korrigieren.',
  'map.state.sure': 'Sicher',
  'map.state.doubtful': 'Bitte prüfen',
  'map.state.question': 'Antwort nötig',
  'map.state.chosen': 'Ihre Wahl',
  'map.state.missing': 'Fehlt',
  'map.state.none': 'Ausgelassen',
  'map.state.default': 'Standardwert',
  'map.confirm': 'Stimmt',
  'map.missing': '{field} ist ein Pflichtfeld. Wählen Sie die Spalte oder einen Wert für alle Zeilen.',
  'map.stillNeeded': 'Noch ohne Spalte: {fields}',
  'map.matched': '{count} von {total} Feldern zugeordnet',
  'map.toCheck': '{count} zu prüfen',
  'map.hostFailed':
    'Der Zuordnungsdienst dieser Website hat nicht geantwortet. Einige Spalten müssen Sie vielleicht selbst zuordnen.',
  'map.editsAtRisk': {
    one: '1 Ihrer Korrekturen betrifft andere Spalten oder Zeilen und entfällt, wenn Sie fortfahren. Nehmen Sie die Änderung zurück, um sie zu behalten.',
    other:
      '{count} Ihrer Korrekturen betreffen andere Spalten oder Zeilen und entfallen, wenn Sie fortfahren. Nehmen Sie die Änderung zurück, um sie zu behalten.',
  },
  'map.nameSplit': '„{column}“ scheint vollständige Namen zu enthalten. In {first} und {second} aufteilen?',
  'map.split': 'Aufteilen',
  'map.shape': '{field} zusammenführen, aufteilen oder bereinigen',
  'map.merge': 'Zusammenführen mit',
  'map.unmerge': '{name} nicht zusammenführen',
  'map.join': 'Dazwischen',
  'map.cut': 'Trennen bei',
  'map.hyphen': 'Bindestrich',
  'map.lineBreak': 'Zeilenumbruch',
  'map.otherText': 'Anderer Text',
  'map.part': 'Übernehmen',
  'map.part.whole': 'Ganzer Text',
  'map.part.numbered': 'Teil {count}',
  'map.part.last': 'Letzter Teil',
  'map.part.all-but-first': 'Alles außer dem ersten Teil',
  'map.part.all-but-last': 'Alles außer dem letzten Teil',
  'map.transform': 'Bereinigen',
  'map.noTransform': 'Unverändert lassen',
  'map.unused': { one: '1 Spalte wird nicht importiert', other: '{count} Spalten werden nicht importiert' },
  'map.passedOn': {
    one: '1 weitere Spalte wird unverändert übergeben',
    other: '{count} weitere Spalten werden unverändert übergeben',
  },
  'map.keep': 'Behalten',
  'map.keepColumn': '{name} als neues Feld behalten',
  'map.removeField': 'Feld {field} entfernen',
  'map.showMore': '{count} weitere anzeigen',

  'transform.uppercase': 'GROSSBUCHSTABEN',
  'transform.lowercase': 'kleinbuchstaben',
  'transform.capitalize': 'Erster Buchstabe Groß',
  'transform.removeSpecialCharacters': 'Sonderzeichen entfernen',
  'transform.normalizePhone': 'Telefonnummer als Ziffern',

  'reading.question': 'Was bedeutet „{example}“ in dieser Spalte?',
  'reading.label': '„{example}“ wird gelesen als',
  'reading.choice': '{result} ({name})',
  'reading.later': 'Den Rest der Datei entscheiden lassen',
  'reading.dayFirst': 'Tag zuerst',
  'reading.monthFirst': 'Monat zuerst',
  'reading.yearFirst': 'Jahr zuerst',
  'reading.point': 'Dezimalpunkt',
  'reading.comma': 'Dezimalkomma',
  'reading.points': 'in Prozent',
  'reading.fraction': 'Anteil von 1',
  'reading.by.user': 'Ihre Wahl',
  'reading.by.format': 'Von der Website vorgegeben',
  'reading.by.column': 'An den Werten erkannt',
  'reading.by.file': 'Wie in anderen Spalten',
  'reading.by.locale': 'Auf dieser Website üblich',
  'reading.by.assumed': 'Vermutet: bitte prüfen',

  'values.unmatched': {
    one: '1 Wert passt zu keiner Option',
    other: '{count} Werte passen zu keiner Option',
  },
  'values.tooMany': 'Mehr als {count} Werte passen zu keiner Option. Ist das die richtige Spalte?',
  'values.allMatched': 'Alle Werte sind zugeordnet',
  'values.acceptAll': 'Alle {count} Vorschläge übernehmen',
  'values.suggestion': '„{option}“ verwenden',
  'values.optionFor': 'Option für {text}',
  'values.choose': 'Auswählen',
  'values.empty': 'Leer lassen',
  'values.later': 'Im nächsten Schritt entscheiden',
  'values.true': 'Ja',
  'values.false': 'Nein',

  'draft.offer': 'Ihr Import von {name} vom {time} ist noch nicht abgeschlossen.',
  'draft.corrections': { one: 'Er enthält 1 Korrektur.', other: 'Er enthält {count} Korrekturen.' },
  'draft.needsFile':
    'Wählen Sie {name} erneut, um weiterzumachen. Ihre Arbeit wurde gespeichert, die Datei aber nicht.',
  'draft.discard': 'Verwerfen',

  'form.required': 'Importieren Sie zuerst eine Datei.',
  'form.unfinished': 'Schließen Sie zuerst den Import ab oder gehen Sie zu seinem ersten Schritt zurück.',

  'send.title': 'Import läuft…',
  'send.progress': { one: '{done} von 1 Zeile', other: '{done} von {count} Zeilen' },
  'send.paused': 'Der Import ist angehalten',
  'send.arrived': { one: '1 Zeile ist angekommen.', other: '{count} Zeilen sind angekommen.' },
  'send.unanswered': {
    one: '1 weitere wurde gesendet, aber nicht bestätigt, und ist vielleicht auch angekommen.',
    other: '{count} weitere wurden gesendet, aber nicht bestätigt, und sind vielleicht auch angekommen.',
  },

  'done.title': { one: '1 Zeile importiert', other: '{count} Zeilen importiert' },
  'done.ready': { one: '1 Zeile ist bereit', other: '{count} Zeilen sind bereit' },
  'done.submit': '{name} wird mit dem Formular gesendet.',
  'done.download': 'Ausgelassene Zeilen herunterladen',
  'done.total': 'In der Datei',
  'done.imported': 'Importiert',
  'done.excluded': 'Ausgelassen',
  'done.deleted': 'Gelöscht',
  'done.edited': 'Geändert',
  'done.withErrors': 'Mit Fehlern importiert',
  'done.nextSheet': 'Weiter mit Blatt „{name}“',

  'error.notALocale':
    'Der Import ist nicht richtig eingerichtet: locale „{locale}“ ist kein Sprachcode wie „de-DE“.',

  'cell.required': 'Dieses Feld darf nicht leer sein. Geben Sie einen Wert ein.',
  'cell.spreadsheetError':
    'Hier ist eine Formel in der Tabelle fehlgeschlagen. Geben Sie den Wert ein, den sie ergeben sollte.',
  'cell.uncalculated':
    'Diese Formel wurde ohne Ergebnis gespeichert. Geben Sie den Wert ein oder öffnen Sie die Datei in Ihrem Tabellenprogramm und speichern Sie sie neu.',
  'cell.lostDigits':
    'Ein Tabellenprogramm hat diese Zahl offenbar gekürzt, die letzten Ziffern fehlen. Geben Sie sie vollständig aus dem Original ein.',

  'cell.email': 'Geben Sie eine einzelne E-Mail-Adresse ein, z. B. name@example.com.',
  'cell.phone': 'Geben Sie eine einzelne Telefonnummer ein, z. B. +49 30 23125 142.',
  'cell.url': 'Geben Sie eine Webadresse ein, z. B. www.example.com.',

  'cell.number': 'Geben Sie eine Zahl ein, z. B. {example}.',
  'cell.integer': 'Geben Sie eine ganze Zahl ein, z. B. 1234.',
  'cell.percent': 'Geben Sie einen Prozentwert ein, z. B. {example}.',
  'cell.percentUnclear': 'Dieser Wert ist mehrdeutig. Schreiben Sie ihn mit Prozentzeichen, z. B. 15\u00a0%.',
  'cell.decimalMark':
    'Diese Spalte wird mit einem anderen Dezimaltrennzeichen gelesen. Schreiben Sie die Zahl wie {example}.',
  'cell.numberUnclear':
    'Dieser Wert ist mehrdeutig. Schreiben Sie ihn ohne Tausendertrennzeichen, z. B. {example}.',
  'cell.numberRange':
    'Diese Zahl hat zu viele Ziffern für einen genauen Import. Prüfen Sie sie und geben Sie eine kürzere ein.',
  'cell.rounded': 'Diese Zahl hat mehr Ziffern, als sich speichern lassen; die letzten werden gerundet.',

  'cell.date': 'Geben Sie ein Datum ein, z. B. {example}.',
  'cell.time': 'Geben Sie eine Uhrzeit ein, z. B. {example}.',
  'cell.datetime': 'Geben Sie Datum und Uhrzeit ein, z. B. {example}.',
  'cell.noSuchDay': 'Diesen Tag gibt es im Kalender nicht. Prüfen Sie Tag, Monat und Jahr.',
  'cell.dateOrder':
    'In dieser Spalte werden Tag, Monat und Jahr in anderer Reihenfolge gelesen. Schreiben Sie das Datum wie {example}.',
  'cell.dateUnclear': 'Dieses Datum ist mehrdeutig. Schreiben Sie es wie {example}.',
  'cell.timeDropped': 'Nur das Datum wird importiert. Die Uhrzeit entfällt.',
  'cell.onlyTimeKept': 'Nur Stunden, Minuten und Sekunden werden importiert. Der Rest entfällt.',

  'cell.boolean': 'Geben Sie Ja oder Nein ein.',
  'cell.option': 'Wählen Sie eine dieser Optionen: {options}',
  'cell.optionItem': '„{item}“ steht nicht zur Auswahl. Wählen Sie aus: {options}',

  'cell.tooSmall': 'Geben Sie mindestens {limit} ein.',
  'cell.tooLarge': 'Geben Sie höchstens {limit} ein.',
  'cell.tooEarly': 'Geben Sie {limit} oder später ein.',
  'cell.tooLate': 'Geben Sie {limit} oder früher ein.',
  'cell.tooShort': {
    one: 'Geben Sie mindestens {count} Zeichen ein.',
    other: 'Geben Sie mindestens {count} Zeichen ein.',
  },
  'cell.tooLong': {
    one: 'Kürzen Sie den Text auf {count} Zeichen.',
    other: 'Kürzen Sie den Text auf höchstens {count} Zeichen.',
  },
  'cell.tooFew': 'Wählen Sie mindestens {count} aus.',
  'cell.tooMany': 'Wählen Sie höchstens {count} aus.',
  'cell.pattern': 'Dieser Wert hat nicht das erwartete Format. Prüfen Sie ihn auf Tippfehler.',
  'cell.patternLike': 'Schreiben Sie den Wert im selben Format wie {example}.',

  'error.encryptedWorkbook':
    'Diese Arbeitsmappe ist kennwortgeschützt. Öffnen Sie sie, speichern Sie eine Kopie ohne Kennwort und wählen Sie diese Kopie.',
  'error.damagedWorkbook':
    'Diese Arbeitsmappe ist unvollständig oder beschädigt. Laden Sie sie erneut herunter oder speichern Sie in Ihrem Tabellenprogramm eine neue Kopie.',
  'error.damagedSheet':
    'Das Blatt „{sheet}“ ist beschädigt und nicht lesbar. Öffnen Sie die Arbeitsmappe in Ihrem Tabellenprogramm und speichern Sie eine neue Kopie.',
  'error.otherOfficeFile':
    'Diese Datei ist keine Tabelle, sondern vielleicht eine E-Mail oder aus einem anderen Office-Programm. Wählen Sie eine CSV- oder Excel-Datei.',
  'error.workbookWithoutSheets':
    'Diese Arbeitsmappe hat kein Blatt mit Zellen. Wählen Sie die Datei mit den Daten.',
  'error.workbookTooLarge':
    'Entpackt ist diese Arbeitsmappe größer als die erlaubten {limit} MB. Speichern Sie das Blatt als CSV und wählen Sie diese Datei.',
  'error.workbookTooRepetitive':
    'Diese Arbeitsmappe wiederholt Werte in mehr als den erlaubten {limit} Zellen. Löschen Sie nicht benötigte Zeilen und Spalten oder speichern Sie das Blatt als CSV.',
  'error.sheetTooLong':
    'Ein Blatt hat mehr als die erlaubten {limit} Zeilen. Teilen Sie die Daten auf kleinere Dateien auf.',
  'notice.hiddenColumns': {
    one: 'Spalte {column} ist im Blatt ausgeblendet. Sie wurde wie die anderen gelesen.',
    other:
      '{count} Spalten sind im Blatt ausgeblendet, zuerst Spalte {column}. Sie wurden wie die anderen gelesen.',
  },
  'notice.mergedDown': {
    one: 'Die Zellen {range} sind über mehrere Zeilen verbunden. Nur die erste Zeile hat den Wert; die anderen bleiben leer.',
    other:
      'An {count} Stellen sind Zellen über mehrere Zeilen verbunden, zuerst {range}. Nur die jeweils erste Zeile hat den Wert; die anderen bleiben leer.',
  },
  'notice.coveredValues': {
    one: 'Die verbundenen Zellen {range} verdecken einen weiteren Wert, der ausgelassen wurde. Heben Sie den Zellverbund auf, um ihn zu sehen.',
    other:
      'Verbundene Zellen verdecken {count} weitere Werte, zuerst in {range}. Diese wurden ausgelassen. Heben Sie den Zellverbund auf, um sie zu sehen.',
  },
  'notice.unfinishedTable':
    'Die Tabelle in dieser Datei endet nicht richtig; vielleicht wurde der Download abgebrochen. Prüfen Sie, ob die letzten Zeilen vorhanden sind.',
};

export default messages;
