export const refusalsBadges = {
  'badges-off':
    'Les cartes ne sont pas activées. Un responsable peut le faire dans Gestion, Réglages, Fonctions.',
  'not-a-badge': '« {} » n’est pas un numéro de carte : il doit avoir de 6 à 32 chiffres ou lettres.',
  'badge-unknown': 'Cette carte n’est pas connue ici. Vérifiez son numéro.',
  'badge-blocked': 'Cette carte est bloquée, ou a été remplacée.',
  'badge-in-use': 'Cette carte a déjà servi. Prenez-en une neuve.',
  'badges-too-many': 'Un même solde ne peut pas passer par plus de {} cartes.',
  'badge-maybe-random':
    'Présentez-la une seconde fois. Si ce message revient, elle change de numéro à chaque lecture, comme un téléphone ou une carte bancaire, et ne peut pas servir.',
  'reader-not-learnt':
    'Ce numéro ne correspond à aucune carte du site, dans aucun format. Présentez une carte déjà vendue ou rechargée à une autre caisse.',
  'needs-badge': '« {} » se met sur une carte : touchez ce produit, puis présentez la carte.',
  'credit-invalid':
    'Un produit qui recharge une carte n’est ni un billet ni un abonnement, et une carte cadeau a un prix.',
  'gift-discount': 'Une carte cadeau se vend à sa valeur, sans remise.',
  'gift-for-gift': 'Une carte cadeau ou un avoir ne peut pas acheter une autre carte cadeau.',
  'request-has-code': 'Un code imprimé se remet au comptoir : cette vente ne peut pas être payée à distance.',
  'top-up-cut-off':
    'Cette caisse est coupée du site, qui seul sait ce qu’il reste sur la carte. Remboursez cette recharge au retour du réseau.',
  'import-site-refilling':
    'Le site vient d’être restauré, et attend des nouvelles de « {} » pour savoir quels soldes sont déjà importés. Allumez ce poste, puis recommencez.',
  'ticket-unknown':
    'Aucune vente du site ne contient ce billet. Il vient d’ailleurs, ou d’une caisse coupée du réseau.',
};
