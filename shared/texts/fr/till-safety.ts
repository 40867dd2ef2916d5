/** What the till says of dangers to its data. */
export const tillSafety = {
  backup: 'La dernière sauvegarde a échoué. Prévenez le responsable.',
  hubBackup: 'Le site n’est plus sauvegardé. Prévenez le responsable.',
  broken: 'Le journal de cette caisse est abîmé. Prévenez le responsable.',
  damaged:
    'La base de données de cette caisse est abîmée, et n’est plus sauvegardée. Prévenez tout de suite le responsable : Gestion, Données.',
  keys: {
    missing: (names: string) => `Il manque à cette caisse : ${names}.`,
    where: 'À saisir par le responsable dans Gestion, Réglages.',
    oneByOne: 'Une sauvegarde ne contient pas ces clés. Vous pouvez les enregistrer une par une.',
    enter: 'Saisir',
    names: {
      'ancv.key': 'la clé de l’ANCV',
      'journals.password': 'le mot de passe ou la clé des journaux ANCV',
      'lyra.formKey': 'la clé du formulaire Lyra',
      'lyra.restPassword': 'le mot de passe REST de Lyra',
      'mail.password': 'le mot de passe de l’e-mail',
    },
  },
  rollback: 'Des ventes récentes manquent dans la base de cette caisse. Prévenez le responsable.',
};
