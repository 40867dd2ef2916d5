/** The web shop's refusals, as staff and logs read them. Buyers have their own wording. */
export const refusalsShop = {
  'badge-unproven': 'Seul un code imprimé par Guichet peut payer en ligne.',
  'buyer-unnamed': 'Un abonnement demande un prénom et un nom.',
  'conditions-unread': 'Les conditions de vente n’ont pas été acceptées.',
  'hours-invalid': '« {} » n’est pas un nombre d’heures. Écrivez par exemple 24, et au plus 2160.',
  'move-dearer': 'Ce créneau coûte plus cher que celui du billet.',
  'order-connect-kept': 'L’ANCV ne peut plus rendre ce paiement, ou pas en partie.',
  'order-goes-together': 'Ces billets ne s’annulent qu’ensemble.',
  'order-no-way-back': 'Ce paiement ne peut pas être rendu en ligne.',
  'order-spent': 'Les billets de cette commande sont utilisés, annulés ou expirés.',
  'order-too-late': 'Ce billet ne peut plus être changé en ligne.',
  'order-unknown': 'Cette vente n’est pas une commande en ligne.',
  'order-unprinted': 'Les billets de cette commande ne peuvent pas être imprimés pour l’instant.',
  'price-changed': 'Le montant a changé depuis qu’il a été affiché.',
  'product-gone': 'Ce produit n’est pas en vente en ligne.',
  'shop-busy': 'La boutique a autant de commandes en cours qu’elle en accepte.',
  'shop-closed': 'La boutique ne prend pas de commande.',
  'shop-folder-used':
    'Ce dossier a des ventes ou des clients à lui. Une boutique en ligne demande un dossier neuf.',
  'shop-limit': 'Cet acheteur a atteint une limite de la boutique ({}).',
  'text-too-long': 'Un texte dépasse {} caractères.',
  'tickets-unchosen': 'Aucun billet n’est choisi.',
};
