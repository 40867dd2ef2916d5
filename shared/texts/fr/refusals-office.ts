/** The refusals that come of running a shop, rather than of a sale. */
export const refusalsOffice = {
  'backup-failed': 'La sauvegarde a échoué : {}',
  'backup-foreign': 'Cette sauvegarde est celle d’une autre caisse. Rien n’a été changé.',
  'backup-unreadable':
    'Ce fichier n’est pas une sauvegarde de Guichet, ou il est abîmé. Rien n’a été changé.',
  'barcode-taken': 'Ce code-barres est déjà celui de « {} ».',
  'blind-count':
    'Le tiroir se compte à l’aveugle : avant la clôture, seul un responsable voit les totaux de la journée.',
  'count-required': 'Comptez le tiroir pour clôturer la journée.',
  'database-damaged': 'La base de données est abîmée : elle ne peut plus être sauvegardée.',
  'database-sound':
    'La base de données vient d’être vérifiée, et elle est en bon état : une sauvegarde ne la remplace pas. Faites une nouvelle sauvegarde.',
  'day-closed': 'La journée n’est pas ouverte : saisissez d’abord le fond de caisse.',
  'deposit-has-tickets': 'Une caution ne donne pas de billet : vendez les billets à part.',
  'deposit-not-eligible':
    'Une caution se prend en Chèque-Vacances Connect, et seulement sur des produits éligibles.',
  'discount-needs-manager': 'Il faut un responsable pour accorder, ou étendre, une remise de plus de {}.',
  'disk-full':
    'Le disque est presque plein : aucun paiement ne peut commencer. Rien n’a été débité. Prévenez le responsable.',
  'drawer-short': 'Retrait impossible : il n’y a que {} en caisse.',
  'file-too-large': 'Ce fichier dépasse {} Mo.',
  'folder-unreadable': 'Le dossier « {} » ne peut pas être ouvert.',
  'gap-needs-reason': 'Le comptage présente un écart : recomptez, ou indiquez son motif.',
  'last-manager': 'Il faut garder au moins un responsable.',
  locked: 'La caisse est verrouillée : identifiez-vous.',
  'loss-changed':
    'D’autres ventes ont eu lieu entre-temps. Rien n’a été changé : choisissez de nouveau la sauvegarde.',
  'name-taken': 'Le nom ou la référence « {} » est déjà pris.',
  'no-backup-found':
    'Aucune sauvegarde n’a été trouvée pour vérifier ce code. Branchez la clé USB des sauvegardes et réessayez, ou appelez qui vous dépanne.',
  'other-environment':
    'Ventes réelles, de test et de formation ne se mélangent pas : cela ne peut pas se faire dans le mode actuel.',
  'picture-invalid': 'Choisissez une image PNG, JPEG, WebP ou SVG de 2 Mo au plus.',
  'pin-invalid': 'Le code doit comporter de 4 à 12 chiffres.',
  'pin-taken': 'Deux responsables ne peuvent pas avoir le même code.',
  'sealed-elsewhere':
    'Les clés de cette caisse sont dans le trousseau d’un autre bureau. Rien n’est abîmé : rouvrez la session habituelle, puis relancez Guichet.',
  'settings-day-open':
    'Comptez le tiroir et clôturez la journée avant de passer des ventes réelles aux tests, ou l’inverse. Rien n’a été changé.',
  'settings-fixed': 'Cette caisse a déjà des ventes : son nom et sa monnaie ne peuvent plus changer.',
  'settings-mixed':
    'Un service serait en test et un autre en production. Passez-les ensemble en test, ou en production.',
  'settings-stranded':
    'La vente {} a de l’argent en suspens. Terminez-la avant de changer de compte ou d’environnement.',
  'settings-page-open':
    'La page de paiement de la vente {} peut encore être réglée. Laissez la caisse allumée et connectée à Lyra 12 minutes, puis changez de compte.',
  'vat-rate-in-use': 'Des produits sont encore au taux de {}. Changez-les avant de retirer ce taux.',
};
