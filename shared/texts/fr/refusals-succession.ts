export const refusalsSuccession = {
  'site-retired':
    'Ce terminal a été retiré du site, et un autre a repris ses affaires en cours. Il ne peut plus servir : installez-en un nouveau.',
  'site-replaced':
    'Ce terminal a été remplacé, et un autre ordinateur continue à sa place. Celui-ci ne peut plus servir : installez-en un nouveau.',
  'site-needs-heir':
    'Ce terminal a des affaires en cours. Choisissez une autre caisse ou une borne en service pour les reprendre.',
  'site-not-replaceable':
    'Ce terminal n’a jamais rien envoyé au site : retirez-le, et associez-en un nouveau.',
  'site-code-replaces': 'Ce code sert à remplacer « {} », pas à ajouter un terminal.',
  'site-folder-used':
    'Ce terminal a déjà servi, et ne peut pas devenir « {} ». Il faut une installation neuve.',
  'site-replacing':
    'Ce terminal n’a pas fini de reprendre « {} », et ne peut pas encore vendre. Vérifiez le réseau, puis relancez Guichet.',
};
