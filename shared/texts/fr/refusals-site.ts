export const refusalsSite = {
  'site-cut-off': 'Ce terminal est coupé du site. Cette action doit attendre le retour du réseau.',
  'site-unconfirmed':
    'Le site n’a pas confirmé la modification. Elle est gardée ici, et lui sera envoyée dès le retour du réseau.',
  'site-version':
    'Ce terminal et le serveur du site n’ont pas la même version. Mettez à jour le plus ancien.',
  'site-unknown-terminal': 'Le site ne reconnaît pas ce terminal. Associez-le de nouveau avec un code.',
  'site-revoked': 'Ce terminal a été exclu du site. Un responsable peut l’associer de nouveau avec un code.',
  'site-copied':
    'Le dossier de ce terminal a été copié ou déplacé : le site le refuse tant qu’un responsable ne l’a pas confirmé.',
  'site-diverged':
    'Le site a reçu de ce terminal des ventes que son dossier n’a pas : une ancienne copie a été remise, ou un double existe. Un responsable doit le confirmer.',
  'site-resume': 'Le serveur du site a été restauré : ce terminal lui renvoie ce qu’il sait.',
  'site-wrong-duty': 'Ce terminal n’a pas été associé au site pour cet usage.',
  'api-name-taken': 'Un accès s’appelle déjà « {} ». Révoquez-le, ou choisissez un autre nom.',
  'site-too-large': 'Ce message dépasse ce que le site accepte ({}).',
  'site-not-serving':
    'Le site n’accepte pas encore d’autres terminaux : son serveur n’écoute sur aucune adresse.',
  'site-port-taken':
    'Le serveur du site n’a pas pu démarrer : un autre programme utilise le port {}. Fermez-le, ou choisissez un autre port dans les réglages.',
  'site-unserved': 'Le serveur du site n’a pas pu démarrer à l’adresse {}. Vérifiez-la dans les réglages.',
  'site-code-invalid':
    'Ce code d’association est incomplet, ou contient une erreur. Vérifiez chaque chiffre.',
  'site-code-unknown': 'Ce code d’association a déjà servi, ou a expiré. Demandez-en un autre.',
  'site-code-flood': 'Trop de codes erronés. Réessayez dans une minute.',
  'site-unreachable':
    'Le serveur du site ({}) ne répond pas. Vérifiez qu’il est allumé, et sur le même réseau.',
  'site-other-hub':
    'La machine qui répond à {} n’est pas le serveur de ce site. S’il a été réinstallé, associez de nouveau ce terminal.',
  'site-impostor': 'La machine qui répond à {} n’est pas le serveur qui a émis ce code.',
  'site-currency': 'Ce site compte en {}, et ce terminal dans une autre monnaie.',
  'site-id-taken':
    'Un terminal du site s’appelle déjà « {} ». Donnez un autre nom à celui-ci ou, s’il prend sa place, demandez un code avec « Remplacer ».',
  'site-already': 'Ce terminal est le serveur d’un site : il ne peut pas en rejoindre un autre.',
  'site-own-hub': 'Ce terminal héberge le serveur du site, et ne peut pas en être exclu.',
  'edited-elsewhere':
    'Quelqu’un vient de modifier ceci sur un autre terminal. Rien n’a été écrasé : regardez sa version, puis recommencez.',
  'sale-elsewhere':
    'Cette vente a été faite sur un autre terminal : lui seul peut réimprimer ou envoyer son ticket et ses billets.',
  'refund-cut-off':
    'Ce terminal est coupé du site, qui seul sait si cette vente a été remboursée ailleurs. Réessayez au retour du réseau.',
  'refund-seller-silent':
    'Cette vente a été faite sur « {} », qui ne répond pas et n’a pas clôturé sa journée. Remboursez-la là-bas, ou rallumez-le.',
  'refunded-elsewhere':
    '« {} » a déjà remboursé tout ou partie de cette vente. Ne rendez rien, et revenez en arrière pour voir ce qu’il reste.',
  'refund-under-way': 'Un remboursement de cette vente est en cours sur « {} ». Attendez qu’il soit terminé.',
  'refund-site-refilling':
    'Après une restauration, le site attend des nouvelles de « {} », qui a pu rembourser cette vente. Rallumez-le, ou retirez-le du site.',
};
