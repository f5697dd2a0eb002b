import type { Messages } from './message.js';

const messages: Messages = {
  'encoding.utf-8': 'Toutes les langues (UTF-8)',
  'encoding.utf-16le': 'Toutes les langues (UTF-16, Windows)',
  'encoding.utf-16be': 'Toutes les langues (UTF-16, autres systèmes)',
  'encoding.windows-1252': 'Europe occidentale (Windows)',
  'encoding.iso-8859-15': 'Europe occidentale (ISO)',
  'encoding.macintosh': 'Europe occidentale (Mac)',
  'encoding.windows-1250': 'Europe centrale (Windows)',
  'encoding.iso-8859-2': 'Europe centrale (ISO)',
  'encoding.windows-1257': 'Balte (Windows)',
  'encoding.windows-1254': 'Turc (Windows)',
  'encoding.windows-1253': 'Grec (Windows)',
  'encoding.windows-1251': 'Cyrillique (Windows)',
  'encoding.koi8-r': 'Russe (KOI8-R)',
  'encoding.koi8-u': 'Ukrainien (KOI8-U)',
  'encoding.ibm866': 'Cyrillique (DOS)',
  'encoding.windows-1255': 'Hébreu (Windows)',
  'encoding.windows-1256': 'Arabe (Windows)',
  'encoding.windows-874': 'Thaï (Windows)',
  'encoding.windows-1258': 'Vietnamien (Windows)',
  'encoding.shift_jis': 'Japonais (Windows, Shift JIS)',
  'encoding.euc-jp': 'Japonais (EUC)',
  'encoding.gbk': 'Chinois simplifié (GBK)',
  'encoding.gb18030': 'Chinois simplifié (GB18030)',
  'encoding.big5': 'Chinois traditionnel (Big5)',
  'encoding.euc-kr': 'Coréen',

  'error.invalidSchema': 'L’outil d’import est mal configuré\u00a0: {detail}',
  'error.noSchema':
    'L’outil d’import est mal configuré\u00a0: il n’a pas de schéma. Indiquez-en un dans «\u00a0schema\u00a0».',
  'error.noFile': 'Choisissez d’abord un fichier.',
  'error.severalFiles': 'Il y a plusieurs fichiers. Importez-les un par un.',
  'error.notASource':
    'Ce n’est pas un fichier. Fournissez un File, un Blob, une URL, une Response ou le texte d’un tableau.',
  'error.fileTooLarge':
    'Ce fichier dépasse la limite de {limit}. Divisez-le et importez les parties une par une.',
  'error.tooManyRows':
    'Ce fichier dépasse la limite de {limit} lignes. Divisez-le et importez les parties une par une.',
  'error.downloadFailed':
    'Le fichier n’a pas pu être téléchargé ({detail}). Réessayez, ou enregistrez-le et choisissez-le ici.',
  'error.noRows':
    'Ce fichier a des noms de colonnes, mais aucune ligne. Remplissez au moins une ligne en dessous, puis choisissez-le à nouveau.',
  'error.noRowsBelowHeader':
    'Il n’y a aucune ligne sous cet en-tête. Choisissez une autre ligne d’en-tête ou une autre feuille, ou revenez choisir un autre fichier.',
  'error.whichSchema':
    'Le contenu de ce fichier n’a pas été reconnu. Choisissez le type de données à importer.',
  'error.missingField': {
    one: 'Le champ {fields} est obligatoire, mais n’a pas de colonne. Choisissez sa colonne ou une valeur pour toutes les lignes.',
    many: 'Ces champs sont obligatoires, mais n’ont pas de colonne\u00a0: {fields}. Choisissez leurs colonnes ou une valeur pour toutes les lignes.',
    other:
      'Ces champs sont obligatoires, mais n’ont pas de colonne\u00a0: {fields}. Choisissez leurs colonnes ou une valeur pour toutes les lignes.',
  },
  'error.nothingMapped':
    'Aucune colonne n’est associée à un champ\u00a0: il n’y a rien à importer. Choisissez une colonne pour au moins un champ.',
  'error.ambiguousFormat':
    'Dans {field}, «\u00a0{example}\u00a0» peut signifier {first} ou {second}, et le fichier ne le précise pas. Choisissez comment le lire.',
  'error.invalidRows': {
    one: '{count} ligne contient une erreur. Corrigez-la ou supprimez-la, puis importez.',
    many: '{count} de lignes contiennent des erreurs. Corrigez-les ou supprimez-les, puis importez.',
    other: '{count} lignes contiennent des erreurs. Corrigez-les ou supprimez-les, puis importez.',
  },
  'error.sendFailed':
    'Certaines lignes n’ont pas pu être envoyées ({detail}). Rien n’est perdu\u00a0: réessayez pour reprendre là où l’envoi s’est arrêté.',
  'error.optionsFailed': 'Les choix pour {field} n’ont pas pu être chargés ({detail}). Réessayez.',
  'error.transformFailed':
    'La règle de nettoyage de ce site a échoué sur «\u00a0{text}\u00a0» ({detail}). Réessayez ou prévenez le responsable du site.',
  'error.checkFailed':
    'Ce site n’a pas pu vérifier certaines lignes ({detail}). Elles ne seront pas importées sans vérification\u00a0: réessayez.',
  'error.describeFailed':
    'Impossible d’en tirer une correction ({detail}). Reformulez ou faites la modification à la main.',
  'error.noAnswer': 'pas de réponse à temps',
  'error.unknownTransform':
    'La règle de nettoyage «\u00a0{name}\u00a0» n’existe plus sur ce site. Choisissez-en une autre.',
  'error.workerFailed':
    'Le traitement du fichier s’est arrêté, peut-être par manque de mémoire. Fermez d’autres onglets et réessayez.',
  'error.workerNotLoaded':
    'Une partie de l’outil d’import n’a pas pu être chargée. Vérifiez votre connexion et réessayez.',
  'error.unexpected':
    'Un problème est survenu dans l’outil d’import ({detail}). Réessayez ou prévenez le responsable du site.',
  'error.schemaNotLoaded':
    'La liste des champs n’a pas pu être chargée depuis {url} ({detail}). Réessayez ou prévenez le responsable du site.',
  'error.diverted':
    'le site a répondu par une page web\u00a0; vous devez peut-être vous reconnecter dans un autre onglet',
  'error.replacedTooLong':
    'Avec ce remplacement, une cellule dépasserait la limite de {limit} caractères. Utilisez un texte plus court.',
  'error.rowSent': 'La ligne {row} a été envoyée et ne peut plus être modifiée.',
  'error.draftGone': 'Cet import a été terminé ou repris dans un autre onglet.',
  'error.cancelled': 'Annulé.',
  'error.newerRecipe':
    'Cette recette est au format {version}, d’une version plus récente. Mettez à jour l’outil d’import pour la lire.',
  'error.invalidRecipe':
    'Cette recette est endommagée à {path}. Transmettez-la telle que l’outil d’import l’a fournie.',
  'error.recipeMisfit':
    'Cette recette ne correspond pas au schéma et aux options à {path}. Utilisez ceux de l’import d’origine.',
  'error.otherFile':
    'Les corrections ont été faites sur un autre fichier. Utilisez «\u00a0{name}\u00a0» tel qu’il était alors.',

  'notice.assumedFormat':
    'Dans {field}, «\u00a0{example}\u00a0» a été lu comme {result}\u00a0; le fichier ne permet pas d’en être sûr.',
  'notice.mixedCurrencies':
    '{field} contient des montants en {first} et en {second}. Seuls les nombres sont importés, sans conversion.',
  'notice.hostMatched': 'Le service d’association de ce site a choisi ces colonnes\u00a0: {columns}.',
  'notice.hostMatchFailed':
    'Le service d’association de ce site n’a pas répondu\u00a0; seules les associations de l’outil d’import ont été utilisées.',

  'draft.notSaved':
    'Votre travail ne peut pas être enregistré pour plus tard, car le stockage est plein ou bloqué. Vous pouvez continuer, mais gardez cette page ouverte.',
  'draft.noRoom':
    'Votre travail ne peut pas être enregistré pour plus tard, car trop d’imports sont inachevés. Vous pouvez continuer, mais gardez cette page ouverte.',
  'draft.takenOver':
    'Cet import a été repris dans un autre onglet\u00a0: ce que vous faites ici n’est pas enregistré. Continuez dans un seul onglet.',

  'row.rejected': 'Ce site a refusé cette ligne.',
  'row.deleted': 'Supprimée lors de la vérification.',
  'row.excluded': 'Ce site exclut cette ligne.',
  'row.excludedFor': 'Ce site exclut cette ligne\u00a0: {reason}',
  'cause.unique': 'Doublons',
  'cause.other': 'Autres problèmes',
  'download.messages': 'Problèmes d’import',

  'cell.text': '{text}',
  'cell.labelled': '{field}\u00a0: {message}',
  'cell.refused': 'Ce site n’accepte pas cette valeur. Saisissez-en une autre.',
  'cell.unique': 'La ligne {row} a la même valeur. Modifiez l’une des valeurs ou supprimez l’une des lignes.',
  'cell.uniqueTogether':
    'La ligne {row} a les mêmes valeurs pour {fields}. Modifiez ou supprimez l’une des lignes.',

  'match.byPreset': 'Défini par ce site.',
  'match.remembered': 'Même association que la dernière fois.',
  'match.byHost': 'Suggéré par le service d’association de ce site.',

  'list.separator': ', ',
  'file.pasted': 'Texte collé',
  'file.typed': 'Lignes saisies',
  'file.unnamed': 'Fichier sans nom',
  'size.bytes': { one: '{count} octet', many: '{count} d’octets', other: '{count} octets' },
  'size.kilobytes': '{count} Ko',
  'size.megabytes': '{count} Mo',
  'size.gigabytes': '{count} Go',

  'match.sameName': 'La colonne porte le même nom.',
  'match.sameNameOddValues': 'La colonne porte le même nom, mais ses valeurs ressemblent à autre chose.',
  'match.sameMeaning': 'Le nom de la colonne a le même sens.',
  'match.similarName': 'Le nom de la colonne est proche, mais peut désigner autre chose.',
  'match.emptyColumn': 'Le nom convient, mais la colonne est vide dans les lignes examinées.',
  'match.typo': 'Le nom de la colonne s’écrit presque de la même façon.',
  'match.values': 'Seules les valeurs suggèrent cette colonne, pas son nom.',
  'match.rivalColumn': 'La colonne «\u00a0{column}\u00a0» pourrait aussi convenir.',
  'match.rivalField': 'Cette colonne pourrait aussi être «\u00a0{field}\u00a0».',

  'filter.label': 'Lignes à afficher',
  'filter.all': 'Toutes',
  'filter.valid': 'Valides',
  'filter.errors': 'Erreurs',
  'filter.warnings': 'Alertes',
  'filter.edited': 'Modifiées',
  'filter.excluded': 'Exclues',

  'review.title': 'Vérification',
  'review.search': 'Chercher',
  'review.undo': 'Annuler',
  'review.redo': 'Rétablir',
  'review.replace': 'Remplacer',
  'review.add': 'Ajouter',
  'review.fieldLabel': '{field}\u00a0:',
  'review.pending': {
    one: 'Il reste {count} ligne à vérifier.',
    many: 'Il reste {count} de lignes à vérifier.',
    other: 'Il reste {count} lignes à vérifier.',
  },
  'review.unchecked': {
    one: 'Ce site doit encore vérifier {count} ligne.',
    many: 'Ce site doit encore vérifier {count} de lignes.',
    other: 'Ce site doit encore vérifier {count} lignes.',
  },
  'review.noMatches': 'Aucune ligne ne correspond.',
  'review.delete': { one: 'Supprimer ({count})', many: 'Supprimer ({count})', other: 'Supprimer ({count})' },
  'review.clean': 'Aucune erreur trouvée.',
  'review.warnings': {
    one: 'Aucune erreur. {count} ligne a une alerte.',
    many: 'Aucune erreur. {count} de lignes ont des alertes.',
    other: 'Aucune erreur. {count} lignes ont des alertes.',
  },
  'review.blocked': {
    one: 'Corrigez ou supprimez {count} ligne en erreur.',
    many: 'Corrigez ou supprimez {count} de lignes en erreur.',
    other: 'Corrigez ou supprimez {count} lignes en erreur.',
  },
  'review.blockedReadOnly': {
    one: '{count} ligne contient une erreur. Corrigez-la dans votre fichier, puis choisissez-le à nouveau.',
    many: '{count} de lignes contiennent des erreurs. Corrigez-les dans votre fichier, puis choisissez-le à nouveau.',
    other:
      '{count} lignes contiennent des erreurs. Corrigez-les dans votre fichier, puis choisissez-le à nouveau.',
  },
  'review.excluded': {
    one: '{count} ligne en erreur sera exclue.',
    many: '{count} de lignes en erreur seront exclues.',
    other: '{count} lignes en erreur seront exclues.',
  },
  'review.included': {
    one: '{count} ligne en erreur sera importée telle quelle.',
    many: '{count} de lignes en erreur seront importées telles quelles.',
    other: '{count} lignes en erreur seront importées telles quelles.',
  },
  'review.noErrors': 'Aucune ligne en erreur.',
  'review.noRows': 'Il ne reste aucune ligne à importer.',
  'review.howToEdit': 'Pour modifier une cellule, double-cliquez dessus, ou sélectionnez-la et tapez.',
  'review.resendRow': 'Envoyer telle quelle',
  'review.rejected':
    'Ce site a refusé certaines lignes. Corrigez-les ou supprimez-les, puis relancez l’import.',
  'review.keepRow': 'Garder telle quelle',
  'review.footer': {
    one: '{count} ligne (n° {row}) semble être un total ou un pied de page.',
    many: '{count} de lignes semblent être des totaux ou des pieds de page, à partir de la ligne {row}.',
    other: '{count} lignes semblent être des totaux ou des pieds de page, à partir de la ligne {row}.',
  },
  'review.leaveOut': { one: 'Exclure', many: 'Exclure', other: 'Exclure' },
  'review.notices': { one: '{count} remarque', many: '{count} de remarques', other: '{count} remarques' },
  'review.partlySent': {
    one: '{count} ligne a été envoyée\u00a0: elle n’apparaît pas ici et ne peut plus être modifiée.',
    many: '{count} de lignes ont été envoyées\u00a0: elles n’apparaissent pas ici et ne peuvent plus être modifiées.',
    other:
      '{count} lignes ont été envoyées\u00a0: elles n’apparaissent pas ici et ne peuvent plus être modifiées.',
  },

  'grid.label': 'Lignes à importer',
  'grid.row': 'Ligne',
  'grid.edit': '{field}, ligne {row}',
  'grid.changed': 'Modifiée.',
  'grid.changedBySite': 'Modifiée par ce site.',
  'grid.was': '{change} Le fichier contient «\u00a0{text}\u00a0».',
  'grid.wasEmpty': '{change} Elle était vide.',
  'grid.noProblems': 'Les lignes affichées n’ont aucun problème.',
  'grid.notYet': 'Ce sera possible une fois toutes les lignes vérifiées.',
  'grid.copied': 'Copié.',
  'grid.notCopied':
    'Le navigateur n’a pas permis de copier les lignes hors de l’écran. Utilisez plutôt «\u00a0Télécharger\u00a0».',
  'grid.tooManyToCopy':
    'Vous pouvez copier {count} cellules au plus. Au-delà, utilisez «\u00a0Télécharger\u00a0».',
  'grid.tooWide':
    'Rien n’a été collé\u00a0: {count} colonnes ne tiennent pas à partir d’ici. Commencez plus à gauche ou copiez-en moins.',

  'problems.title': 'Problèmes',
  'problems.previous': 'Problème précédent (Maj+F8)',
  'problems.next': 'Problème suivant (F8)',
  'problems.wholeRow': 'Ligne entière',
  'problems.deleteAll': {
    one: 'Supprimer {count} ligne en erreur',
    many: 'Supprimer {count} de lignes en erreur',
    other: 'Supprimer {count} lignes en erreur',
  },

  'cause.required': 'Vide',
  'cause.min': 'Trop petit ou trop tôt',
  'cause.max': 'Trop grand ou trop tard',
  'cause.minLength': 'Trop court',
  'cause.maxLength': 'Trop long',
  'cause.pattern': 'Format inattendu',
  'cause.options': 'Ne fait pas partie des choix',
  'cause.type.email': 'Pas une adresse e-mail',
  'cause.type.phone': 'Pas un numéro de téléphone',
  'cause.type.url': 'Pas une adresse web',
  'cause.type.number': 'Pas un nombre',
  'cause.type.integer': 'Pas un nombre entier',
  'cause.type.currency': 'Pas un montant',
  'cause.type.percent': 'Pas un pourcentage',
  'cause.type.boolean': 'Ni oui ni non',
  'cause.type.date': 'Pas une date',
  'cause.type.time': 'Pas une heure',
  'cause.type.datetime': 'Pas une date avec heure',
  'cause.spreadsheet-error': 'Formule en erreur',
  'cause.uncalculated': 'Formule sans résultat',
  'cause.lost-digits': 'Chiffres perdus',
  'cause.extra-cells': 'Plus de cellules que de colonnes',
  'cause.unclosed-quote': 'Guillemet non fermé',
  'cause.stray-quote': 'Guillemet isolé',
  'cause.bad-bytes': 'Caractères illisibles',
  'cause.bad-json': 'Non divisée en colonnes',
  'cause.reordered-header': 'Noms de colonnes dans un autre ordre',
  'cause.footer': 'Total ou pied de page',

  'fix.ways': 'Comment corriger',
  'fix.way.suggest': 'Suggestion',
  'fix.way.set': 'Définir une valeur',
  'fix.way.replace': 'Remplacer du texte',
  'fix.way.clear': 'Effacer',
  'fix.way.delete': 'Supprimer les lignes',
  'fix.way.keep-first': 'Garder la première',
  'fix.way.keep-last': 'Garder la dernière',
  'fix.way.accept': 'Garder tel quel',
  'fix.newValue': 'Nouvelle valeur',
  'fix.preview': 'Aperçu',
  'fix.place': 'Ligne {row} · {field}',
  'fix.empty': 'vide',
  'fix.stillWrong': '(toujours en erreur)',
  'fix.nothing': 'Cela ne changerait rien.',
  'fix.notUnderstood': 'Aucune correction trouvée. Essayez de reformuler.',
  'fix.changeRows': {
    one: 'Modifier {count} ligne',
    many: 'Modifier {count} de lignes',
    other: 'Modifier {count} lignes',
  },
  'fix.deleteRows': {
    one: 'Supprimer {count} ligne',
    many: 'Supprimer {count} de lignes',
    other: 'Supprimer {count} lignes',
  },
  'fix.acceptRows': {
    one: 'Garder {count} ligne',
    many: 'Garder {count} de lignes',
    other: 'Garder {count} lignes',
  },
  'fix.replaceAll': 'Remplacer tout',
  'fix.applyAll': 'Appliquer',
  'fix.changed': {
    one: '{count} cellule modifiée.',
    many: '{count} de cellules modifiées.',
    other: '{count} cellules modifiées.',
  },
  'fix.deleted': {
    one: '{count} ligne supprimée.',
    many: '{count} de lignes supprimées.',
    other: '{count} lignes supprimées.',
  },
  'fix.accepted': {
    one: '{count} ligne gardée.',
    many: '{count} de lignes gardées.',
    other: '{count} lignes gardées.',
  },

  'replace.title': 'Rechercher et remplacer',
  'replace.find': 'Rechercher',
  'replace.with': 'Remplacer par',
  'replace.in': 'Dans',
  'replace.everyField': 'Toutes les colonnes',
  'replace.matchCase': 'Respecter la casse',
  'replace.wholeCell': 'Cellule entière',
  'replace.onlyListed': {
    one: 'Seulement dans {count} ligne affichée.',
    many: 'Seulement dans les {count} de lignes affichées.',
    other: 'Seulement dans les {count} lignes affichées.',
  },

  'describe.label': 'Ou décrivez une correction',
  'describe.example': 'Mettre les forfaits vides à gratuit',
  'describe.privacy': 'Votre texte et quelques exemples de valeurs sont envoyés à l’assistant de ce site.',
  'describe.ask': 'Voir l’aperçu',

  'cell.notAbove': 'Saisissez un nombre supérieur à {limit}.',
  'cell.notBelow': 'Saisissez un nombre inférieur à {limit}.',
  'cell.notMultiple': 'Saisissez un multiple de {limit}.',
  'cell.noScheme': 'Saisissez l’adresse complète, comme https://www.example.com.',

  'error.unknownSheet':
    'Ce classeur n’a pas de feuille «\u00a0{sheet}\u00a0». Ses feuilles sont\u00a0: {sheets}.',
  'error.blankHeaderRow':
    'Les noms de colonnes étaient attendus à la ligne {row}, mais elle est vide. Choisissez une autre ligne ou un autre fichier.',
  'notice.otherSheets': {
    one: 'Seule la feuille «\u00a0{sheet}\u00a0» a été lue. {count} autre feuille contient aussi des données\u00a0: {others}.',
    many: 'Seule la feuille «\u00a0{sheet}\u00a0» a été lue. {count} autres feuilles contiennent aussi des données\u00a0: {others}.',
    other:
      'Seule la feuille «\u00a0{sheet}\u00a0» a été lue. {count} autres feuilles contiennent aussi des données\u00a0: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'Les noms de colonnes sont à la ligne {row}. Avant les données, {count} ligne a été exclue\u00a0: «\u00a0{text}\u00a0».',
    many: 'Les noms de colonnes sont à la ligne {row}. Avant les données, {count} de lignes ont été exclues, à partir de «\u00a0{text}\u00a0».',
    other:
      'Les noms de colonnes sont à la ligne {row}. Avant les données, {count} lignes ont été exclues, à partir de «\u00a0{text}\u00a0».',
  },
  'notice.joinedHeader': 'Les lignes {rows} ont été lues ensemble comme noms de colonnes.',
  'notice.noHeader':
    'Aucune ligne ne sert de noms de colonnes\u00a0: la première est donc lue comme des données.',
  'notice.oneColumn':
    'Chaque ligne a toutes ses valeurs dans une seule cellule. Pour les répartir en colonnes, utilisez Données > «\u00a0Convertir\u00a0» dans votre tableur.',
  'notice.unnamedColumns': {
    one: 'À la fin, {count} colonne a des valeurs mais pas de nom\u00a0; elle est appelée «\u00a0{name}\u00a0». Vérifiez que les valeurs sont sous les bons noms.',
    many: 'Les {count} dernières colonnes, à partir de «\u00a0{name}\u00a0», n’ont pas de nom. Vérifiez que les valeurs sont sous les bons noms.',
    other:
      'Les {count} dernières colonnes, à partir de «\u00a0{name}\u00a0», n’ont pas de nom. Vérifiez que les valeurs sont sous les bons noms.',
  },
  'notice.commentLines': {
    one: '{count} ligne de commentaire a été exclue\u00a0: la ligne {row}.',
    many: '{count} de lignes de commentaire ont été exclues, à partir de la ligne {row}.',
    other: '{count} lignes de commentaire ont été exclues, à partir de la ligne {row}.',
  },
  'notice.repeatedHeader': {
    one: '{count} ligne répète les noms de colonnes et a été exclue\u00a0: la ligne {row}.',
    many: '{count} de lignes répètent les noms de colonnes et ont été exclues, à partir de la ligne {row}.',
    other: '{count} lignes répètent les noms de colonnes et ont été exclues, à partir de la ligne {row}.',
  },
  'notice.hiddenRowsKept': {
    one: '{count} ligne est masquée dans la feuille\u00a0: la ligne {row}. Elle a été lue comme les autres.',
    many: '{count} de lignes sont masquées dans la feuille, à partir de la ligne {row}. Elles ont été lues comme les autres.',
    other:
      '{count} lignes sont masquées dans la feuille, à partir de la ligne {row}. Elles ont été lues comme les autres.',
  },
  'notice.hiddenRowsLeftOut': {
    one: '{count} ligne masquée dans la feuille a été exclue\u00a0: la ligne {row}.',
    many: '{count} de lignes masquées dans la feuille ont été exclues, à partir de la ligne {row}.',
    other: '{count} lignes masquées dans la feuille ont été exclues, à partir de la ligne {row}.',
  },
  'notice.filledDown': {
    one: 'Les cellules vides de {count} ligne ont été remplies d’après la ligne du dessus, à la ligne {row}.',
    many: 'Les cellules vides de {count} de lignes ont été remplies d’après la ligne du dessus, à partir de la ligne {row}.',
    other:
      'Les cellules vides de {count} lignes ont été remplies d’après la ligne du dessus, à partir de la ligne {row}.',
  },
  'row.extraCells':
    'La ligne {row} a plus de cellules qu’il n’y a de colonnes\u00a0: «\u00a0{value}\u00a0» est en trop et d’autres valeurs sont peut-être décalées. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Corrigez les cellules, supprimez la ligne ou choisissez «\u00a0Garder telle quelle\u00a0».',
  'row.outsideColumns':
    'À la ligne {row}, la valeur «\u00a0{value}\u00a0» est hors des colonnes du tableau et ne sera pas importée. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Copiez-la dans une cellule si vous en avez besoin.',
  'row.unclosedQuote':
    'La ligne {row} a un guillemet jamais fermé\u00a0: ses valeurs sont peut-être décalées. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Corrigez les cellules, supprimez la ligne ou choisissez «\u00a0Garder telle quelle\u00a0».',
  'row.badBytes':
    'La ligne {row} a des caractères illisibles, affichés ainsi\u00a0: �. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Corrigez les cellules, supprimez la ligne ou choisissez «\u00a0Garder telle quelle\u00a0».',
  'row.badJson':
    'La ligne {row} n’a pas pu être divisée en colonnes. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Saisissez ses valeurs dans les cellules, supprimez la ligne ou choisissez «\u00a0Garder telle quelle\u00a0».',
  'row.strayQuote':
    'La ligne {row} a un guillemet isolé, conservé comme texte. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Vérifiez que les valeurs sont dans les bonnes colonnes.',
  'row.joinedLines':
    'La ligne {row} réunit peut-être plusieurs lignes à cause d’un guillemet resté ouvert. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Dans ce cas, retirez ce guillemet du fichier et choisissez le fichier à nouveau.',
  'row.splitCell':
    'La ligne {row} a plus de cellules qu’il n’y a de colonnes\u00a0: une valeur a peut-être été coupée en deux. Le fichier contient\u00a0: «\u00a0{text}\u00a0». Vérifiez que les valeurs sont dans les bonnes colonnes.',
  'row.reorderedHeader':
    'La ligne {row} répète les noms de colonnes dans un autre ordre\u00a0: les valeurs des lignes suivantes sont peut-être dans les mauvaises colonnes. Importez ces lignes dans un fichier à part.',
  'row.footer':
    'La ligne {row} ressemble à un total ou à une note plutôt qu’à des données\u00a0: «\u00a0{text}\u00a0». Supprimez-la si elle ne doit pas être importée.',

  'error.emptyFile': 'Ce fichier est vide. Vérifiez qu’il a été enregistré ou choisissez-en un autre.',
  'error.fileChanged':
    'Le fichier a été modifié, déplacé ou supprimé depuis que vous l’avez choisi. Choisissez-le à nouveau.',
  'error.pdfDocument':
    'Ceci est un PDF, pas une feuille de calcul. Exportez les données en CSV ou Excel depuis le logiciel d’origine.',
  'error.textDocument':
    'Ceci est un document texte, pas une feuille de calcul. Copiez son tableau dans un tableur et enregistrez-le, ou collez le tableau ici.',
  'error.slides':
    'Ceci est une présentation, pas une feuille de calcul. Copiez son tableau dans un tableur et enregistrez-le, ou collez le tableau ici.',
  'error.appleDocument':
    'Ce fichier vient d’Apple Numbers, Pages ou Keynote. Dans Numbers, choisissez Fichier > Exporter vers > Excel ou CSV, puis utilisez le fichier obtenu.',
  'error.picture':
    'Ceci est une image, pas une feuille de calcul. Choisissez le fichier CSV ou Excel qui contient les données.',
  'error.markupWithoutTable':
    'Ceci est une page web ou un fichier XML sans tableau. Exportez les données en CSV ou Excel et utilisez le fichier obtenu.',
  'error.otherArchive':
    'Ce type d’archive ne peut pas être ouvert ici. Décompressez-la, puis choisissez la feuille de calcul qu’elle contient.',
  'error.binaryFile': 'Ce fichier n’est pas une feuille de calcul. Choisissez un fichier CSV ou Excel.',
  'error.encryptedArchive':
    'Ce fichier zip est protégé par un mot de passe. Décompressez-le, puis choisissez la feuille de calcul qu’il contient.',
  'error.damagedArchive':
    'Ce fichier est incomplet ou endommagé, peut-être après un téléchargement interrompu. Téléchargez-le ou enregistrez-le à nouveau.',
  'error.noTableInArchive':
    'Ce fichier zip ne contient aucune feuille de calcul. Choisissez un fichier CSV ou Excel.',
  'error.archiveTooLarge':
    'Décompressé, ce fichier dépasse la limite de {limit} Mo. Répartissez les données dans des fichiers plus petits.',
  'error.textTooWide':
    'La ligne {row} dépasse la limite de {limit} colonnes. Retirez les colonnes inutiles et réessayez.',
  'error.textCellTooLong':
    'Une cellule de la ligne {row} dépasse la limite de {limit} caractères. Raccourcissez-la et réessayez.',
  'error.textRowTooLong':
    'La ligne {row} dépasse la limite de {limit} Mo par ligne. Raccourcissez-la et réessayez.',
  'error.jsonTooDeep':
    'Ce fichier JSON dépasse la limite de {limit} niveaux d’imbrication. Exportez plutôt une liste simple d’enregistrements.',
  'error.damagedJson':
    'Ce fichier JSON est incomplet ou endommagé à la ligne {row}. Exportez-le ou téléchargez-le à nouveau.',
  'error.jsonWithoutRecords':
    'Ce fichier JSON ne contient pas une liste unique d’enregistrements. Exportez une seule liste ou utilisez un fichier CSV ou Excel.',
  'error.unusableReadOption':
    'L’option de lecture «\u00a0{option}\u00a0» ne peut pas valoir «\u00a0{value}\u00a0».',
  'notice.guessedEncoding':
    'Le fichier n’indique pas comment ses lettres sont enregistrées\u00a0; il a été lu comme {encoding}. Vérifiez que les lettres accentuées et non latines s’affichent bien.',
  'notice.guessedDelimiter':
    'Ce fichier peut être découpé en colonnes de plusieurs façons. La plus probable a été retenue.',
  'notice.archiveEntry':
    'Le fichier zip contient {count} fichiers importables. «\u00a0{entry}\u00a0» a été utilisé.',
  'notice.jsonList':
    'Les lignes viennent de la liste «\u00a0{name}\u00a0». Le reste du fichier JSON a été exclu.',

  'step.all': 'Étapes',
  'step.upload': 'Fichier',
  'step.header': 'En-tête',
  'step.map': 'Colonnes',
  'step.review': 'Vérification',
  'step.send': 'Import',

  'action.back': 'Retour',
  'action.cancel': 'Annuler',
  'action.continue': 'Continuer',
  'action.check': 'Vérifier les lignes',
  'action.import': {
    one: 'Importer {count} ligne',
    many: 'Importer {count} de lignes',
    other: 'Importer {count} lignes',
  },
  'action.retry': 'Réessayer',
  'action.resume': 'Reprendre',
  'action.startOver': 'Recommencer',
  'action.open': 'Importer un fichier',
  'action.close': 'Fermer',
  'action.otherFile': 'Changer de fichier',
  'action.another': 'Importer un autre fichier',

  'progress.reading': 'Lecture du fichier…',
  'progress.validating': 'Vérification des lignes…',
  'progress.rowsChecked': {
    one: '{count} ligne vérifiée…',
    many: '{count} de lignes vérifiées…',
    other: '{count} lignes vérifiées…',
  },
  'progress.percent': '{phase} {percent}\u00a0%',
  'progress.working': 'Traitement…',
  'progress.sending': 'Préparation des lignes…',

  'confirm.stay': 'Poursuivre l’import',
  'confirm.file': 'Rien n’a encore été importé. Vous devrez recommencer.',
  'confirm.edits': 'Vos corrections seront perdues.',
  'confirm.partlySent':
    'Les lignes déjà reçues restent importées. Les autres seront abandonnées, avec vos corrections.',

  'download.title': 'Télécharger',
  'download.xlsx': 'Classeur Excel',
  'download.csv': 'Fichier CSV',
  'download.item': '{label}\u00a0: {kind}',
  'download.all': 'Toutes les lignes',
  'download.errors': 'Lignes en erreur',
  'download.name.all': '{name}-vérifié',
  'download.name.unsent': '{name}-lignes-exclues',
  'download.name.errors': '{name}-erreurs',

  'count.number': '{count}',
  'count.rows': { one: '{count} ligne', many: '{count} de lignes', other: '{count} lignes' },
  'field.required': 'obligatoire',
  'schema.unnamed': 'Type {count}',
  'picker.search': 'Tapez pour rechercher',
  'picker.nothing': 'Aucun résultat.',
  'picker.more': '{count} de plus. Tapez pour rechercher.',

  'type.string': 'Texte',
  'type.email': 'Adresse e-mail',
  'type.phone': 'Numéro de téléphone',
  'type.url': 'Adresse web',
  'type.number': 'Nombre',
  'type.integer': 'Nombre entier',
  'type.currency': 'Montant',
  'type.percent': 'Pourcentage',
  'type.boolean': 'Oui ou non',
  'type.date': 'Date',
  'type.time': 'Heure',
  'type.datetime': 'Date et heure',
  'type.select': 'Choix unique',
  'type.multiselect': 'Choix multiple',

  'upload.title': 'Déposez votre fichier ici',
  'upload.formats': 'Excel, CSV ou une autre feuille de calcul. Vous pourrez tout vérifier avant l’import.',
  'upload.waiting': 'Préparation de l’import…',
  'upload.browse': 'Choisir un fichier',
  'upload.paste': 'Coller des lignes',
  'upload.pasteHere': 'Copiez les lignes dans votre tableur, avec leur en-tête, et collez-les ici.',
  'upload.useText': 'Utiliser ce texte',
  'upload.current': 'Continuez avec {name} ({size}) ou choisissez un autre fichier.',
  'upload.expected': 'Colonnes attendues',
  'upload.kind': 'Pour',
  'upload.example': 'Par exemple\u00a0: {example}',
  'upload.type': 'Saisir des lignes',
  'upload.template': 'Télécharger un modèle',
  'upload.templateName': '{name}-modèle',

  'header.title': 'Quelle ligne contient les noms de colonnes\u00a0?',
  'header.intro':
    'Si la ligne marquée n’est pas la bonne, cliquez sur une autre. Pour en réunir plusieurs, maintenez la touche Maj.',
  'header.firstRows': 'Les premières lignes du fichier',
  'header.row': 'Utiliser la ligne {row} comme en-tête',
  'header.mark': 'En-tête',
  'header.none': 'Pas d’en-tête',
  'header.columns': { one: '{count} colonne', many: '{count} de colonnes', other: '{count} colonnes' },
  'header.chosen': {
    one: 'En-tête\u00a0: ligne {rows} · {columns}',
    many: 'En-tête\u00a0: lignes {rows} · {columns}',
    other: 'En-tête\u00a0: lignes {rows} · {columns}',
  },
  'header.noneChosen': 'Toutes les lignes sont des données · {columns}',
  'header.moreColumns': {
    one: '{count} autre colonne n’est pas affichée ici.',
    many: '{count} autres colonnes ne sont pas affichées ici.',
    other: '{count} autres colonnes ne sont pas affichées ici.',
  },
  'header.emptySheet': 'Cette feuille est vide.',
  'header.sheet': 'Feuille',
  'header.hiddenSheet': '{name} (masquée)',
  'header.entry': 'Fichier dans l’archive',
  'header.schema': 'Importer comme',
  'header.whichSchema': 'Que contient ce fichier\u00a0?',
  'header.fit': '{name} (correspond à {percent}\u00a0%)',

  'read.title': 'Lecture du fichier',
  'read.which.encoding':
    'Certaines lettres peuvent se lire de plusieurs façons. Laquelle semble correcte\u00a0?',
  'read.which.delimiter':
    'Les lignes peuvent se diviser en colonnes de plusieurs façons. Laquelle semble correcte\u00a0?',
  'read.encoding': 'Lettres et accents',
  'read.delimiter': 'Séparateur',
  'read.otherDelimiter': 'Ou un autre signe',
  'read.comma': 'Virgule',
  'read.semicolon': 'Point-virgule',
  'read.tab': 'Tabulation',
  'read.pipe': 'Barre verticale',
  'read.colon': 'Deux-points',
  'read.space': 'Espace',
  'read.oneColumn': 'Aucun\u00a0: une seule colonne',
  'read.quote': 'Autour du texte',
  'read.doubleQuote': 'Guillemets',
  'read.singleQuote': 'Apostrophes',
  'read.noQuote': 'Rien',
  'read.escape': 'Guillemet dans un texte',
  'read.escape.double': 'Doublé ("")',
  'read.escape.backslash': 'Avec barre inverse (\\")',
  'read.comment': 'Ignorer les lignes débutant par',
  'read.values': 'Valeurs des cellules',
  'read.values.stored': 'Exactes, comme enregistrées',
  'read.values.displayed': 'Comme affichées',
  'read.mergedAcross': 'Cellules fusionnées en largeur',
  'read.mergedDown': 'Cellules fusionnées en hauteur',
  'read.merge.first': 'Valeur dans la première seule',
  'read.merge.all': 'Copier la valeur dans toutes',
  'read.merge.coalesce': 'Première valeur renseignée',
  'read.merge.concatenate': 'Réunir toutes les valeurs',
  'read.hiddenRows.exclude': 'Exclure',
  'read.hiddenRows.include': 'Inclure',
  'read.headerRow': 'Ligne d’en-tête',
  'read.headerHeight': 'Hauteur de l’en-tête',
  'read.rowCount': { one: '{count} ligne', many: '{count} de lignes', other: '{count} lignes' },
  'read.fillHeader': 'Remplir les noms de colonnes vides depuis la gauche',
  'read.fillDown': 'Remplir les cellules vides d’après la ligne du dessus',

  'map.title': 'Associez vos colonnes',
  'map.intro': 'Vérifiez que chaque champ reçoit la bonne colonne de votre fichier.',
  'map.field': 'Champ',
  'map.column': 'Colonne de votre fichier',
  'map.samples': 'Sera importé ainsi',
  'map.columnFor': 'Colonne pour {field}',
  'map.choose': 'Choisir une colonne',
  'map.noColumn': 'Aucune colonne',
  'map.fixed': 'Même valeur pour toutes les lignes',
  'map.fixedLabel': '{field} pour toutes les lignes',
  'map.emptyColumn': 'Vide dans les premières lignes',
  'map.usedFor': 'utilisée pour {field}',
  'map.badSample':
    '«\u00a0{text}\u00a0» ne convient pas à ce champ. Vous pourrez le corriger à l’étape suivante.',
  'map.state.sure': 'Certain',
  'map.state.doubtful': 'À vérifier',
  'map.state.question': 'À préciser',
  'map.state.chosen': 'Votre choix',
  'map.state.missing': 'Requis',
  'map.state.none': 'Exclu',
  'map.state.default': 'Par défaut',
  'map.confirm': 'Confirmer',
  'map.missing':
    'Le champ {field} est obligatoire. Choisissez sa colonne ou une valeur pour toutes les lignes.',
  'map.stillNeeded': 'Encore sans colonne\u00a0: {fields}',
  'map.matched': 'Champs associés\u00a0: {count} sur {total}',
  'map.toCheck': '{count} à vérifier',
  'map.hostFailed':
    'Le service d’association de ce site n’a pas répondu. Vous devrez peut-être associer certaines colonnes à la main.',
  'map.editsAtRisk': {
    one: '{count} de vos corrections porte sur d’autres colonnes ou lignes et sera perdue si vous continuez. Rétablissez le réglage précédent pour la garder.',
    many: '{count} de vos corrections portent sur d’autres colonnes ou lignes et seront perdues si vous continuez. Rétablissez le réglage précédent pour les garder.',
    other:
      '{count} de vos corrections portent sur d’autres colonnes ou lignes et seront perdues si vous continuez. Rétablissez le réglage précédent pour les garder.',
  },
  'map.nameSplit':
    '«\u00a0{column}\u00a0» semble contenir des noms complets. Diviser en {first} et {second}\u00a0?',
  'map.split': 'Diviser',
  'map.shape': 'Fusionner, diviser ou nettoyer {field}',
  'map.merge': 'Fusionner avec',
  'map.unmerge': 'Ne pas fusionner {name}',
  'map.join': 'Relier par',
  'map.cut': 'Couper à',
  'map.hyphen': 'Trait d’union',
  'map.lineBreak': 'Saut de ligne',
  'map.otherText': 'Autre texte',
  'map.part': 'Prendre',
  'map.part.whole': 'Tout le texte',
  'map.part.numbered': 'Partie {count}',
  'map.part.last': 'La dernière partie',
  'map.part.all-but-first': 'Tout sauf la première partie',
  'map.part.all-but-last': 'Tout sauf la dernière partie',
  'map.transform': 'Nettoyer',
  'map.noTransform': 'Laisser tel quel',
  'map.unused': {
    one: '{count} colonne ne sera pas importée',
    many: '{count} de colonnes ne seront pas importées',
    other: '{count} colonnes ne seront pas importées',
  },
  'map.passedOn': {
    one: '{count} autre colonne est transmise telle quelle',
    many: '{count} autres colonnes sont transmises telles quelles',
    other: '{count} autres colonnes sont transmises telles quelles',
  },
  'map.keep': 'Garder',
  'map.keepColumn': 'Garder {name} comme nouveau champ',
  'map.removeField': 'Retirer le champ {field}',
  'map.showMore': 'En afficher {count} de plus',

  'transform.uppercase': 'MAJUSCULES',
  'transform.lowercase': 'minuscules',
  'transform.capitalize': 'Initiales En Majuscule',
  'transform.removeSpecialCharacters': 'Retirer les caractères spéciaux',
  'transform.normalizePhone': 'Téléphone en chiffres',

  'reading.question': 'Que signifie «\u00a0{example}\u00a0» dans cette colonne\u00a0?',
  'reading.label': '«\u00a0{example}\u00a0» est lu comme',
  'reading.choice': '{result} ({name})',
  'reading.later': 'Décider d’après le reste du fichier',
  'reading.dayFirst': 'jour d’abord',
  'reading.monthFirst': 'mois d’abord',
  'reading.yearFirst': 'année d’abord',
  'reading.point': 'point décimal',
  'reading.comma': 'virgule décimale',
  'reading.points': 'en pourcentage',
  'reading.fraction': 'fraction de 1',
  'reading.by.user': 'Votre choix',
  'reading.by.format': 'Défini par ce site',
  'reading.by.column': 'Déduit des valeurs',
  'reading.by.file': 'Comme les autres colonnes',
  'reading.by.locale': 'Habituel sur ce site',
  'reading.by.assumed': 'Supposé\u00a0: à vérifier',

  'values.unmatched': {
    one: '{count} valeur ne correspond à aucun choix',
    many: '{count} de valeurs ne correspondent à aucun choix',
    other: '{count} valeurs ne correspondent à aucun choix',
  },
  'values.tooMany': 'Plus de {count} valeurs ne correspondent à aucun choix. Est-ce la bonne colonne\u00a0?',
  'values.allMatched': 'Toutes les valeurs sont associées',
  'values.acceptAll': 'Accepter les {count} suggestions',
  'values.suggestion': 'Utiliser «\u00a0{option}\u00a0»',
  'values.optionFor': 'Choix pour {text}',
  'values.choose': 'Choisir',
  'values.empty': 'Laisser vide',
  'values.later': 'Décider à l’étape suivante',
  'values.true': 'Oui',
  'values.false': 'Non',

  'draft.offer': 'Vous avez un import inachevé de {name}, du {time}.',
  'draft.corrections': {
    one: 'Il contient {count} correction.',
    many: 'Il contient {count} de corrections.',
    other: 'Il contient {count} corrections.',
  },
  'draft.needsFile':
    'Pour reprendre, choisissez à nouveau {name}. Votre travail a été conservé, mais pas le fichier.',
  'draft.discard': 'Abandonner',

  'form.required': 'Importez d’abord un fichier.',
  'form.unfinished': 'Terminez d’abord l’import ou revenez à sa première étape.',

  'send.title': 'Import en cours…',
  'send.progress': {
    one: '{done} sur {count} ligne',
    many: '{done} sur {count} de lignes',
    other: '{done} sur {count} lignes',
  },
  'send.paused': 'L’import est en pause',
  'send.arrived': {
    one: '{count} ligne a été reçue.',
    many: '{count} de lignes ont été reçues.',
    other: '{count} lignes ont été reçues.',
  },
  'send.unanswered': {
    one: '{count} autre a été envoyée sans confirmation et a peut-être aussi été reçue.',
    many: '{count} autres ont été envoyées sans confirmation et ont peut-être aussi été reçues.',
    other: '{count} autres ont été envoyées sans confirmation et ont peut-être aussi été reçues.',
  },

  'done.title': {
    one: '{count} ligne importée',
    many: '{count} de lignes importées',
    other: '{count} lignes importées',
  },
  'done.ready': {
    one: '{count} ligne est prête',
    many: '{count} de lignes sont prêtes',
    other: '{count} lignes sont prêtes',
  },
  'done.submit': '{name} sera envoyé avec le formulaire.',
  'done.download': 'Télécharger les lignes exclues',
  'done.total': 'Dans le fichier',
  'done.imported': 'Importées',
  'done.excluded': 'Exclues',
  'done.deleted': 'Supprimées',
  'done.edited': 'Modifiées',
  'done.withErrors': 'Importées avec erreurs',
  'done.nextSheet': 'Importer ensuite la feuille «\u00a0{name}\u00a0»',

  'error.notALocale':
    'L’outil d’import est mal configuré\u00a0: locale «\u00a0{locale}\u00a0» n’est pas un code de langue comme «\u00a0fr-FR\u00a0».',

  'cell.required': 'Ce champ ne peut pas rester vide. Saisissez une valeur.',
  'cell.spreadsheetError':
    'Une formule de la feuille a échoué ici. Saisissez la valeur qu’elle aurait dû donner.',
  'cell.uncalculated':
    'Cette formule a été enregistrée sans son résultat. Saisissez la valeur, ou ouvrez le fichier dans votre tableur et enregistrez-le à nouveau.',
  'cell.lostDigits':
    'Un tableur semble avoir raccourci ce nombre\u00a0: ses derniers chiffres sont perdus. Saisissez-le en entier d’après l’original.',

  'cell.email': 'Saisissez une seule adresse e-mail, comme nom@example.com.',
  'cell.phone': 'Saisissez un seul numéro de téléphone, comme +33 1 99 00 01 42.',
  'cell.url': 'Saisissez une adresse web, comme www.example.com.',

  'cell.number': 'Saisissez un nombre, comme {example}.',
  'cell.integer': 'Saisissez un nombre entier, comme 1234.',
  'cell.percent': 'Saisissez un pourcentage, comme {example}.',
  'cell.percentUnclear':
    'Cette valeur peut se lire de deux façons. Écrivez-la avec le signe pour cent, comme 15\u00a0%.',
  'cell.decimalMark':
    'Cette colonne est lue avec un autre séparateur décimal. Écrivez le nombre comme {example}.',
  'cell.numberUnclear':
    'Cette valeur peut se lire de deux façons. Écrivez-la sans séparateur de milliers, comme {example}.',
  'cell.numberRange':
    'Ce nombre a trop de chiffres pour être importé exactement. Vérifiez-le et saisissez-en un plus court.',
  'cell.rounded': 'Ce nombre a trop de chiffres pour tous les conserver\u00a0: les derniers sont arrondis.',

  'cell.date': 'Saisissez une date, comme {example}.',
  'cell.time': 'Saisissez une heure, comme {example}.',
  'cell.datetime': 'Saisissez une date et une heure, comme {example}.',
  'cell.noSuchDay': 'Ce jour n’existe pas dans le calendrier. Vérifiez le jour, le mois et l’année.',
  'cell.dateOrder':
    'Dans cette colonne, le jour, le mois et l’année sont lus dans un autre ordre. Écrivez la date comme {example}.',
  'cell.dateUnclear': 'Cette date peut se lire de plusieurs façons. Écrivez-la comme {example}.',
  'cell.timeDropped': 'Seule la date est importée, sans l’heure.',
  'cell.onlyTimeKept': 'Seules les heures, minutes et secondes sont importées. Le reste est ignoré.',

  'cell.boolean': 'Saisissez oui ou non.',
  'cell.option': 'Choisissez parmi\u00a0: {options}',
  'cell.optionItem': '«\u00a0{item}\u00a0» ne fait pas partie des choix. Choisissez parmi\u00a0: {options}',

  'cell.tooSmall': 'Saisissez {limit} ou plus.',
  'cell.tooLarge': 'Saisissez {limit} ou moins.',
  'cell.tooEarly': 'Saisissez {limit} ou plus tard.',
  'cell.tooLate': 'Saisissez {limit} ou plus tôt.',
  'cell.tooShort': {
    one: 'Saisissez au moins {count} caractère.',
    many: 'Saisissez au moins {count} de caractères.',
    other: 'Saisissez au moins {count} caractères.',
  },
  'cell.tooLong': {
    one: 'Raccourcissez ce texte à {count} caractère.',
    many: 'Raccourcissez ce texte à {count} de caractères au plus.',
    other: 'Raccourcissez ce texte à {count} caractères au plus.',
  },
  'cell.tooFew': 'Choisissez-en au moins {count}.',
  'cell.tooMany': 'Choisissez-en {count} au plus.',
  'cell.pattern': 'Cette valeur n’a pas le format attendu. Vérifiez qu’il n’y a pas de faute de frappe.',
  'cell.patternLike': 'Écrivez cette valeur au même format que {example}.',

  'error.encryptedWorkbook':
    'Ce classeur est protégé par un mot de passe. Ouvrez-le, enregistrez une copie sans mot de passe et choisissez cette copie.',
  'error.damagedWorkbook':
    'Ce classeur est incomplet ou endommagé. Téléchargez-le à nouveau, ou ouvrez-le dans votre tableur et enregistrez une nouvelle copie.',
  'error.damagedSheet':
    'La feuille «\u00a0{sheet}\u00a0» est endommagée et illisible. Ouvrez le classeur dans votre tableur et enregistrez une nouvelle copie.',
  'error.otherOfficeFile':
    'Ce fichier n’est pas une feuille de calcul. C’est peut-être un e-mail ou un fichier d’un autre logiciel de bureautique. Choisissez un fichier CSV ou Excel.',
  'error.workbookWithoutSheets':
    'Ce classeur n’a aucune feuille avec des cellules. Choisissez le fichier qui contient les données.',
  'error.workbookTooLarge':
    'Décompressé, ce classeur dépasse la limite de {limit} Mo. Enregistrez la feuille en CSV et choisissez ce fichier.',
  'error.workbookTooRepetitive':
    'Ce classeur répète des valeurs au-delà de la limite de {limit} cellules. Supprimez les lignes et colonnes inutiles ou enregistrez la feuille en CSV.',
  'error.sheetTooLong':
    'Une feuille dépasse la limite de {limit} lignes. Répartissez les données dans des fichiers plus petits.',
  'notice.hiddenColumns': {
    one: '{count} colonne est masquée dans la feuille\u00a0: la colonne {column}. Elle a été lue comme les autres.',
    many: '{count} de colonnes sont masquées dans la feuille, à partir de la colonne {column}. Elles ont été lues comme les autres.',
    other:
      '{count} colonnes sont masquées dans la feuille, à partir de la colonne {column}. Elles ont été lues comme les autres.',
  },
  'notice.mergedDown': {
    one: 'Des cellules sont fusionnées sur plusieurs lignes à {count} endroit\u00a0: {range}. Seule la première ligne a la valeur\u00a0; les autres sont restées vides.',
    many: 'Des cellules sont fusionnées sur plusieurs lignes à {count} endroits, à partir de {range}. Seule la première ligne de chacun a la valeur\u00a0; les autres sont restées vides.',
    other:
      'Des cellules sont fusionnées sur plusieurs lignes à {count} endroits, à partir de {range}. Seule la première ligne de chacun a la valeur\u00a0; les autres sont restées vides.',
  },
  'notice.coveredValues': {
    one: 'Les cellules fusionnées {range} cachent {count} autre valeur, qui a été exclue. Annulez la fusion pour la voir.',
    many: 'Des cellules fusionnées cachent {count} autres valeurs, à partir de {range}. Elles ont été exclues. Annulez la fusion pour les voir.',
    other:
      'Des cellules fusionnées cachent {count} autres valeurs, à partir de {range}. Elles ont été exclues. Annulez la fusion pour les voir.',
  },
  'notice.unfinishedTable':
    'Le tableau de ce fichier ne se termine pas correctement\u00a0: son téléchargement a peut-être été interrompu. Vérifiez que les dernières lignes sont présentes.',
};

export default messages;
