/** The words of any import from a spreadsheet. A fault follows its place, and `{}` stands for its detail. */
export const tableImport = {
  places: { sheet: 'feuille « {} »', row: 'ligne {}', column: 'colonne « {} »', colon: ' : ' },
  sheets: 'Feuilles à importer',
  columns: (read: number, all: number) => `Colonnes lues : ${read} sur ${all}`,
  column: 'Colonne du fichier',
  example: 'Première valeur',
  takenFor: 'Lue comme',
  meaningOf: (title: string) => `Sens de la colonne ${title}`,
  toChoose: 'À choisir…',
  ignored: 'Ignorée',
  remembered: 'Vos réponses pour le dernier fichier de même forme sont reprises. Vérifiez-les.',
  forget: 'Repartir de zéro',
  faults: {
    'cell-error': 'la cellule contient une formule sans résultat ({}) ; tapez la valeur à sa place',
    'code-rounded':
      'le tableur a arrondi ce code en « {} » et des chiffres sont perdus ; mettez la colonne au format Texte et retapez-le',
    'column-missing': 'il manque la colonne « {} » ; ajoutez-la, ou indiquez celle qui en tient lieu',
    'column-repeated': 'cette colonne a le même sens que la colonne « {} » ; indiquez laquelle lire',
    'column-unknown': 'le fichier n’a pas de colonne « {} » ; donnez son titre exact, ou sa lettre',
    'column-unsure': 'le sens de cette colonne est incertain ; indiquez ce qu’elle contient, ou ignorez-la',
    'currency-other':
      'ces montants ne sont pas dans votre monnaie ({}) ; convertissez-les, ou retirez la colonne',
    'date-invalid': '« {} » n’est pas une date certaine ; écrivez par exemple 30/09/2027',
    'encoding-damaged':
      'un caractère est abîmé, car le fichier mélange deux encodages ; retapez cette ligne et enregistrez en CSV UTF-8',
    'extra-cells':
      'les cellules sont décalées par rapport aux titres, sans doute par un « {} » dans un prix ou un nom ; mettez cette valeur entre guillemets, ou enregistrez en .xlsx',
    'field-unknown': '« {} » n’est pas une donnée que Guichet importe',
    'file-damaged': 'le fichier est abîmé ou incomplet ; enregistrez-le de nouveau depuis le tableur',
    'file-too-large': 'le fichier dépasse {} Mo ; partagez-le en plusieurs fichiers',
    'flag-invalid': '« {} » ne veut dire ni oui ni non ; écrivez oui ou non',
    'format-unsupported':
      'ce type de fichier ({}) ne peut pas être lu ; enregistrez le tableau en .xlsx ou en CSV, sans mot de passe',
    'header-too-far':
      'les titres des colonnes ne sont pas dans les {} premières cellules ; placez le tableau en haut de la première feuille',
    'number-invalid':
      'cette valeur ne convient pas ; écrivez un nombre entier de 1 à {}, ou videz la cellule',
    'price-ambiguous': 'le prix « {} » est ambigu ; écrivez par exemple 1250 ou 1,25',
    'price-invalid': '« {} » n’est pas un prix valable ; écrivez un montant arrondi, comme sur une étiquette',
    'price-too-large': 'ce prix est trop élevé ; écrivez au plus {}',
    'quote-unclosed': 'un guillemet (") est ouvert sans être refermé ; refermez-le ou supprimez-le',
    'row-too-long': 'une ligne dépasse {} caractères ; vérifiez que ce fichier est bien un tableau',
    'sheet-unknown': 'le classeur n’a pas de feuille visible « {} »',
    'sheets-to-choose': 'plusieurs feuilles peuvent être importées ({}) ; choisissez lesquelles',
    'text-garbled':
      'les accents de « {} » sont abîmés ; corrigez-les et enregistrez en .xlsx ou en CSV UTF-8',
    'text-too-long': 'ce texte dépasse {} caractères ; raccourcissez-le',
    'too-many-cells': 'le fichier a plus de {} cellules ; supprimez les colonnes inutiles',
    'too-many-columns': 'une ligne a plus de {} colonnes ; vérifiez que ce fichier est bien un tableau',
    'too-many-lines': 'le fichier a plus de {} lignes, en comptant les vides ; supprimez celles-ci',
    'too-many-rows': 'le fichier a plus de {} lignes ; partagez-le en plusieurs fichiers',
    'too-many-sheets': 'le classeur a plus de {} feuilles ; copiez le tableau dans un nouveau classeur',
    'too-many-texts': 'le classeur contient plus de {} textes ; copiez le tableau dans un nouveau classeur',
    'turned-into-date':
      'le tableur a changé cette valeur en date ({}) ; mettez la colonne au format Texte et retapez-la',
    'value-missing':
      'la cellule est vide ; remplissez-la, ou supprimez la ligne si elle n’est pas à importer',
    'workbook-too-large':
      'le classeur dépasse {} Mo une fois ouvert ; copiez le tableau seul dans un nouveau classeur',
  },
};
