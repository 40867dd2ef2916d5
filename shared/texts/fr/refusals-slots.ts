export const refusalsSlots = {
  'slot-full': 'Il ne reste pas assez de places : {}.',
  'slot-cut-off': 'Le site ne répond pas, et ce terminal n’a pas assez de places en réserve : {}.',
  'slot-site-refilling':
    'Le site vient d’être restauré, et attend « {} » pour savoir quelles places sont vendues. Allumez ce terminal.',
  'slot-unheld': 'Les places n’ont pas pu être retenues. Réessayez.',
  'slot-unknown': 'Ce créneau est annulé, ou n’existe pas : {}.',
  'slot-over': 'Ce créneau est passé : {}.',
  'slot-none': '« {} » n’a aucun créneau à venir où il reste une place.',
  'slot-stranded':
    'Ce changement supprimerait des places déjà prises. Annulez d’abord leur créneau, pour rembourser ou déplacer ses clients. {}',
  'slot-time-invalid': '« {} » n’est pas une heure. Écrivez par exemple 10:00, 18h30.',
  'slot-too-many-times': 'Une journée ne peut pas avoir plus de {} créneaux.',
  'activity-in-use': 'Le produit « {} » vend encore des places de cette activité. Modifiez-le d’abord.',
  'visit-day-invalid': 'Ce billet ne peut pas être vendu pour le {}.',
  'visit-needs-time': '« {} » se vend pour un créneau : indiquez aussi son heure.',
  'visit-not-dated': '« {} » ne se vend pas pour un jour précis.',
  'move-used': 'Un billet qui a déjà servi ne se déplace pas.',
  'move-mixed': 'Ces billets sont de plusieurs activités : déplacez-les séparément.',
  'move-same': 'Choisissez un autre créneau que le leur.',
};
