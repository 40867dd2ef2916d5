export const refusalsPrices = {
  'customer-category-unknown': 'Cette catégorie de clients n’existe pas : {}.',
  'customer-category-in-use': 'La règle « {} » s’applique à cette catégorie. Modifiez-la d’abord.',
  'price-terms-too-many': 'Il ne peut pas y en avoir plus de {}.',
  'price-time-invalid': '« {} » n’est pas une heure. Écrivez par exemple 12:00 ou 12h30.',
  'price-hours-empty': 'L’heure de fin doit être différente de l’heure de début.',
  'price-period-reversed': 'Une période finit avant de commencer.',
  'price-extra-for-groups': 'Une règle de quantité ne peut que baisser un prix.',
  'price-free-for-what': 'Choisissez les produits qui donnent droit à la gratuité.',
  'price-list-past': 'Le {} est passé. Une grille commence aujourd’hui au plus tôt.',
  'variant-too-long': 'Le nom et sa variante ne peuvent pas dépasser {} caractères.',
  'pack-invalid':
    'Un pack contient d’autres produits, et n’est lui-même ni un billet, ni une carte, ni un abonnement.',
  'pack-empty': 'Ajoutez au moins un produit au pack.',
  'pack-part-missing': 'Le pack contient la référence {}, qui n’est pas dans le catalogue.',
  'pack-part-unfit':
    '« {} » ne peut pas être dans un pack : un pack ne contient ni carte, ni abonnement, ni créneau, ni autre pack.',
  'pack-holds-it': 'Le pack « {} » contient ce produit. Modifiez-le d’abord.',
  'pack-discount': 'Un pack n’a pas de remise à lui. Faites une remise sur le panier.',
  'ticket-needs-company': '« {} » se prend avec un autre billet.',
  'promotion-worthless': 'Un code doit retirer quelque chose.',
  'promotion-unknown': 'Ce code promo est inconnu. {}',
  'promotion-early': 'Ce code n’est valable qu’à partir du {}.',
  'promotion-over': 'Ce code n’était valable que jusqu’au {}.',
  'promotion-useless': 'Le code {} ne s’applique à rien dans ce panier.',
  'promotion-used-up':
    'Le code {} est épuisé, ou ses dernières utilisations sont retenues par d’autres paniers.',
  'promotion-cut-off': 'Le site ne répond pas, et lui seul sait si le code {} peut encore servir.',
  'promotion-site-refilling':
    'Le site vient d’être restauré, et attend « {} » pour compter les codes utilisés. Allumez ce terminal.',
  'promotion-lapsed': 'Le code {} n’est plus retenu pour ce panier. Saisissez-le de nouveau, ou retirez-le.',
};
