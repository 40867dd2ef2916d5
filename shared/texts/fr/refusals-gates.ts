export const refusalsGates = {
  'zone-full': 'Cette zone est complète pour le moment.',
  'zone-name-taken': 'Une autre zone s’appelle déjà « {} ».',
  'zone-in-use': 'Le tarif « {} » ouvre cette zone. Modifiez-le d’abord, dans le catalogue.',
  'too-many-zones': 'Un site a au plus {} zones.',
};
