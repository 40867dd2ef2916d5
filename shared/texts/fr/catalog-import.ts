/** The faults of a catalogue file. Each follows the fault's place, and `{}` stands for its detail. */
export const catalogImport = {
  places: { row: 'ligne {}', column: 'colonne « {} »', colon: ' : ' },
  requiredHeaders: {
    sku: 'Référence',
    name: 'Désignation',
    price: 'Prix TTC',
    vat: 'TVA',
  },
  faults: {
    'barcode-repeated': 'ce code-barres est en double avec la ligne {} ; donnez à chaque produit le sien',
    'barcode-taken': 'ce code-barres est déjà celui du produit « {} » ; changez l’un des deux',
    'cell-error': 'la cellule contient une formule sans résultat ({}) ; tapez la valeur à sa place',
    'code-rounded':
      'le tableur a arrondi ce code en « {} » et des chiffres sont perdus ; mettez la colonne au format Texte et retapez-le',
    'column-missing':
      'il manque la colonne « {} » ; ajoutez-la, ou donnez ce titre à celle qui en tient lieu',
    'column-repeated':
      'cette colonne a le même sens que la colonne « {} » ; supprimez ou renommez l’une des deux',
    'date-invalid': '« {} » n’est pas une date certaine ; écrivez par exemple 30/09/2027',
    'days-and-until':
      'un billet ne peut pas avoir à la fois un nombre de jours et une date de fin ; videz l’un des deux',
    'encoding-damaged':
      'un caractère est abîmé, car le fichier mélange deux encodages ; retapez cette ligne et enregistrez en CSV UTF-8',
    'ends-before-start': 'la validité du billet finit avant de commencer ; corrigez l’une des deux dates',
    'extra-cells':
      'les cellules sont décalées par rapport aux titres, sans doute par un « {} » dans un prix ou un nom ; mettez cette valeur entre guillemets, ou enregistrez en .xlsx',
    'file-damaged': 'le fichier est abîmé ou incomplet ; enregistrez-le de nouveau depuis le tableur',
    'file-too-large': 'le fichier dépasse {} Mo ; partagez-le en plusieurs fichiers',
    'flag-invalid': '« {} » ne veut dire ni oui ni non ; écrivez oui ou non',
    'format-unsupported':
      'ce type de fichier ({}) ne peut pas être lu ; enregistrez le tableau en .xlsx ou en CSV, sans mot de passe',
    'header-too-far':
      'les titres des colonnes ne sont pas dans les {} premières cellules ; placez le tableau en haut de la première feuille',
    'kiosk-needs-ticket':
      'la borne ne vend que des billets ; donnez une validité à ce produit, ou écrivez non',
    'no-header':
      'les titres des colonnes sont introuvables ; ajoutez au-dessus des produits une ligne Référence, Désignation, Prix TTC, TVA',
    'no-products':
      'le fichier est vide de tout produit ; écrivez-en un par ligne, sous les titres des colonnes',
    'number-invalid':
      'cette valeur ne convient pas ; écrivez un nombre entier de 1 à {}, ou videz la cellule',
    'price-ambiguous': 'le prix « {} » est ambigu ; écrivez par exemple 1250 ou 1,25',
    'price-before-vat':
      'ces prix sont hors taxes ; ajoutez une colonne « Prix TTC » avec ce que paie le client',
    'price-invalid': '« {} » n’est pas un prix valable ; écrivez un montant arrondi, comme sur une étiquette',
    'price-too-large': 'ce prix est trop élevé ; écrivez au plus {}',
    'quote-unclosed': 'un guillemet (") est ouvert sans être refermé ; refermez-le ou supprimez-le',
    'reference-repeated':
      'cette référence est en double avec la ligne {} ; changez-la, ou supprimez l’une des deux lignes',
    'row-too-long': 'une ligne dépasse {} caractères ; vérifiez que ce fichier est bien un catalogue',
    'ticket-on-credit':
      'Ce produit recharge une carte, et ne peut pas être aussi un billet. Modifiez-le dans sa fiche.',
    'terms-without-ticket':
      'ce produit a une validité sans être un billet ; écrivez oui, ou videz sa validité',
    'text-garbled':
      'les accents de « {} » sont abîmés ; corrigez-les et enregistrez en .xlsx ou en CSV UTF-8',
    'text-too-long': 'ce texte dépasse {} caractères ; raccourcissez-le',
    'too-many-cells': 'le fichier a plus de {} cellules ; supprimez les colonnes inutiles',
    'too-many-columns': 'une ligne a plus de {} colonnes ; vérifiez que ce fichier est bien un catalogue',
    'too-many-lines': 'le fichier a plus de {} lignes, en comptant les vides ; supprimez celles-ci',
    'too-many-rows': 'le fichier a plus de {} lignes ; partagez-le en plusieurs fichiers',
    'too-many-sheets': 'le classeur a plus de {} feuilles ; copiez le catalogue dans un nouveau classeur',
    'too-many-texts': 'le classeur contient plus de {} textes ; copiez le catalogue dans un nouveau classeur',
    'turned-into-date':
      'le tableur a changé cette valeur en date ({}) ; mettez la colonne au format Texte et retapez-la',
    'value-missing': 'la cellule est vide ; remplissez-la, ou supprimez la ligne si ce n’est pas un produit',
    'vat-invalid': '« {} » n’est pas un taux de TVA ; écrivez par exemple 20 ou 5,5 %',
    'vat-rate-unknown':
      'ce taux de TVA n’est pas l’un des vôtres ({}) ; corrigez-le, ou ajoutez-le dans les réglages',
    'workbook-too-large':
      'le classeur dépasse {} Mo une fois ouvert ; copiez les produits seuls dans un nouveau classeur',
    'zeros-lost':
      'la référence « {} » a perdu ses zéros de tête ; mettez la colonne au format Texte et retapez-la',
  },
};
