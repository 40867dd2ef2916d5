/** What staff's screens say of the link to the site. */
export const siteLink = {
  label: 'Liaison avec le site',
  see: 'Que faire ?',
  cutOff: 'Coupé du site.',
  cutOffSince: (moment: string): string => `Coupé du site depuis le ${moment}.`,
  waiting: (count: number): string =>
    count === 0 ? 'Rien à envoyer.' : `${count} ${count > 1 ? 'opérations' : 'opération'} à envoyer.`,
  goesOn: 'Continuez normalement : tout partira au retour du réseau.',
  unserved: 'Les autres terminaux ne peuvent pas joindre cette caisse, qui est le serveur du site.',
};
