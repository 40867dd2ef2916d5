export const refusalsTenders = {
  'tender-pays-nothing': '« {} » ne peut payer aucun des articles qui restent dus.',
  'tender-whole':
    '« {} » ne se rembourse pas en argent, et ne se rend qu’en entier. Remboursez tout ce qu’il a payé, ou changez sa règle dans Gestion, Paiements.',
  'tender-gone':
    '« {} » ne se rembourse pas en argent, et n’est pas dans ce tiroir. Un responsable peut changer sa règle dans Gestion, Paiements.',
  'tenders-too-many': 'Un site a au plus {} moyens de paiement à lui. Supprimez-en un d’abord.',
  'values-too-many': 'Un moyen de paiement a au plus {} valeurs. Sinon, laissez le montant libre.',
  'piece-value': 'Ce moyen de paiement n’existe qu’en {}.',
  'piece-needless': 'Un titre de {} est de trop : les autres suffisent. Rendez-le au client.',
  'reference-missing': 'Tapez ou scannez le numéro : « {} » en demande un.',
  'reference-repeated': 'Le numéro {} est saisi deux fois.',
  'reference-used': 'Ce numéro a déjà servi : {}. Rien n’a été encaissé.',
  'reference-held':
    'Ce numéro est en cours d’encaissement à une autre caisse : {}. Rien n’a été encaissé ici.',
};
