/** The faults of a catalogue file. Each follows the fault's place, and `{}` stands for its detail. */
export const catalogImport = {
  fields: {
    sku: 'Référence',
    name: 'Désignation',
    price: 'Prix TTC',
    vat: 'TVA',
  },
  faults: {
    'barcode-repeated': 'ce code-barres est en double avec la ligne {} ; donnez à chaque produit le sien',
    'barcode-taken': 'ce code-barres est déjà celui du produit « {} » ; changez l’un des deux',
    'days-and-until':
      'un billet ne peut pas avoir à la fois un nombre de jours et une date de fin ; videz l’un des deux',
    'ends-before-start': 'la validité du billet finit avant de commencer ; corrigez l’une des deux dates',
    'kiosk-needs-ticket':
      'la borne ne vend que des billets ; donnez une validité à ce produit, ou écrivez non',
    'no-header':
      'les titres des colonnes sont introuvables ; ajoutez au-dessus des produits une ligne Référence, Désignation, Prix TTC, TVA',
    'no-products':
      'le fichier est vide de tout produit ; écrivez-en un par ligne, sous les titres des colonnes',
    'price-before-vat':
      'ces prix sont hors taxes ; ajoutez une colonne « Prix TTC » avec ce que paie le client',
    'reference-repeated':
      'cette référence est en double avec la ligne {} ; changez-la, ou supprimez l’une des deux lignes',
    'ticket-on-credit':
      'Ce produit recharge une carte, et ne peut pas être aussi un billet. Modifiez-le dans sa fiche.',
    'terms-without-ticket':
      'ce produit a une validité sans être un billet ; écrivez oui, ou videz sa validité',
    'vat-invalid': '« {} » n’est pas un taux de TVA ; écrivez par exemple 20 ou 5,5 %',
    'vat-rate-unknown':
      'ce taux de TVA n’est pas l’un des vôtres ({}) ; corrigez-le, ou ajoutez-le dans les réglages',
    'zeros-lost':
      'la référence « {} » a perdu ses zéros de tête ; mettez la colonne au format Texte et retapez-la',
  },
};
