import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Todos los idiomas (UTF-8)',
  'encoding.utf-16le': 'Todos los idiomas (UTF-16, Windows)',
  'encoding.utf-16be': 'Todos los idiomas (UTF-16, otros sistemas)',
  'encoding.windows-1252': 'Europeo occidental (Windows)',
  'encoding.iso-8859-15': 'Europeo occidental (ISO)',
  'encoding.macintosh': 'Europeo occidental (Mac)',
  'encoding.windows-1250': 'Centroeuropeo (Windows)',
  'encoding.iso-8859-2': 'Centroeuropeo (ISO)',
  'encoding.windows-1257': 'Báltico (Windows)',
  'encoding.windows-1254': 'Turco (Windows)',
  'encoding.windows-1253': 'Griego (Windows)',
  'encoding.windows-1251': 'Cirílico (Windows)',
  'encoding.koi8-r': 'Ruso (KOI8-R)',
  'encoding.koi8-u': 'Ucraniano (KOI8-U)',
  'encoding.ibm866': 'Cirílico (DOS)',
  'encoding.windows-1255': 'Hebreo (Windows)',
  'encoding.windows-1256': 'Árabe (Windows)',
  'encoding.windows-874': 'Tailandés (Windows)',
  'encoding.windows-1258': 'Vietnamita (Windows)',
  'encoding.shift_jis': 'Japonés (Windows, Shift JIS)',
  'encoding.euc-jp': 'Japonés (EUC)',
  'encoding.gbk': 'Chino simplificado (GBK)',
  'encoding.gb18030': 'Chino simplificado (GB18030)',
  'encoding.big5': 'Chino tradicional (Big5)',
  'encoding.euc-kr': 'Coreano',

  'error.invalidSchema': 'El importador no está bien configurado: {detail}',
  'error.noSchema': 'El importador no está bien configurado: no tiene esquema. Indique uno en «schema».',
  'error.noFile': 'Elija primero un archivo.',
  'error.severalFiles': 'Hay más de un archivo. Impórtelos de uno en uno.',
  'error.notASource':
    'Eso no es un archivo. Indique un File, un Blob, una URL, una Response o el texto de una tabla.',
  'error.fileTooLarge':
    'Este archivo supera el límite de {limit}. Divídalo e importe las partes una por una.',
  'error.tooManyRows':
    'Este archivo supera el límite de {limit} filas. Divídalo e importe las partes una por una.',
  'error.downloadFailed':
    'No se pudo descargar el archivo ({detail}). Vuelva a intentarlo, o guárdelo y elíjalo aquí.',
  'error.noRows':
    'Este archivo tiene nombres de columna, pero ninguna fila. Rellene al menos una fila debajo y vuelva a elegirlo.',
  'error.noRowsBelowHeader':
    'No hay filas debajo de este encabezado. Elija otra fila de encabezado u otra hoja, o vuelva atrás y elija otro archivo.',
  'error.whichSchema': 'No está claro qué contiene este archivo. Elija como qué importarlo.',
  'error.missingField': {
    one: 'El campo {fields} es obligatorio, pero no tiene columna. Elija su columna o un valor para todas las filas.',
    many: 'Estos campos son obligatorios, pero no tienen columna: {fields}. Elija sus columnas o un valor para todas las filas.',
    other:
      'Estos campos son obligatorios, pero no tienen columna: {fields}. Elija sus columnas o un valor para todas las filas.',
  },
  'error.nothingMapped':
    'Ninguna columna está asignada a un campo, así que no hay nada que importar. Elija una columna para al menos un campo.',
  'error.ambiguousFormat':
    'En {field}, «{example}» puede significar {first} o {second}, y el archivo no lo aclara. Elija cómo leerlo.',
  'error.invalidRows': {
    one: '1 fila tiene un error. Corríjala o elimínela antes de importar.',
    many: '{count} de filas tienen errores. Corríjalas o elimínelas antes de importar.',
    other: '{count} filas tienen errores. Corríjalas o elimínelas antes de importar.',
  },
  'error.sendFailed':
    'No se pudieron enviar algunas filas ({detail}). No se ha perdido nada: vuelva a intentarlo para seguir donde se detuvo.',
  'error.optionsFailed': 'No se pudieron cargar las opciones de {field} ({detail}). Vuelva a intentarlo.',
  'error.transformFailed':
    'La regla de limpieza de este sitio falló con «{text}» ({detail}). Vuelva a intentarlo o avise al responsable del sitio.',
  'error.checkFailed':
    'Este sitio no pudo comprobar algunas filas ({detail}). No se importarán sin comprobar: vuelva a intentarlo.',
  'error.describeFailed':
    'No se pudo convertir en una corrección ({detail}). Pruebe con otras palabras o haga el cambio a mano.',
  'error.noAnswer': 'sin respuesta a tiempo',
  'error.unknownTransform': 'Este sitio ya no tiene la regla de limpieza «{name}». Elija otra.',
  'error.workerFailed':
    'El importador se detuvo al procesar el archivo, quizá por falta de memoria. Cierre otras pestañas y vuelva a intentarlo.',
  'error.workerNotLoaded':
    'No se pudo cargar una parte del importador. Compruebe su conexión y vuelva a intentarlo.',
  'error.unexpected':
    'Algo falló en el importador ({detail}). Vuelva a intentarlo o avise al responsable del sitio.',
  'error.schemaNotLoaded':
    'No se pudo cargar la lista de campos desde {url} ({detail}). Vuelva a intentarlo o avise al responsable del sitio.',
  'error.diverted':
    'el sitio respondió con una página web; quizá deba volver a iniciar sesión en otra pestaña',
  'error.replacedTooLong':
    'Con ese reemplazo, una celda superaría el límite de {limit} caracteres. Use un texto más corto.',
  'error.rowSent': 'La fila {row} ya se ha enviado y no se puede modificar.',
  'error.draftGone': 'Esa importación se ha terminado o retomado en otra pestaña.',
  'error.cancelled': 'Cancelado.',
  'error.newerRecipe':
    'Esta receta tiene el formato {version}, de un importador más reciente. Actualice el importador para leerla.',
  'error.invalidRecipe': 'Esta receta está dañada en {path}. Pásela tal como la entregó el importador.',
  'error.recipeMisfit':
    'Esta receta no coincide con el esquema y las opciones en {path}. Use los de la importación que la creó.',
  'error.otherFile': 'Las correcciones se hicieron en otro archivo. Use «{name}» tal como estaba entonces.',

  'notice.assumedFormat':
    'En {field}, «{example}» se leyó como {result}; el archivo no lo indica con certeza.',
  'notice.mixedCurrencies':
    '{field} tiene importes en {first} y en {second}. Solo se importan los números, sin convertirlos.',
  'notice.hostMatched': 'El servicio de asignación de este sitio eligió estas columnas: {columns}.',
  'notice.hostMatchFailed':
    'El servicio de asignación de este sitio no respondió, así que solo se usaron las asignaciones del importador.',

  'draft.notSaved':
    'Su trabajo no se puede guardar para más tarde porque el almacenamiento está lleno o bloqueado. Puede continuar, pero no cierre esta página.',
  'draft.noRoom':
    'Su trabajo no se puede guardar para más tarde porque hay demasiadas importaciones sin terminar. Puede continuar, pero no cierre esta página.',
  'draft.takenOver':
    'Esta importación se ha retomado en otra pestaña, así que lo que haga aquí no se guarda. Continúe solo en una de ellas.',

  'row.rejected': 'Este sitio rechazó esta fila.',
  'row.deleted': 'Eliminada durante la revisión.',
  'row.excluded': 'Este sitio omite esta fila.',
  'row.excludedFor': 'Este sitio omite esta fila: {reason}',
  'cause.unique': 'Duplicados',
  'cause.other': 'Otros problemas',
  'download.messages': 'Problemas de importación',

  'cell.text': '{text}',
  'cell.labelled': '{field}: {message}',
  'cell.refused': 'Este sitio no acepta este valor. Escriba otro.',
  'cell.unique': 'La fila {row} tiene el mismo valor. Cambie uno de los valores o elimine una de las filas.',
  'cell.uniqueTogether':
    'La fila {row} tiene los mismos valores en {fields}. Cambie o elimine una de las filas.',

  'match.byPreset': 'Definido por este sitio.',
  'match.remembered': 'Asignado así la última vez.',
  'match.byHost': 'Sugerido por el servicio de asignación de este sitio.',

  'list.separator': ', ',
  'file.pasted': 'Texto pegado',
  'file.typed': 'Filas escritas',
  'file.unnamed': 'Archivo sin nombre',
  'size.bytes': { one: '1 byte', many: '{count} de bytes', other: '{count} bytes' },
  'size.kilobytes': '{count} KB',
  'size.megabytes': '{count} MB',
  'size.gigabytes': '{count} GB',

  'match.sameName': 'La columna tiene el mismo nombre.',
  'match.sameNameOddValues': 'La columna tiene el mismo nombre, pero sus valores parecen otra cosa.',
  'match.sameMeaning': 'El nombre de la columna significa lo mismo.',
  'match.similarName': 'El nombre de la columna está relacionado, pero puede significar otra cosa.',
  'match.emptyColumn': 'El nombre encaja, pero la columna está vacía en las filas examinadas.',
  'match.typo': 'El nombre de la columna se escribe casi igual.',
  'match.values': 'Solo los valores sugieren esta columna, no su nombre.',
  'match.rivalColumn': 'La columna «{column}» también podría encajar.',
  'match.rivalField': 'Esta columna también podría ser «{field}».',

  'filter.label': 'Filas que se muestran',
  'filter.all': 'Todas',
  'filter.valid': 'Válidas',
  'filter.errors': 'Errores',
  'filter.warnings': 'Avisos',
  'filter.edited': 'Editadas',
  'filter.excluded': 'Omitidas',

  'review.title': 'Revisar',
  'review.search': 'Buscar',
  'review.undo': 'Deshacer',
  'review.redo': 'Rehacer',
  'review.replace': 'Reemplazar',
  'review.add': 'Agregar fila',
  'review.fieldLabel': '{field}:',
  'review.pending': {
    one: 'Falta comprobar 1 fila.',
    many: 'Falta comprobar {count} de filas.',
    other: 'Falta comprobar {count} filas.',
  },
  'review.unchecked': {
    one: 'Este sitio aún no ha comprobado 1 fila.',
    many: 'Este sitio aún no ha comprobado {count} de filas.',
    other: 'Este sitio aún no ha comprobado {count} filas.',
  },
  'review.noMatches': 'Ninguna fila coincide.',
  'review.delete': {
    one: 'Eliminar fila',
    many: 'Eliminar {count} de filas',
    other: 'Eliminar {count} filas',
  },
  'review.clean': 'No se encontraron errores.',
  'review.warnings': {
    one: 'Sin errores. 1 fila tiene un aviso.',
    many: 'Sin errores. {count} de filas tienen avisos.',
    other: 'Sin errores. {count} filas tienen avisos.',
  },
  'review.blocked': {
    one: 'Corrija o elimine 1 fila con errores para continuar.',
    many: 'Corrija o elimine {count} de filas con errores para continuar.',
    other: 'Corrija o elimine {count} filas con errores para continuar.',
  },
  'review.blockedReadOnly': {
    one: '1 fila tiene un error. Corríjalo en su archivo y vuelva a elegir el archivo.',
    many: '{count} de filas tienen errores. Corríjalos en su archivo y vuelva a elegir el archivo.',
    other: '{count} filas tienen errores. Corríjalos en su archivo y vuelva a elegir el archivo.',
  },
  'review.excluded': {
    one: 'Se omitirá 1 fila con errores.',
    many: 'Se omitirán {count} de filas con errores.',
    other: 'Se omitirán {count} filas con errores.',
  },
  'review.included': {
    one: '1 fila con errores se importará tal cual.',
    many: '{count} de filas con errores se importarán tal cual.',
    other: '{count} filas con errores se importarán tal cual.',
  },
  'review.noErrors': 'Ninguna fila tiene errores.',
  'review.noRows': 'No quedan filas que importar.',
  'review.howToEdit': 'Para cambiar una celda, haga doble clic en ella, o selecciónela y escriba.',
  'review.resendRow': 'Enviar tal cual',
  'review.rejected': 'Este sitio rechazó algunas filas. Corríjalas o elimínelas y vuelva a importar.',
  'review.keepRow': 'Conservar la fila así',
  'review.footer': {
    one: 'La fila {row} parece un total o un pie de página, no datos.',
    many: '{count} de filas parecen totales o pies de página, no datos. La primera es la fila {row}.',
    other: '{count} filas parecen totales o pies de página, no datos. La primera es la fila {row}.',
  },
  'review.leaveOut': { one: 'Omitirla', many: 'Omitirlas', other: 'Omitirlas' },
  'review.notices': {
    one: '1 nota sobre este archivo',
    many: '{count} de notas sobre este archivo',
    other: '{count} notas sobre este archivo',
  },
  'review.partlySent': {
    one: 'Ya se ha enviado 1 fila, así que no aparece aquí ni se puede modificar.',
    many: 'Ya se han enviado {count} de filas, así que no aparecen aquí ni se pueden modificar.',
    other: 'Ya se han enviado {count} filas, así que no aparecen aquí ni se pueden modificar.',
  },

  'grid.label': 'Filas para importar',
  'grid.row': 'Fila',
  'grid.edit': '{field} en la fila {row}',
  'grid.changed': 'Modificada.',
  'grid.changedBySite': 'Modificada por este sitio.',
  'grid.was': '{change} El archivo dice «{text}».',
  'grid.wasEmpty': '{change} Estaba vacía.',
  'grid.noProblems': 'Las filas mostradas no tienen problemas.',
  'grid.notYet': 'Podrá hacerlo cuando se hayan comprobado todas las filas.',
  'grid.copied': 'Copiado.',
  'grid.notCopied': 'El navegador no permitió copiar filas que no están a la vista. Use «Descargar».',
  'grid.tooManyToCopy': 'Se pueden copiar {count} celdas como máximo. Para más, use «Descargar».',
  'grid.tooWide':
    'No se pegó nada: desde aquí no caben {count} columnas. Empiece más a la izquierda o copie menos.',

  'problems.title': 'Problemas',
  'problems.previous': 'Problema anterior (Mayús+F8)',
  'problems.next': 'Problema siguiente (F8)',
  'problems.wholeRow': 'Toda la fila',
  'problems.deleteAll': {
    one: 'Eliminar la fila con errores',
    many: 'Eliminar {count} de filas con errores',
    other: 'Eliminar {count} filas con errores',
  },

  'cause.required': 'Vacío',
  'cause.min': 'Demasiado bajo o temprano',
  'cause.max': 'Demasiado alto o tardío',
  'cause.minLength': 'Demasiado corto',
  'cause.maxLength': 'Demasiado largo',
  'cause.pattern': 'Formato inesperado',
  'cause.options': 'No es una de las opciones',
  'cause.type.email': 'No es un correo electrónico',
  'cause.type.phone': 'No es un teléfono',
  'cause.type.url': 'No es una dirección web',
  'cause.type.number': 'No es un número',
  'cause.type.integer': 'No es un número entero',
  'cause.type.currency': 'No es un importe',
  'cause.type.percent': 'No es un porcentaje',
  'cause.type.boolean': 'No es sí ni no',
  'cause.type.date': 'No es una fecha',
  'cause.type.time': 'No es una hora',
  'cause.type.datetime': 'No es una fecha y hora',
  'cause.spreadsheet-error': 'Fórmula con error',
  'cause.uncalculated': 'Fórmula sin resultado',
  'cause.lost-digits': 'Dígitos perdidos',
  'cause.extra-cells': 'Más celdas que columnas',
  'cause.unclosed-quote': 'Comillas sin cerrar',
  'cause.stray-quote': 'Comillas sueltas',
  'cause.bad-bytes': 'Caracteres ilegibles',
  'cause.bad-json': 'Sin dividir en columnas',
  'cause.reordered-header': 'Nombres de columna en otro orden',
  'cause.footer': 'Total o pie de página',

  'fix.ways': 'Cómo corregirlos',
  'fix.way.suggest': 'Sugerencia',
  'fix.way.set': 'Poner un valor',
  'fix.way.replace': 'Reemplazar texto',
  'fix.way.clear': 'Borrar',
  'fix.way.delete': 'Eliminar filas',
  'fix.way.keep-first': 'Conservar la primera',
  'fix.way.keep-last': 'Conservar la última',
  'fix.way.accept': 'Conservar así',
  'fix.newValue': 'Valor nuevo',
  'fix.preview': 'Vista previa',
  'fix.place': 'Fila {row} · {field}',
  'fix.empty': 'vacío',
  'fix.stillWrong': '(el error sigue)',
  'fix.nothing': 'Esto no cambiaría nada.',
  'fix.notUnderstood': 'No se encontró ninguna corrección. Pruebe con otras palabras.',
  'fix.changeRows': {
    one: 'Cambiar 1 fila',
    many: 'Cambiar {count} de filas',
    other: 'Cambiar {count} filas',
  },
  'fix.deleteRows': {
    one: 'Eliminar 1 fila',
    many: 'Eliminar {count} de filas',
    other: 'Eliminar {count} filas',
  },
  'fix.acceptRows': {
    one: 'Conservar 1 fila',
    many: 'Conservar {count} de filas',
    other: 'Conservar {count} filas',
  },
  'fix.replaceAll': 'Reemplazar todos',
  'fix.applyAll': 'Aplicar los cambios',
  'fix.changed': {
    one: '1 celda modificada.',
    many: '{count} de celdas modificadas.',
    other: '{count} celdas modificadas.',
  },
  'fix.deleted': {
    one: '1 fila eliminada.',
    many: '{count} de filas eliminadas.',
    other: '{count} filas eliminadas.',
  },
  'fix.accepted': {
    one: '1 fila conservada.',
    many: '{count} de filas conservadas.',
    other: '{count} filas conservadas.',
  },

  'replace.title': 'Buscar y reemplazar',
  'replace.find': 'Buscar',
  'replace.with': 'Reemplazar con',
  'replace.in': 'En',
  'replace.everyField': 'Todas las columnas',
  'replace.matchCase': 'Distinguir mayúsculas',
  'replace.wholeCell': 'Celda completa',
  'replace.onlyListed': {
    one: 'Solo en la fila mostrada.',
    many: 'Solo en las {count} de filas mostradas.',
    other: 'Solo en las {count} filas mostradas.',
  },

  'describe.label': 'O describa una corrección',
  'describe.example': 'Poner gratis en los planes vacíos',
  'describe.privacy': 'Su texto y algunos valores de muestra se envían al asistente de este sitio.',
  'describe.ask': 'Ver la corrección',

  'cell.notAbove': 'Escriba un número mayor que {limit}.',
  'cell.notBelow': 'Escriba un número menor que {limit}.',
  'cell.notMultiple': 'Escriba un múltiplo de {limit}.',
  'cell.noScheme': 'Escriba la dirección completa, como https://www.example.com.',

  'error.unknownSheet': 'Este libro no tiene ninguna hoja «{sheet}». Sus hojas son: {sheets}.',
  'error.blankHeaderRow':
    'Se esperaban los nombres de columna en la fila {row}, pero está vacía. Elija otra fila u otro archivo.',
  'notice.otherSheets': {
    one: 'Solo se leyó la hoja «{sheet}». Otra hoja también tiene datos: {others}.',
    many: 'Solo se leyó la hoja «{sheet}». Otras {count} hojas también tienen datos: {others}.',
    other: 'Solo se leyó la hoja «{sheet}». Otras {count} hojas también tienen datos: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'Los nombres de columna están en la fila {row}. Se omitió una fila anterior a los datos: «{text}».',
    many: 'Los nombres de columna están en la fila {row}. Se omitieron {count} de filas anteriores a los datos, empezando por «{text}».',
    other:
      'Los nombres de columna están en la fila {row}. Se omitieron {count} filas anteriores a los datos, empezando por «{text}».',
  },
  'notice.joinedHeader': 'Las filas {rows} se leyeron juntas como nombres de columna.',
  'notice.noHeader':
    'No se usó ninguna fila para los nombres de columna, así que la primera se lee como datos.',
  'notice.oneColumn':
    'Cada fila tiene todos sus valores en una sola celda. Si van en columnas distintas, sepárelos con «Texto en columnas» en su programa de hojas de cálculo.',
  'notice.unnamedColumns': {
    one: 'La última columna tiene valores pero no nombre, así que se llama «{name}». Compruebe que los valores estén bajo los nombres correctos.',
    many: 'Las últimas {count} de columnas, desde «{name}», no tienen nombre. Compruebe que los valores estén bajo los nombres correctos.',
    other:
      'Las últimas {count} columnas, desde «{name}», no tienen nombre. Compruebe que los valores estén bajo los nombres correctos.',
  },
  'notice.commentLines': {
    one: 'La fila {row} es un comentario y se omitió.',
    many: 'Se omitieron {count} de líneas de comentario, empezando por la fila {row}.',
    other: 'Se omitieron {count} líneas de comentario, empezando por la fila {row}.',
  },
  'notice.repeatedHeader': {
    one: 'La fila {row} repite los nombres de columna y se omitió.',
    many: '{count} de filas repiten los nombres de columna y se omitieron, empezando por la fila {row}.',
    other: '{count} filas repiten los nombres de columna y se omitieron, empezando por la fila {row}.',
  },
  'notice.hiddenRowsKept': {
    one: 'La fila {row} está oculta en la hoja. Se leyó como las demás.',
    many: 'Hay {count} de filas ocultas en la hoja, empezando por la fila {row}. Se leyeron como las demás.',
    other: 'Hay {count} filas ocultas en la hoja, empezando por la fila {row}. Se leyeron como las demás.',
  },
  'notice.hiddenRowsLeftOut': {
    one: 'La fila {row} está oculta en la hoja y se omitió.',
    many: 'Se omitieron {count} de filas ocultas en la hoja, empezando por la fila {row}.',
    other: 'Se omitieron {count} filas ocultas en la hoja, empezando por la fila {row}.',
  },
  'notice.filledDown': {
    one: 'Las celdas vacías de la fila {row} se rellenaron con la fila de arriba.',
    many: 'Las celdas vacías de {count} de filas se rellenaron con la fila de arriba, empezando por la fila {row}.',
    other:
      'Las celdas vacías de {count} filas se rellenaron con la fila de arriba, empezando por la fila {row}.',
  },
  'row.extraCells':
    'La fila {row} tiene más celdas que columnas, así que sobra «{value}» y otros valores pueden estar desplazados. El archivo dice: «{text}». Corrija las celdas, elimine la fila o elija «Conservar la fila así».',
  'row.outsideColumns':
    'La fila {row} tiene «{value}» fuera de las columnas de la tabla, y ese valor no se importará. El archivo dice: «{text}». Cópielo en una celda si lo necesita.',
  'row.unclosedQuote':
    'La fila {row} tiene comillas sin cerrar, así que sus valores pueden estar desplazados. El archivo dice: «{text}». Corrija las celdas, elimine la fila o elija «Conservar la fila así».',
  'row.badBytes':
    'La fila {row} tiene caracteres ilegibles, que se muestran como �. El archivo dice: «{text}». Corrija las celdas, elimine la fila o elija «Conservar la fila así».',
  'row.badJson':
    'La fila {row} no se pudo dividir en columnas. El archivo dice: «{text}». Escriba sus valores en las celdas, elimine la fila o elija «Conservar la fila así».',
  'row.strayQuote':
    'La fila {row} tiene unas comillas sueltas, que se conservaron como texto. El archivo dice: «{text}». Compruebe que los valores estén en las columnas correctas.',
  'row.joinedLines':
    'La fila {row} puede contener varias filas, unidas por unas comillas sin cerrar. El archivo dice: «{text}». Si es así, quite esas comillas del archivo y vuelva a elegirlo.',
  'row.splitCell':
    'La fila {row} tiene más celdas que columnas, así que un valor puede haberse partido en dos. El archivo dice: «{text}». Compruebe que los valores estén en las columnas correctas.',
  'row.reorderedHeader':
    'La fila {row} repite los nombres de columna en otro orden, así que las filas siguientes pueden tener sus valores en columnas equivocadas. Importe esas filas en un archivo aparte.',
  'row.footer':
    'La fila {row} parece un total o una nota, no datos: «{text}». Elimínela si no debe importarse.',

  'error.emptyFile': 'Este archivo está vacío. Compruebe que se haya guardado o elija otro.',
  'error.fileChanged': 'El archivo se modificó, movió o eliminó después de elegirlo. Vuelva a elegirlo.',
  'error.pdfDocument':
    'Esto es un PDF, no una hoja de cálculo. Exporte los datos como CSV o Excel desde el programa que lo creó.',
  'error.textDocument':
    'Esto es un documento de texto, no una hoja de cálculo. Copie su tabla en una hoja de cálculo y guárdela, o pegue la tabla aquí.',
  'error.slides':
    'Esto es una presentación, no una hoja de cálculo. Copie su tabla en una hoja de cálculo y guárdela, o pegue la tabla aquí.',
  'error.appleDocument':
    'Este archivo es de Apple Numbers, Pages o Keynote. En Numbers, elija Archivo > Exportar a > Excel o CSV y use ese archivo.',
  'error.picture':
    'Esto es una imagen, no una hoja de cálculo. Elija el archivo CSV o Excel que contiene los datos.',
  'error.markupWithoutTable':
    'Esto es una página web o un archivo XML sin ninguna tabla. Exporte los datos como CSV o Excel y use ese archivo.',
  'error.otherArchive':
    'Este tipo de archivo comprimido no se puede abrir aquí. Descomprímalo y elija la hoja de cálculo que contiene.',
  'error.binaryFile': 'Este archivo no es una hoja de cálculo. Elija un archivo CSV o Excel.',
  'error.encryptedArchive':
    'Este archivo zip está protegido con contraseña. Descomprímalo y elija la hoja de cálculo que contiene.',
  'error.damagedArchive':
    'Este archivo está incompleto o dañado, quizá por una descarga interrumpida. Vuelva a descargarlo o guardarlo.',
  'error.noTableInArchive':
    'Este archivo zip no contiene ninguna hoja de cálculo. Elija un archivo CSV o Excel.',
  'error.archiveTooLarge':
    'Descomprimido, este archivo supera el límite de {limit} MB. Reparta los datos en archivos más pequeños.',
  'error.textTooWide':
    'La fila {row} supera el límite de {limit} columnas. Quite las columnas que no necesite y vuelva a intentarlo.',
  'error.textCellTooLong':
    'Una celda de la fila {row} supera el límite de {limit} caracteres. Acórtela y vuelva a intentarlo.',
  'error.textRowTooLong':
    'La fila {row} supera el límite de {limit} MB por fila. Acórtela y vuelva a intentarlo.',
  'error.jsonTooDeep':
    'Este archivo JSON supera el límite de {limit} niveles de anidación. Exporte una lista simple de registros.',
  'error.damagedJson':
    'Este archivo JSON está incompleto o dañado en la fila {row}. Vuelva a exportarlo o descargarlo.',
  'error.jsonWithoutRecords':
    'Este archivo JSON no contiene una lista única de registros. Exporte una sola lista o use un archivo CSV o Excel.',
  'error.unusableReadOption': 'La opción de lectura «{option}» no puede ser «{value}».',
  'notice.guessedEncoding':
    'El archivo no indica cómo están guardadas sus letras, así que se leyó como {encoding}. Compruebe que las letras acentuadas y no latinas se vean bien.',
  'notice.guessedDelimiter':
    'Este archivo se puede dividir en columnas de más de una forma. Se usó la más probable.',
  'notice.archiveEntry': 'El archivo zip contiene {count} archivos que se pueden importar. Se usó «{entry}».',
  'notice.jsonList': 'Las filas proceden de la lista «{name}». El resto del archivo JSON se omitió.',

  'step.all': 'Pasos',
  'step.upload': 'Archivo',
  'step.header': 'Encabezado',
  'step.map': 'Asignar',
  'step.review': 'Revisar',
  'step.send': 'Importar',

  'action.back': 'Atrás',
  'action.cancel': 'Cancelar',
  'action.continue': 'Continuar',
  'action.check': 'Comprobar filas',
  'action.import': {
    one: 'Importar 1 fila',
    many: 'Importar {count} de filas',
    other: 'Importar {count} filas',
  },
  'action.retry': 'Reintentar',
  'action.resume': 'Reanudar',
  'action.startOver': 'Empezar de nuevo',
  'action.open': 'Importar un archivo',
  'action.close': 'Cerrar',
  'action.otherFile': 'Usar otro archivo',
  'action.another': 'Importar otro archivo',

  'progress.reading': 'Leyendo el archivo…',
  'progress.validating': 'Comprobando las filas…',
  'progress.rowsChecked': {
    one: '1 fila comprobada…',
    many: '{count} de filas comprobadas…',
    other: '{count} filas comprobadas…',
  },
  'progress.percent': '{phase} {percent}\u00a0%',
  'progress.working': 'Procesando…',
  'progress.sending': 'Preparando las filas…',

  'confirm.stay': 'Seguir trabajando',
  'confirm.file': 'Aún no se ha importado nada. Tendrá que empezar de nuevo.',
  'confirm.edits': 'Se perderán sus correcciones.',
  'confirm.partlySent':
    'Las filas ya recibidas quedan importadas. Las demás se descartarán, junto con sus correcciones.',

  'download.title': 'Descargar',
  'download.xlsx': 'Libro de Excel',
  'download.csv': 'Archivo CSV',
  'download.item': '{label}: {kind}',
  'download.all': 'Todas las filas',
  'download.errors': 'Filas con errores',
  'download.name.all': '{name}-revisado',
  'download.name.unsent': '{name}-omitidas',
  'download.name.errors': '{name}-errores',

  'count.number': '{count}',
  'count.rows': { one: '1 fila', many: '{count} de filas', other: '{count} filas' },
  'field.required': 'obligatorio',
  'schema.unnamed': 'Tipo {count}',
  'picker.search': 'Escriba para buscar',
  'picker.nothing': 'Sin resultados.',
  'picker.more': '{count} más. Escriba para buscar.',

  'type.string': 'Texto',
  'type.email': 'Correo electrónico',
  'type.phone': 'Teléfono',
  'type.url': 'Dirección web',
  'type.number': 'Número',
  'type.integer': 'Número entero',
  'type.currency': 'Importe',
  'type.percent': 'Porcentaje',
  'type.boolean': 'Sí o no',
  'type.date': 'Fecha',
  'type.time': 'Hora',
  'type.datetime': 'Fecha y hora',
  'type.select': 'Una opción',
  'type.multiselect': 'Varias opciones',

  'upload.title': 'Suelte aquí su archivo',
  'upload.formats': 'Excel, CSV u otra hoja de cálculo. Podrá revisarlo todo antes de importar.',
  'upload.waiting': 'Preparando el importador…',
  'upload.browse': 'Elegir un archivo',
  'upload.paste': 'Pegar filas',
  'upload.pasteHere': 'Copie las filas de su hoja de cálculo, con el encabezado, y péguelas aquí.',
  'upload.useText': 'Usar este texto',
  'upload.current': 'Continúe con {name} ({size}) o elija otro archivo.',
  'upload.expected': 'Columnas esperadas',
  'upload.kind': 'Para',
  'upload.example': 'Por ejemplo: {example}',
  'upload.type': 'Escribir filas',
  'upload.template': 'Descargar plantilla',
  'upload.templateName': '{name}-plantilla',

  'header.title': '¿Qué fila tiene los nombres de columna?',
  'header.intro':
    'Si la fila marcada no es la correcta, haga clic en otra. Para unir varias, mantenga presionada la tecla Mayús.',
  'header.firstRows': 'Las primeras filas del archivo',
  'header.row': 'Usar la fila {row} como encabezado',
  'header.mark': 'Encabezado',
  'header.none': 'Sin encabezado',
  'header.columns': { one: '1 columna', many: '{count} de columnas', other: '{count} columnas' },
  'header.chosen': {
    one: 'La fila {rows} es el encabezado · {columns}',
    many: 'Las filas {rows} son el encabezado · {columns}',
    other: 'Las filas {rows} son el encabezado · {columns}',
  },
  'header.noneChosen': 'Todas las filas son datos · {columns}',
  'header.moreColumns': {
    one: 'Hay 1 columna más que no se muestra aquí.',
    many: 'Hay {count} de columnas más que no se muestran aquí.',
    other: 'Hay {count} columnas más que no se muestran aquí.',
  },
  'header.emptySheet': 'Esta hoja está vacía.',
  'header.sheet': 'Hoja',
  'header.hiddenSheet': '{name} (oculta)',
  'header.entry': 'Archivo dentro del zip',
  'header.schema': 'Importar como',
  'header.whichSchema': '¿Qué contiene este archivo?',
  'header.fit': '{name} (coincide un {percent}\u00a0%)',

  'read.title': 'Cómo se lee el archivo',
  'read.which.encoding': 'Algunas letras se pueden leer de varias formas. ¿Cuál se ve bien?',
  'read.which.delimiter': 'Las filas se pueden dividir en columnas de varias formas. ¿Cuál se ve bien?',
  'read.encoding': 'Letras y acentos',
  'read.delimiter': 'Separador',
  'read.otherDelimiter': 'U otro signo',
  'read.comma': 'Coma',
  'read.semicolon': 'Punto y coma',
  'read.tab': 'Tabulación',
  'read.pipe': 'Barra vertical',
  'read.colon': 'Dos puntos',
  'read.space': 'Espacio',
  'read.oneColumn': 'Ninguno: una sola columna',
  'read.quote': 'Alrededor del texto',
  'read.doubleQuote': 'Comillas dobles',
  'read.singleQuote': 'Comillas simples',
  'read.noQuote': 'Nada',
  'read.escape': 'Comillas dentro del texto',
  'read.escape.double': 'Duplicadas ("")',
  'read.escape.backslash': 'Con barra invertida (\\")',
  'read.comment': 'Omitir líneas que empiezan por',
  'read.values': 'Valores de las celdas',
  'read.values.stored': 'Exactos, como se guardaron',
  'read.values.displayed': 'Como se ven en la hoja',
  'read.mergedAcross': 'Celdas combinadas a lo ancho',
  'read.mergedDown': 'Celdas combinadas a lo alto',
  'read.merge.first': 'Valor solo en la primera',
  'read.merge.all': 'Copiar el valor en todas',
  'read.merge.coalesce': 'Primer valor no vacío',
  'read.merge.concatenate': 'Unir todos los valores',
  'read.hiddenRows.exclude': 'Omitirlas',
  'read.hiddenRows.include': 'Incluirlas',
  'read.headerRow': 'Fila de encabezado',
  'read.headerHeight': 'Alto del encabezado',
  'read.rowCount': { one: '1 fila', many: '{count} de filas', other: '{count} filas' },
  'read.fillHeader': 'Rellenar nombres de columna vacíos desde la izquierda',
  'read.fillDown': 'Rellenar celdas vacías con la fila de arriba',

  'map.title': 'Asigne sus columnas',
  'map.intro': 'Compruebe que cada campo reciba la columna correcta de su archivo.',
  'map.field': 'Campo',
  'map.column': 'Columna de su archivo',
  'map.samples': 'Se importará como',
  'map.columnFor': 'Columna para {field}',
  'map.choose': 'Elija una columna',
  'map.noColumn': 'Ninguna columna',
  'map.fixed': 'Un valor para todas las filas',
  'map.fixedLabel': '{field} para todas las filas',
  'map.emptyColumn': 'Vacía en las primeras filas',
  'map.usedFor': 'usada para {field}',
  'map.badSample': '«{text}» no sirve para este campo. Podrá corregirlo en el paso siguiente.',
  'map.state.sure': 'Seguro',
  'map.state.doubtful': 'Por revisar',
  'map.state.question': 'Por aclarar',
  'map.state.chosen': 'Su elección',
  'map.state.missing': 'Necesario',
  'map.state.none': 'Omitido',
  'map.state.default': 'Por defecto',
  'map.confirm': 'Es correcto',
  'map.missing': 'El campo {field} es obligatorio. Elija su columna o un valor para todas las filas.',
  'map.stillNeeded': 'Aún sin columna: {fields}',
  'map.matched': 'Campos asignados: {count} de {total}',
  'map.toCheck': '{count} por revisar',
  'map.hostFailed':
    'El servicio de asignación de este sitio no respondió, así que quizá deba asignar algunas columnas a mano.',
  'map.editsAtRisk': {
    one: '1 de sus correcciones se hizo en otras columnas o filas y se perderá si continúa. Revierta el cambio para conservarla.',
    many: '{count} de sus correcciones se hicieron en otras columnas o filas y se perderán si continúa. Revierta el cambio para conservarlas.',
    other:
      '{count} de sus correcciones se hicieron en otras columnas o filas y se perderán si continúa. Revierta el cambio para conservarlas.',
  },
  'map.nameSplit': '«{column}» parece contener nombres completos. ¿Dividirla en {first} y {second}?',
  'map.split': 'Dividir',
  'map.shape': 'Combinar, dividir o limpiar {field}',
  'map.merge': 'Combinar con',
  'map.unmerge': 'No combinar {name}',
  'map.join': 'Unir con',
  'map.cut': 'Cortar en',
  'map.hyphen': 'Guion',
  'map.lineBreak': 'Salto de línea',
  'map.otherText': 'Otro texto',
  'map.part': 'Tomar',
  'map.part.whole': 'Todo el texto',
  'map.part.numbered': 'Parte {count}',
  'map.part.last': 'La última parte',
  'map.part.all-but-first': 'Todo menos la primera parte',
  'map.part.all-but-last': 'Todo menos la última parte',
  'map.transform': 'Limpiar',
  'map.noTransform': 'Dejar tal cual',
  'map.unused': {
    one: '1 columna no se importará',
    many: '{count} de columnas no se importarán',
    other: '{count} columnas no se importarán',
  },
  'map.passedOn': {
    one: '1 columna más se envía tal cual',
    many: '{count} de columnas más se envían tal cual',
    other: '{count} columnas más se envían tal cual',
  },
  'map.keep': 'Conservar',
  'map.keepColumn': 'Conservar {name} como campo nuevo',
  'map.removeField': 'Quitar el campo {field}',
  'map.showMore': 'Mostrar {count} más',

  'transform.uppercase': 'MAYÚSCULAS',
  'transform.lowercase': 'minúsculas',
  'transform.capitalize': 'Iniciales En Mayúscula',
  'transform.removeSpecialCharacters': 'Quitar caracteres especiales',
  'transform.normalizePhone': 'Teléfono solo con dígitos',

  'reading.question': '¿Qué significa «{example}» en esta columna?',
  'reading.label': '«{example}» se lee como',
  'reading.choice': '{result} ({name})',
  'reading.later': 'Decidir según el resto del archivo',
  'reading.dayFirst': 'primero el día',
  'reading.monthFirst': 'primero el mes',
  'reading.yearFirst': 'primero el año',
  'reading.point': 'punto decimal',
  'reading.comma': 'coma decimal',
  'reading.points': 'en porcentaje',
  'reading.fraction': 'fracción de 1',
  'reading.by.user': 'Su elección',
  'reading.by.format': 'Definido por este sitio',
  'reading.by.column': 'Deducido de sus valores',
  'reading.by.file': 'Como en otras columnas',
  'reading.by.locale': 'Habitual en este sitio',
  'reading.by.assumed': 'Supuesto: compruébelo',

  'values.unmatched': {
    one: '1 valor no coincide con ninguna opción',
    many: '{count} de valores no coinciden con ninguna opción',
    other: '{count} valores no coinciden con ninguna opción',
  },
  'values.tooMany': 'Más de {count} valores no coinciden con ninguna opción. ¿Es la columna correcta?',
  'values.allMatched': 'Todos los valores están asignados',
  'values.acceptAll': 'Usar las {count} sugerencias',
  'values.suggestion': 'Usar «{option}»',
  'values.optionFor': 'Opción para {text}',
  'values.choose': 'Elegir',
  'values.empty': 'Dejar vacío',
  'values.later': 'Decidir en el paso siguiente',
  'values.true': 'Sí',
  'values.false': 'No',

  'draft.offer': 'Tiene una importación sin terminar de {name}, del {time}.',
  'draft.corrections': {
    one: 'Tiene 1 corrección.',
    many: 'Tiene {count} de correcciones.',
    other: 'Tiene {count} correcciones.',
  },
  'draft.needsFile':
    'Para seguir donde estaba, vuelva a elegir {name}. Se ha guardado su trabajo, pero no el archivo.',
  'draft.discard': 'Descartar',

  'form.required': 'Importe primero un archivo.',
  'form.unfinished': 'Termine primero la importación o vuelva a su primer paso.',

  'send.title': 'Importando…',
  'send.progress': {
    one: '{done} de 1 fila',
    many: '{done} de {count} de filas',
    other: '{done} de {count} filas',
  },
  'send.paused': 'La importación está en pausa',
  'send.arrived': {
    one: 'Se ha recibido 1 fila.',
    many: 'Se han recibido {count} de filas.',
    other: 'Se han recibido {count} filas.',
  },
  'send.unanswered': {
    one: 'Se envió 1 más sin confirmación, y puede que también se haya recibido.',
    many: 'Se enviaron {count} más sin confirmación, y puede que también se hayan recibido.',
    other: 'Se enviaron {count} más sin confirmación, y puede que también se hayan recibido.',
  },

  'done.title': {
    one: '1 fila importada',
    many: '{count} de filas importadas',
    other: '{count} filas importadas',
  },
  'done.ready': {
    one: '1 fila está lista',
    many: '{count} de filas están listas',
    other: '{count} filas están listas',
  },
  'done.submit': '{name} se enviará con el formulario.',
  'done.download': 'Descargar las filas omitidas',
  'done.total': 'En el archivo',
  'done.imported': 'Importadas',
  'done.excluded': 'Omitidas',
  'done.deleted': 'Eliminadas',
  'done.edited': 'Editadas',
  'done.withErrors': 'Importadas con errores',
  'done.nextSheet': 'Seguir con la hoja «{name}»',

  'error.notALocale':
    'El importador no está bien configurado: locale «{locale}» no es un código de idioma como «es-ES».',

  'cell.required': 'Este campo no puede quedar vacío. Escriba un valor.',
  'cell.spreadsheetError':
    'Aquí falló una fórmula de la hoja de cálculo. Escriba el valor que debería haber dado.',
  'cell.uncalculated':
    'Esta fórmula se guardó sin su resultado. Escriba el valor, o abra el archivo en su programa de hojas de cálculo y vuelva a guardarlo.',
  'cell.lostDigits':
    'Parece que una hoja de cálculo acortó este número y se perdieron sus últimos dígitos. Escríbalo completo a partir del original.',

  'cell.email': 'Escriba un solo correo electrónico, como nombre@example.com.',
  'cell.phone': 'Escriba un solo número de teléfono, como +1 202 555 0142.',
  'cell.url': 'Escriba una dirección web, como www.example.com.',

  'cell.number': 'Escriba un número, como {example}.',
  'cell.integer': 'Escriba un número entero, como 1234.',
  'cell.percent': 'Escriba un porcentaje, como {example}.',
  'cell.percentUnclear':
    'Esto se puede leer de dos formas. Escríbalo con el signo de porcentaje, como 15\u00a0%.',
  'cell.decimalMark': 'Esta columna se lee con otro separador decimal. Escriba el número como {example}.',
  'cell.numberUnclear': 'Esto se puede leer de dos formas. Escríbalo sin separador de miles, como {example}.',
  'cell.numberRange':
    'Este número tiene demasiados dígitos para importarse con exactitud. Compruébelo y escriba uno más corto.',
  'cell.rounded':
    'Este número tiene más dígitos de los que se pueden guardar, así que los últimos se redondean.',

  'cell.date': 'Escriba una fecha, como {example}.',
  'cell.time': 'Escriba una hora, como {example}.',
  'cell.datetime': 'Escriba una fecha y hora, como {example}.',
  'cell.noSuchDay': 'Ese día no existe en el calendario. Compruebe el día, el mes y el año.',
  'cell.dateOrder':
    'En esta columna, el día, el mes y el año se leen en otro orden. Escriba la fecha como {example}.',
  'cell.dateUnclear': 'Esta fecha se puede leer de varias formas. Escríbala como {example}.',
  'cell.timeDropped': 'Solo se importa la fecha. La hora se omite.',
  'cell.onlyTimeKept': 'Solo se importan las horas, los minutos y los segundos. El resto se omite.',

  'cell.boolean': 'Escriba sí o no.',
  'cell.option': 'Elija una de estas opciones: {options}',
  'cell.optionItem': '«{item}» no es una de las opciones. Elija entre: {options}',

  'cell.tooSmall': 'Escriba {limit} o más.',
  'cell.tooLarge': 'Escriba {limit} o menos.',
  'cell.tooEarly': 'Escriba {limit} o posterior.',
  'cell.tooLate': 'Escriba {limit} o anterior.',
  'cell.tooShort': {
    one: 'Escriba al menos {count} carácter.',
    many: 'Escriba al menos {count} de caracteres.',
    other: 'Escriba al menos {count} caracteres.',
  },
  'cell.tooLong': {
    one: 'Acorte el texto a {count} carácter.',
    many: 'Acorte el texto a {count} de caracteres o menos.',
    other: 'Acorte el texto a {count} caracteres o menos.',
  },
  'cell.tooFew': 'Elija al menos {count}.',
  'cell.tooMany': 'Elija {count} como máximo.',
  'cell.pattern': 'Esto no tiene el formato esperado. Compruebe que no haya errores de escritura.',
  'cell.patternLike': 'Escríbalo con el mismo formato que {example}.',

  'error.encryptedWorkbook':
    'Este libro está protegido con contraseña. Ábralo, guarde una copia sin contraseña y elija esa copia.',
  'error.damagedWorkbook':
    'Este libro está incompleto o dañado. Vuelva a descargarlo, o ábralo en su programa de hojas de cálculo y guarde una copia nueva.',
  'error.damagedSheet':
    'La hoja «{sheet}» está dañada y no se puede leer. Abra el libro en su programa de hojas de cálculo y guarde una copia nueva.',
  'error.otherOfficeFile':
    'Este archivo no es una hoja de cálculo. Puede ser un correo o un archivo de otro programa de oficina. Elija un archivo CSV o Excel.',
  'error.workbookWithoutSheets':
    'Este libro no tiene ninguna hoja con celdas. Elija el archivo que contiene los datos.',
  'error.workbookTooLarge':
    'Descomprimido, este libro supera el límite de {limit} MB. Guarde la hoja como CSV y elija ese archivo.',
  'error.workbookTooRepetitive':
    'Este libro repite valores por encima del límite de {limit} celdas. Elimine las filas y columnas que no necesite o guarde la hoja como CSV.',
  'error.sheetTooLong':
    'Una hoja supera el límite de {limit} filas. Reparta los datos en archivos más pequeños.',
  'notice.hiddenColumns': {
    one: 'La columna {column} está oculta en la hoja. Se leyó como las demás.',
    many: 'Hay {count} de columnas ocultas en la hoja, empezando por la columna {column}. Se leyeron como las demás.',
    other:
      'Hay {count} columnas ocultas en la hoja, empezando por la columna {column}. Se leyeron como las demás.',
  },
  'notice.mergedDown': {
    one: 'Las celdas {range} están combinadas en varias filas. Solo la primera fila tiene el valor; las demás quedaron vacías.',
    many: 'Hay celdas combinadas en varias filas en {count} de lugares, empezando por {range}. Solo la primera fila de cada uno tiene el valor; las demás quedaron vacías.',
    other:
      'Hay celdas combinadas en varias filas en {count} lugares, empezando por {range}. Solo la primera fila de cada uno tiene el valor; las demás quedaron vacías.',
  },
  'notice.coveredValues': {
    one: 'Las celdas combinadas {range} ocultan otro valor, que se omitió. Separe las celdas para verlo.',
    many: 'Hay celdas combinadas que ocultan {count} de valores más, empezando en {range}. Se omitieron. Separe las celdas para verlos.',
    other:
      'Hay celdas combinadas que ocultan {count} valores más, empezando en {range}. Se omitieron. Separe las celdas para verlos.',
  },
  'notice.unfinishedTable':
    'La tabla de este archivo no termina correctamente, así que su descarga pudo interrumpirse. Compruebe que estén las últimas filas.',
};

export default messages;
