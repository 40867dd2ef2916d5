/** The screen that restores a backup when the database cannot be used. */
export const officeRecovery = {
  closed: {
    kiosk: 'Cette borne est hors service',
    display: 'Cette caisse est fermée',
    advice: 'Merci de vous adresser à l’accueil.',
    staff: 'Personnel',
  },
  title: 'Cette caisse doit être réparée',
  causes: {
    'database-missing':
      'Le fichier qui contient ses ventes et ses réglages a disparu, ou il est vide. Une sauvegarde le remplace.',
    'database-damaged':
      'Le fichier qui contient ses ventes et ses réglages est abîmé. Une sauvegarde le remplace.',
    'keys-lost':
      'Le fichier de ses clés a disparu, est abîmé, ou a été scellé par un autre compte de l’ordinateur : essayez d’abord avec le compte habituel. Sinon, une sauvegarde rend les clés, et vos ventes restent.',
  },
  nothingDeleted: 'Rien ne sera effacé : ce qui est abîmé est mis de côté.',
  pin: 'Code du responsable',
  pinAdvice:
    'Prévenez le responsable. Si son code a changé depuis la dernière sauvegarde, l’ancien peut être demandé.',
  choose: 'Choisissez une sauvegarde',
  searching: 'Recherche et vérification des sauvegardes…',
  checking: 'Vérification de la sauvegarde…',
  restoring: 'Restauration en cours. N’éteignez pas l’ordinateur.',
  backup: (moment: string) => `Sauvegarde du ${moment}`,
  states: { good: 'La plus récente en bon état', unchecked: 'Plus ancienne', bad: 'Abîmée, inutilisable' },
  older: (count: number) => `Voir les autres (${count})`,
  none: 'Aucune sauvegarde en bon état n’a été trouvée. Branchez la clé USB des sauvegardes et cherchez de nouveau, ou choisissez un fichier. Si vous n’en avez pas, ne touchez à rien et appelez qui vous dépanne.',
  folders: (folders: string) => `Cherché dans : ${folders}`,
  again: 'Chercher de nouveau',
  file: 'Choisir un fichier',
  loss: {
    'keys-only': 'Aucune vente ne sera perdue : seules les clés de cette sauvegarde sont reprises.',
    'hub-only': 'Cette caisse garde ses ventes : seule la base du site est reprise de cette sauvegarde.',
    'no-sale': 'Aucune vente n’a été terminée depuis cette sauvegarde.',
    unknown:
      'Les ventes faites depuis cette sauvegarde seront perdues, et Guichet ne peut plus dire lesquelles. Gardez les tickets et les relevés de cette période pour votre comptable.',
    sales: (count: number, first: number, last: number, total: string) =>
      count === 1
        ? `1 vente sera perdue : le ticket n° ${first}, de ${total}. Notez-le pour votre comptable.`
        : `${count} ventes seront perdues : les tickets n° ${first} à ${last}, pour ${total}. Notez-les pour votre comptable.`,
  },
  goesBack: 'Le catalogue, l’équipe et les réglages reviennent à cette date.',
  keysAfter: 'Il faudra ensuite recoller les clés de vos services dans Réglages.',
  hubAfter: 'Les terminaux lui rendront ensuite tout ce qui s’est passé depuis. Allumez-les tous.',
  restore: 'Restaurer cette sauvegarde',
  restoreKeys: 'Reprendre les clés',
  really: 'Confirmer la restauration',
  damagedHub: {
    title: 'La base du site est abîmée',
    alarm:
      'Elle n’est plus sauvegardée. Restaurez-la au plus tôt, et faites vérifier le disque de cet ordinateur.',
    advice: 'Chaque terminal garde ses propres ventes, et les rendra au site.',
  },
  damaged: {
    title: 'La base de données est abîmée',
    alarm:
      'Les ventes faites depuis la dernière bonne sauvegarde ne sont plus protégées. Restaurez-la au plus tôt, et faites vérifier le disque de cet ordinateur.',
    advice:
      'Avant de restaurer, exportez le détail des ventes dans Chiffres, si c’est encore possible. Guichet vous dira d’abord quelles ventes seraient perdues.',
    begin: 'Voir les sauvegardes',
  },
};
